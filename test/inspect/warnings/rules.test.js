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
    name: 'a drop that misses a dotted key',
    args: '--drop user.email',
    stdin: '{"user.email":"x"}',
    stdout: '{"user.email":"x"}',
    stderr: [String.raw`user\.email`],
  },
  {
    name: 'a pattern with a typo',
    args: '--to camel --keep contries.*',
    stdin: '{"countries":{"no":1}}',
    stderr: ['countries.*'],
  },
  { name: 'patterns joined by commas', args: '--drop pin,token', stdin: '{"pin":1,"token":2}', stderr: ['--drop'] },
  { name: 'a pattern for a key that is just absent', args: '--drop password', stdin: '{"name":1}', stderr: [] },
  {
    name: 'a path in a map',
    args: '--map m.json',
    files: { 'm.json': '{"buyer.id":"buyerId"}' },
    stdin: '{"buyer":{"id":1}}',
    stderr: ['--rename'],
  },
  quiet('another number', '--drop address2', '{"address1":1}'),
  quiet('another short word', '--drop date', '{"data":1}'),
  quiet('a pattern for each spelling', '--drop token --drop Token', '{"token":1}'),
  quiet('a rename that has been done', '--rename colour=color', '{"color":1}'),
  quiet('an empty dictionary', '--to camel --keep rates.**', '{"rates":{},"rate":1}'),
  quiet('a dotted key that the map has', '--map m.json', '{"a.b":1,"a":{"b":2}}', { 'm.json': '{"a.b":"c"}' }),
  meant('--drop Token', '{"token":1}', '--drop token?'),
  meant('--drop $.user.pin', '{"user":{"pin":1}}', '--drop .user.pin?'),
  meant('--pick id,name', '{"id":1}', '--pick id --pick name?'),
  meant('--drop .a.**.emial', '{"a":{"email":1}}', "--drop '.a.**.email'?"),
  meant('--drop items[0].pin', '{"items":[{"pin":1}]}', '--drop items.pin?'),
  meant('--rename a.log.level=l', '{"a":{"log.level":1}}', String.raw`--rename 'a.log\.level=l'?`),
  meant('--drop *_ID', '{"user_id":1}', "--drop '*_id'?"),
  {
    name: 'a star in a map',
    args: '--map m.json',
    files: { 'm.json': '{"x-*":"*"}' },
    stdin: '{"x-a":1}',
    stderr: ["--rename 'x-*=*'"],
  },
  {
    name: 'list names a pattern for an absent key',
    args: 'list --drop password --keep name',
    stdin: '{"name":1}',
    stderr: [/nothing: --drop password\n/],
  },
  meant('--unwrap .items --drop .pin', '{"items":[{"pin":1}]}', '--drop .items.pin?'),
]);
