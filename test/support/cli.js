import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { run } from '../../src/cli/run.js';
import { ROOT } from './available.js';
import { cut } from './rewrite.js';

export const BIN = path.join(ROOT, 'bin/jsonkeys.js');

const wordsOf = (args) => (typeof args === 'string' ? args.split(' ').filter(Boolean) : args);

export const temporaryFolder = () => fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'jsonkeys-test-')));

export function writeFiles(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(name), { recursive: true });
    fs.writeFileSync(name, content);
  }
}

/** Makes a folder with these files the working folder, until the test ends. */
export function scratch(files = {}) {
  const folder = temporaryFolder();
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(ROOT);
    fs.rmSync(folder, { recursive: true });
  });
  writeFiles(files);
  return folder;
}

/** Runs the command line in this process. `stdin` is text, bytes, or an iterable of chunks. */
export async function cli(args, { stdin = '', chunkSize = Infinity, env = {}, terminals = [] } = {}) {
  const written = { stdout: [], stderr: [] };
  const stream = (name) => ({
    isTerminal: terminals.includes(name),
    write: (bytes) => void written[name].push(Buffer.from(bytes)),
  });
  async function* read() {
    yield* typeof stdin === 'string' || Buffer.isBuffer(stdin) ? cut(Buffer.from(stdin), [chunkSize]) : stdin;
  }
  const io = {
    stdin: { isTerminal: terminals.includes('stdin'), read },
    stdout: stream('stdout'),
    stderr: stream('stderr'),
    env,
  };
  const status = await run(wordsOf(args), io);
  return { status, stdout: Buffer.concat(written.stdout).toString(), stderr: Buffer.concat(written.stderr).toString() };
}

/** Starts the built command as a real process. `ended` settles with how it ended and its stderr. */
export function start(args, options) {
  const child = spawn(process.execPath, [BIN, ...wordsOf(args)], options);
  onTestFinished(() => child.kill('SIGKILL'));
  const closed = new Promise((resolve) => child.on('exit', (status, signal) => resolve({ status, signal })));
  const ended = Promise.all([closed, text(child.stderr)]).then(([end, stderr]) => ({ ...end, stderr }));
  return Object.assign(child, { ended });
}

/** The environment in which `jsonkeys` is the built command. */
export function envWithCommand() {
  const folder = temporaryFolder();
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.symlinkSync(BIN, path.join(folder, 'jsonkeys'));
  const PATH = [folder, path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
  return { ...process.env, PATH, FORCE_COLOR: undefined };
}

/** Runs the built command as a user whom permissions bind. Root gives up its rights once the command has loaded. */
export function withoutRoot(args) {
  const chunks = fs.readdirSync(`${ROOT}/dist/cli`).filter((name) => /-.*\.cjs$/.test(name));
  const loadAll = `${JSON.stringify(chunks.map((name) => `${ROOT}/dist/cli/${name}`))}.forEach((chunk) => require(chunk));`;
  const script = `${loadAll} process.argv.splice(1, 0, ''); process.nextTick(() => process.getuid() || process.setuid(65534)); require(${JSON.stringify(BIN)})`;
  return spawnSync(process.execPath, ['-e', script, '--', ...wordsOf(args)], { encoding: 'utf8' });
}

export function shell(script, options) {
  const defaults = { env: envWithCommand(), encoding: 'utf8', maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', script], { ...defaults, ...options });
  return { status, stdout, stderr };
}
