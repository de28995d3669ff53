import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command, Option } from 'commander';
import { chartOf } from './chart.js';
import { benchDictionaries } from './dictionaries.js';
import { generatedUnits } from './generate.js';
import { benchHardCases } from './hard-cases.js';
import { benchLibrary } from './library.js';
import { benchMemory } from './memory.js';
import { benchPipelines } from './pipelines.js';
import { benchRecords } from './records.js';
import { benchReshape } from './reshape.js';
import { benchRules } from './rules.js';
import { benchSchemas } from './schemas.js';
import { benchSmall } from './small.js';
import { benchSpeed } from './speed.js';
import { benchTypes } from './types.js';
import { unitsIn } from './workloads.js';

const SECTIONS = {
  speed: benchSpeed,
  dictionaries: benchDictionaries,
  records: benchRecords,
  reshape: benchReshape,
  'hard-cases': benchHardCases,
  rules: benchRules,
  pipelines: benchPipelines,
  memory: benchMemory,
  small: benchSmall,
  schemas: benchSchemas,
  library: benchLibrary,
  types: benchTypes,
};

const command = new Command('npm run bench --')
  .argument('[folder]', 'real .json and .ndjson files with snake_case keys; seeded data if there is none')
  .addOption(
    new Option('--only <sections...>', 'what to measure').choices(Object.keys(SECTIONS)).default(Object.keys(SECTIONS)),
  )
  .option('--match <text>', 'use only the workloads whose name has this text', '')
  .option('--size <MB>', 'the size of each workload', Number, 100)
  .option('--rounds <n>', 'timed runs of each program', Number, 11)
  .option('--quick', 'leave out camelcase-keys, stream-json, jq and jaq, which take minutes')
  .option('--to-file', 'time with the output going to a file, rather than to the null device')
  .option('--chart <file>', 'draw the speeds as SVG')
  .parse();
const { only, match, size, rounds, quick, toFile, chart } = command.opts();
const [folder] = command.args;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'jsonkeys-bench-'));
const settings = {
  units: (folder ? unitsIn(folder) : generatedUnits()).filter(({ name }) => name.includes(match)),
  sink: toFile ? path.join(scratch, 'sink') : os.devNull,
  withSlowPeers: !quick,
  size,
  rounds,
  scratch,
};

console.log(
  `Node ${process.version}, ${os.type()} ${os.arch()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`,
);
try {
  for (const section of only) {
    const results = await SECTIONS[section](settings);
    if (section === 'speed' && chart) fs.writeFileSync(chart, chartOf(results, size));
  }
} finally {
  fs.rmSync(scratch, { recursive: true });
}
