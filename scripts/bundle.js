// Builds dist/, which is committed so that an install from git needs no build step.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build, transform } from 'esbuild';
import { kernelDefinition } from './compile-kernel.js';
import { configSchema } from './config-schema.js';

process.chdir(path.join(import.meta.dirname, '..'));

const LIBRARY = ['src/index.ts', 'src/node.ts', 'src/stream-json.ts'];
const TYPES = 'dist/types';

/** Writes the declarations, and keeps those that the entries reach. */
function writeDeclarations() {
  execFileSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', TYPES],
    { stdio: 'inherit' },
  );
  const reached = new Map(LIBRARY.map((entry) => [path.join(TYPES, `${path.basename(entry, '.ts')}.d.ts`), '']));
  for (const file of reached.keys()) {
    const text = fs.readFileSync(file, 'utf8');
    reached.set(file, text);
    for (const [, module] of text.matchAll(/from '(\.[^']*)\.js'/g)) {
      const imported = path.join(path.dirname(file), `${module}.d.ts`);
      if (!reached.has(imported)) reached.set(imported, '');
    }
  }
  fs.rmSync(TYPES, { recursive: true });
  for (const [file, text] of reached) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

/** Puts this source in place of src/text/compiled-kernel.ts. */
const kernelFrom = (contents) => ({
  name: 'kernel',
  setup: (bundler) => bundler.onLoad({ filter: /compiled-kernel\.ts$/ }, () => ({ contents })),
});

const debug = process.argv.includes('--debug');
const define = await kernelDefinition({ debug });
const shared = { bundle: true, packages: 'external', target: 'es2023', minifySyntax: true };
// Splitting gives the kernel a chunk of its own, which a bundler leaves out if only values are converted.
// As entries of their own, `convertKeys` gets a chunk without schemas, and `convertKey` one with only the styles.
const SMALL_PARTS = ['src/library/convert-keys.ts', 'src/library/convert-key.ts'];
const library = {
  ...shared,
  entryPoints: [...LIBRARY, ...SMALL_PARTS],
  format: 'esm',
  splitting: true,
  // A field that is also declared repeats its name, which no minifier can shorten.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
};

fs.rmSync('dist', { recursive: true, force: true });
await build({ ...library, define, chunkNames: 'chunks/[hash]', outdir: 'dist' });
// The command and the build for workerd both load the kernel from this file.
fs.writeFileSync('dist/kernel.wasm', JSON.parse(define.KERNEL_WASM), 'base64');
// workerd compiles no WebAssembly at run time, but imports it.
await build({
  ...library,
  plugins: [kernelFrom("import kernel from '../kernel.wasm'; export const compileKernel = () => kernel;")],
  external: ['*.wasm'],
  outdir: 'dist/workerd',
});
// Loading the command is much of a small run. So it is minified, the kernel stays a file, and each `import()` gets a
// chunk of its own. Every run needs commander, so that is bundled.
const command = await build({
  ...shared,
  plugins: [
    kernelFrom(`import { readFileSync } from 'node:fs';
      export const compileKernel = () => new WebAssembly.Module(readFileSync(__dirname + '/../kernel.wasm'));`),
  ],
  alias: { commander: './node_modules/commander/index.js' },
  entryPoints: ['src/cli/main.ts'],
  // esbuild makes a chunk for each set of users, and a plain run would then load over 30 files. If every file uses all
  // that such a run needs, that stays in one chunk.
  inject: ['src/cli/run.ts'],
  format: 'esm',
  platform: 'node',
  splitting: true,
  outdir: 'dist/cli',
  outExtension: { '.js': '.cjs' },
  write: false,
});
// esbuild splits only ES modules, whose loader is slow to start. So each chunk is then turned into CommonJS.
fs.mkdirSync('dist/cli');
for (const { path: file, text } of command.outputFiles) {
  const asCommonJs = { format: 'cjs', target: shared.target, supported: { 'dynamic-import': false }, minify: !debug };
  fs.writeFileSync(file, (await transform(text, asCommonJs)).code);
}
fs.copyFileSync('node_modules/commander/LICENSE', 'dist/cli/commander.LICENSE');
fs.writeFileSync('config.schema.json', `${JSON.stringify(await configSchema(), null, 2)}\n`);
writeDeclarations();
