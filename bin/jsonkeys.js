#!/usr/bin/env node
// CommonJS, as package.json beside this file says: starting Node's ES module loader would add a fifth to a small run.
require('node:module').enableCompileCache?.();
require('../dist/cli/main.cjs');
