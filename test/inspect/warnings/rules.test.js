import { testCases } from '../../support/cases.js';

const quiet = (name, args, stdin, files) => ({ name: `no warning for ${name}`, args, stdin, files, stderr: [] });
const meant = (args, stdin, advice) => ({
  name: `what ${args} meant`,
  args,
  stdin,
  stderr: [`Did you mean ${advice}`],
});

testCases([
  {
    name: 'a pattern with a typo',
    args: '--to camel --keep contries.*',
    stdin: '{"countries":{"no":1}}',
    stderr: ['countries.*'],
  },
  { name: 'patterns joined by commas', args: '--drop pin,token', stdin: '{"pin":1,"token":2}', stderr: ['--drop'] },
  { name: 'a pattern for a key that is just absent', args: '--drop password', stdin: '{"name":1}', stderr: [] },
  quiet('another number', '--drop address2', '{"address1":1}'),
  quiet('another short word', '--drop date', '{"data":1}'),
  quiet('a pattern for each spelling', '--drop token --drop Token', '{"token":1}'),
  quiet('a rename that has been done', '--rename colour=color', '{"color":1}'),
  quiet('an empty dictionary', '--to camel --keep rates.**', '{"rates":{},"rate":1}'),
  meant('--pick Token', '{"token":1}', '--pick token?'),
  meant('--drop $.user.pin', '{"user":{"pin":1}}', '--drop .user.pin?'),
  meant('--pick id,name', '{"id":1}', '--pick id --pick name?'),
  meant('--drop .a.**.emial', '{"a":{"email":1}}', "--drop '.a.**.email'?"),
  meant('--drop items[0].pin', '{"items":[{"pin":1}]}', '--drop items.pin?'),
  meant('--rename a.log.level=l', '{"a":{"log.level":1}}', String.raw`--rename 'a.log\.level=l'?`),
  meant('--pick *_ID', '{"user_id":1}', "--pick '*_id'?"),
  {
    name: 'list names a pattern for an absent key',
    args: 'list --drop password --keep name',
    stdin: '{"name":1}',
    stderr: [/nothing: --drop password\n/],
  },
  meant('--unwrap .items --drop .pin', '{"items":[{"pin":1}]}', '--drop .items.pin?'),
  ...['/^user/', '/user/i', '^user.*', '_id$', 'id|name', 'u.+', 'x-.*', '[A-Z]*', '*[0-9]', 'a[-_]b', '[Uu]ser'].map(
    (pattern) => ({
      name: `${pattern} looks like a regular expression`,
      args: `--to camel --keep ${pattern}`,
      stdin: '{"user_id":1}',
      stderr: ['matched nothing', 'no regular expression'],
    }),
  ),
  ...['tags[]', 'filter[created-at]', '$ref', '$', 'rates.*', '/pets/*'].map((pattern) =>
    quiet(`the absent key ${pattern}`, `--drop ${pattern}`, '{"user_id":1}'),
  ),
  quiet('a key that only looks like a regular expression', '--drop a|b', '{"a|b":1}'),
]);

testCases(
  [
    ['--unflatten . --drop user\\.pin', true],
    ['--unflatten . --drop user.pin', false],
    ['--unflatten _ --drop _absent', false],
    ['--unflatten . --keep a\\.b', false],
    ['--move .user=.account --drop user.pin', true],
    ['--move .user.*=.* --drop user.pin', true],
    ['--move .msg=.message --pick msg', true],
    ['--move .ip=.source.ip --drop ip', false],
    ['--move .*=.data.* --drop absent', false],
    ['--move .body.*=.* --drop body', false],
    ['--move .user.x_*=.* --drop user.absent', false],
  ].map(([args, warns]) => ({
    name: `${args} ${warns ? 'names' : 'does not name'} the shape before the stage`,
    args,
    stdin: '{"user.pin":1} {"user":{"pin":2},"msg":3}',
    stderr: warns ? ['after --unflatten and --move'] : [],
  })),
);
