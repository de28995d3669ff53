// `transform` on values, beside camelcase-keys in the same process.
import assert from 'node:assert/strict';
import camelcaseKeys from 'camelcase-keys';
import { transform } from '../dist/index.js';
import { median } from './measure.js';
import { printTable, seconds, times } from './report.js';

const ROUNDS = 5;
const CONVERTERS = [(value) => transform(value, { to: 'camel' }), (value) => camelcaseKeys(value, { deep: true })];
const TEN_KEYS = Object.fromEntries(
  'id name email role team city zip plan seats age'.split(' ').map((word, at) => [`user_${word}`, at]),
);

function compare(name, value, calls) {
  assert.deepEqual(...CONVERTERS.map((convert) => convert(value)));
  const spans = CONVERTERS.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, convert] of CONVERTERS.entries()) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) convert(value);
      spans[index].push((performance.now() - start) / 1000);
    }
  }
  const [ours, theirs] = spans.map(median);
  return [`${name}, ${calls.toLocaleString('en-US')} calls`, seconds(ours), seconds(theirs), times(theirs / ours)];
}

export function benchLibrary({ units }) {
  const unit = units.find(({ name }) => name === 'twitter.json') ?? units.find(({ isLines }) => !isLines);
  const rows = [...(unit ? [compare(unit.name, JSON.parse(unit.text), 200)] : []), compare('Ten keys', TEN_KEYS, 1e6)];
  printTable('The library on values', ['Value', 'transform', 'camelcase-keys', 'Ratio'], rows);
}
