// The process as a host. It leaves `process.stdin` and `process.stdout` alone, since touching them can make a pipe
// non-blocking for every process that shares it.
import './defer-child-process.js';
import { fstatSync } from 'node:fs';
import { descriptorSink, readDescriptor, STDERR, STDIN, STDOUT } from '../io/descriptors.js';
import type { Host, Stream } from './host.js';
import { run } from './run.js';

function streamAt(descriptor: number): Stream {
  const stats = fstatSync(descriptor);
  return {
    stats,
    get isTerminal() {
      return stats.isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
    },
  };
}

const host: Host = {
  stdin: Object.assign(streamAt(STDIN), { read: () => readDescriptor(STDIN) }),
  stdout: Object.assign(streamAt(STDOUT), { write: descriptorSink(STDOUT, '<stdout>') }),
  stderr: Object.assign(streamAt(STDERR), { write: descriptorSink(STDERR, '<stderr>') }),
  env: process.env,
};

// Every write has settled by then, so nothing is cut off, and the engine is spared its tidying up.
run(process.argv.slice(2), host).then((exitCode) => process.exit(exitCode));
