// `rename` and `replace`, which edit a selected key before the map or the style sees it.
import { invalidOption } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import type { Edits, Rules } from './options/fields.js';
import { type Glob, hasStrayBackslash, parsePattern, splitAtStars } from './patterns/syntax.js';

export const pairsOf = (edits: Edits = []): readonly (readonly [string, string])[] =>
  Array.isArray(edits) ? edits : Object.entries(edits);

export const hasRenameOrReplace = ({ rename, replace }: Rules): boolean =>
  pairsOf(rename).length + pairsOf(replace).length > 0;

function checkRename(pattern: string, name: string): void {
  const refuse = (reason: string, advice: string): never => {
    throw invalidOption(`The --rename of ${quote(pattern)} ${reason}`, advice);
  };
  const last = parsePattern('rename', pattern).at(-1) as Glob;
  if (name === '') refuse('has no name', 'Give the new name. To remove a member, use --drop.');
  if (hasStrayBackslash(name)) refuse('has a stray backslash in its name', 'Write \\\\ for one, and \\* for a star.');
  if (splitAtStars(name).length > last.length) {
    refuse(`has more stars in its name, ${quote(name)}, than in its last segment`, 'For a star itself, write \\*.');
  }
}

export function checkEdits({ rename, replace }: Rules): void {
  for (const [pattern, name] of pairsOf(rename)) checkRename(pattern, name);
  if (pairsOf(replace).some(([text]) => text === ''))
    throw invalidOption(
      '--replace has no text to find',
      'Give that first. To add to every key, use --prefix or --suffix.',
    );
}

/** Puts what the stars of a pattern matched in place of the stars of a name: "old_*", ["id"] => "old_id". */
export const fillStars = (name: Glob, matched: readonly string[]): string =>
  name.reduce((start, text, star) => start + matched[star - 1] + text);

export function replacer(replace: Edits | undefined): (key: string) => string {
  const pairs = pairsOf(replace);
  return (key) => pairs.reduce((edited, [text, other]) => edited.replaceAll(text, () => other), key);
}
