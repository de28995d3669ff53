import { testCases } from '../support/cases.js';

testCases([
  {
    name: 'suffix, one level',
    args: '--suffix _old --depth 1',
    stdin: '[{"a":{"b":1}},{"c":null}]',
    stdout: '[{"a_old":{"b":1}},{"c_old":null}]',
  },
  {
    name: 'prefix after a style',
    args: '--to pascal --prefix get',
    stdin: '{"first_name":1}',
    stdout: '{"getFirstName":1}',
  },
  { name: 'a prefix stays text', args: ['--prefix', '"\\$&'], stdin: '{"a":1}', stdout: String.raw`{"\"\\$&a":1}` },
  {
    name: 'lower-case values',
    args: '--values lower',
    stdin: String.raw`{"Key":"ÀB\nC","N":[1E2,"X",{"Y":"\u0041"}]}`,
    stdout: String.raw`{"Key":"àb\nc","N":[1E2,"x",{"Y":"a"}]}`,
  },
  {
    name: 'lower-case one field',
    args: '--values lower --only email',
    stdin: '{"name":"Ann","email":["A@EXAMPLE.COM"]}',
    stdout: '{"name":"Ann","email":["a@example.com"]}',
  },
  {
    name: 'lower-case values, one level',
    args: '--values lower --depth 1',
    stdin: '{"a":"X","b":{"c":"Y"}}',
    stdout: '{"a":"x","b":{"c":"Y"}}',
  },
  {
    name: 'upper-case values',
    args: '--values upper',
    stdin: String.raw`["straße\t"]`,
    stdout: String.raw`["STRASSE\t"]`,
  },
  {
    name: 'a final sigma',
    args: '--values lower',
    stdin: String.raw`["ΟΔΟΣ ΑΣ.Α \u0391\u03a3", "\ud801\udc00\u00e9"]`,
    stdout: String.raw`["οδος ασ.α ας", "𐐨\u00e9"]`,
  },
]);
