// People remove secrets with `drop` and `pick`, so under those no error quotes the input.
import { describe, expect, test } from 'vitest';
import { transform } from '../../src/index.js';
import { cli } from '../support/cli.js';
import { attempt } from '../support/rewrite.js';

describe.each([
  ['drop', 'pin'],
  ['pick', 'a_b'],
])('under %s', (option, pattern) => {
  test.each([
    ['a collision', '{"pin":"4711","aB":1,"a_b":2}', 22],
    ['a value without quotes', '{"pin":s4711}', 8],
    ['a stray quote', '{"pin":"x"4711"}', 11],
    ['a control character', '{"pin":"4711\u0007"}', 13],
    ['a cut', '{"pin":"4711', 13],
  ])('%s gives its position, and no value', async (_, stdin, column) => {
    const { error } = attempt(() => transform(stdin, { to: 'snake', [option]: [pattern] }));
    expect(error).toMatchObject({ line: 1, column });
    expect(error.message).not.toMatch(/4711|u0007/);
    for (const command of ['', 'types ']) {
      const { stderr } = await cli(`${command}--to snake --${option} ${pattern}`, { stdin });
      expect(stderr).toContain(`:1:${column}:`);
      expect(stderr).not.toMatch(/4711|u0007/);
    }
  });
});
