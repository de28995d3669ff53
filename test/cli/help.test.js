import { expect, test } from 'vitest';
import { flagOf, OPTIONS } from '../../src/rules/options/table.js';
import { testCases } from '../support/cases.js';
import { cli } from '../support/cli.js';

const styled = ([to, key]) => ({
  name: `--to ${to}`,
  args: `--to ${to}`,
  stdin: '{"user id":1}',
  stdout: `{"${key}":1}`,
});

testCases([
  ...Object.entries({
    camelCase: 'userId',
    snake_case: 'user_id',
    'kebab-case': 'user-id',
    PascalCase: 'UserId',
    CONSTANT_CASE: 'USER_ID',
    SCREAMING_SNAKE_CASE: 'USER_ID',
  }).map(styled),
  { name: 'a file called help', args: 'help --to camel', files: { help: '{"a_b":1}' }, stdout: '{"aB":1}', stderr: [] },
  { name: 'help on no command', args: 'help lsit', status: 2, stderr: ['list, suggest'] },
  { name: 'decode shows the call', args: '--to decode', status: 2, stderr: ['--map keys.json', 'jsonkeys map'] },
  { name: 'encode shows the call', args: '--to encode', status: 2, stderr: ['--map keys.json', 'jsonkeys map'] },
  { name: 'an unknown shell', args: '--generate csh', stdout: '', status: 2, stderr: ['man, bash, zsh, fish'] },
]);

test.each(['', 'list', 'suggest', 'map', 'types'])('help %s is the help, in 80 columns', async (command) => {
  const help = await cli(`help ${command}`);
  expect(help).toEqual({ ...(await cli(`${command} --help`)), status: 0 });
  expect(help.stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(help.stdout.split('\n').slice(0, 18).join('\n')).toMatch(/Examples:.*--to <style>/s);
});

test.each(['--help', '--generate man', '--generate bash', '--generate zsh', '--generate fish'])(
  '%s has every option of the library',
  async (args) => {
    const text = (await cli(args)).stdout.replaceAll('\\-', '-').replaceAll(' -l ', ' --');
    expect(Object.keys(OPTIONS).filter((name) => !text.includes(flagOf(name)))).toEqual([]);
  },
);
