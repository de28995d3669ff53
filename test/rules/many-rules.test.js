// Thousands of rules must not each be tried on each key. The benchmark has the times; this counts the work.
import { expect, test } from 'vitest';
import { transform } from '../../src/index.js';
import { GlobIndex } from '../../src/rules/patterns/glob-index.js';
import { Scopes } from '../../src/rules/scopes.js';
import { cli } from '../support/cli.js';

const repeat = (make) => Array.from({ length: 2000 }, (_, at) => make(at));

test('a scope holds a few nodes, however many patterns there are', () => {
  const scopes = new Scopes({
    rename: repeat((at) => [`group${at}.old`, `new${at}`]),
    drop: repeat((at) => `gone${at}`),
  });
  const inside = scopes.decide(scopes.top.scope, 'group1234').scope;
  expect(inside.nodes).toHaveLength(3);
  expect(scopes.decide(inside, 'old').name).toBe('new1234');
});

test('a key is tried only against the globs that start and end as it does', () => {
  let tries = 0;
  const index = new GlobIndex();
  for (const glob of repeat((at) => [`k${at}_`, ''])) {
    const item = {
      get glob() {
        tries++;
        return glob;
      },
    };
    index.add(glob, item, (key) => key);
  }
  expect(index.find('k1234_x', 'k1234_x')).toHaveLength(1);
  expect(tries).toBe(1);
});

test('the first rename wins, whether it has a star or not', () => {
  const rename = [
    ['b*', 'star'],
    ['bb', 'literal'],
    ['aa', 'literal'],
    ['*a', 'star'],
  ];
  expect(transform('[{"bb":1},{"aa":1}]', { rename })).toBe('[{"star":1},{"literal":1}]');
});

test('one typo is found among many patterns that are rightly absent', async () => {
  const drops = [...repeat((at) => `--drop=gone_${at}`), '--drop=pasword'];
  const { stderr } = await cli(drops, { stdin: `{${repeat((at) => `"key_${at}":1`)},"password":2}` });
  expect(stderr).toMatch(/^jsonkeys: warning: 1 pattern matched nothing: --drop pasword\n.*--drop password\?\n$/);
});
