import { testCases } from '../support/cases.js';

const write = '--to camel --write';
const [spacedSnake, spacedCamel] = ['{"a_b": 1}\n', '{"aB": 1}\n'];
/** The file is left as it is. */
const notInPlace = (name, args, text, reason) => ({
  name: `not in place: ${name}`,
  args: `${args} -w a.json`,
  files: { 'a.json': text },
  status: 2,
  stderr: [reason],
});
const inPlace = (name, args, before, after) => ({
  name: `in place: ${name}`,
  args: `${args} -w a.json`,
  files: { 'a.json': before },
  after: { 'a.json': after },
});

testCases([
  {
    name: 'a keep pattern that would not last',
    args: `${write} --keep *_meta.** a.json`,
    files: { 'a.json': spacedSnake },
    status: 2,
    stderr: ['"*Meta.**"'],
  },
  {
    name: 'a pattern that fails only on the real keys',
    args: `${write} --pick *id a.json`,
    files: { 'a.json': '{"user_id":1}' },
    status: 2,
    stderr: ['"userId"'],
  },
  {
    name: 'patterns that last',
    args: `${write} --keep *_raw --drop *_str --pick *_b --pick *B a.json`,
    files: { 'a.json': spacedSnake },
    after: { 'a.json': spacedCamel },
  },
  {
    name: 'but not in place, where a second run would drop it',
    args: '--rename uuid=id --drop id -w a.json',
    files: { 'a.json': '{"id":1,"uuid":"u"}' },
    status: 2,
    stderr: ['second run'],
  },
  notInPlace(
    'a drop, though this file has no such key',
    '--rename uuid=id --drop id',
    '{"id":1}',
    '"id", which would be dropped',
  ),
  notInPlace('a pick of the old name', '--rename a=b --pick a', '{"a":1}', 'would be dropped'),
  notInPlace('a swap', '--rename a=b --rename b=a', '{"a":1}', 'would become "a"'),
  notInPlace('a name that grows', '--replace _=__', '{}', 'second run'),
  notInPlace('a keep below the old name', '--to camel --rename rates=fx --keep rates.*', '{"rates":{}}', 'second run'),
  notInPlace('a drop below the new name', '--rename a=b --drop b.pin', '{"a":{"pin":1}}', '"pin" would be dropped'),
  notInPlace('one key that matches twice', '--rename x-*=*', '{"x-x-a":1}', 'would become "a"'),
  notInPlace('values below the new name', '--values lower --rename a=b --keep a.c', '{"a":{"c":"X"}}', 'its value'),
  inPlace(
    'a rename below a rename',
    '--to camel --rename buyer=customer --rename buyer.id=buyer_id',
    '{"buyer":{"id":1}}',
    '{"customer":{"buyerId":1}}',
  ),
  inPlace(
    'a pattern for each name',
    '--to camel --rename rates=fx --keep rates.* --keep fx.*',
    '{"rates":{"EUR":1}}',
    '{"fx":{"EUR":1}}',
  ),
  inPlace(
    'a star before capitals that the style leaves',
    '--to camel --pick *URL',
    '{"homeURL":1,"b":2}',
    '{"homeURL":1}',
  ),
  {
    ...inPlace('a map that acts on every run, beside a star', '-m m.json --keep x.*', '{"a":1}', '{"b":1}'),
    files: { 'a.json': '{"a":1}', 'm.json': '{"a":"b","b":"a"}' },
  },
  inPlace('a drop that only a made-up key would meet', '--rename x-*=* --drop z*', '{"x-a":1,"z":2}', '{"a":1}'),
]);
