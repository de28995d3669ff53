import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Chunks, drain } from './chunks.js';
import { descriptorSink } from './descriptors.js';
import { codeOf, Failure } from './failure.js';
import { removeOnExit } from './signals.js';

export const statOf = (file: string): Stats | undefined => statSync(file, { throwIfNoEntry: false });

export const isSameFile = (a: Stats | undefined, b: Stats | undefined): boolean =>
  a !== undefined && b !== undefined && a.isFile() && a.dev === b.dev && a.ino === b.ino;

export const isOneOf = (files: readonly Stats[], stats: Stats | undefined): boolean =>
  files.some((file) => isSameFile(file, stats));

/** The file that a write to this path would reach, even if it does not exist yet. */
export function realTarget(file: string): string {
  if (statOf(file)) return realpathSync.native(file);
  const folder = realpathSync.native(dirname(file));
  const isDanglingLink = lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  return isDanglingLink ? realTarget(resolve(folder, readlinkSync(file))) : join(folder, basename(file));
}

function inherit(descriptor: number, old: Stats): void {
  const fresh = fstatSync(descriptor);
  try {
    if (fresh.uid !== old.uid || fresh.gid !== old.gid) fchownSync(descriptor, old.uid, old.gid);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') throw error;
    throw new Failure("Its owner can't be kept", 'Run as its owner, or write to a new file with --output.');
  }
  // Last, since writing and changing the owner both clear the set-ID bits.
  fchmodSync(descriptor, old.mode & 0o7777);
}

function syncFolder(folder: string): void {
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    // Windows and some file systems can't sync a folder. The file is whole either way.
    if (!['EPERM', 'EACCES', 'EISDIR', 'EINVAL', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
  }
}

function refuseIfTouched(target: string, old: Stats): void {
  const now = statOf(target);
  if (isSameFile(now, old) && now?.size === old.size && now.mtimeMs === old.mtimeMs) return;
  throw new Failure(
    'Something else changed it in the meantime, so it was left as it is',
    'Run again when that has finished.',
  );
}

/** Gives a file new content, all at once or not at all. `content` is called when the old file has been looked at. */
export async function replaceFile(file: string, content: () => Chunks | Promise<Chunks>): Promise<void> {
  const target = realTarget(file);
  const old = statOf(target);
  if (old) accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.jsonkeys-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const callOff = removeOnExit(temporary);
  try {
    const descriptor = openSync(temporary, 'wx', old ? 0o600 : 0o666);
    try {
      await drain(await content(), descriptorSink(descriptor, file));
      if (old) inherit(descriptor, old);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (old) refuseIfTouched(target, old);
    renameSync(temporary, target);
    syncFolder(dirname(target));
  } finally {
    rmSync(temporary, { force: true });
    callOff();
  }
}

/** As `replaceFile`, but a device or a FIFO is written directly. */
export async function writeOutput(file: string, content: Chunks): Promise<void> {
  if (statOf(file)?.isFile() ?? true) return replaceFile(file, () => content);
  const descriptor = openSync(file, 'w');
  try {
    await drain(content, descriptorSink(descriptor, file));
  } finally {
    closeSync(descriptor);
  }
}
