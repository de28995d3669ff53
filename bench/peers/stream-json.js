import fs from 'node:fs';
import { chain } from 'stream-chain';
import { parser } from 'stream-json/parser.js';
import { stringer } from 'stream-json/stringer.js';
import { camel } from './names.cjs';

const rename = (token) => (token.name === 'keyValue' ? { name: 'keyValue', value: camel(token.value) } : token);

let batch = '';
chain([
  fs.createReadStream(process.argv[2]),
  parser({ jsonStreaming: true, streamValues: false }),
  rename,
  stringer({ useValues: true }),
])
  .on('data', (text) => {
    batch += text;
    if (batch.length < 1 << 16) return;
    fs.writeFileSync(1, batch);
    batch = '';
  })
  .on('end', () => fs.writeFileSync(1, batch));
