require('yaml').parse(require('node:fs').readFileSync(process.argv[2], 'utf8'));
