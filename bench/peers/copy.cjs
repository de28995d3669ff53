const fs = require('node:fs');

const input = fs.openSync(process.argv[2]);
const buffer = Buffer.allocUnsafe(128 * 1024);
for (let length = fs.readSync(input, buffer); length > 0; length = fs.readSync(input, buffer)) {
  fs.writeFileSync(1, buffer.subarray(0, length));
}
