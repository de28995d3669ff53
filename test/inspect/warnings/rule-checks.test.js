import { testCases } from '../../support/cases.js';

const warns = (name, args, stdin, stdout, ...stderr) => ({ name, args, stdin, stdout, stderr });
const quiet = (name, args, stdin, files) => ({ name: `no warning for ${name}`, args, stdin, files, stderr: [] });
const keyOf = (length) => `{"${'k'.repeat(length)}":1}`;
const MAP = { 'm.json': '{"a":"b"}' };

testCases([
  warns(
    'two renames in one flag',
    '--rename a=b,c=d',
    '{"a":1,"c":2}',
    '{"b,c=d":1,"c":2}',
    '--rename a=b --rename c=d',
  ),
  quiet('a comma in a name', '--rename a=b,c', '{"a":1}'),

  warns(
    'a path as the new name',
    '--rename .body.msg=.msg',
    '{"body":{"msg":1}}',
    '{"body":{".msg":1}}',
    '--move .body.msg=.msg',
  ),
  warns(
    'a path into a new object',
    '--rename city=address.city',
    '{"city":1}',
    '{"address.city":1}',
    '--move .city=.address.city',
  ),
  quiet('an escaped dot in a name', String.raw`--rename level=log\.level`, '{"level":1}'),
  quiet('a dotted name for a dotted key', String.raw`--rename a\.b=a.c`, '{"a.b":1}'),

  {
    ...warns('a drop by the name that a map gives', '-m m.json --drop b', '{"a":1,"b":2}', '{}', '--rename a=b'),
    files: MAP,
  },
  quiet('a drop of both names', '-m m.json --drop b --drop a', '{"a":1,"b":2}', MAP),
  quiet('a drop by the decoded name', '--to decode -m m.json --drop b', '{"a":1}', MAP),

  warns('a drop by the _ of a column', '--to column --drop _*', '{"_id":1,"52WeekHigh":2}', '{}', '"52WeekHigh"'),
  quiet('a key that has its _ already', '--to column --drop _*', '{"_id":1}'),
  quiet('a column that is dropped by name', '--to column --drop _52_week_high', '{"52WeekHigh":2}'),

  warns(
    'a drop by the joined name',
    '--to column --flatten __ --drop user__pass_word',
    '{"user":{"passWord":1}}',
    undefined,
    '--drop user.passWord',
  ),
  warns('a rename of the joined name', '--flatten _ --rename a_b=c', '{"a":{"b":1}}', undefined, '--move .a.b=.c'),
  quiet('a drop by the path under --flatten', '--flatten . --drop user.pin', '{"user":{"pin":1,"a":2}}'),

  warns('a system column', '--to column', '{"xmin":1}', '{"xmin":1}', '"xmin"', 'PostgreSQL'),
  warns(
    'one that only Redshift has',
    '--to column',
    '{"OID":1}',
    '{"oid":1}',
    'which Redshift refuses',
    '--rename OID=NAME',
  ),
  warns('a reserved prefix', '--to column', '{"@table_name":1}', '{"_table_name":1}', '"_table_name"', 'BigQuery'),
  warns('a reserved prefix of a joined name', '--to column --flatten _', '{"_file":{"a":1}}', undefined, '"_file_a"'),
  quiet('a system column that is joined to another name', '--to column --flatten _', '{"box":{"xmin":1}}'),
  quiet('a system column that is renamed', '--to column --rename xmin=x_min', '{"xmin":1}'),

  warns('a prefix past the length of a column', '--to column --prefix s_', keyOf(62), undefined, 'more than 63'),
  warns('a suffix past it', '--to column --suffix _', keyOf(90), undefined, 'more than 63'),
  quiet('a prefix that just fits', '--to column --prefix s_', keyOf(61)),
  quiet('a joined name, which is cut', '--to column --prefix s_ --flatten _', `{"a":${keyOf(62)}}`),
  quiet('a long key that is kept', '--to column --keep k*', keyOf(90)),
]);
