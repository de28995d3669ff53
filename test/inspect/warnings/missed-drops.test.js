import { expect, test } from 'vitest';
import { testCases } from '../../support/cases.js';
import { cli } from '../../support/cli.js';

// Each row has rules, an input in which "secret" stays, and the pattern that the warning gives.
test.each([
  ['--drop authToken', '{"authToken":1,"job":{"auth_token":"secret"}}', 'auth_token'],
  ['--drop Token', '{"token":"secret"}', 'token'],
  ['--drop job.apiKey', '{"job":{"apiKey":1,"APIKEY":"secret"}}', 'job.APIKEY'],
  ['--drop *_token', '{"a_token":1,"authToken":"secret"}', 'authToken'],
  ['--drop *TOKEN*', '{"token":"secret"}', 'token'],
  ['--to snake --keep h.* --drop pin', '{"pin":1,"h":{"Pin":"secret"}}', 'Pin'],
  ['--drop user.pin', '{"user.pin":"secret"}', String.raw`user\.pin`],
  ['--drop user.pin', '{"user":{"pin":1}}\n{"user.pin":"secret"}', String.raw`user\.pin`],
  ['--drop user.pin', '{"user":{"pin":1},"app.user.pin.hash":"secret"}', String.raw`app\.user\.pin\.hash`],
  ['--drop .a.b.c', '{"a":{"b":{"c":1},"b.c":"secret"}}', String.raw`b\.c`],
  ['--drop user.*', '{"user":{"a":1},"user.pin":"secret"}', String.raw`user\.pin`],
  ['--drop a.**.pin', '{"a.b.c.pin":"secret"}', String.raw`a\.b\.c\.pin`],
  ['--drop req.headers.**.x-*', '{"req.headers":{"x-key":"secret"}}', String.raw`req\.headers.**.x-*`],
  ['--any-case --drop user.pin', '{"User.PIN":"secret"}', String.raw`User\.PIN`],
  ['--to lower --drop user.pin', '{"USER.pin":"secret"}', String.raw`USER\.pin`],
])('%s on %s draws one warning, whose advice works', async (rules, stdin, pattern) => {
  const { stdout, stderr } = await cli(rules, { stdin });
  expect(stdout).toContain('secret');
  expect(stderr.match(/warning:/g)).toHaveLength(1);
  expect(stderr.replaceAll("'", '')).toContain(`Add --drop ${pattern}, `);
  const advised = await cli(`${rules} --drop ${pattern}`, { stdin });
  expect([advised.stdout.includes('secret'), advised.stderr]).toEqual([false, '']);
});

test('a dotted key is found after a large dictionary', async () => {
  const addresses = Array.from({ length: 6000 }, (_, at) => `"u${at}@example.com":1`);
  const { stderr } = await cli('--drop user.pin', { stdin: `{${addresses},"user.pin":1}` });
  expect(stderr).toContain('leaves "user.pin"');
});

const quiet = (name, args, stdin) => ({ name: `no warning for ${name}`, args, stdin, stderr: [] });

testCases([
  { name: 'another style names the flag for it', args: '--drop aB', stdin: '{"a_b":1}', stderr: ['--any-case'] },
  { name: 'a dotted key names the flag for it', args: '--drop a.b', stdin: '{"a.b":1}', stderr: ['--unflatten .'] },
  quiet('a drop that takes each spelling', '--to camel --drop authToken', '{"authToken":1,"job":{"auth_token":2}}'),
  quiet('another spelling outside the path', '--drop job.apiKey', '{"job":{"apiKey":1},"api_key":2}'),
  quiet('a word that only ends alike', '--drop *_id --drop *ID', '{"user_id":1,"userID":1,"valid":2}'),
  quiet('a spelling that is kept by name', '--drop ID --keep id', '{"ID":1,"id":2}'),
  quiet('a dotted key that is kept by name', String.raw`--drop a.b --keep a\.b`, '{"a.b":1}'),
  quiet('one key that is a part of a dotted key', '--drop com --drop a.b', '{"example.com":1}'),
  quiet('a dotted key that starts below the top', '--drop .a.b', '{"x.a.b":1,"x":{"a.b":1}}'),
  quiet('a dotted key that only stars would cross', '--drop *.*.pin', '{"example.com":1}'),
]);
