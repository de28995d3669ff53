import { testCases } from '../support/cases.js';

testCases([
  {
    name: 'a flag that replaces the drops of the config is warned of',
    args: '--config c.json --drop tmp',
    files: { 'c.json': '{"drop":["password"]}' },
    stdin: '{"password":1,"tmp":2}',
    stdout: '{"password":1}',
    stderr: ['"password" is not dropped'],
  },
  {
    name: 'but not one that repeats them',
    args: '--config c.json --drop tmp --drop password',
    files: { 'c.json': '{"drop":["password"]}' },
    stdin: '{"password":1,"tmp":2}',
    stderr: [],
  },
  {
    name: 'config, with a map beside it',
    args: '--config conf/rules.json',
    files: { 'conf/rules.json': '{"to":"camel","keep":["c_d"],"map":"keys.json"}', 'conf/keys.json': '{"x":"y"}' },
    stdin: '{"a_b":1,"c_d":2,"x":3}',
    stdout: '{"aB":1,"c_d":2,"y":3}',
  },
  {
    name: 'flags override config',
    args: '--config rules.json --to kebab',
    files: { 'rules.json': '{"to":"camel"}' },
    stdin: '{"a_b":1}',
    stdout: '{"a-b":1}',
  },
  {
    name: 'a typo in config',
    args: '--config rules.json',
    files: { 'rules.json': '{"to":"camel","acronym":["ID"]}' },
    stdin: '{}',
    status: 2,
    stderr: ['acronyms'],
  },
  {
    name: 'a wrong type in config',
    args: '--config rules.json',
    files: { 'rules.json': '{"keep":"a"}' },
    status: 2,
    stderr: ['rules.json', 'a list of patterns'],
  },
  {
    name: 'a repeated field in config',
    args: '--config rules.json',
    files: { 'rules.json': '{"to":"camel",\n"to":"snake"}' },
    status: 2,
    stderr: ['rules.json:2:1'],
  },
  {
    name: 'a layout flag overrides the other one in config',
    args: '--config rules.json -c',
    files: { 'rules.json': '// why\n{"indent":4,"map":{"a":"b"},}' },
    stdin: '{"a": 1}',
    stdout: '{"b":1}\n',
  },
]);
