import { corpus, has, isLinux, nodeWithZstd, testSuite } from './available.js';

export function teardown() {
  const missing = [
    ...(corpus ? [] : ['the corpus of real files (see CONTRIBUTING.md)']),
    ...(testSuite ? [] : ['JSONTestSuite (see CONTRIBUTING.md)']),
    ...(nodeWithZstd ? [] : ['a Node with zstd (npm run newer-node)']),
    ...(isLinux ? [] : ['Linux']),
    ...Object.keys(has).filter((program) => !has[program]()),
  ];
  for (const need of missing) console.log(`Skipped the tests that need ${need}`);
}
