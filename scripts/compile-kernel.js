import { readFile } from 'node:fs/promises';
import path from 'node:path';
import asc from 'assemblyscript/asc';

const root = path.join(import.meta.dirname, '..');

// TypeScript's grammar has no decorators on functions, so the sources write this one as a comment, which the linter
// can parse. It keeps its line, and so the compiler's line numbers.
const withDecorators = (source) => source.replace(/^\/\/ @inline$/gm, '@inline');

/** Compiles src/kernel to WebAssembly. `names` keeps function names, for a profiler. */
export async function compileKernel({ names = false } = {}) {
  let binary;
  const flags = '-O3 --converge --noAssert --enable simd --runtime minimal --use abort= --outFile kernel.wasm'.split(
    ' ',
  );
  const { error, stderr } = await asc.main(
    ['src/kernel/index.ts', '--baseDir', root, ...flags, ...(names ? ['--debug'] : [])],
    {
      readFile: (name, folder) => readFile(path.resolve(folder, name), 'utf8').then(withDecorators, () => null),
      writeFile(_, contents) {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(`The kernel does not compile:\n${stderr}`);
  return binary;
}

/** The constant that src/text/kernel.ts declares, for the `define` option of esbuild and vitest. */
export const kernelDefinition = async (options) => ({
  KERNEL_WASM: JSON.stringify(Buffer.from(await compileKernel(options)).toString('base64')),
});
