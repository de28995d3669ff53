import { crc32, gzipSync } from 'node:zlib';
import { testCases } from '../support/cases.js';

const camel = '--to camel';
const [before, after] = ['{"full_name": "Zoë 😀"}\r\n', '{"fullName": "Zoë 😀"}\r\n'];
const refusal = (name, stdin, cause) => ({ name, args: camel, stdin, status: 2, stderr: [cause] });

/** A gzip member whose header has these flags and fields, claims the best level, and ends in its own checksum. */
function withHeader(flags, fields, text) {
  const header = Buffer.from(`\x1f\x8b\b${String.fromCharCode(flags | 2)}TIME\x02\x03${fields}`, 'latin1');
  const checksum = Buffer.alloc(2);
  checksum.writeUInt16LE(crc32(header) & 0xffff);
  return Buffer.concat([header, checksum, gzipSync(text).subarray(10)]);
}

const followed = (name, stored, stdout, args = camel) => ({
  name,
  args,
  stdin: Buffer.concat([stored, Buffer.from('junk\n')]),
  stdout,
  status: 2,
  stderr: [/Other data follows the gzip stream\n/, `head -c ${stored.length} `],
});

testCases([
  followed('all the text comes before the junk', gzipSync(before), after),
  followed('so does that of many members', Buffer.concat(Array(5).fill(gzipSync(before))), after.repeat(5)),
  followed('so does a last record with no line end', gzipSync('1\n{"a_b":1}'), '1\n{"aB":1}', `${camel} --lines`),
  followed('so does a text of one byte', gzipSync('1'), '1\n', '--compact'),
  {
    name: 'a file with junk is not rewritten',
    args: `${camel} --write a.gz`,
    files: { 'a.gz': Buffer.concat([gzipSync(before), Buffer.from('junk')]) },
    status: 2,
    stderr: ['follows'],
  },
  refusal('padding between members', Buffer.concat([gzipSync('1 '), Buffer.alloc(1), gzipSync('2 ')]), 'follows'),
  refusal('a cut in the next magic', Buffer.concat([gzipSync(before), Buffer.of(0x1f)]), 'cut short'),
  refusal('a cut in the data', gzipSync(before).subarray(0, 20), 'cut short'),
  refusal('a wrong header checksum', withHeader(0, '', before).fill(0, 4, 8), 'damaged'),
  refusal(
    'a bad member among good ones',
    Buffer.concat([gzipSync('1 '), gzipSync('2 ').fill(7, 14, 18), gzipSync('3')]),
    'damaged',
  ),
  {
    name: 'a rewritten header has no checksum, extra field or level',
    args: `${camel} --write a.gz`,
    files: { 'a.gz': withHeader(4 | 8, '\x04\0XY\0\0name\0', before) },
    after: {
      'a.gz': Buffer.concat([Buffer.from('\x1f\x8b\b\bTIME\0\x03name\0', 'latin1'), gzipSync(after).subarray(10)]),
    },
    stderr: [/rewrote a.gz\n$/],
  },
  {
    name: 'BGZF gets a notice',
    args: `${camel} --write a.gz`,
    files: { 'a.gz': withHeader(4, '\x06\0BC\x02\0\0\0', before) },
    after: { 'a.gz': Buffer.concat([Buffer.from('\x1f\x8b\b\0TIME\0\x03', 'latin1'), gzipSync(after).subarray(10)]) },
    stderr: ['bgzip'],
  },
  ...['P', '[', '_'].map((first) => refusal(`a skippable frame with ${first}`, `${first}*M\x18\x09\0\0\0`, 'zstd')),
  {
    name: 'gzip, two members',
    args: camel,
    stdin: Buffer.concat([gzipSync(before), gzipSync(before)]),
    stdout: after + after,
  },
  refusal('gzip cut short', gzipSync(before).subarray(0, -6), /gzip/i),
  {
    name: 'gzip with zero padding',
    args: camel,
    stdin: Buffer.concat([gzipSync(before), Buffer.alloc(9)]),
    stdout: after,
  },
  refusal(
    'data behind the padding',
    Buffer.concat([gzipSync(before), Buffer.alloc(2), gzipSync(before)]),
    'follows the gzip',
  ),
  refusal('text behind gzip', Buffer.concat([gzipSync(before), Buffer.from(before)]), 'gzip'),
  refusal('a wrong gzip checksum', Buffer.concat([gzipSync(before).subarray(0, -8), Buffer.alloc(8)]), 'damaged'),
  refusal('zstd', Buffer.from('28b52ffd0000', 'hex'), 'zstd -dc'),
]);
