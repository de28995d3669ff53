// The syntax of the globs that stand for inputs.
import path from 'node:path';
import { braceExpand, escape as escapeMagic, Minimatch, type MinimatchOptions } from 'minimatch';
import { isWindows, withSlashes } from './paths.js';
import type { Part } from './walk.js';

/** `!` and `#` are ordinary characters, and `..` is never resolved as text. */
export const LITERALLY: MinimatchOptions = { nonegate: true, nocomment: true, optimizationLevel: 0 };

const rootOf = (glob: string): string => path.parse(glob).root;

/** `(a|b)` is `@(a|b)`. */
const parse = (glob: string): Minimatch =>
  new Minimatch(glob.replace(/(?<![\\?*+@!])(?=\([^()/]*\|)/g, '@'), { ...LITERALLY, nobrace: true });

export function isGlob(text: string): boolean {
  const glob = withSlashes(text);
  return braceExpand(glob)[0] !== glob || glob.includes('\\') || parse(glob).hasMagic();
}

/** Each alternative of a glob: the folder where it starts, and the parts from there. */
export function alternativesOf(glob: string): { start: string; parts: Part[] }[] {
  return braceExpand(withSlashes(glob)).map((alternative) => {
    const root = rootOf(alternative);
    const parts = (parse(alternative.slice(root.length)).set[0] ?? []).filter((part) => part !== '.');
    return { start: root === '' ? '.' : path.normalize(root), parts };
  });
}

/** The folder that a glob names before its first wildcard or brace. */
export function fixedPartOf(glob: string): string {
  const names = withSlashes(glob).split('/').slice(0, -1);
  const end = names.findIndex((name) => name.includes('{') || parse(name).hasMagic());
  const fixed = (end < 0 ? names : names.slice(0, end)).map((name) => `${name.replace(/\\(.)/g, '$1')}/`);
  return fixed.join('') || '.';
}

export const escapeGlob = (file: string): string =>
  escapeMagic(withSlashes(file), { windowsPathsNoEscape: isWindows, magicalBraces: !isWindows });
