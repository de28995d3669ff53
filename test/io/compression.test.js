import { gzipSync } from 'node:zlib';
import { testCases } from '../support/cases.js';

const camel = '--to camel';
const [before, after] = ['{"full_name": "Zoë 😀"}\r\n', '{"fullName": "Zoë 😀"}\r\n'];
const refusal = (name, stdin, cause) => ({ name, args: camel, stdin, status: 2, stderr: [cause] });

testCases([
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
