const fs = require('node:fs');

const folder = process.argv[2];
for (const name of fs.readdirSync(folder, { recursive: true }))
  if (name.endsWith('.json')) fs.readFileSync(`${folder}/${name}`);
