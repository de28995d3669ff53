const fs = require('node:fs');

/** Parses, converts and writes the file named on the command line: whole, or line by line with batched writes. */
module.exports = function convertFile(convert) {
  const file = process.argv[2];
  const convertText = (text) => JSON.stringify(convert(JSON.parse(text)));
  if (!file.endsWith('.ndjson')) return fs.writeFileSync(1, convertText(fs.readFileSync(file, 'utf8')));
  let rest = '';
  fs.createReadStream(file, { encoding: 'utf8', highWaterMark: 1 << 20 }).on('data', (chunk) => {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop();
    fs.writeFileSync(1, lines.map((line) => `${convertText(line)}\n`).join(''));
  });
};
