// Scores how well `suggest` and the warning about data keys tell dictionaries from field names.
//
// labels.json lists files of pinned npm packages, which this script fetches with `npm pack`. Each file has the style to
// convert it to, a `keep` pattern for each of its dictionaries, and patterns for keys that could be either. The labels
// are model-labelled. The files are held out: change the judge for general reasons, and never to mend a miss here.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../bin/jsonkeys.js', import.meta.url));
const LABELS = JSON.parse(fs.readFileSync(new URL('labels.json', import.meta.url), 'utf8'));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'jsonkeys-score-'));

/** Returns the folder with the package's files. None of its code is run. */
function fetchPackage(nameAndVersion) {
  const folder = fs.mkdtempSync(path.join(scratch, 'package-'));
  const options = { cwd: folder, encoding: 'utf8' };
  const archive = execFileSync('npm', ['pack', '--silent', '--ignore-scripts', nameAndVersion], options).trim();
  execFileSync('tar', ['-xzf', archive, '--strip-components=1'], options);
  return folder;
}

function jsonkeys(...args) {
  const run = spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', maxBuffer: Infinity });
  if (run.status !== 0) throw new Error(run.stderr);
  return run;
}

/** Every key of a rewrite's output, in order. */
function keysAfter(...args) {
  const { stdout } = jsonkeys('--compact', '--allow-collisions', ...args);
  return [...stdout.matchAll(/("(?:[^"\\]|\\.)*")(:?)/g)].filter(([, , colon]) => colon).map(([, key]) => key);
}

const results = { 'dictionaries kept': [], 'names converted': [], 'files warned': [], 'false alarms': [] };

function score(file, { to, dictionaries, unscored }, report) {
  const style = ['--to', to, file];
  const original = keysAfter(file);
  /** The positions of the keys that a rewrite changes. */
  const changedBy = (...args) => new Set(keysAfter(...args).flatMap((key, at) => (key === original[at] ? [] : at)));
  const changedBeside = (keeps) => changedBy(...style, ...keeps.map((pattern) => `--keep=${pattern}`));
  const config = path.join(scratch, 'rules.json');
  jsonkeys('suggest', ...style, '--output', config);
  const changedUnderAdvice = changedBy('--config', config, file);

  const changedByStyle = [...changedBeside([])];
  for (const pattern of dictionaries) {
    const changedElsewhere = changedBeside([pattern]);
    const atRisk = changedByStyle.filter((at) => !changedElsewhere.has(at));
    // A dictionary that the style leaves alone would count as kept with no advice at all.
    if (atRisk.length === 0) continue;
    const damaged = atRisk.find((at) => changedUnderAdvice.has(at));
    results['dictionaries kept'].push(damaged === undefined);
    if (damaged !== undefined) report(`missed ${pattern}, such as ${original[damaged]}`);
  }

  const fields = [...changedBeside([...dictionaries, ...unscored])];
  const heldBack = new Set(fields.filter((at) => !changedUnderAdvice.has(at)).map((at) => original[at]));
  for (const name of new Set(fields.map((at) => original[at]))) results['names converted'].push(!heldBack.has(name));
  if (heldBack.size > 0) report(`held back ${[...heldBack].join(', ')}`);

  const warns = jsonkeys('--allow-collisions', ...style).stderr.includes('jsonkeys suggest');
  if (dictionaries.length > 0) results['files warned'].push(warns);
  else if (unscored.length === 0) results['false alarms'].push(warns);
}

try {
  for (const [name, labels] of Object.entries(LABELS)) {
    const folder = fetchPackage(name);
    for (const label of labels)
      score(path.join(folder, label.file), label, (text) => console.log(`${name} ${label.file}: ${text}`));
  }
} finally {
  fs.rmSync(scratch, { recursive: true });
}

console.log(`${Object.values(LABELS).flat().length} files from ${Object.keys(LABELS).length} packages`);
for (const [measure, outcomes] of Object.entries(results))
  console.log(`${measure}: ${outcomes.filter(Boolean).length} of ${outcomes.length}`);
