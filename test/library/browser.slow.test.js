// The built library in Chromium, which allows about 124 WebAssembly memories at a time.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { has, ROOT } from '../support/available.js';

const PAGE = '<!doctype html><script src="/library.js"></script>';
const OFFLINE = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

describe.skipIf(!has.chromium())('in Chromium', () => {
  let browser, server;

  beforeAll(async () => {
    const stdin = { contents: "export * from 'jsonkeys';", resolveDir: ROOT };
    const { outputFiles } = await build({ stdin, bundle: true, globalName: 'jsonkeys', write: false });
    server = http.createServer(({ url }, response) => {
      const [type, body] = url === '/library.js' ? ['javascript', outputFiles[0].text] : ['html', PAGE];
      response.setHeader('content-type', `text/${type}; charset=utf-8`).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
    browser = await chromium.launch({ executablePath, args: OFFLINE });
  }, 60_000);

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  /** Runs a function in a fresh page, where the library is the global `jsonkeys`. */
  async function inPage(work) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return page.evaluate(work);
  }

  test('1,000 streams that wait for input take no memory, and all work in turn', async () => {
    const outputs = await inPage(async () => {
      const streams = Array.from({ length: 1000 }, (_, index) => jsonkeys.createWebStream({ prefix: `p${index}` }));
      const texts = [];
      for (const stream of streams)
        texts.push(await new Response(new Response('{"a":1}').body.pipeThrough(stream)).text());
      return texts;
    });
    expect(outputs).toEqual(Array.from({ length: 1000 }, (_, index) => `{"p${index}a":1}`));
  });

  test('200 short responses convert at once', async () => {
    const outputs = await inPage(() => {
      const convert = (text) =>
        new Response(new Response(text).body.pipeThrough(jsonkeys.createWebStream({ to: 'camel' })));
      return Promise.all(Array.from({ length: 200 }, (_, index) => convert(`{"a_b":${index}}`).text()));
    });
    expect(outputs).toEqual(Array.from({ length: 200 }, (_, index) => `{"aB":${index}}`));
  });

  test('cancelled streams free their memory', async () => {
    const pieces = await inPage(async () => {
      const texts = new Set();
      for (let count = 0; count < 300; count++) {
        const { readable, writable } = jsonkeys.createWebStream({ to: 'camel' });
        const reader = readable.getReader();
        writable.getWriter().write('[{"a_b":1},');
        texts.add(new TextDecoder().decode((await reader.read()).value));
        await reader.cancel();
      }
      return [...texts];
    });
    expect(pieces).toEqual([expect.stringContaining('[{"aB":1}')]);
  });

  test('streams past the limit fail with a JsonKeysError, and the others finish', async () => {
    const { outputs, errors, afterwards } = await inPage(async () => {
      const { createWebStream, JsonKeysError, transform } = jsonkeys;
      for (let index = 0; index < 40; index++) transform('{}', { prefix: `p${index}` });
      const streams = Array.from({ length: 200 }, () => createWebStream({ to: 'camel' }));
      const [outputs, errors] = [[], []];
      const readers = streams.map(({ readable }) =>
        textOf(readable).then(
          (text) => outputs.push(text),
          (error) => errors.push(error),
        ),
      );
      async function textOf(readable) {
        let text = '';
        for await (const bytes of readable) text += new TextDecoder().decode(bytes);
        return text;
      }
      const writers = streams.map(({ writable }) => writable.getWriter());
      await Promise.allSettled(writers.map((writer) => writer.write('{"a_b":')));
      await Promise.allSettled(writers.flatMap((writer) => [writer.write('1}'), writer.close()]));
      await Promise.all(readers);
      return {
        outputs,
        errors: errors.map((error) => `${error instanceof JsonKeysError} ${error.code} ${error.message}`),
        afterwards: transform('{"a_b":1}', { to: 'kebab' }),
      };
    });
    expect(outputs.length).toBeGreaterThanOrEqual(120);
    expect(outputs).toEqual(outputs.map(() => '{"aB":1}'));
    expect(errors).toEqual(Array(200 - outputs.length).fill(expect.stringMatching(/^true LIMIT_EXCEEDED .*streams/)));
    expect(afterwards).toBe('{"a-b":1}');
  });
});
