import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { testCases } from '../support/cases.js';
import { cli } from '../support/cli.js';

const camel = '--to camel';
const [before, after] = ['{"full_name": "Zoë 😀"}\r\n', '{"fullName": "Zoë 😀"}\r\n'];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const cp1252 = Buffer.from('{"unit_price":"\x80 5, caf\xe9"}', 'latin1');
const refusal = (name, stdin, cause) => ({ name, args: camel, stdin, status: 2, stderr: [cause] });
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const latin1 = (text) => Buffer.from(text, 'latin1');

testCases([
  { name: 'UTF-8 with a mark', args: camel, stdin: `\ufeff${before}`, stdout: after },
  { name: 'marks left by cat', args: camel, stdin: `\ufeff${before}\ufeff${before}`, stdout: after + after },
  { name: 'UTF-16 LE with a mark', args: camel, stdin: utf16(`\ufeff${before}`), stdout: after },
  { name: 'UTF-16 BE with no mark', args: camel, stdin: utf16(before).swap16(), stdout: after },
  {
    name: 'a map saved by PowerShell',
    args: '--to decode --map keys.json',
    files: { 'keys.json': utf16('\ufeff["größe"]\r\n') },
    stdin: '{"a":1}',
    stdout: '{"größe":1}',
  },
  {
    name: 'a code page, named',
    args: `${camel} --encoding windows-1252`,
    stdin: cp1252,
    stdout: '{"unitPrice":"€ 5, café"}',
  },
  refusal('a code page, not named', cp1252, '--encoding'),
  { name: 'UTF-32 LE with no mark', args: camel, stdin: utf32(before), stdout: after },
  { name: 'UTF-32 BE with a mark', args: camel, stdin: utf32(`\ufeff${before}`).swap32(), stdout: after },
  { name: 'UTF-16 in gzip', args: camel, stdin: gzipSync(utf16(`\ufeff${before}`)), stdout: after },
  { name: 'a real U+FFFD in UTF-16', args: camel, stdin: utf16('"\ufffd"'), stdout: '"\ufffd"' },
  { name: 'a mark takes no column', args: camel, stdin: '\ufeff[x]', status: 2, stderr: [':1:2:'] },
  refusal('half a pair in UTF-16', utf16('["a\ud83d"]'), ':1:4: These bytes are not UTF-16LE'),
  refusal('UTF-16 cut in a unit', utf16('[1]\n').subarray(0, -1), 'UTF-16LE'),
  refusal(
    'UTF-32 past the last character',
    Buffer.concat([utf32('"'), Buffer.from([0, 0, 17, 0]), utf32('"')]),
    'UTF-32LE',
  ),
  {
    name: 'a byte that the code page lacks',
    args: `${camel} --encoding windows-1252`,
    stdin: latin1('[\n"\x81"]'),
    status: 2,
    stderr: [':2:2: These bytes are not windows-1252'],
  },
  {
    name: 'a double-byte code page',
    args: `${camel} --encoding shift_jis`,
    stdin: latin1('{"a_b":"\x95\x5c"}'),
    stdout: '{"aB":"表"}',
  },
  {
    name: 'half a double-byte character',
    args: `${camel} --encoding shift_jis`,
    stdin: latin1('1 \x95'),
    status: 2,
    stderr: ['shift_jis'],
  },
  { name: 'a mark wins over a code page', args: `${camel} --encoding latin1`, stdin: `\ufeff${before}`, stdout: after },
  {
    name: 'a UTF-8 map beside data in a code page',
    args: '--map keys.json --encoding latin1',
    files: { 'keys.json': '{"é":"è"}' },
    stdin: latin1('{"é":1}'),
    stdout: '{"è":1}',
  },
  {
    name: 'a map in the code page too',
    args: '--map keys.json --encoding latin1',
    files: { 'keys.json': latin1('{"é":"è"}') },
    stdin: latin1('{"é":1}'),
    stdout: '{"è":1}',
  },
  ...['klingon', 'hex'].map((name) => ({
    name: `${name} is no code page`,
    args: `${camel} --encoding ${name}`,
    status: 2,
    stderr: ['windows-1252'],
  })),
  {
    name: 'another spelling of UTF-8 is as strict',
    args: '--to camel --encoding utf_8',
    stdin: Buffer.from('{"a_b":"caf\xe9"}', 'latin1'),
    status: 2,
    stderr: [':1:12: These bytes are not UTF-8'],
  },
  ...['UTF 8', 'unicode-1-1-utf-8', 'utf8:1993'].map((name) => ({
    name: `${name} is as strict`,
    args: ['--encoding', name],
    stdin: Buffer.from('"\xe9"', 'latin1'),
    status: 2,
    stderr: [':1:2:'],
  })),
  ...['85308130', '8431a530', 'e3329a36', 'fe39fe39'].map((hex) => ({
    name: `gb18030 has no ${hex}`,
    args: '--encoding gb18030',
    stdin: Buffer.from(`22b0a130${hex}22`, 'hex'),
    status: 2,
    stderr: [':1:4:'],
  })),
  {
    name: 'the edges of gb18030',
    args: '--encoding gb18030',
    stdin: Buffer.from('228431a4378431a43990308130e3329a3522', 'hex'),
    stdout: '"\ufffd\uffff\u{10000}\u{10ffff}"',
  },
  {
    name: 'a pair that a cut splits',
    args: '--encoding big5-hkscs',
    stdin: Buffer.from('2287456122', 'hex'),
    stdout: '"\u{27267}a"',
  },
]);

test('every encoding that iconv-lite lists is read rightly, or refused by name', async () => {
  iconv.encodingExists('utf8');
  const refused = [];
  for (const name of Object.keys(iconv.encodings).filter((known) => !known.startsWith('_'))) {
    const text = [...'éЖ中א😀'].filter((sign) => iconv.decode(iconv.encode(sign, name), name) === sign).join('');
    const run = await cli(['--to', 'camel', '--encoding', name], { stdin: iconv.encode(`{"a_b":"${text}"}`, name) });
    if (run.stderr.includes('--encoding does not know')) refused.push(name);
    else expect(run, name).toEqual({ status: 0, stdout: `{"aB":"${text}"}`, stderr: '' });
  }
  expect(refused.sort()).toEqual(['base64', 'hex', 'unicode11utf7', 'utf7', 'utf7imap']);
});
