// The one place that decides what a write to a path would reach.
import { type BigIntStats, fstatSync, lstatSync, openSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CommandError } from '../../errors/command-error.js';
import { type Compression, compressionFor } from '../bytes/compression.js';
import { statOf } from './identity.js';
import { isWindows, pathFrom, realPathToBe, withSlashes } from './paths.js';

type Target =
  /** Open already, perhaps for appending. Opening its file again would empty that. */
  | { readonly kind: 'descriptor'; readonly descriptor: number }
  /** Or a FIFO, or another process's descriptor: it can be written, but not replaced. */
  | { readonly kind: 'device'; readonly path: string }
  /** Its path has no links in it. It may not exist yet. */
  | { readonly kind: 'file'; readonly path: string };

export type Destination = Target & {
  /** As the user wrote it. */
  readonly name: string;
  readonly stats: BigIntStats | undefined;
  readonly compression: Compression | undefined;
};

type RealFolder = (folder: string) => string;

const STANDARD_STREAMS = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];
const DESCRIPTOR = /^(\/dev|\/proc\/\d+)(?:\/task\/\d+)?\/fd\/(\d+)$/;
const WINDOWS_DEVICE = /^(?:\/\/\.\/(.+)|(nul|con|prn|aux|(?:com|lpt)\d):?)$/i;

/** Follows one link at a time, since the link of a descriptor leads on to the file behind it. */
function follow(file: string, realFolder: RealFolder): Target {
  const path = join(realFolder(dirname(file)), basename(file));
  const [, owner, number] = DESCRIPTOR.exec(path) ?? [];
  if (owner) {
    const isOurs = owner === '/dev' || owner === realpathSync.native('/proc/self');
    return isOurs ? { kind: 'descriptor', descriptor: Number(number) } : { kind: 'device', path };
  }
  const entry = lstatSync(path, { throwIfNoEntry: false });
  if (entry?.isSymbolicLink()) return follow(pathFrom(dirname(path), readlinkSync(path)), realFolder);
  return { kind: !entry || entry.isFile() ? 'file' : 'device', path };
}

function locate(name: string, realFolder: RealFolder): Target & Pick<Destination, 'stats'> {
  const descriptor = STANDARD_STREAMS.indexOf(name);
  if (descriptor >= 0) return { kind: 'descriptor', descriptor, stats: fstatSync(descriptor, { bigint: true }) };
  const device = isWindows && WINDOWS_DEVICE.exec(withSlashes(name));
  if (device) return { kind: 'device', path: `\\\\.\\${device[1] ?? device[2]}`, stats: undefined };
  // This also refuses a circle of links.
  const stats = statOf(name);
  if (stats?.isDirectory()) throw new CommandError('This is a folder', 'Name a file.');
  if (/(^|\/)\.{0,2}$/.test(withSlashes(name))) throw new CommandError('This is no name for a file', 'Name a file.');
  return { ...follow(name, realFolder), stats };
}

/** With `mayLackFolder`, the caller makes the folder before it writes. */
export const destinationOf = (name: string, mayLackFolder = false): Destination => ({
  name,
  compression: compressionFor(name),
  ...locate(name, mayLackFolder ? realPathToBe : realpathSync.native),
});

/** A descriptor to write to as the data comes. A file is emptied. */
export function openDirectly(destination: Destination): number {
  if (destination.kind === 'descriptor') return destination.descriptor;
  return openSync(destination.path, destination.kind === 'device' && destination.stats?.isFile() ? 'a' : 'w');
}
