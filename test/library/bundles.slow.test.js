// The library as a bundler ships it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import vm from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../support/available.js';
import { scratch } from '../support/cli.js';

async function bundle(contents, options) {
  const settings = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false, ...options };
  return (await build({ stdin: { contents, resolveDir: ROOT }, ...settings })).outputFiles;
}

test('convertKeys alone has no WebAssembly and no code for schemas, and is under 12 kB', async () => {
  const [{ text }] = await bundle(
    "import { convertKeys } from 'jsonkeys'; globalThis.result = convertKeys({ a_b: 1 }, { to: 'camel' }).aB;",
  );
  expect(text).not.toMatch(/WebAssembly|AGFzbQ|patternProperties/);
  expect(gzipSync(text).length).toBeLessThan(12_000);
  expect(vm.runInNewContext(`${text}; result`)).toBe(1);
});

test('convertKey alone is under 4 kB', async () => {
  const [{ text }] = await bundle(
    "import { convertKey } from 'jsonkeys'; globalThis.result = convertKey('a_b', 'camel');",
  );
  expect(gzipSync(text).length).toBeLessThan(4000);
  expect(vm.runInNewContext(`${text}; result`)).toBe('aB');
});

test('an unused import costs nothing', async () => {
  const [{ text }] = await bundle("import { convertKeys, transform } from 'jsonkeys';");
  expect(text).toBe('');
});

/** Runs a module's `work` in workerd, which needs no socket for that. Gives what it printed. */
async function inWorkerd(work, conditions) {
  scratch();
  const source = `import { convertKeys, createWebStream, JsonKeysError, transform } from 'jsonkeys';
    export default { async test() { ${work} } };`;
  const files = await bundle(source, {
    conditions,
    loader: { '.wasm': 'copy' },
    assetNames: '[name]',
    outfile: 'worker.js',
    absWorkingDir: process.cwd(),
  });
  for (const { path, contents } of files) fs.writeFileSync(path, contents);
  const wasm = fs.existsSync('kernel.wasm') ? ', (name = "kernel.wasm", wasm = embed "kernel.wasm")' : '';
  fs.writeFileSync(
    'config.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")${wasm}], compatibilityDate = "2026-01-01"))]);`,
  );
  const run = spawnSync(createRequire(import.meta.url)('workerd').default, ['test', 'config.capnp'], {
    encoding: 'utf8',
  });
  expect(run.status, run.stderr).toBe(0);
  return run.stdout + run.stderr;
}

test('text and streams work in workerd', async () => {
  const work = `const streamed = new Response('{"c_d":2}').body.pipeThrough(createWebStream({ to: 'camel' }));
    console.log(transform('{"a_b":1.0}', { to: 'camel' }), await new Response(streamed).text());`;
  expect(await inWorkerd(work, ['workerd'])).toContain('{"aB":1.0} {"cD":2}');
});

test('where compiling is forbidden, text says so, and values still work', async () => {
  const work = `const attempts = [() => transform('1', {}), () => createWebStream({})].map((attempt) => {
      try { attempt(); } catch (error) { return error instanceof JsonKeysError && error.code + /forbidden/.test(error.message); }
    });
    console.log(attempts.join(), convertKeys({ a_b: 1 }, { to: 'camel' }).aB);`;
  expect(await inWorkerd(work, [])).toContain('UNSUPPORTEDtrue,UNSUPPORTEDtrue 1');
});
