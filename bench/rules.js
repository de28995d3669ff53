// Many rules. Ten times the rules on ten times the keys would show a square law as a hundred times the time.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { jsonkeys, observe, race } from './measure.js';
import { printTable, seconds, times } from './report.js';

const COUNTS = [500, 5000];

const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const renames = (pattern) => (count) => ({ rename: repeat(count, (at) => [pattern(at), `new_${at}`]) });

/** `gives` is the key that the last object holds afterwards. */
const WORKLOADS = [
  { name: 'Renames of keys', rules: renames((at) => `old_${at}`), gives: 'new' },
  { name: 'Renames by path', rules: renames((at) => `group_${at}.old_${at}`), gives: 'new' },
  { name: 'Renames with a star', rules: renames((at) => `o*_${at}`), gives: 'new' },
  { name: 'Renames by path, under --check', rules: renames((at) => `group_${at}.old_${at}`), flags: ['--check'] },
  { name: 'Drops that match nothing', rules: (count) => ({ drop: repeat(count, (at) => `gone_${at}`) }), gives: 'old' },
];

export function benchRules({ scratch, rounds, sink }) {
  const output = path.join(scratch, 'output');
  const rows = WORKLOADS.map(({ name, rules, flags = [], gives }) => {
    const commands = COUNTS.map((count) => {
      const [config, input] = ['config', 'keys'].map((file) => path.join(scratch, `${file}${count}.json`));
      const textWith = (key) => `{${repeat(count, (at) => `"group_${at}":{"${key}_${at}":1}`)}}`;
      fs.writeFileSync(config, JSON.stringify(rules(count)));
      fs.writeFileSync(input, textWith('old'));
      const command = jsonkeys('--config', config, ...flags, input);
      observe(command, output);
      assert(fs.readFileSync(output, 'utf8') === (gives ? textWith(gives) : `${input}\n`), `wrong output on ${name}`);
      return command;
    });
    const [few, many] = race(commands, rounds, sink);
    return [name, seconds(few), seconds(many), times(many / few)];
  });
  printTable('Many rules, on as many keys', ['Rules', ...COUNTS.map(String), 'Ratio'], rows);
}
