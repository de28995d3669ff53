import { testCases } from '../../support/cases.js';

const warns = (name, args, stdin, stdout, ...stderr) => ({ name, args, stdin, stdout, stderr });
const quiet = (name, args, stdin, files) => ({ name: `no warning for ${name}`, args, stdin, files, stderr: [] });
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

  warns('a path as the new name', '--rename .body.msg=.msg', '{"body":{"msg":1}}', '{"body":{".msg":1}}', '".msg"'),
  warns('a path into a new object', '--rename city=address.city', '{"city":1}', '{"address.city":1}', 'does not move'),
  quiet('an escaped dot in a name', String.raw`--rename level=log\.level`, '{"level":1}'),
  quiet('a dotted name for a dotted key', String.raw`--rename a\.b=a.c`, '{"a.b":1}'),

  warns('fewer stars in the name', '--rename *:*=*', '{"ns:item":1}', '{"ns":1}', 'fewer stars'),
  quiet('a name without stars', '--rename *_id=id', '{"user_id":1}'),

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
    'a dropped name in another style',
    '--drop authToken',
    '{"authToken":1,"job":{"auth_token":2}}',
    undefined,
    'add --drop auth_token',
  ),
  warns('the same by path', '--drop job.apiKey', '{"job":{"apiKey":1,"APIKEY":2}}', undefined, 'add --drop job.APIKEY'),
  warns('the same with a star', '--drop *_token', '{"a_token":1,"authToken":2}', undefined, 'add --drop authToken'),
  warns(
    'the same among kept keys',
    '--to snake --keep h.* --drop pin',
    '{"pin":1,"h":{"Pin":2}}',
    undefined,
    'leaves "Pin"',
  ),
  warns('a near miss among kept keys', '--to snake --keep h.* --drop pin', '{"h":{"Pin":2}}', undefined, '"Pin"'),
  warns('a star that misses the style', '--drop *_token', '{"authToken":2}', undefined, '"authToken"'),
  quiet('a drop that takes each spelling', '--to camel --drop authToken', '{"authToken":1,"job":{"auth_token":2}}'),
  quiet('another spelling outside the path', '--drop job.apiKey', '{"job":{"apiKey":1},"api_key":2}'),
  quiet('a word that only ends alike', '--drop *_id', '{"user_id":1,"valid":2}'),
  quiet('a spelling that is kept by name', '--drop ID --keep id', '{"ID":1,"id":2}'),

  warns(
    'a drop by the joined name',
    '--to column --flatten __ --drop user__pass_word',
    '{"user":{"passWord":1}}',
    undefined,
    '--drop user.passWord',
  ),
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
]);
