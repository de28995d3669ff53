// No failure can damage a file.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { has } from '../support/available.js';
import { cli, scratch, shell, start, withoutRoot } from '../support/cli.js';

const [DIRTY, CLEAN] = ['{"a_b": 1}\n', '{"aB": 1}\n'];
const WRITE = '--to camel --write';
const read = (file) => fs.readFileSync(file, 'utf8');
const temporaryFile = () => fs.readdirSync('.').find((name) => name.endsWith('.tmp'));

describe('half-way through a write', () => {
  const OLD = Buffer.from(DIRTY.repeat(5_000_000));
  const isWhole = () => fs.readFileSync('a.json').equals(OLD);

  /** Starts a write, and freezes the process once some of the new file is there. */
  async function frozenWrite(args = `${WRITE} a.json`) {
    scratch({ 'a.json': OLD });
    const child = start(args);
    while (!(temporaryFile() && fs.statSync(temporaryFile()).size > 0)) await sleep(1);
    child.kill('SIGSTOP');
    return child;
  }

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2', 'SIGALRM'])(
    '%s leaves the old file and nothing else',
    async (signal) => {
      const child = await frozenWrite();
      child.kill(signal);
      child.kill('SIGCONT');
      expect(await child.ended).toMatchObject({ signal });
      expect([isWhole(), fs.readdirSync('.')]).toEqual([true, ['a.json']]);
    },
  );

  test('SIGKILL leaves the old file, and the next run succeeds', async () => {
    const child = await frozenWrite();
    child.kill('SIGKILL');
    await child.ended;
    expect(isWhole()).toBe(true);
    expect((await cli(`${WRITE} .`)).status).toBe(0);
    expect(read('a.json') === CLEAN.repeat(5_000_000)).toBe(true);
  });

  test('an interrupted --output never appears', async () => {
    const child = await frozenWrite('--to camel a.json -o b.json');
    child.kill('SIGTERM');
    child.kill('SIGCONT');
    await child.ended;
    expect(fs.readdirSync('.')).toEqual(['a.json']);
  });

  test('a signal ends the report with a summary', async () => {
    const child = await frozenWrite('--to camel a.json -o b.json --report run.txt');
    child.kill('SIGTERM');
    child.kill('SIGCONT');
    expect(await child.ended).toMatchObject({ signal: 'SIGTERM' });
    const summary = JSON.parse(read('run.txt'));
    expect(summary).toMatchObject({ type: 'summary', exitCode: 143, records: { written: 0 } });
    expect(summary.records.read).toBeGreaterThan(0);
  });

  test('a report that can not be written fails the run', async () => {
    scratch({ 'a.json': '{}' });
    const run = await cli('--to camel a.json --report /dev/full');
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('/dev/full: No space') });
  });

  test('a change by another program is kept', async () => {
    const child = await frozenWrite();
    fs.appendFileSync('a.json', '"late"');
    child.kill('SIGCONT');
    expect(await child.ended).toMatchObject({ status: 2, stderr: expect.stringContaining('in the meantime') });
    expect(read('a.json') === `${OLD}"late"`).toBe(true);
  });

  test('so is one that leaves the size as it was', async () => {
    const child = await frozenWrite();
    fs.writeFileSync('a.json', '{"c', { flag: 'r+' });
    child.kill('SIGCONT');
    expect(await child.ended).toMatchObject({ status: 2, stderr: expect.stringContaining('in the meantime') });
    expect(read('a.json').slice(0, 6)).toBe('{"c_b"');
  });

  test('a disk that takes no more leaves the old file and nothing else', () => {
    scratch({ 'a.json': OLD });
    const run = shell(`trap '' XFSZ; ulimit -f 1000; jsonkeys ${WRITE} a.json`);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('a.json: File too large') });
    expect([isWhole(), fs.readdirSync('.')]).toEqual([true, ['a.json']]);
  });

  test('bad input leaves the old file and nothing else', async () => {
    const broken = `${DIRTY.repeat(100_000)}{`;
    scratch({ 'a.json': broken });
    expect((await cli(`${WRITE} a.json`)).status).toBe(2);
    expect([read('a.json') === broken, fs.readdirSync('.')]).toEqual([true, ['a.json']]);
  });
});

test('a replace keeps mode and owner, and goes through a symlink, once', async () => {
  scratch({ 'real/a.json': DIRTY });
  fs.symlinkSync('real/a.json', 'link.json');
  fs.chmodSync('real/a.json', 0o640);
  if (process.getuid() === 0) fs.chownSync('real/a.json', 1234, 5678);
  const { mode, uid, gid } = fs.statSync('real/a.json');
  await cli('--prefix x --write link.json real');
  expect(read('real/a.json')).toBe('{"xa_b": 1}\n');
  expect(fs.statSync('real/a.json')).toMatchObject({ mode, uid, gid });
  expect(fs.readlinkSync('link.json')).toBe('real/a.json');
});

test('a file that needs no change is not touched, and neither is its folder', async () => {
  scratch({ 'a.json': CLEAN });
  const stamps = () => ['a.json', '.'].map((name) => fs.statSync(name, { bigint: true }).ctimeNs);
  const before = stamps();
  await sleep(20);
  expect(await cli(`${WRITE} a.json`)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(stamps()).toEqual(before);
});

test('a read-only file is refused, though its folder can be written', () => {
  const folder = scratch({ 'a.json': DIRTY });
  fs.chmodSync('a.json', 0o444);
  if (process.getuid() === 0) for (const name of [folder, 'a.json']) fs.chownSync(name, 65534, 0);
  expect(withoutRoot(`${WRITE} a.json`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Permission denied'),
  });
  expect(read('a.json')).toBe(DIRTY);
});

test.skipIf(!has.setfacl())('a replace keeps the access list, and takes none from the folder', async ({ skip }) => {
  scratch({ 'a.json': DIRTY, 'b.json': DIRTY });
  skip(shell('setfacl -m g::-,u:1234:rw a.json && setfacl -m d:u:5678:rw .').status !== 0);
  const before = shell('getfacl *.json');
  await cli(`${WRITE} .`);
  expect([read('a.json'), shell('getfacl *.json')]).toEqual([CLEAN, before]);
});

test('a replace keeps the name and the time in a gzip header', async () => {
  scratch({ 'first.json': DIRTY });
  shell('touch -d 2020-02-02 first.json; gzip first.json');
  const header = () => fs.readFileSync('first.json.gz').subarray(0, 21);
  const before = header();
  await cli(`${WRITE} first.json.gz`);
  expect([header(), String(gunzipSync(fs.readFileSync('first.json.gz')))]).toEqual([before, CLEAN]);
  expect(String(before)).toContain('first.json');
});
