import { renames, testCases } from '../support/cases.js';

const refused = (name, args, ...stderr) => ({ name, args, stdin: '{"a":1}', stdout: '', status: 2, stderr });

testCases([
  renames('rename one key', '--rename qty=count', [
    ['qty', 'count'],
    ['qty2', 'qty2'],
  ]),
  {
    name: 'rename by path',
    args: '--rename .buyer.id=buyer_id --rename seller.id=seller_id',
    stdin: '{"id":0,"buyer":{"id":1},"x":[{"seller":{"id":2}}]}',
    stdout: '{"id":0,"buyer":{"buyer_id":1},"x":[{"seller":{"seller_id":2}}]}',
  },
  renames('a star carries its text over', '--rename x-*=* --rename *_at=time_*', [
    ['x-size', 'size'],
    ['paid_at', 'time_paid'],
    ['max-size', 'max-size'],
  ]),
  renames('the first rule wins, and rules do not chain', '--rename a=b --rename b=a --rename a=c', [
    ['a', 'b'],
    ['b', 'a'],
  ]),
  renames('the style comes after', '--to camel --rename x-*=*', [
    ['x-request-id', 'requestId'],
    ['x_axis', 'xAxis'],
  ]),
  renames('a rename matches the input spelling only', '--to camel --rename zip_code=zip_code_old', [
    ['zip_code', 'zipCodeOld'],
    ['zipCode', 'zipCode'],
  ]),
  renames('an escaped equals sign and dot', String.raw`--rename a\=b=c --rename log\.level=level`, [
    ['a=b', 'c'],
    ['log.level', 'level'],
  ]),
  renames('keep wins', '--rename _*=* --keep _id', [
    ['_id', '_id'],
    ['_rev', 'rev'],
  ]),
  {
    name: 'rename over a dropped key',
    args: '--rename uuid=id --drop id',
    stdin: '{"id":1,"uuid":"u"}',
    stdout: '{"id":"u"}',
  },
  {
    name: 'a rename collides like any other',
    args: '--rename a=b',
    stdin: '{"a":1,"b":2}',
    status: 2,
    stderr: ['"a"', '"b"'],
  },
  {
    name: 'a rename onto a number collides',
    args: '--to camel --rename a=1',
    stdin: '{"1":1,"a":2}',
    status: 2,
    stderr: [/:1:8: .* both become/],
  },
  { name: 'a rename needs a name', args: '--rename a', stdin: '{}', status: 2, stderr: ['--rename', '='] },
  {
    name: 'a name has no more stars than its pattern',
    args: '--rename a=*',
    stdin: '{}',
    status: 2,
    stderr: ['--rename'],
  },
  renames('replace in every key', '--replace .=_', [
    ['app.io/part-of', 'app_io/part-of'],
    ['10.0.0.1', '10_0_0_1'],
  ]),
  renames(
    'replace with nothing, in order',
    ['--replace', ' =', '--replace', '$=_'],
    [
      ['a b c', 'abc'],
      ['$ref', '_ref'],
    ],
  ),
  renames('a replacement is plain text', '--replace a=$&', [['cat', 'c$&t']]),
  renames('replace, then the style', '--to camel --replace .=_', [['log.file_path', 'logFilePath']]),
  { name: 'replace needs something to find', args: '--replace =x', stdin: '{}', status: 2, stderr: ['--replace'] },
  {
    name: 'in a config',
    args: '--config c.json',
    files: { 'c.json': '{"rename":{"x-*":"*"},"replace":{".":"_"}}' },
    stdin: '{"x-a.b":1}',
    stdout: '{"a_b":1}',
  },
  renames('earlier stars take as little as they can', '--rename *_*=*.*', [
    ['a_b_c', 'a.b_c'],
    ['_', '.'],
  ]),
  renames('a name may have fewer stars', '--rename *_*=*', [['a_b_c', 'a']]),
  renames('a star and an equals sign in a name', String.raw`--rename a=\* --rename b=c=d --rename e=f\=g`, [
    ['a', '*'],
    ['b', 'c=d'],
    ['e', 'f=g'],
  ]),
  renames('a backslash before the equals sign', String.raw`--rename a\\=b --replace \\=/ --replace \==-`, [
    ['a\\', 'b'],
    ['c\\d=e', 'c/d-e'],
  ]),
  renames('rules for numbers keep their order', '--rename *=n* --rename 1=one --replace n=2 --replace 2=3', [
    ['1', '31'],
  ]),
  renames('a replacement may repeat', '--replace __=_ --replace __=_', [['a____b', 'a_b']]),
  renames('__proto__ is a key like any other', '--rename __proto__=a --rename b=__proto__', [
    ['__proto__', 'a'],
    ['b', '__proto__'],
  ]),
  renames('rename, replace, style, prefix', '--prefix x_ --to camel --replace .=_ --rename a=b.c', [['a', 'x_bC']]),
  {
    name: 'a config keeps the order of numbers',
    args: '--config c.json',
    files: { 'c.json': '{"replace":{"a":"1","1":"\\":"}}' },
    stdin: '{"a":1}',
    stdout: '{"\\":":1}',
  },
  {
    name: 'the map sees the renamed key',
    args: '--to encode --map m.json --rename lat=latitude',
    files: { 'm.json': '["latitude"]' },
    stdin: '{"lat":1}',
    stdout: '{"a":1}',
  },
  {
    name: 'renames under ** and with a layout',
    args: '--rename m.**=z_* -Sc',
    stdin: '{"m":{"b":{"c":1},"a":2},"a":3}',
    stdout: '{"a":3,"m":{"z_a":2,"z_b":{"z_c":1}}}\n',
  },
  {
    name: 'a record whose rename collides is rejected',
    args: '--rename a=b --rejects r -q',
    stdin: '{"a":1,"b":2}\n{"a":1}\n',
    stdout: '{"b":1}\n',
    after: { r: '{"a":1,"b":2}\n' },
  },
  {
    name: 'a replacement onto a date collides',
    args: '--to camel --replace /=-',
    stdin: '{"2026-03-01":1,"2026/03/01":2}',
    status: 2,
    stderr: ['both become'],
  },
  {
    name: 'parts collide',
    args: '--to camel --keep-separator .',
    stdin: '{"a.bC":1,"a.b_c":2}',
    status: 2,
    stderr: ['both become'],
  },
  {
    name: 'types has the new names',
    args: 'types --rename .a.id=a_id --to column',
    stdin: '{"a":{"id":1},"% Up":2}',
    stdout:
      'export interface Root {\n  a: AJson;\n  pct_up: number;\n}\n\nexport interface AJson {\n  a_id: number;\n}\n',
  },
  {
    name: 'a map undoes renames',
    files: { 'a.json': '{"id":1,"b":{"id":2,"c.d":3}}' },
    script:
      'r="--rename b.id=b_id --replace .=_"; jsonkeys map $r a.json -o m.json && jsonkeys $r a.json | jsonkeys --to decode --map m.json',
    stdout: '{"id":1,"b":{"id":2,"c.d":3}}',
  },
  refused('an empty name', '--rename a=', 'has no name'),
  refused('an empty pattern', '--rename =a', 'empty segment'),
  refused('a stray backslash in a name', String.raw`--rename a=b\c`, 'stray backslash'),
  refused('only the last segment gives stars', '--rename *.a=*', 'more stars'),
  refused('an empty separator', '--to camel --keep-separator=', '--keep-separator'),
  refused('a separator with no style', '--keep-separator . --drop b', 'needs a style'),
  refused('a separator in a column', '--to column --keep-separator .', 'other than column'),
  {
    name: 'a list of flags in a config',
    args: '--config c.json',
    files: { 'c.json': '{"rename":["a=b"]}' },
    status: 2,
    stderr: ['{"x-*": "*"}'],
  },
]);
