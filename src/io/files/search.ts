// Which files a folder or a glob stands for.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { compressionNamed, withoutCompression } from '../bytes/compression.js';
import { alternativesOf, escapeGlob, fixedPartOf } from './globs.js';
import { statOf } from './identity.js';
import type { IsIgnored } from './ignore.js';
import { namesBelow } from './paths.js';
import { isToolFile } from './tool-files.js';
import { type Entry, type Visitor, walk } from './walk.js';

const DATA_FILE = /\.(jsonc?|ndjson|jsonl)$/i;
const ANY_FOLDERS = Symbol();

export interface Findings {
  /** The folder, or the fixed part of the glob. */
  readonly root: string;
  /** Each real file once, in sorted order. */
  readonly files: readonly Entry[];
  /** What was passed over that looks like data. */
  readonly notes: readonly string[];
  readonly hasIgnored: boolean;
}

export interface SearchOptions {
  readonly isFolder: boolean;
  readonly isIgnored: IsIgnored | undefined;
  /** The real path of a folder to pass over, unless the search starts inside it. */
  readonly outDir: string | undefined;
  readonly onError: Visitor['onError'];
}

const byName = (a: Entry, b: Entry): number => (a.name < b.name ? -1 : 1);

/** `a.json.gz`, or `part-0.gz`, but not `a.tar.gz`. */
function isCompressedData(name: string): boolean {
  const inner = withoutCompression(name);
  return Boolean(compressionNamed(name)?.codec && path.extname(inner) === '') || DATA_FILE.test(inner);
}

function noteOnCompressed(files: readonly Entry[], globStart: string): string {
  const names = files.toSorted(byName).map(({ name }) => name);
  const readable = names.filter((name) => compressionNamed(name)?.codec);
  const endings = [...new Set(readable.map((name) => path.extname(withoutCompression(name)) + path.extname(name)))];
  const glob = globStart + (endings.length > 1 ? `{${endings}}` : endings[0]);
  const what =
    names.length > 1 ? `${names.length} compressed files, such as ${names[0]}` : `${names[0]}: it is compressed`;
  return `passed over ${what}. ${endings.length > 0 ? `The glob '${glob}' finds such files` : 'Unpack such files first'}`;
}

export function search(operand: string, { isFolder, isIgnored, outDir, onError }: SearchOptions): Findings {
  const root = isFolder ? operand.replace(/^(\.\/+)+(?=.)/, '').replace(/^\.\/$/, '.') : fixedPartOf(operand);
  const realRoot = statOf(root) ? realpathSync.native(root) : root;
  // A glob that spells out an extension, as `*.geojson` and `*.{json,har}` do, finds that one.
  const isWanted = (name: string): boolean => DATA_FILE.test(name) || (!isFolder && /\.[^./\\*]+$/.test(operand));
  const files = new Map<string, Entry>();
  const compressed: Entry[] = [];
  const notes = new Set<string>();
  let hasIgnored = false;

  function skips({ name, realPath }: Entry, isFolder: boolean): boolean {
    if (outDir && namesBelow(outDir, realPath) && !namesBelow(outDir, realRoot)) return true;
    const ignored = Boolean(isIgnored?.(name, isFolder, root) || isIgnored?.(realPath, isFolder, realRoot));
    hasIgnored ||= ignored;
    return ignored;
  }

  const visitor: Visitor = {
    entersPackages: !isFolder && operand.includes('node_modules'),
    // The folders on the way to the root are not part of the search.
    enters: (folder) => `${realRoot}${path.sep}`.startsWith(folder.realPath + path.sep) || !skips(folder, true),
    onFile(file) {
      if (files.has(file.realPath) || isToolFile(file.name) || isToolFile(file.realPath)) return;
      if (isWanted(file.name)) {
        if (!skips(file, false)) files.set(file.realPath, file);
      } else if (isCompressedData(file.name) && !skips(file, false)) compressed.push(file);
    },
    onBroken(name, reason, isFolder) {
      const looksLikeData = isFolder || isWanted(name) || path.extname(name) === '' || isCompressedData(name);
      if (looksLikeData && !isIgnored?.(name, isFolder, root)) notes.add(`passed over ${name}: ${reason}`);
    },
    onError,
  };

  for (const { start, parts } of isFolder ? [{ start: root, parts: [ANY_FOLDERS] }] : alternativesOf(operand))
    if (parts.length > 0) walk({ name: start, realPath: realpathSync.native(start) }, parts, visitor);

  const globStart = isFolder ? `${escapeGlob(root).replace(/\/$/, '')}/**/*` : operand.replace(/\*\*$/, '**/*');
  if (compressed.length > 0) notes.add(noteOnCompressed(compressed, globStart));
  return { root, files: [...files.values()].sort(byName), notes: [...notes].sort(), hasIgnored };
}
