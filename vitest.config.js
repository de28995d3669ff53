import { defineConfig } from 'vitest/config';
import { kernelDefinition } from './scripts/compile-kernel.js';

export default defineConfig({
  define: await kernelDefinition(),
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: 'test/support/announce-skips.js',
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
