// Options that throw at run time don't compile, and the compiler's error says why.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { convertKeys, createWebStream, transform } from '../../src/index.js';
import { createStream } from '../../src/node.js';
import { renameKeys } from '../../src/stream-json.js';
import { ROOT } from '../support/available.js';
import { COMPILERS, startProject, typeErrors } from '../support/compilers.js';

const FUNCTIONS = { convertKeys, createWebStream, transform, createStream, renameKeys };
const IMPORTS = `import { convertKeys, createWebStream, transform } from 'jsonkeys';
import { createStream } from 'jsonkeys/node';
import { renameKeys } from 'jsonkeys/stream-json';
`;

const MISUSES = [
  ['convertKeys', [{}, { to: 'camel', dorp: ['a'] }], 'There is no option dorp'],
  ['convertKeys', [{}, { prefx: 'a' }], '"prefx"\' does not exist'],
  ['transform', [{}, { to: 'camel', sufix: 'a' }], 'There is no option sufix'],
  ['createStream', [{ to: 'camel', line: true }], 'There is no option line'],
  ['createWebStream', [{ to: 'camel', asSchema: true }], 'There is no option asSchema'],
  ['renameKeys', [{ to: 'camel', kep: [] }], 'There is no option kep'],
  ['convertKeys', [{}, { to: 'camel', deep: true }], 'use depth: 1'],
  ['convertKeys', [{}, { to: 'camel', exclude: ['a'] }], 'Use keep'],
  ['convertKeys', [{}, { to: 'camel', stopPaths: ['a'] }], 'Use keep with a pattern'],
  ['transform', [{}, { to: 'camel', instances: true }], 'does not take the option instances'],
  ['transform', [{ a: [] }, { unwrap: '.' }], 'unwrap works on JSON text only'],
  ['transform', [[], { flatten: '.' }], 'flatten works on JSON text only'],
  ['renameKeys', [{ to: 'camel', flatten: '.' }], 'flatten works on JSON text only'],
  ['renameKeys', [{ duplicates: 'last' }], 'takes only error or first'],
  ['convertKeys', [{}, { to: 'camel', schema: {} }], 'Pass prepareSchema(schema)'],
  ['convertKeys', [{}, { to: 'camel', schema: true }], 'Pass prepareSchema(schema)'],
  ['convertKeys', [{}, { to: 'column', keepSeparator: ['.'] }], 'a style other than column'],
  ['createStream', [{ keepSeparator: ['.'] }], 'keepSeparator needs a style'],
  ['convertKeys', [{}, { to: 'upper', acronyms: ['ID'] }], 'acronyms needs a style'],
  ['convertKeys', [{}, { splitDigits: true }], 'splitDigits needs a style'],
  ['convertKeys', [{}, { to: 'lower', allKeys: true }], 'allKeys needs a style'],
  ['convertKeys', [{}, { to: 'camel', keepUnknown: true }], 'keepUnknown needs to: decode'],
  ['convertKeys', [{}, { duplicates: 'first', allowCollisions: true }], 'one of duplicates and allowCollisions'],
  ['transform', ['{}', { to: 'column', flatten: '.' }], 'a separator such as _'],
  ['transform', ['{}', { compact: true, indent: 2 }], 'one of indent and compact'],
  ['transform', ['[]', { unwrap: '.', indent: 'tab' }], 'one of indent and unwrap'],
  ['createWebStream', [{ to: 'decode' }], "'map'"],
];

test.each(MISUSES)('%s throws for %j', (name, args) => {
  expect(() => FUNCTIONS[name](...args)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
});

describe.each(Object.entries(COMPILERS))('%s', (_, compiler) => {
  test('each misuse gives one error, with its message', () => {
    const calls = MISUSES.map(([name, args]) => `${name}(${JSON.stringify(args).slice(1, -1)});`);
    startProject({ 'misuses.ts': IMPORTS + calls.join('\n') });
    for (const name of ['@types', 'stream-chain', 'stream-json'])
      fs.symlinkSync(path.join(ROOT, 'node_modules', name), `node_modules/${name}`);
    expect(typeErrors(compiler, { types: ['node'], skipLibCheck: true })).toEqual(
      MISUSES.map(([, , message]) => expect.stringContaining(message)),
    );
  });
});
