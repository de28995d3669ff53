// Manners in a pipeline, with real processes.
import { once } from 'node:events';
import fs from 'node:fs';
import { createGzip } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { has, isLinux, ROOT } from '../support/available.js';
import { BIN, scratch, shell, start, withoutRoot } from '../support/cli.js';

const records = (key, count = 100_000) => Array.from({ length: count }, (_, at) => `{"${key}":${at}}\n`).join('');
const [SNAKE, CAMEL] = [records('user_id'), records('userId')];
const passes = (stdout) => ({ status: 0, stdout, stderr: '' });

test.each(['--to camel', '--to camel --lines', '--indent 2'])('a closed pipe ends an endless %s quietly', (flags) => {
  const run = shell(`(yes '{"a_b":1}' || true) | jsonkeys ${flags} | head -c 1`);
  expect(run).toEqual(passes('{'));
});

test.skipIf(!isLinux).each(['> /dev/full', '-o /dev/full'])('a full disk is an error: %s', (target) => {
  const run = shell(`echo '{"a_b":1}' | jsonkeys --to camel ${target}`);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('No space left on device') });
});

test('an unreadable file is an error', async () => {
  const folder = scratch({ 'secret.json': '{}' });
  fs.chmodSync('secret.json', 0);
  fs.chmodSync(folder, 0o755);
  const run = withoutRoot('--to camel secret.json');
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('secret.json: Permission denied') });
});

test('a redirect onto an input is refused', () => {
  scratch({ 'a.json': '{"a_b":1}' });
  expect(shell('jsonkeys --to camel a.json >> a.json').stderr).toContain('--write');
  expect(fs.readFileSync('a.json', 'utf8')).toBe('{"a_b":1}');
});

describe('output that is written in the background', () => {
  const [LONG_SNAKE, LONG_CAMEL] = [SNAKE.repeat(3), CAMEL.repeat(3)];

  test('is whole up to an error', () => {
    scratch({ in: `${LONG_SNAKE}{` });
    const run = shell('jsonkeys --to camel --lines in | cat');
    expect([run.status, run.stdout === LONG_CAMEL]).toEqual([2, true]);
  });

  test('fails the run when a write fails, and leaves no gap', () => {
    scratch({ in: LONG_SNAKE });
    const run = shell("trap '' XFSZ; ulimit -f 1500; jsonkeys --to camel in > out");
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('File too large') });
    expect(fs.readFileSync('out', 'utf8') === LONG_CAMEL.slice(0, 1500 * 1024)).toBe(true);
  });

  test('is whole when a slow reader has it written directly after all', () => {
    scratch({ in: SNAKE.repeat(16), expected: CAMEL.repeat(16) });
    expect(shell('jsonkeys --to camel in | gzip | gzip -d | cmp - expected')).toEqual(passes(''));
  });

  test('ends quietly when the pipe closes', () => {
    scratch({ in: LONG_SNAKE });
    expect(shell('jsonkeys --to camel in | head -c 1')).toEqual(passes('{'));
  });
});

test('a slow reader loses nothing', () => {
  scratch({ in: SNAKE });
  expect(shell('jsonkeys --to camel < in | (sleep 0.5; cat)')).toEqual(passes(CAMEL));
});

describe.skipIf(!has.python3())('non-blocking pipes', () => {
  const UNBLOCK =
    'import os, sys; os.set_blocking(0, False); os.set_blocking(1, False); os.execvp(sys.argv[1], sys.argv[1:])';
  /** Counts the reads and writes that answer EAGAIN. */
  const COUNTER = `
    const fs = require('node:fs');
    let refusals = 0;
    for (const name of ['readSync', 'writeSync']) {
      const real = fs[name];
      fs[name] = (...args) => {
        try { return real(...args); } catch (error) { refusals += error.code === 'EAGAIN'; throw error; }
      };
    }
    process.on('exit', () => fs.writeFileSync('refusals', String(refusals)));`;

  test('lose nothing of a file to a slow reader', () => {
    scratch({ in: SNAKE.repeat(3) });
    const run = shell(`python3 -c '${UNBLOCK}' node '${BIN}' --to camel in | (sleep 1; cat)`);
    expect([run.status, run.stdout === CAMEL.repeat(3)]).toEqual([0, true]);
  });

  test.each([
    ['writer', '(head -c 5 in; sleep 1; tail -c +6 in)', 'cat'],
    ['reader', 'cat in', '(sleep 1; cat)'],
  ])('lose nothing to a slow %s, and are not spun on', (_, writer, reader) => {
    scratch({ in: SNAKE, 'counter.cjs': COUNTER });
    const run = shell(`${writer} | python3 -c '${UNBLOCK}' node -r ./counter.cjs '${BIN}' --to camel | ${reader}`);
    expect(run).toEqual(passes(CAMEL));
    const refusals = Number(fs.readFileSync('refusals', 'utf8'));
    expect(refusals).toBeGreaterThan(0);
    expect(refusals).toBeLessThan(SNAKE.length / 4096);
  });
});

test('a FIFO and a process substitution are inputs', () => {
  scratch({ in: SNAKE });
  const run = shell('mkfifo fifo; cat in > fifo & jsonkeys --to camel fifo <(gzip < in)');
  expect(run).toEqual(passes(CAMEL + CAMEL));
});

test('a FIFO as the output is written directly', () => {
  scratch({ in: SNAKE });
  expect(shell('mkfifo fifo; jsonkeys --to camel in -o fifo & cat fifo; wait $! && test -p fifo')).toEqual(
    passes(CAMEL),
  );
});

describe('a record is passed on while the input is still open', () => {
  async function expectEcho(child, send) {
    for (const id of [1, 2, 3]) {
      send(`{"a_b":${id}}\n`);
      expect(String(await once(child.stdout, 'data'))).toBe(`{"aB":${id}}\n`);
    }
  }

  test.each(['', '--lines', '--compact', '--sort-keys --compact'])('with flags: %s', async (flags) => {
    const child = start(`--to camel ${flags}`);
    await expectEcho(child, (line) => child.stdin.write(line));
  });

  test('an element, with --unwrap', async () => {
    const child = start('--to camel --unwrap .');
    await expectEcho(child, (line) => child.stdin.write((line.includes('1') ? '[' : ',') + line.trim()));
  });

  test('through gzip', async () => {
    const child = start('--to camel --lines');
    const gzip = createGzip();
    gzip.pipe(child.stdin);
    await expectEcho(child, (line) => gzip.write(line, () => gzip.flush()));
  });

  test('behind tail -f', () => {
    scratch({ log: '{"a_b":1}\n' });
    const script = `mkfifo in out; tail -f log > in & tail=$!; jsonkeys --to camel < in > out &
      exec 3< out; read -r first <&3; echo '{"a_b":2}' >> log; read -r second <&3; kill $tail; echo "$first$second"`;
    expect(shell(script).stdout).toBe('{"aB":1}{"aB":2}\n');
  });
});

test.skipIf(!has.parallel())('parallel --pipepart gives the bytes of one run', () => {
  scratch({ in: SNAKE });
  const run = shell('parallel --will-cite --pipepart -a in --block 200k --keep-order jsonkeys --to camel --lines');
  expect(run).toMatchObject({ status: 0, stdout: CAMEL });
});

test('the bundle is ASCII, which Node reads twice as fast', () => {
  for (const chunk of fs.readdirSync(`${ROOT}/dist/cli`))
    expect(fs.readFileSync(`${ROOT}/dist/cli/${chunk}`, 'utf8').match(/\P{ASCII}/gu)).toBe(null);
});

test('a plain rewrite loads the entry and one chunk', () => {
  const log = shell(`echo '{"a_b":1}' | NODE_DEBUG=module jsonkeys --to camel`).stderr;
  expect(new Set(log.match(/(?<=load "\S*dist.cli.)[^"]+/g)).size).toBe(2);
});

test('a plain rewrite loads no library', () => {
  scratch({ 'a.json': '{"a_b":1}' });
  const { dependencies } = JSON.parse(fs.readFileSync(`${ROOT}/package.json`, 'utf8'));
  const loadedBy = (args) => {
    const log = shell(`NODE_DEBUG=module,esm jsonkeys ${args} a.json`).stderr;
    return Object.keys(dependencies).filter((name) => log.includes(`node_modules/${name}/`));
  };
  expect(loadedBy('--to camel')).toEqual([]);
  expect(loadedBy('list')).toContain('stream-json');
});
