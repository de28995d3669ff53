// The library on values, beside camelcase-keys in the same process.
import assert from 'node:assert/strict';
import camelcaseKeys from 'camelcase-keys';
import { convertKeys, transform } from '../dist/index.js';
import { median } from './measure.js';
import { printTable, seconds, times } from './report.js';

const ROUNDS = 5;
const TEN_KEYS = Object.fromEntries(
  'id name email role team city zip plan seats age'.split(' ').map((word, index) => [`user_${word}`, index]),
);

const SET_COUNTS = [8, 33, 500, 2500];
const CALLS_IN_ROTATION = 10_000;

/** The median time of each function, in seconds. They take turns, so that the machine's noise hits all alike. */
function timeInTurns(functions, calls) {
  const spans = functions.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, convert] of functions.entries()) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) convert(call);
      spans[index].push((performance.now() - start) / 1000);
    }
  }
  return spans.map(median);
}

function compareOnValue(name, value, calls) {
  const converters = [() => transform(value, { to: 'camel' }), () => camelcaseKeys(value, { deep: true })];
  assert.deepEqual(converters[0](), converters[1]());
  const [ours, theirs] = timeInTurns(converters, calls);
  return [`${name}, ${calls.toLocaleString('en-US')} calls`, seconds(ours), seconds(theirs), times(theirs / ours)];
}

/** As on a server with rules for each route: every call has other rules than the last, written at the call. */
function compareInRotation(name, keptKeyFor) {
  const text = JSON.stringify(TEN_KEYS);
  const converters = [
    (call) => convertKeys(TEN_KEYS, { to: 'camel', keep: ['user_id', keptKeyFor(call)] }),
    (call) => camelcaseKeys(TEN_KEYS, { deep: true, exclude: ['user_id', keptKeyFor(call)] }),
    (call) => transform(text, { to: 'camel', keep: ['user_id', keptKeyFor(call)] }),
  ];
  assert.deepEqual(converters[0](0), converters[1](0));
  assert.deepEqual(converters[0](0), JSON.parse(converters[2](0)));
  const [ours, theirs, onText] = timeInTurns(converters, CALLS_IN_ROTATION);
  const perCall = (span) => `${((span / CALLS_IN_ROTATION) * 1e6).toFixed(1)} µs`;
  return [name, perCall(ours), perCall(theirs), times(theirs / ours), perCall(onText)];
}

function benchRotation() {
  const rows = SET_COUNTS.map((count) => {
    const keys = Array.from({ length: count }, (_, index) => `route_${index}`);
    return compareInRotation(count.toLocaleString('en-US'), (call) => keys[call % count]);
  });
  let made = 0;
  rows.push(compareInRotation('New at each call', () => `once_${made++}`));
  const headings = ['Sets of rules', 'convertKeys', 'camelcase-keys', 'Ratio', 'transform on text'];
  printTable('One call on ten keys, with sets of rules in rotation', headings, rows);
}

export function benchLibrary({ units }) {
  const unit = units.find(({ name }) => name === 'twitter.json') ?? units.find(({ isLines }) => !isLines);
  const rows = [
    ...(unit ? [compareOnValue(unit.name, JSON.parse(unit.text), 200)] : []),
    compareOnValue('Ten keys', TEN_KEYS, 1e6),
  ];
  printTable('The library on values', ['Value', 'transform', 'camelcase-keys', 'Ratio'], rows);
  benchRotation();
}
