import { testCases } from '../support/cases.js';

const [dirty, clean] = ['{"a_b":1}\n', '{"aB":1}\n'];
const camel = '--to camel';
const raw = String.raw;

testCases([
  {
    name: 'a JSON text sequence',
    args: '--to camel',
    stdin: `\x1e${dirty}\x1e${dirty}`,
    stdout: `\x1e${clean}\x1e${clean}`,
  },
  {
    name: 'but no separator inside a value',
    args: '--to camel',
    stdin: '[1,\x1e2]',
    status: 2,
    stderr: [':1:4: A record separator stands inside a value'],
  },
  {
    name: 'and none under --strict',
    args: '--strict',
    stdin: `\x1e${dirty}`,
    status: 2,
    stderr: [':1:1: Strict JSON has no record separators'],
  },
  {
    name: 'a sequence with a layout',
    args: '--indent 1',
    stdin: '\x1e{"a":1}\x1e2\n\x1e\n"x"',
    stdout: '\x1e{\n "a": 1\n}\n\x1e2\n\x1e"x"\n',
  },
  {
    name: 'a sequence as records',
    args: '--to camel -cq --rejects r',
    stdin: `\x1e${dirty}\x1e{"a\n\x1e ${dirty}`,
    stdout: `\x1e${clean}\x1e${clean}`,
    after: { r: '\x1e{"a\n' },
  },
  { name: 'a sequence that is unwrapped is NDJSON', args: '--unwrap .', stdin: '\x1e[1]\n\x1e[2]\n', stdout: '1\n2\n' },
  { name: 'a sequence is inspected', args: 'map', stdin: '\x1e1\x1e{"a":1}\n', stdout: '[\n  "a"\n]\n' },
  {
    name: 'objects and arrays at any depth',
    args: camel,
    stdin: '{"a_b":[{"c_d":{"e_f":null}},[{"g_h":true}]]}',
    stdout: '{"aB":[{"cD":{"eF":null}},[{"gH":true}]]}',
    stderr: [],
  },
  {
    name: 'strings that look like keys',
    args: camel,
    stdin: raw`{"a_b":"c_d","e_f":["g_h","{\"i_j\": 1}","\\"]}`,
    stdout: raw`{"aB":"c_d","eF":["g_h","{\"i_j\": 1}","\\"]}`,
  },
  {
    name: 'numbers keep their text',
    args: camel,
    stdin: '{"big_id":9007199254740993,"n":[1.0,1.10,-0,1E+2,1e400]}',
    stdout: '{"bigId":9007199254740993,"n":[1.0,1.10,-0,1E+2,1e400]}',
  },
  {
    name: 'escapes keep their text',
    args: camel,
    stdin: raw`{"caf\u00e9":"\u00e9\/\ud83d","a_b":"é"}`,
    stdout: raw`{"caf\u00e9":"\u00e9\/\ud83d","aB":"é"}`,
  },
  { name: 'a key is read after unescaping', args: camel, stdin: raw`{"user\u005fid":1}`, stdout: '{"userId":1}' },
  {
    name: 'layout and line ends stay',
    args: camel,
    stdin: '{\r\n\t"a_b" :  [1, 2],\r\n\r\n\t"c_d"\r\n\t: {}\r\n}',
    stdout: '{\r\n\t"aB" :  [1, 2],\r\n\r\n\t"cD"\r\n\t: {}\r\n}',
  },
  {
    name: 'integer keys keep their place',
    args: camel,
    stdin: '{"z_z":1,"20":2,"3":3}',
    stdout: '{"zZ":1,"20":2,"3":3}',
  },
  { name: 'one record a line', args: '--to snake', stdin: '{"aB":1}\n{"aB":2}\n', stdout: '{"a_b":1}\n{"a_b":2}\n' },
  {
    name: 'documents end to end',
    args: camel,
    stdin: '{"a_b":1}{"a_b":2} 3 "a_b"',
    stdout: '{"aB":1}{"aB":2} 3 "a_b"',
  },
  { name: 'empty stdin', args: camel, stdout: '', stderr: [] },
  {
    name: 'a very long number',
    args: camel,
    stdin: `[-${'9'.repeat(3000)}.${'1'.repeat(3000)}e-${'2'.repeat(3000)}]`,
    stdout: `[-${'9'.repeat(3000)}.${'1'.repeat(3000)}e-${'2'.repeat(3000)}]`,
  },
  {
    name: 'comments and trailing commas',
    args: camel,
    stdin: '// "a_b": 0\n{"a_b" /* x_y */ : [1,], /* " */ "c_d": "//",}',
    stdout: '// "a_b": 0\n{"aB" /* x_y */ : [1,], /* " */ "cD": "//",}',
  },
  {
    name: 'numbers that Python writes',
    args: camel,
    stdin: '{"a_b": [NaN, Infinity, -Infinity]}',
    stdout: '{"aB": [NaN, Infinity, -Infinity]}',
  },
  ...['[1,]', '[1] // x', '[NaN]', '{} {}', ''].map((stdin) => ({
    name: `strict refuses ${stdin || 'nothing'}`,
    args: `${camel} --strict`,
    stdin,
    status: 2,
    stderr: [stdin === '' ? 'is empty' : stdin === '{} {}' ? 'A second value' : 'Strict JSON has no'],
  })),
  { name: 'strict lines', args: `${camel} --strict --lines`, stdin: '{"a_b":1}\n[]\n', stdout: '{"aB":1}\n[]\n' },
]);
