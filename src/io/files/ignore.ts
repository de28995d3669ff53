// `--ignore`: the rules of `.gitignore`, with braces and extglobs, and with paths as a shell would take them. A script
// may rely on any of these readings to protect a file, so none can go. For a config, its own folder takes the place of
// the working folder.
import path from 'node:path';
import { Minimatch } from 'minimatch';
import { remembered } from '../../lists.js';
import { escapeGlob, expandBraces, PLAIN_GLOB_OPTIONS, withBareGroupsAsExtglobs } from './globs.js';
import { withSlashes } from './paths.js';

/** Says whether a path is ignored. `root` is the input that led to it: itself, a folder, or where a glob starts. */
export type IsIgnored = (file: string, context: { isFolder: boolean; root: string }) => boolean;

/**
 * The ways to write one path. The examples are for /p/data/fx/a.json, found from /p/work by the input ../data/fx.
 * A path above both the working folder and the input has only its absolute spelling.
 */
interface Spellings {
  /** "/p/data/fx/a.json" */
  readonly absolute: string;
  /** The path from the working folder: "../data/fx/a.json". */
  readonly relative?: string;
  /** The same inside the working folder. Outside it, this starts with the input's own name: "fx/a.json". */
  readonly fromTop?: string;
  /** The path from inside the input: "a.json". */
  readonly fromRoot?: string | undefined;
}

type Syntax = 'git' | 'extglob';

interface Rule {
  /** Whether the rule starts with `!`, and so takes back what earlier rules ignored. */
  readonly takesBack: boolean;
  readonly needsFolder: boolean;
  readonly matches: (spellings: Spellings) => boolean;
}

/** Frameworks name files after a parameter, so brackets also match as text: "[id].json" => "@([id]|\[id\]).json". */
const withPlainBrackets = (glob: string): string => glob.replace(/(?<!\\)\[([^[\]/\\|()]+)\]/g, '@([$1]|\\[$1\\])');

function matcherOf(glob: string, syntax: Syntax): (file: string | undefined) => boolean {
  const options = { ...PLAIN_GLOB_OPTIONS, dot: true, nobrace: true, noext: syntax === 'git' };
  const pattern = new Minimatch(syntax === 'git' ? glob : withPlainBrackets(withBareGroupsAsExtglobs(glob)), options);
  return (file) => Boolean(file) && pattern.match(file as string);
}

/** A leading slash means the working folder to git, and the top of the file system to a shell. Both readings hold. */
function testOfAbsolute(glob: string, syntax: Syntax, base: string): Rule['matches'] {
  const asGit = matcherOf(glob.replace(/^\//, ''), syntax);
  const asAbsolute = matcherOf(glob, syntax);
  // This reading takes the working folder's own name as plain text, even if it has brackets.
  const asRelative = matcherOf(withSlashes(path.relative(base, glob)), syntax);
  // A glob that spells out no folder of the path, such as "/*/*/*.json", would match the whole path only by chance.
  const folders = glob.split('/').slice(0, -1);
  const namesAFolderOf = (file: string): boolean => file.split('/').some((name, at) => name && name === folders[at]);
  return ({ absolute, relative, fromTop }) =>
    asGit(fromTop) || asRelative(relative) || (namesAFolderOf(absolute) && asAbsolute(absolute));
}

/** "./a.json" and "../*.json" start at the working folder. The first kind may also start inside the input. */
function testOfDotted(glob: string, syntax: Syntax, base: string): Rule['matches'] {
  const relativeGlob = withSlashes(path.relative(base, path.resolve(base, glob)));
  const asRelative = matcherOf(relativeGlob, syntax);
  if (!glob.startsWith('..')) return ({ relative, fromRoot }) => asRelative(relative) || asRelative(fromRoot);
  const asAbsolute = matcherOf(path.posix.join(escapeGlob(base), glob), syntax);
  return ({ absolute, relative }) => asRelative(relative) || asAbsolute(absolute);
}

function testOf(glob: string, syntax: Syntax, base: string): Rule['matches'] {
  if (path.isAbsolute(glob)) return testOfAbsolute(glob, syntax, base);
  if (/^\.\.?\//.test(glob)) return testOfDotted(glob, syntax, base);
  const matches = matcherOf(glob.includes('/') ? glob : `**/${glob}`, syntax);
  // A path may leave out the steps up to an input: "data/fx/a.json" matches "../data/fx/a.json".
  const isPath = glob.includes('/') && !glob.startsWith('**');
  return ({ relative, fromTop, fromRoot }) =>
    matches(fromTop) || matches(fromRoot) || (isPath && matches(relative?.replace(/^(\.\.\/)+/, '')));
}

function rulesOf(text: string, syntax: Syntax, base: string, { takesBack }: Pick<Rule, 'takesBack'>): Rule[] {
  // As in git, spaces at the end don't count, and three stars are two.
  const glob = withSlashes(text)
    .replace(/(?<!\\) +$/, '')
    .replace(/\*{3,}/g, '**');
  return expandBraces(glob)
    .filter((alternative) => /[^/]/.test(alternative))
    .map((alternative) => ({
      takesBack,
      needsFolder: alternative.endsWith('/'),
      matches: testOf(alternative.replace(/\/+$/, ''), syntax, base),
    }));
}

/**
 * git reads "@(a|b).json" as plain text, a shell reads it as an extglob, and "fx/[[...slug]].json" may be just a path. A
 * file is skipped if any reading matches it. Only git's takes a file back, so the others never expose one to `--write`.
 */
function rulesIn(line: string, base: string): Rule[] {
  const takesBack = line.startsWith('!');
  const asGit = rulesOf(line.slice(takesBack ? 1 : 0), 'git', base, { takesBack });
  if (takesBack ? !line.startsWith('!(') : !/[([{]/.test(line)) return asGit;
  const asPath = takesBack ? [] : rulesOf(escapeGlob(line), 'git', base, { takesBack });
  return [...asGit, ...asPath, ...rulesOf(line, 'extglob', base, { takesBack: false })];
}

/** For absolute paths, and much faster than `path.relative`: "/p", "/p/a/b" => "a/b". */
function pathBelow(folder: string, file: string): string | undefined {
  const start = folder.endsWith(path.sep) ? folder : folder + path.sep;
  return file === folder ? '' : file.startsWith(start) ? withSlashes(file.slice(start.length)) : undefined;
}

/** The last rule that matches a path decides, and nothing comes back from an ignored folder. */
export function compileIgnore(lines: readonly string[], base = process.cwd()): IsIgnored {
  const rules = lines.flatMap((line) => rulesIn(line, base));
  const ignores = (spellings: Spellings, { isFolder }: { isFolder: boolean }): boolean =>
    rules.findLast(({ needsFolder, matches }) => (isFolder || !needsFolder) && matches(spellings))?.takesBack === false;

  const verdictsOnFolders = new Map<string, boolean>();

  /** All three paths are absolute. */
  function isIgnored(step: string, { isFolder, top, root }: { isFolder: boolean; top: string; root: string }): boolean {
    const parent = path.dirname(step);
    if (parent === step) return false;
    const isInIgnoredFolder = remembered(verdictsOnFolders, [parent, top, root].join('\0'), () =>
      isIgnored(parent, { isFolder: true, top, root }),
    );
    if (isInIgnoredFolder) return true;
    const absolute = withSlashes(step);
    const fromTop = pathBelow(top, step);
    if (!fromTop) return ignores({ absolute }, { isFolder });
    const relative = top === base ? fromTop : withSlashes(path.relative(base, step));
    const fromRoot = pathBelow(root, step);
    return ignores({ absolute, relative, fromTop, fromRoot }, { isFolder });
  }

  return (file, context) => {
    const [step, root] = [path.resolve(file), path.resolve(context.root)];
    const top = pathBelow(base, step) === undefined ? path.dirname(root) : base;
    // A link or a glob with ".." may lead outside the top, and then only the file's own name is known.
    const isOutside = pathBelow(top, step) === undefined;
    return isIgnored(isOutside ? path.join(top, path.basename(step)) : step, { isFolder: context.isFolder, top, root });
  };
}
