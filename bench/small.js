// Where start-up and the cost of each file count: one small file, and many.
import fs from 'node:fs';
import path from 'node:path';
import { compare } from './compare.js';
import { jsonkeys, node } from './measure.js';
import { expectedText } from './workloads.js';

const FILE_COUNT = 5000;
const CONFIG_COUNT = 50;
const ROUNDS = 41;

const fixture = (id) =>
  JSON.stringify({ order_id: id, line_items: [{ item_name: 'pallet', unit_price: 12.5 }] }, null, 2);

export function benchSmall(given) {
  const settings = { ...given, rounds: ROUNDS };
  const folder = path.join(settings.scratch, 'fixtures');
  fs.mkdirSync(folder);
  const serviceFor = (id) => path.join(folder, `service-${id % CONFIG_COUNT}`);
  const fileFor = (id) => path.join(serviceFor(id), `${id}.json`);
  for (let id = 0; id < CONFIG_COUNT; id++) {
    const config = { to: 'camel', keep: [`rates_${id}.*`], overrides: [{ files: ['py/'], to: 'snake' }] };
    fs.mkdirSync(serviceFor(id));
    fs.writeFileSync(path.join(serviceFor(id), 'jsonkeys.config.json'), JSON.stringify(config));
  }
  for (let id = 0; id < FILE_COUNT; id++)
    fs.writeFileSync(fileFor(id), id === 0 ? fixture(id) : expectedText(fixture(id)));

  compare(
    'One small file',
    ['node -e 0', [process.execPath, '-e', '0']],
    ['jsonkeys', jsonkeys('--to', 'camel', fileFor(0))],
    expectedText(fixture(0)),
    settings,
  );
  compare(
    '5,000 small files',
    ['only reading them', node('peers/read-files.cjs', folder)],
    ['jsonkeys --check', jsonkeys('--to', 'camel', '--check', folder)],
    `${fileFor(0)}\n`,
    settings,
  );
  compare(
    `5,000 small files under ${CONFIG_COUNT} configs`,
    ['under flags', jsonkeys('--to', 'camel', '--check', folder)],
    ['under the configs', jsonkeys('--check', folder)],
    `${fileFor(0)}\n`,
    settings,
  );
}
