import { afterEach, describe, expect, test, vi } from 'vitest';
import { cli, scratch } from '../support/cli.js';

const ESCAPE = '\x1b[';

afterEach(() => vi.restoreAllMocks());

describe('progress', () => {
  /** Runs with a clock that moves on by `tick` milliseconds whenever it is read. */
  function timed(tick, args, options) {
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => (now += tick));
    scratch({ 'big.json': '{"a_b":1}\n'.repeat(100_000) });
    return cli(`--to camel ${args}`, { terminals: ['stderr'], ...options });
  }

  test('shows bytes, per cent and rate, and then clears its line', async () => {
    const { stderr } = await timed(500, 'big.json');
    expect(stderr).toContain('262.1 kB of 1.0 MB  26%  262.1 kB/s');
    expect(stderr.endsWith(`\r${ESCAPE}K`)).toBe(true);
  });

  test('has no per cent where the size is not known', async () => {
    expect((await timed(2000, '', { stdin: '{}'.repeat(1000) })).stderr).toContain('2.0 kB  1.0 kB/s');
  });

  test.each([
    ['on a short run', 1, 'big.json', {}],
    ['under --quiet', 500, 'big.json --quiet', {}],
    ['in a log', 500, 'big.json', { terminals: [] }],
    ['among the data', 500, 'big.json', { terminals: ['stdout', 'stderr'] }],
  ])('is not drawn %s', async (_, ...run) => {
    expect(await timed(...run)).toMatchObject({ status: 0, stderr: '' });
  });
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { FORCE_COLOR: '0' }, false],
  [true, { TERM: 'dumb' }, false],
  [false, {}, false],
  [false, { FORCE_COLOR: '1' }, true],
  [false, { FORCE_COLOR: '' }, false],
  [true, { FORCE_COLOR: '' }, true],
])('colour on a terminal (%s) with %j is %s', async (isTerminal, env, isColoured) => {
  const message = await cli('--to camel', { stdin: '{', env, terminals: isTerminal ? ['stderr'] : ['stdout'] });
  const table = await cli('list', { stdin: '{"a":1}', env, terminals: isTerminal ? ['stdout'] : ['stderr'] });
  expect([message.stderr.includes(ESCAPE), table.stdout.includes(ESCAPE)]).toEqual([isColoured, isColoured]);
});

test('left to read a terminal, it prints short usage', async () => {
  const run = await cli('--to camel', { terminals: ['stdin'] });
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/no pipe gives input.*Usage/) });
});
