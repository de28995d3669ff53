import { once } from 'node:events';
import http from 'node:http';
import { onTestFinished } from 'vitest';

/** On loopback. Gives its address. */
export async function serve(respond) {
  const server = http.createServer(respond).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}
