import { readFile } from 'node:fs/promises';
import path from 'node:path';
import asc from 'assemblyscript/asc';

const root = path.join(import.meta.dirname, '..');

// TypeScript's grammar has no decorators on functions, so the sources write this one as a comment, which the linter
// can parse. It keeps its line, and so the compiler's line numbers.
const withDecorators = (source) => source.replace(/^\/\/ @inline$/gm, '@inline');

// The initial 3.5 MiB hold the buffers of an ordinary run, since growing memory is slow.
const FLAGS = '-O3 --enable simd --initialMemory 56 --runtime minimal --use abort= --outFile kernel.wasm'.split(' ');

/**
 * Compiles src/kernel, and gives the constant that src/text/compiled-kernel.ts declares, for the `define` option of esbuild and
 * vitest. `debug` keeps assertions and function names. `edit` may change each source file on its way in.
 */
export async function kernelDefinition({ debug = false, edit = (source) => source } = {}) {
  let binary;
  const args = ['src/kernel/index.ts', '--baseDir', root, ...FLAGS, debug ? '--debug' : '--noAssert'];
  const { error, stderr } = await asc.main(args, {
    readFile: (name, folder) =>
      readFile(path.resolve(folder, name), 'utf8').then(
        (source) => withDecorators(edit(source, name)),
        () => null,
      ),
    writeFile(_, contents) {
      binary = contents;
    },
  });
  if (error) throw new Error(`The kernel does not compile:\n${stderr}`);
  return { KERNEL_WASM: JSON.stringify(Buffer.from(binary).toString('base64')) };
}
