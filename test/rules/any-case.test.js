import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertKey, convertKeys, transform } from '../../src/index.js';
import { WORD_STYLES } from '../../src/rules/casing/styles.js';
import { compile } from '../../src/rules/plan.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { SEEDED } from '../support/arbitraries.js';
import { renames, testCases } from '../support/cases.js';
import { throughKernel, throughStage, tokensOf } from '../support/rewrite.js';

const objectOf = (keys) => Object.fromEntries(keys.map((key) => [key, 1]));

// Each row has a pattern, keys that it matches, and keys that it leaves.
test.each([
  ['api_key', ['apiKey', 'API-KEY', 'apikey', 'Api Key', ' API_KEY ', 'api__key'], ['api_keys', '_api_key', 'api.key']],
  ['apikey', ['api_key', 'APIKey'], ['api_key_', 'my_api_key']],
  ['_id', ['_ID', '_Id'], ['id', '__id', '$id', '-id']],
  ['id', ['ID'], ['_id', '@id', 'id$']],
  ['a\\._b', ['A._B'], ['a.b']],
  ['line_1', ['line1', 'LINE-1'], ['line_11']],
  ['v1_2', ['V1-2'], ['v12']],
  ['v12', ['V_12'], ['v1_2']],
  ['straße', ['STRASSE', 'STRAẞE'], ['strase']],
  ['οδός', ['ΟΔΌΣ'], ['οδό']],
  ['price (+tax)', ['Price (+Tax)'], ['price tax']],
  ['*_id', ['userId', 'ORDER-ID', 'userID', '_ID', 'User Id'], ['valid', 'id', '@id', 'userIds', 'VALID']],
  ['*Id', ['user_id', 'ID', 'a.id'], ['valid', 'VALID']],
  ['*token*', ['X-Auth-Token', 'CSRFTOKENS', 'Token'], ['auto_kenya']],
  ['*TOKEN*', ['csrftoken', 'auth_token'], ['tok']],
  ['*ssn*', ['userSSN', 'SSN_LAST'], ['class_name', 'businessName']],
  ['*apikey*', ['X-Api-Key', 'apiKeyId'], ['rapi_keyboard']],
  ['*api_key*', ['myapikey', 'rapiKeys'], ['api']],
  ['x-*', ['X_TRACE', 'xTrace', 'X-'], ['xylophone', 'x', '_x_a']],
  ['_*', ['_a'], ['aB', ' a', '-a']],
  ['*_', ['a_'], ['aB', 'a ']],
  ['user_*_id', ['userOrderId'], ['userId', 'user_id']],
])('%s in any case', (pattern, matched, left) => {
  const [value, rules] = [objectOf([...matched, ...left]), { anyCase: true, drop: [pattern] }];
  const [text, expected] = [JSON.stringify(value), JSON.stringify(objectOf(left))];
  expect(JSON.stringify(convertKeys(value, rules))).toBe(expected);
  expect(transform(text, rules)).toBe(expected);
  expect(throughStage(tokensOf(text), rules)).toEqual(tokensOf(expected));
});

test('in any two styles, a pattern matches a key just when it does in snake case without the flag', () => {
  const anyWord = fc.constantFrom('id', 'user', 'valid', 'key', 'größe');
  const wordsOf = (word) => fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join('_'));
  const anyPattern = wordsOf(fc.oneof(anyWord, fc.constant('*')));
  const drops = (key, rules) => Object.keys(convertKeys({ [key]: 1 }, rules)).length === 0;
  const anyRespelling = fc.constantFrom(
    (text) => text,
    (text) => text.toUpperCase(),
    (text) => text.replaceAll('_', '-'),
    (text) => text.replace(/(?<!\*)_(\p{L})/gu, (_, initial) => initial.toUpperCase()),
  );
  const anyStyle = fc.constantFrom(...WORD_STYLES);
  fc.assert(
    fc.property(wordsOf(anyWord), anyPattern, anyStyle, anyRespelling, (key, pattern, style, respell) => {
      const inAnyCase = drops(convertKey(key, style), { anyCase: true, drop: [respell(pattern)] });
      expect(inAnyCase).toBe(drops(key, { drop: [pattern] }));
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test.each([
  ['another spelling', { drop: ['api_key'] }, 'APIKEY'],
  ['a letter outside ASCII', { drop: ['straße'] }, 'STRASSE'],
  ['a sign that a column spells out', { to: 'column', keep: ['.*'], drop: ['a_n_um.pin'] }, 'a#'],
])('after a large dictionary, a drop still finds %s', (_, rules, key) => {
  const walker = new ByteWalker(compile({ anyCase: true, ...rules }), { sampleSize: 2 });
  const text = JSON.stringify({ ...objectOf([...'abcdefgh']), [key]: { pin: 1 } });
  expect(throughKernel(text, {}, [Infinity], walker)).not.toContain('pin');
});

testCases([
  {
    name: 'kept keys and the keys of a path',
    args: '-c --any-case --to snake --keep headers.* --drop authorization --drop *token*',
    stdin: '{"Headers":{"Authorization":1,"X-Auth-Token":2,"User-Agent":3}}',
    stdout: '{"headers":{"User-Agent":3}}\n',
    stderr: [],
  },
  renames('keep', '--any-case --to camel --keep USER-ID', [
    ['user_id', 'user_id'],
    ['user_ids', 'userIds'],
  ]),
  renames('only', '--any-case --to constant --only *_at', [
    ['seenAt', 'SEEN_AT'],
    ['format', 'format'],
  ]),
  {
    name: 'pick',
    args: '--any-case --pick user_info.first_name',
    stdin: '{"UserInfo":{"FIRST-NAME":1,"b":2},"c":3}',
    stdout: '{"UserInfo":{"FIRST-NAME":1}}',
    stderr: [],
  },
  renames(
    'the stars of a rename take the text of the key',
    '--any-case --rename x-*=* --rename *_id=*_no --rename *Of*=*/*',
    [
      ['X_Trace_Größe', 'Trace_Größe'],
      ['xRay', 'Ray'],
      ['großeOrderID', 'großeOrder_no'],
      ['A__ID', 'A_no'],
      ['end_of_Day', 'end/_Day'],
    ],
  ),
  renames('a star may be empty, and takes what it takes without the flag', '--any-case --rename x-*=* --rename y*=z*', [
    ['Y', 'z'],
    ['x-_a', '_a'],
  ]),
  {
    name: 'two spellings that one rename takes are a collision',
    args: '--any-case --rename zip_code=zip',
    stdin: '{"zipCode":1,"ZIP_CODE":2}',
    status: 2,
    stderr: ['both become "zip"'],
  },
  {
    name: 'a schema is converted by the same renames',
    args: '--as-schema --any-case --rename zip_code=zip',
    stdin: '{"properties":{"ZipCode":{}},"required":["ZipCode"]}',
    stdout: '{"properties":{"zip":{}},"required":["zip"]}',
  },
  {
    name: 'a star that matches before and after is fit for --write',
    args: '--any-case --to camel --pick *_id --write a.json',
    files: { 'a.json': '{"user_id":1,"b":2}' },
    after: { 'a.json': '{"userId":1}' },
  },
  {
    name: 'a second run that would drop the new name in another spelling is refused',
    args: '--any-case --rename uuid=ID --drop id --write a.json',
    files: { 'a.json': '{"uuid":1}' },
    status: 2,
    stderr: ['would be dropped on a second run'],
  },
  {
    name: 'a second run that would miss the name from a map is refused',
    args: '--any-case --map m.json --pick QTY --write a.json',
    files: { 'a.json': '{"qty":1}', 'm.json': '{"qty":"quantity"}' },
    status: 2,
    stderr: ['would be dropped on a second run'],
  },
  {
    name: 'suggest offers no rename that would take both keys of a collision',
    args: 'suggest --any-case --to camel',
    stdin: '{"user_id":1,"userId":2}',
    stdout: (config) => expect(config).not.toContain('rename'),
    stderr: ['no rename settles', '--duplicates'],
  },
  { name: 'list finds the pattern matched', args: 'list --any-case --rename a_b=c', stdin: '{"aB":1}', stderr: [] },
]);
