// Replaces a file atomically: the content goes to a temporary file beside it, which is then renamed into place.
import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { CommandError, codeOf } from '../../errors/command-error.js';
import { type Chunks, drain } from '../bytes/chunks.js';
import { descriptorSink } from '../bytes/descriptors.js';
import { compressed } from '../bytes/source.js';
import { beforeExit } from '../signals.js';
import { type Destination, openDirectly } from './destination.js';
import { isSameFile, statOf } from './identity.js';

function keepOwner(descriptor: number, old: BigIntStats): void {
  const fresh = fstatSync(descriptor, { bigint: true });
  try {
    if (fresh.uid !== old.uid || fresh.gid !== old.gid) fchownSync(descriptor, Number(old.uid), Number(old.gid));
  } catch (error) {
    if (codeOf(error) !== 'EPERM') throw error;
    throw new CommandError(
      "The owner of this file can't be kept",
      'Run as its owner, or write to a new file with --output.',
    );
  }
}

/** Node can neither read nor write an access control list. GNU cp can; where it is missing, only the mode is kept. */
function keepAccessList(from: string, to: string): void {
  if (process.platform !== 'linux') return;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  spawnSync('/bin/cp', ['--attributes-only', '--preserve=mode', '--', from, to], { stdio: 'ignore' });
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

function refuseIfChangedSince(target: string, old: BigIntStats): void {
  const now = statOf(target);
  if (isSameFile(now, old) && now?.size === old.size && now.mtimeNs === old.mtimeNs) return;
  throw new CommandError(
    'Another program changed this file in the meantime, so it was left as it is',
    'Run again when that program has finished.',
  );
}

/**
 * Gives the file at a real path new content, all at once or not at all. `content` is called after the old file's size
 * and time are noted, so that any later change to it is caught. `name` is for messages.
 */
export async function replaceFile(
  target: string,
  name: string,
  content: () => Chunks | Promise<Chunks>,
): Promise<void> {
  const old = statOf(target);
  if (old) accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.jsonkeys-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const removeTemporary = (): void => rmSync(temporary, { force: true });
  const cancelRemoval = beforeExit(removeTemporary);
  try {
    const descriptor = openSync(temporary, 'wx', old ? 0o600 : 0o666);
    try {
      if (old) {
        keepOwner(descriptor, old);
        keepAccessList(target, temporary);
      }
      await drain(await content(), descriptorSink(descriptor, name));
      // The mode is set last, since writing and changing the owner both clear the set-ID bits.
      if (old) fchmodSync(descriptor, Number(old.mode) & 0o7777);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (old) refuseIfChangedSince(target, old);
    renameSync(temporary, target);
    syncFolder(dirname(target));
  } finally {
    removeTemporary();
    cancelRemoval();
  }
}

/** A file is replaced once it is complete, and anything else is written directly. */
export async function writeOutput(destination: Destination, text: Chunks): Promise<void> {
  const content = compressed(text, destination.compression);
  if (destination.kind === 'file') return replaceFile(destination.path, destination.name, () => content);
  const descriptor = openDirectly(destination);
  try {
    await drain(content, descriptorSink(descriptor, destination.name));
  } finally {
    if (destination.kind === 'device') closeSync(descriptor);
  }
}
