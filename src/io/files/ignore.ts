// `--ignore`: the rules of `.gitignore`, with braces, and with paths as the shell would take them.
import path from 'node:path';
import { braceExpand, Minimatch } from 'minimatch';
import { LITERALLY } from './globs.js';
import { namesBelow, withSlashes } from './paths.js';

/** Whether a path is ignored. `root` is the input that led to it: itself, a folder, or the fixed part of a glob. */
export type IsIgnored = (file: string, isFolder: boolean, root: string) => boolean;

/** The ways to write one path. */
interface Spellings {
  /** From the working folder, or, outside it, from the name of the root on. */
  readonly fromTop: string;
  readonly fromRoot: string;
  readonly fromHere: string;
}

interface Rule {
  readonly takesBack: boolean;
  readonly needsFolder: boolean;
  readonly matches: (spellings: Spellings) => boolean;
}

function matcher(glob: string): (file: string) => boolean {
  const pattern = new Minimatch(glob, { ...LITERALLY, dot: true, noext: true, nobrace: true });
  return (file) => file !== '' && pattern.match(file);
}

function testFor(glob: string): Rule['matches'] {
  const asPath = matcher(withSlashes(path.relative('.', glob)));
  const asWritten = matcher(glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`);
  if (path.isAbsolute(glob)) return ({ fromTop, fromHere }) => asWritten(fromTop) || asPath(fromHere);
  if (/^\.\.?\//.test(glob))
    return ({ fromRoot, fromHere }) => asPath(fromHere) || (!glob.startsWith('..') && asPath(fromRoot));
  return ({ fromTop, fromRoot }) => asWritten(fromTop) || asWritten(fromRoot);
}

function rulesIn(line: string): Rule[] {
  const takesBack = line.startsWith('!');
  const glob = withSlashes(line.slice(takesBack ? 1 : 0))
    .replace(/(?<!\\) +$/, '')
    .replace(/\*{3,}/g, '**');
  return braceExpand(glob)
    .filter((alternative) => /[^/]/.test(alternative))
    .map((alternative) => ({
      takesBack,
      needsFolder: alternative.endsWith('/'),
      matches: testFor(alternative.replace(/\/+$/, '')),
    }));
}

/** The last rule that matches decides, and nothing comes back from an ignored folder. */
export function ignoring(lines: readonly string[]): IsIgnored {
  const rules = lines.flatMap(rulesIn);
  return (file, isFolder, root) => {
    const top = namesBelow('.', file) ? '.' : path.dirname(path.resolve(root));
    const names = namesBelow(top, file) ?? [path.basename(file)];
    return names.some((_, index) => {
      const fromTop = names.slice(0, index + 1).join('/');
      const step = path.resolve(top, fromTop);
      const fromRoot = namesBelow(root, step)?.join('/') ?? '';
      const spellings = { fromTop, fromRoot, fromHere: withSlashes(path.relative('.', step)) };
      const isFile = !isFolder && index === names.length - 1;
      const rule = rules.findLast(({ needsFolder, matches }) => !(needsFolder && isFile) && matches(spellings));
      return rule?.takesBack === false;
    });
  };
}
