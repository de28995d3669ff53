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

export interface FoundFile extends Pick<Entry, 'name' | 'realPath'> {
  /**
   * `data` is what the search was for. The other kinds were met on the way: compressed data, a file that `alsoFinds`
   * takes, and an entry that looks like data but can't be opened.
   */
  readonly kind: 'data' | 'compressed' | 'other' | 'broken';
  /** What is wrong with a broken entry. */
  readonly reason?: string;
}

export interface SearchResult {
  /** The folder, or the fixed part of the glob. */
  readonly root: string;
  /** The files, sorted by name. */
  readonly files: readonly FoundFile[];
  readonly hasIgnoredFiles: boolean;
}

export interface SearchOptions {
  readonly isFolder: boolean;
  readonly isIgnored: IsIgnored | undefined;
  readonly alsoFinds: (name: string) => boolean;
  /** The real path of a folder to pass over, unless the search starts inside it. */
  readonly outDir: string | undefined;
  /** Whether a file that links give several names is found under one of them alone. Its own name is preferred. */
  readonly findsEachFileOnce: boolean;
  readonly onError: Visitor['onError'];
}

const byName = (a: FoundFile, b: FoundFile): number => (a.name < b.name ? -1 : 1);

// "./fixtures" => "fixtures"
const rootOf = (folder: string): string => folder.replace(/^(\.\/+)+(?=.)/, '').replace(/^\.\/$/, '.');

/** The names `a.json.gz` and `part-0.gz` look like compressed data, and `a.tar.gz` does not. */
function isCompressedData(name: string): boolean {
  const inner = withoutCompression(name);
  return Boolean(compressionOfName(name)?.loadCodec && path.extname(inner) === '') || DATA_FILE.test(inner);
}

/** The notice about the compressed files that a search has passed over. */
export function noteOnCompressed(
  names: readonly string[],
  operand: string,
  { isFolder }: { isFolder: boolean },
): string {
  const readable = names.filter((name) => compressionOfName(name)?.loadCodec);
  const endings = [...new Set(readable.map((name) => path.extname(withoutCompression(name)) + path.extname(name)))];
  const start = isFolder ? `${escapeGlob(rootOf(operand)).replace(/\/$/, '')}/**/*` : operand.replace(/\*\*$/, '**/*');
  const glob = start + (endings.length > 1 ? `{${endings}}` : endings[0]);
  const what =
    names.length > 1 ? `${names.length} compressed files, such as ${names[0]}` : `${names[0]}: it is compressed`;
  const advice = endings.length > 0 ? `The glob '${glob}' finds such files` : 'Unpack such files first';
  return `passed over ${what}. ${advice}`;
}

export function search(operand: string, options: SearchOptions): SearchResult {
  const { isFolder, isIgnored, alsoFinds, outDir, findsEachFileOnce, onError } = options;
  const root = isFolder ? rootOf(operand) : fixedPartOf(operand);
  const realRoot = statOf(root) ? realpathSync.native(root) : root;
  // A glob that spells out an extension, as `*.geojson`, `*.{json,har}` and `*.y*ml` do, finds that one.
  const spellsExtension = !isFolder && /\.([^./\\*]+|y\*ml)$/.test(operand);
  const files = new Map<string, FoundFile>();
  let hasIgnoredFiles = false;

  function kindOf(name: string, realPath = name): FoundFile['kind'] | undefined {
    const isForTool = isToolFile(name) || isToolFile(realPath);
    if (!isForTool && (spellsExtension || DATA_FILE.test(name))) return 'data';
    if (!isForTool && isCompressedData(name)) return 'compressed';
    return alsoFinds(name) ? 'other' : undefined;
  }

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
      const kind = kindOf(file.name, file.realPath);
      const key = findsEachFileOnce && kind === 'data' ? file.realPath : `${kind} ${file.name}`;
      if (kind && !files.has(key) && !skips(file, 'file')) files.set(key, { kind, ...file });
    },
    onBroken(name, { reason, isFolder }) {
      const looksLikeData = isFolder || path.extname(name) === '' || (kindOf(name) ?? 'other') !== 'other';
      if (looksLikeData && !isIgnored?.(name, { isFolder, root }))
        files.set(name, { name, realPath: name, kind: 'broken', reason });
    },
    onError,
  };

  for (const { start, parts } of isFolder ? [{ start: root, parts: [ANY_FOLDERS] }] : alternativesOf(operand))
    if (parts.length > 0) walk({ name: start, realPath: realpathSync.native(start) }, parts, visitor);
  return { root, files: [...files.values()].sort(byName), hasIgnoredFiles };
}
