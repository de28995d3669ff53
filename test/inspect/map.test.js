import assert from 'node:assert/strict';
import { testCases } from '../support/cases.js';

const extended = (name, flags, before, stdin, after) => ({
  name: `--extend: ${name}`,
  args: `map ${flags} --extend keys.json -o keys.json`,
  files: { 'keys.json': before },
  stdin,
  stderr: [],
  after: { 'keys.json': after },
});
const refused = (name, flags, map, stdin, stderr) => ({ ...extended(name, flags, map, stdin, map), status: 2, stderr });
const replaced = (name, flags, before, stdin, after, stderr) => ({
  name: `-o onto ${name}`,
  args: `map ${flags} -o keys.json`,
  files: { 'keys.json': before },
  stdin,
  stderr,
  after: { 'keys.json': after },
});
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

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

  extended(
    'new keys follow, by frequency',
    '',
    '["w", "h"]\n',
    '[{"c":1,"d":1,"h":2},{"d":3}]',
    '["w", "h", "d", "c"]\n',
  ),
  extended('nothing to add', '', '["w",  "h"] // v1', '{"h":2}', '["w",  "h"] // v1'),
  extended('a map that map wrote', '', '[\n  "w"\n]\n', '{"h":2}', '[\n  "w",\n  "h"\n]\n'),
  extended('an empty map', '', '[ // none\n]', '{"h":2}', '[ // none\n  "h"\n]'),
  extended(
    'tabs, CRLF, comments',
    '',
    '[\r\n\t"w" // a, b\r\n] // ]',
    '{"h":2}',
    '[\r\n\t"w", // a, b\r\n\t"h"\r\n] // ]',
  ),
  extended('a trailing comma and an escape', '', '["\\u00e9",]', '{"é":1,"\\"":2}', '["\\u00e9", "\\""]'),
  extended('a name that the list repeats', '', '["w", "w"]', '{"h":2}', '["w", "w", "h"]'),
  extended('UTF-16', '', utf16('["é"]'), '{"ø":2}', utf16('["é", "ø"]')),
  extended(
    'an undo map',
    '--to camel',
    '{"aB": "a_b", "7": "7"}',
    '{"c_d":1,"a_b":2}',
    '{"aB": "a_b", "7": "7", "cD": "c_d"}',
  ),
  refused('a name that is taken', '--to camel', '{"aB": "a_b"}', '{"a-b":1}', ['"a_b" in the map and "a-b" at .a-b']),
  refused('a list under a style', '--to camel', '["a"]', '{"b":1}', ['keys.json', 'list of keys']),
  refused('an undo map without its style', '', '{"aB": "a_b"}', '{"b":1}', ['keys.json', '--to camel']),
  refused('a broken map', '', '["a" "b"]', '{"b":1}', ['keys.json:1:6']),
  refused('no map', '', '[1]', '{"b":1}', ['keys.json', 'map']),
  refused('broken input', '', '["a"]', '{"b":1', ['cut short']),
  ...['--rejects', '--report'].map((flag) =>
    refused(`${flag} onto the map`, `${flag} keys.json`, '["a"]', '{"b":1}', [
      'would overwrite a file that this run reads',
    ]),
  ),
  {
    name: '--extend passes over its map in a folder',
    args: 'map . --extend keys.json -o keys.json',
    files: { 'keys.json': '["w"]', 'a.json': '{"h":1}' },
    after: { 'keys.json': '["w", "h"]' },
  },
  { name: '--extend needs its file', args: 'map --extend gone.json', stdin: '{}', status: 2, stderr: ['gone.json'] },
  {
    name: '--extend prints the map',
    args: 'map --extend keys.json',
    files: { 'keys.json': '["w"]' },
    stdin: '{"h":1}',
    stdout: '["w", "h"]',
  },
  replaced('a map whose codes change', '', '["w"]', '{"h":1}', '[\n  "h"\n]\n', [
    '"a" meant "w", and now means "h"',
    '--extend keys.json',
  ]),
  replaced('an undo map that loses a name', '--to camel', '{"aB":"a_b"}', '{"h":1}', '{\n  "h": "h"\n}\n', [
    'means nothing',
  ]),
  {
    ...replaced('a map, under --error-on-warnings', '--error-on-warnings', '["w"]', '{"h":1}', '["w"]', ['--extend']),
    status: 2,
  },
  replaced('a map whose codes stay', '', '["h"]', '{"h":1,"w":1}', '[\n  "h",\n  "w"\n]\n', []),
  replaced('a file that is no map', '', 'notes', '{"h":1}', '[\n  "h"\n]\n', []),
]);
