import { testCases } from '../support/cases.js';

const camel = '--to camel';

testCases([
  {
    name: 'keep one key',
    args: `${camel} --keep raw_data`,
    stdin: '{"raw_data":{"a_b":1},"c_d":{"raw_data":2}}',
    stdout: '{"raw_data":{"aB":1},"cD":{"raw_data":2}}',
  },
  {
    name: 'keep one level of dictionary keys',
    args: `${camel} --keep rates.*`,
    stdin: '{"rates":{"CHF":{"mid_rate":1},"en_US":{}}}',
    stdout: '{"rates":{"CHF":{"midRate":1},"en_US":{}}}',
  },
  {
    name: 'keep a subtree',
    args: `${camel} --keep user_meta.**`,
    stdin: '{"user_meta":{"a_b":[{"c_d":1}]},"e_f":2}',
    stdout: '{"userMeta":{"a_b":[{"c_d":1}]},"eF":2}',
  },
  {
    name: 'a pattern still holds on the second run',
    args: `${camel} --keep user_meta.**`,
    stdin: '{"userMeta":{"a_b":1}}',
    stdout: '{"userMeta":{"a_b":1}}',
  },
  {
    name: 'a pattern in the new spelling',
    args: `${camel} --keep userMeta.**`,
    stdin: '{"user_meta":{"a_b":1}}',
    stdout: '{"userMeta":{"a_b":1}}',
  },
  {
    name: 'the kept key itself is matched as spelled',
    args: `${camel} --keep user_id`,
    stdin: '[{"user_id":1},{"USER_ID":2}]',
    stdout: '[{"user_id":1},{"userId":2}]',
  },
  {
    name: 'a pattern from the top, through arrays',
    args: `${camel} --keep .items.a_b`,
    stdin: '[{"items":[{"a_b":1}],"x":{"items":[{"a_b":2}]},"a_b":3}]',
    stdout: '[{"items":[{"a_b":1}],"x":{"items":[{"aB":2}]},"aB":3}]',
  },
  {
    name: 'a literal dot',
    args: [...camel.split(' '), '--keep', 'a\\.b.*'],
    stdin: '{"a.b":{"c_d":1},"a":{"b":{"c_d":2}}}',
    stdout: '{"a.b":{"c_d":1},"a":{"b":{"cD":2}}}',
  },
  {
    name: 'keep settles a collision',
    args: `${camel} --keep item_no`,
    stdin: '{"item_no":1,"itemNo":2}',
    stdout: '{"item_no":1,"itemNo":2}',
  },
  { name: 'only', args: `${camel} --only *_at`, stdin: '{"a_b":{"created_at":1}}', stdout: '{"a_b":{"createdAt":1}}' },
  {
    name: 'depth counts objects',
    args: `${camel} --depth 1`,
    stdin: '[[{"a_b":{"c_d":1}}]]',
    stdout: '[[{"aB":{"c_d":1}}]]',
  },
  { name: 'depth is a positive number', args: `${camel} --depth x`, stdin: '{}', status: 2, stderr: ['--depth'] },
  {
    name: 'brackets in keys',
    args: '--drop a\\[].b --drop c[]',
    stdin: '{"a[]":{"b":1},"c[]":2}',
    stdout: '{"a[]":{}}',
  },
  {
    name: 'a pattern of many stars',
    args: `--drop ${'*a'.repeat(40)}*b*c`,
    stdin: `{"${'a'.repeat(500)}c":1}`,
    stdout: `{"${'a'.repeat(500)}c":1}`,
  },
]);
