import { testCases } from '../support/cases.js';

const camel = '--to camel';
const drop = (how, stdin, stdout) => ({ name: `drop ${how}`, args: '--drop _*', stdin, stdout });

testCases([
  {
    name: 'drop first, middle, last and all',
    args: '--drop _*',
    stdin: '[{"_a":1,"b":2},{"a":1,"_b":{"c":[2]},"c":3},{"a":1,"_b":2},{"_a":1,"_b":2}]',
    stdout: '[{"b":2},{"a":1,"c":3},{"a":1},{}]',
  },
  {
    name: 'drop takes whole lines',
    args: '--drop _*',
    stdin: '{\n  "_a": 1,\n  "b": 2,\n  "_c": {\n    "d": 3\n  }\n}\n',
    stdout: '{\n  "b": 2\n}\n',
  },
  {
    name: 'drop leaves even spacing',
    args: '--drop b',
    stdin: '[{"a": 1, "b": 2, "c": 3}, {"b": 2, "c": 3}]',
    stdout: '[{"a": 1, "c": 3}, {"c": 3}]',
  },
  {
    name: 'a dropped value is still checked',
    args: '--drop a',
    stdin: '{"a":[1,,2]}',
    status: 2,
    stderr: [':1:9: Expected a value'],
  },
  {
    name: 'pick by pattern',
    args: '--pick *Id',
    stdin: '{"userId":{"x":1},"name":"n","org":{"orgId":2}}',
    stdout: '{"userId":{"x":1}}',
  },
  {
    name: 'pick a path',
    args: '--pick id --pick user.name',
    stdin: '[{"id":1,"x":2,"user":{"name":"n","age":3}}]',
    stdout: '[{"id":1,"user":{"name":"n"}}]',
  },
  {
    name: 'pick keeps the way to a match',
    args: '--pick user.name',
    stdin: '[{"user":null},{"user":[{"age":1},2]}]',
    stdout: '[{"user":null},{"user":[{},2]}]',
  },
  {
    name: 'drop settles a collision',
    args: `${camel} --drop item_no`,
    stdin: '{"item_no":1,"itemNo":2}',
    stdout: '{"itemNo":2}',
  },
  { name: 'drop does not see a prefix', args: '--prefix _ --drop _*', stdin: '{"a":1,"_b":2}', stdout: '{"_a":1}' },
  {
    name: 'pick still holds on the second run',
    args: `${camel} --pick user_id`,
    stdin: '{"userId":1,"x":2}',
    stdout: '{"userId":1}',
  },
  drop('everything, over lines', '{\n  "_a": 1\n}', '{}'),
  drop('the last, with CRLF', '{\r\n  "a": 1,\r\n  "_b": 2\r\n}', '{\r\n  "a": 1\r\n}'),
  drop('the last, before a trailing comma', '{\n  "a": 1,\n  "_b": 2,\n}', '{\n  "a": 1,\n}'),
  drop('inside spaced braces', '[{ "_a": 1, "b": 2 }, { "a": 1, "_b": 2 }]', '[{ "b": 2 }, { "a": 1 }]'),
  drop('with commas first', '{ "_a": 1\n, "b": 2\n, "_c": 3\n, "d": 4\n, "_e": 5\n}', '{ "b": 2\n, "d": 4\n}'),
  drop('from shared lines', '{"a": 1, "_b": 2,\n "_c": 3, "d": 4,\n "_e": 5}', '{"a": 1,\n "d": 4}'),
  drop("and keep the neighbour's comment", '{\n  "a": 1, // one\n  "_b": 2 // two\n}', '{\n  "a": 1 // one\n}'),
  drop(
    'and keep comments on other lines',
    '{\n  // top\n  "_a": 1,\n  // mid\n  "_b": 2,\n  "c": 3\n}',
    '{\n  // top\n  // mid\n  "c": 3\n}',
  ),
  drop('after a line comment', '{"a": 1, // one\n "_b": 2}', '{"a": 1 // one\n }'),
  drop('with its inline comments', '{/* a */ "_a": 1 /* x */, /* b */ "b": 2}', '{/* b */ "b": 2}'),
  {
    name: 'keys in a dropped value are not judged',
    args: `${camel} --drop x`,
    stdin: '{"x":{"a_b":1,"aB":2}}',
    stdout: '{}',
  },
  {
    name: 'a kept key is not dropped by a name that it does not get',
    args: `${camel} --keep a_b --drop aB`,
    stdin: '{"a_b":1,"aB":2}',
    stdout: '{"a_b":1}',
  },
]);
