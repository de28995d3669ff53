import { defineConfig } from 'vitest/config';
import { kernelDefinition } from './scripts/compile-kernel.js';

export default defineConfig(async ({ mode }) => ({
  define: await kernelDefinition(),
  test: {
    include: ['test/**/*.test.js'],
    // `npm run test:fast` leaves out the tests that start processes or compilers, or that use large inputs.
    exclude: mode === 'fast' ? ['**/*.slow.test.js'] : [],
    // Those that remain share their modules, which saves a quarter of the time.
    isolate: mode !== 'fast',
    globalSetup: 'test/support/announce-skips.js',
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
}));
