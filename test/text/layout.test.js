import { testCases } from '../support/cases.js';

testCases([
  {
    name: 'indent',
    args: '--indent 2',
    stdin: String.raw`{"a":[1.0,{}],"b":{"c":"\u00e9"},"d":[ ]}`,
    stdout: '{\n  "a": [\n    1.0,\n    {}\n  ],\n  "b": {\n    "c": "\\u00e9"\n  },\n  "d": []\n}\n',
  },
  { name: 'indent keeps CRLF', args: '--indent tab', stdin: '{\r\n "a":1}', stdout: '{\r\n\t"a": 1\r\n}\r\n' },
  {
    name: 'indent keeps comments',
    args: '--indent 2',
    stdin: '{\n// why\n"a":1, // one\n"b":2,}',
    stdout: '{\n  // why\n  "a": 1, // one\n  "b": 2\n}\n',
  },
  {
    name: 'indent leaves records on their lines',
    args: '--indent 2 --lines',
    stdin: '{"a": 1}\n',
    stdout: '{"a":1}\n',
  },
  { name: 'compact', args: '-c', stdin: '{ "a b" : [ 1 , /* x */ 2, ] }  [ ]', stdout: '{"a b":[1,2]}\n[]\n' },
  {
    name: 'sort by the new names',
    args: '--to camel -S -c',
    stdin: '{"a_z":1,"aa":{"b":1.50,"a":2},"10":3,"9":4}',
    stdout: '{"10":3,"9":4,"aZ":1,"aa":{"a":2,"b":1.50}}\n',
  },
  {
    name: 'sort keeps comments with their members',
    args: '-S',
    stdin: '{\n// bee\n"b":1,\n"a":2 // ay\n}',
    stdout: '{\n  "a": 2, // ay\n  // bee\n  "b": 1\n}\n',
  },
  {
    name: 'each record keeps its line end',
    args: '-c --lines',
    stdin: '[ 1 ]\r\n\n[ 2 ]\n[ 3 ]',
    stdout: '[1]\r\n\n[2]\n[3]\n',
  },
  {
    name: 'a comment that a lone CR ends stays ended',
    args: '--indent 2 --lines',
    stdin: '// a\r[ // b\r1] // c\r\n',
    stdout: '// a\r[// b\r1] // c\r\n',
  },
  {
    name: 'a comment before a key moves with it',
    args: '-S',
    stdin: '{"b":1, /* ay */ "a":2}',
    stdout: '{\n  /* ay */ "a": 2,\n  "b": 1\n}\n',
  },
  {
    name: 'space before a comma does not move a comment',
    args: '--indent 1',
    stdin: '[1\n, // one\n2]',
    stdout: '[\n 1, // one\n 2\n]\n',
  },
  {
    name: 'sort by code point, and keep repeats in order',
    args: '-S -c',
    stdin: String.raw`{"\ud83d\ude00":1,"\uffff":2,"b":3,"\u0061":4,"a":5,"a\n":6,"a ":7}`,
    stdout: String.raw`{"\u0061":4,"a":5,"a\n":6,"a ":7,"b":3,"\uffff":2,"\ud83d\ude00":1}`.concat('\n'),
  },
  {
    name: 'sorting reads every escape',
    args: '-S -c',
    stdin: String.raw`{" ":0,"\r":1,"\f":2,"\n":3,"\t":4,"\b":5,"\u0000":6}`,
    stdout: `${String.raw`{"\u0000":6,"\b":5,"\t":4,"\n":3,"\f":2,"\r":1," ":0}`}\n`,
  },
  {
    name: 'the last line end that a layout sees',
    files: { 'a.json': `1${' '.repeat(65_534)}\r\n` },
    script: 'jsonkeys -c a.json',
    stdout: '1\r\n',
  },
  {
    name: 'the first that it does not',
    files: { 'a.json': `1${' '.repeat(65_535)}\r\n` },
    script: 'jsonkeys -c a.json',
    stdout: '1\n',
  },
]);
