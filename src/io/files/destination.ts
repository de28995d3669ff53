// The one place that decides what a write to a path would reach.
import { type BigIntStats, fstatSync, lstatSync, openSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CommandError } from '../../errors/command-error.js';
import { type Compression, writableCompressionOf } from '../bytes/compression.js';
import { statOf } from './identity.js';
import { isWindows, pathFrom, realPathOnceMade, withSlashes } from './paths.js';

type Target =
  /** A descriptor is open already, perhaps for appending. To open its file again would empty the file. */
  | { readonly kind: 'descriptor'; readonly descriptor: number }
  /** A device, a FIFO or another process's descriptor can be written, but not replaced. */
  | { readonly kind: 'device'; readonly path: string }
  /** A regular file may not exist yet. Its path has no links in it. */
  | { readonly kind: 'file'; readonly path: string };

export type Destination = Target & {
  /** The path as the user wrote it. */
  readonly name: string;
  readonly stats: BigIntStats | undefined;
  readonly compression: Compression | undefined;
};

export interface DestinationOptions {
  /** The file's folder need not exist, since the caller makes it before writing. */
  readonly mayLackFolder?: boolean;
}

type ResolveFolder = (folder: string) => string;

const STANDARD_STREAMS = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];
const DESCRIPTOR = /^(\/dev|\/proc\/\d+)(?:\/task\/\d+)?\/fd\/(\d+)$/;
const WINDOWS_DEVICE = /^(?:\/\/\.\/(.+)|(nul|con|prn|aux|(?:com|lpt)\d):?)$/i;

/** Follows one link at a time, since the link of a descriptor leads on to the file behind it. */
function followLinks(file: string, resolveFolder: ResolveFolder): Target {
  const path = join(resolveFolder(dirname(file)), basename(file));
  const [, owner, number] = DESCRIPTOR.exec(path) ?? [];
  if (owner) {
    const isOurs = owner === '/dev' || owner === realpathSync.native('/proc/self');
    return isOurs ? { kind: 'descriptor', descriptor: Number(number) } : { kind: 'device', path };
  }
  const entry = lstatSync(path, { throwIfNoEntry: false });
  if (entry?.isSymbolicLink()) return followLinks(pathFrom(dirname(path), readlinkSync(path)), resolveFolder);
  return { kind: !entry || entry.isFile() ? 'file' : 'device', path };
}

function locate(name: string, resolveFolder: ResolveFolder): Target & Pick<Destination, 'stats'> {
  const descriptor = STANDARD_STREAMS.indexOf(name);
  if (descriptor >= 0) return { kind: 'descriptor', descriptor, stats: fstatSync(descriptor, { bigint: true }) };
  const device = isWindows && WINDOWS_DEVICE.exec(withSlashes(name));
  if (device) return { kind: 'device', path: `\\\\.\\${device[1] ?? device[2]}`, stats: undefined };
  // `statOf` throws on a circle of links, so `followLinks` always ends.
  const stats = statOf(name);
  if (stats?.isDirectory()) throw new CommandError('This is a folder', 'Name a file.');
  if (/(^|\/)\.{0,2}$/.test(withSlashes(name)))
    throw new CommandError('This path can only be a folder', 'Name a file.');
  return { ...followLinks(name, resolveFolder), stats };
}

export const destinationOf = (name: string, { mayLackFolder }: DestinationOptions = {}): Destination => ({
  name,
  compression: writableCompressionOf(name),
  ...locate(name, mayLackFolder ? realPathOnceMade : realpathSync.native),
});

/** Gives a descriptor to write to as the data comes. A regular file is emptied first. */
export function openDirectly(destination: Destination): number {
  if (destination.kind === 'descriptor') return destination.descriptor;
  return openSync(destination.path, destination.kind === 'device' && destination.stats?.isFile() ? 'a' : 'w');
}
