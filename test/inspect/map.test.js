import assert from 'node:assert/strict';
import { testCases } from '../support/cases.js';

testCases([
  {
    name: 'a map that can not undo names both places',
    args: 'map --to snake',
    stdin: '{"a":{"User-Agent":1},"b":{"userAgent":2}}',
    status: 2,
    stderr: ['.a.User-Agent', '.b.userAgent'],
  },
  {
    name: 'map, most frequent first',
    args: 'map',
    stdin: '[{"rare":1,"often":2},{"often":3}]',
    stdout: (text) => assert.deepEqual(JSON.parse(text), ['often', 'rare']),
  },
  {
    name: 'a map that undoes a style',
    args: 'map --to camel',
    stdin: '{"address_1":{"id":1}}',
    stdout: (text) => assert.deepEqual(JSON.parse(text), { address1: 'address_1', id: 'id' }),
  },
  {
    name: 'no map undoes a merge',
    args: 'map --to camel',
    stdin: '[{"a_b":1},{"aB":2}]',
    status: 2,
    stderr: ['"a_b"', '"aB"'],
  },
  {
    name: 'map leaves out what encode would',
    args: 'map --keep rates.* --drop x',
    stdin: '{"rates":{"EUR":1},"x":{"y":1}}',
    stdout: '[\n  "rates"\n]\n',
  },
  {
    name: 'a kept key that equals a converted one needs the same keep to decode',
    files: { 'a.json': '{"Bridge":"","Networks":{"bridge":{"MacAddress":"x"}}}' },
    script: `set -e; keep='--keep=Networks.*'; jsonkeys map --to camel "$keep" a.json -o undo.json
      jsonkeys --to camel "$keep" a.json | jsonkeys --to decode --map undo.json "$keep" | cmp - a.json`,
    stderr: ['give the same --keep'],
  },
  {
    name: 'no map is written if the same keep would not undo the style',
    args: 'map --to camel --keep fooBar',
    stdin: '{"a":{"fooBar":1},"b":{"foo_bar":2}}',
    status: 2,
    stderr: ['no map can undo'],
  },
  { name: 'map refuses --flatten', args: 'map --flatten _', stdin: '{}', status: 2, stderr: ['--flatten'] },
  { name: 'map of nothing', args: 'map', stdin: '', stdout: '[]\n' },
]);
