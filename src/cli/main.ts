// The entry of the command: it gives `run` the streams of the process. It leaves `process.stdin` and `process.stdout`
// alone, since touching them can make a pipe non-blocking for every process that shares it.
import { fstatSync } from 'node:fs';
import { descriptorSink, readDescriptor, STDERR, STDIN, STDOUT, writeWhenReady } from '../io/bytes/descriptors.js';
import { isWindows } from '../io/files/paths.js';
import type { OutputStream, ProcessIo, Stream } from './process-io.js';
import { run } from './run.js';

function streamAt(descriptor: number): Stream {
  const stats = fstatSync(descriptor, { bigint: true });
  return {
    stats,
    get isTerminal() {
      return stats.isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
    },
  };
}

/** A Windows console reads bytes in its own code page. Only Node's streams speak Unicode to it. */
const isConsole = (stream: Stream): boolean => isWindows && stream.isTerminal;

function outputAt(descriptor: number, name: 'stdout' | 'stderr'): OutputStream {
  const stream = streamAt(descriptor);
  const write = isConsole(stream)
    ? (bytes: Uint8Array) => writeWhenReady(process[name], bytes)
    : descriptorSink(descriptor, `<${name}>`);
  // A terminal should show output at once, and the null device takes it faster than it can be copied.
  return Object.assign(stream, { write, descriptor: stream.stats?.isCharacterDevice() ? undefined : descriptor });
}

const stdin = streamAt(STDIN);
const io: ProcessIo = {
  stdin: Object.assign(stdin, { read: () => (isConsole(stdin) ? process.stdin : readDescriptor(STDIN)) }),
  stdout: outputAt(STDOUT, 'stdout'),
  stderr: outputAt(STDERR, 'stderr'),
  env: process.env,
};

// Every write has settled by then, so exiting at once cuts nothing off, and it saves the time of Node's teardown.
run(process.argv.slice(2), io).then((exitCode) => process.exit(exitCode));
