// A workload is one unit of text, repeated to size: inside one array, or end to end if it is NDJSON.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { camel } from './peers/names.cjs';

/** Files of simdjson-data that are lists of records, and so are measured as NDJSON. */
const RECORDS = { 'github_events.json': (value) => value, 'instruments.json': (value) => value.instruments };

export function unitsIn(folder) {
  const names = fs.readdirSync(folder).filter((name) => /\.(json|ndjson)$/.test(name));
  const units = names.sort().map((name) => {
    const text = fs.readFileSync(path.join(folder, name), 'utf8');
    const records = RECORDS[name]?.(JSON.parse(text));
    if (records)
      return {
        name: `${name} (NDJSON)`,
        text: records.map((record) => `${JSON.stringify(record)}\n`).join(''),
        isLines: true,
      };
    const isLines = name.endsWith('.ndjson');
    return { name, text: text.trim() + (isLines ? '\n' : ''), isLines };
  });
  return units.sort((a, b) => a.isLines - b.isLines);
}

export function writeParts(file, parts) {
  const descriptor = fs.openSync(file, 'w');
  for (const part of parts) fs.writeFileSync(descriptor, part);
  fs.closeSync(descriptor);
  return file;
}

export function* repeated({ text, isLines }, copies) {
  const bytes = Buffer.from(text);
  for (let copy = 0; copy < copies; copy++) yield* isLines ? [bytes] : [copy === 0 ? '[' : ',', bytes];
  if (!isLines) yield ']';
}

export const copiesFor = ({ text }, megabytes) => Math.max(1, Math.round((megabytes * 1e6) / Buffer.byteLength(text)));

/** The unit with its keys in camelCase and every other byte as it is, made with no help from jsonkeys. */
export const expectedText = (text) =>
  text.replace(/"((?:[^"\\]|\\.)*)"(\s*:)?/g, (string, key, colon) => (colon ? `"${camel(key)}"${colon}` : string));

/** Checks that an output is one unit repeated, and returns that unit. */
export function unitOfOutput(file, { isLines }, copies) {
  const output = fs.readFileSync(file);
  const tail = isLines ? 0 : /\s*\]\s*$/.exec(output.subarray(-16).toString('latin1'))[0].length;
  const stride = (output.length - tail) / copies;
  const unitAt = (copy) => output.subarray(copy * stride + (isLines ? 0 : 1), (copy + 1) * stride);
  assert(Number.isInteger(stride), 'the output is not a whole number of units');
  for (let copy = 1; copy < copies; copy++)
    assert(unitAt(copy).equals(unitAt(0)), `unit ${copy} differs from the first`);
  return unitAt(0).toString();
}

/** Records may stand end to end, since stream-json writes no line ends. */
export const valuesOf = (text, { isLines }) =>
  JSON.parse(
    isLines
      ? `[${text.trim().replace(/"(?:[^"\\]|\\.)*"|\}\s*\{/g, (match) => (match[0] === '}' ? '},{' : match))}]`
      : text,
  );
