// Finds the files that a folder or a glob stands for.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { compressionOfName, withoutCompression } from '../bytes/compression.js';
import { alternativesOf, escapeGlob, fixedPartOf } from './globs.js';
import { statOf } from './identity.js';
import type { IsIgnored } from './ignore.js';
import { namesBelow } from './paths.js';
import { isToolFile } from './tool-files.js';
import { type Entry, type Visitor, walk } from './walk.js';

const DATA_FILE = /\.(jsonc?|ndjson|jsonl)$/i;
const ANY_FOLDERS = Symbol('**');

export interface SearchResult {
  /** The folder, or the fixed part of the glob. */
  readonly root: string;
  /** The files, sorted by name. */
  readonly files: readonly Entry[];
  /** Notices about entries that look like data, but were passed over. */
  readonly notes: readonly string[];
  readonly hasIgnoredFiles: boolean;
}

export interface SearchOptions {
  readonly isFolder: boolean;
  readonly isIgnored: IsIgnored | undefined;
  /** The real path of a folder to pass over, unless the search starts inside it. */
  readonly outDir: string | undefined;
  /** Whether a file that links give several names is found under one of them alone. Its own name is preferred. */
  readonly findsEachFileOnce: boolean;
  readonly onError: Visitor['onError'];
}

const byName = (a: Entry, b: Entry): number => (a.name < b.name ? -1 : 1);

/** The names `a.json.gz` and `part-0.gz` look like compressed data, and `a.tar.gz` does not. */
function isCompressedData(name: string): boolean {
  const inner = withoutCompression(name);
  return Boolean(compressionOfName(name)?.loadCodec && path.extname(inner) === '') || DATA_FILE.test(inner);
}

function noteOnCompressed(files: readonly Entry[], globStart: string): string {
  const names = files.toSorted(byName).map(({ name }) => name);
  const readable = names.filter((name) => compressionOfName(name)?.loadCodec);
  const endings = [...new Set(readable.map((name) => path.extname(withoutCompression(name)) + path.extname(name)))];
  const glob = globStart + (endings.length > 1 ? `{${endings}}` : endings[0]);
  const what =
    names.length > 1 ? `${names.length} compressed files, such as ${names[0]}` : `${names[0]}: it is compressed`;
  const advice = endings.length > 0 ? `The glob '${glob}' finds such files` : 'Unpack such files first';
  return `passed over ${what}. ${advice}`;
}

export function search(operand: string, options: SearchOptions): SearchResult {
  const { isFolder, isIgnored, outDir, findsEachFileOnce, onError } = options;
  // "./fixtures" => "fixtures"
  const root = isFolder ? operand.replace(/^(\.\/+)+(?=.)/, '').replace(/^\.\/$/, '.') : fixedPartOf(operand);
  const realRoot = statOf(root) ? realpathSync.native(root) : root;
  // A glob that spells out an extension, as `*.geojson` and `*.{json,har}` do, finds that one.
  const isWanted = (name: string): boolean => DATA_FILE.test(name) || (!isFolder && /\.[^./\\*]+$/.test(operand));
  const files = new Map<string, Entry>();
  const compressed: Entry[] = [];
  const notes = new Set<string>();
  let hasIgnoredFiles = false;

  function skips({ name, realPath }: Entry, kind: 'file' | 'folder'): boolean {
    if (outDir && namesBelow(outDir, realPath) && !namesBelow(outDir, realRoot)) return true;
    const isFolder = kind === 'folder';
    const ignored = Boolean(
      isIgnored?.(name, { isFolder, root }) || isIgnored?.(realPath, { isFolder, root: realRoot }),
    );
    hasIgnoredFiles ||= ignored;
    return ignored;
  }

  const visitor: Visitor = {
    entersNodeModules: !isFolder && operand.includes('node_modules'),
    entersEachFolderOnce: findsEachFileOnce,
    // The folders on the way to the root are not part of the search.
    enters: (folder) => `${realRoot}${path.sep}`.startsWith(folder.realPath + path.sep) || !skips(folder, 'folder'),
    onFile(file) {
      const key = findsEachFileOnce ? file.realPath : file.name;
      if (files.has(key) || isToolFile(file.name) || isToolFile(file.realPath)) return;
      if (isWanted(file.name)) {
        if (!skips(file, 'file')) files.set(key, file);
      } else if (isCompressedData(file.name) && !skips(file, 'file')) compressed.push(file);
    },
    onBroken(name, { reason, isFolder }) {
      const looksLikeData = isFolder || isWanted(name) || path.extname(name) === '' || isCompressedData(name);
      if (looksLikeData && !isIgnored?.(name, { isFolder, root })) notes.add(`passed over ${name}: ${reason}`);
    },
    onError,
  };

  for (const { start, parts } of isFolder ? [{ start: root, parts: [ANY_FOLDERS] }] : alternativesOf(operand))
    if (parts.length > 0) walk({ name: start, realPath: realpathSync.native(start) }, parts, visitor);

  const globStart = isFolder ? `${escapeGlob(root).replace(/\/$/, '')}/**/*` : operand.replace(/\*\*$/, '**/*');
  if (compressed.length > 0) notes.add(noteOnCompressed(compressed, globStart));
  return { root, files: [...files.values()].sort(byName), notes: [...notes].sort(), hasIgnoredFiles };
}
