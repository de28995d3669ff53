// Tells whether two paths lead to one file. Inodes are bigints, since those of Windows don't fit in a number.
import { type BigIntStats, statSync } from 'node:fs';

export const statOf = (file: string): BigIntStats | undefined =>
  statSync(file, { bigint: true, throwIfNoEntry: false });

export const isSameFile = (a: BigIntStats | undefined, b: BigIntStats | undefined): boolean =>
  a !== undefined && b !== undefined && a.isFile() && a.dev === b.dev && a.ino === b.ino;
