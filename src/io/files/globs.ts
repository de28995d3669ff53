// The syntax of the globs that stand for inputs.
import path from 'node:path';
import { braceExpand, escape as escapeMagic, Minimatch, type MinimatchOptions } from 'minimatch';
import { CommandError } from '../../errors/command-error.js';
import { quote } from '../../strings/quote.js';
import { isWindows, withSlashes } from './paths.js';
import type { GlobPart } from './walk.js';

/** With these options, `!` and `#` are ordinary characters, and `..` is left for the file system to resolve. */
export const PLAIN_GLOB_OPTIONS: MinimatchOptions = { nonegate: true, nocomment: true, optimizationLevel: 0 };

const MAX_ALTERNATIVES = 100_000;
/** minimatch stops expanding at 4,000,000 characters. This is that, less the longest glob that it takes. */
const MAX_EXPANDED_LENGTH = 4_000_000 - 65_536;

/** "p{1..3}" => "p1", "p2", "p3". minimatch cuts a long list short without a word, so such a glob is refused. */
export function expandBraces(glob: string): string[] {
  const alternatives = braceExpand(glob, { braceExpandMax: MAX_ALTERNATIVES + 1 });
  const length = alternatives.reduce((sum, alternative) => sum + alternative.length, 0);
  if (alternatives.length <= MAX_ALTERNATIVES && length <= MAX_EXPANDED_LENGTH) return alternatives;
  throw new CommandError(
    `The braces in ${quote(glob)} stand for too many names`,
    'Use a wildcard in place of a long range, as in part-*.json or part-[0-9]*.json.',
  );
}

// "(a|b).json" => "@(a|b).json"
export const withBareGroupsAsExtglobs = (glob: string): string => glob.replace(/(?<![\\?*+@!])(?=\([^()/]*\|)/g, '@');

const parse = (glob: string): Minimatch =>
  new Minimatch(withBareGroupsAsExtglobs(glob), { ...PLAIN_GLOB_OPTIONS, nobrace: true });

export function isGlob(text: string): boolean {
  const glob = withSlashes(text);
  // An escape and a class of one character, as in "[[]id].json", are no magic to minimatch.
  return braceExpand(glob)[0] !== glob || /\\|\[.\]/.test(glob) || parse(glob).hasMagic();
}

/** Gives each alternative of a glob's braces, as the folder where it starts and the parts from there. */
export function alternativesOf(glob: string): { start: string; parts: GlobPart[] }[] {
  return expandBraces(withSlashes(glob)).map((alternative) => {
    const root = path.parse(alternative).root;
    const parts = (parse(alternative.slice(root.length)).set[0] ?? []).filter((part) => part !== '.');
    return { start: root === '' ? '.' : path.normalize(root), parts };
  });
}

/** Gives the folder that a glob names before its first wildcard or brace: "in/2026/*.json" => "in/2026/". */
export function fixedPartOf(glob: string): string {
  const names = withSlashes(glob).split('/').slice(0, -1);
  const end = names.findIndex((name) => name.includes('{') || parse(name).hasMagic());
  const fixed = (end < 0 ? names : names.slice(0, end)).map((name) => `${String(parse(name).set[0]?.[0] ?? name)}/`);
  return fixed.join('') || '.';
}

export const escapeGlob = (file: string): string =>
  escapeMagic(withSlashes(file), { windowsPathsNoEscape: isWindows, magicalBraces: !isWindows });
