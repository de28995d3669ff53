import { gzipSync } from 'node:zlib';
import { testCases } from '../support/cases.js';

const camel = '--to camel';

testCases([
  {
    name: 'blank lines and no last line end',
    args: `${camel} --lines`,
    stdin: '{"a_b":1}\r\n\r\n  \r\n{"a_b":2}',
    stdout: '{"aB":1}\r\n\r\n  \r\n{"aB":2}',
  },
  {
    name: 'only whole records come out',
    args: `${camel} log.JSONL`,
    files: { 'log.JSONL': '{"a_b":1}\n{"a_b":[2,\n{"a_b":3}\n' },
    stdout: '{"aB":1}\n',
    status: 2,
    stderr: ['log.JSONL:2:'],
  },
  { name: 'records that end in CR alone', args: '--lines', stdin: '{}\r{}\r', status: 2, stderr: ['a CR with no LF'] },
  {
    name: 'two values on a line',
    args: `${camel} --lines`,
    stdin: '{"a_b":1}\n{} {}\n',
    stdout: '{"aB":1}\n',
    status: 2,
    stderr: [':2:4:'],
  },
  {
    name: 'lines behind .gz',
    args: `${camel} a.NDJSON.gz`,
    files: { 'a.NDJSON.gz': gzipSync('{\n}\n') },
    stdout: '',
    status: 2,
    stderr: ['a.NDJSON.gz:1:2: The record is cut short: its line ends in the middle of a value'],
  },
  {
    name: 'sorting keeps the records before a reject',
    args: '-S --rejects r',
    stdin: '{"a":1}\n{"b":2}\n{"c":\n{"d":4}\n',
    stdout: '{"a":1}\n{"b":2}\n{"d":4}\n',
    after: { r: '{"c":\n' },
  },
  {
    name: 'sorting gives out the records before an error',
    args: '-S --lines',
    stdin: '{"b":1,"a":2}\n{"c":\n',
    stdout: '{"a":2,"b":1}\n',
    status: 2,
    stderr: [':2:6: The record is cut short: its line ends in the middle of a value'],
  },
]);
