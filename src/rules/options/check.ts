import { invalidOption } from '../../errors/core-error.js';
import { nearest } from '../../strings/nearest.js';
import { quote } from '../../strings/quote.js';
import { isWordStyle, WORD_STYLES } from '../casing/styles.js';
import { checkEdits } from '../edits.js';
import { isDecodeOrEncode } from '../key-map.js';
import { parseMoves } from '../moves.js';
import { PATTERN_OPTIONS, parsePattern } from '../patterns/syntax.js';
import { keysOfPath } from '../unwrap.js';
import { checkValue, describe } from './check-value.js';
import type { CommandOptions, TextOptions } from './fields.js';
import { hintFor, LIBRARY_HINTS } from './hints.js';
import { flagOf, givenIn, OPTIONS } from './table.js';

function adviceOnUnknown(name: string, otherNames: readonly string[] = []): string {
  const names = [...Object.keys(OPTIONS), ...otherNames];
  const guess = nearest(name, names);
  return guess ? `Did you mean ${quote(guess)}?` : `The options are ${names.join(', ')}.`;
}

function checkEachField(fields: unknown, adviceOn: (unknown: string) => string): asserts fields is CommandOptions {
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
    throw invalidOption(`The rules can't be ${describe(fields)}`, 'Give an object, such as {"to": "camel"}.');
  }
  for (const [name, value] of Object.entries(fields)) {
    if (!Object.hasOwn(OPTIONS, name)) throw invalidOption(`There is no option ${quote(name)}`, adviceOn(name));
    if (value !== undefined) checkValue(flagOf(name), OPTIONS[name as keyof TextOptions].kind, value);
  }
  for (const option of PATTERN_OPTIONS) {
    for (const pattern of (fields as TextOptions)[option] ?? []) parsePattern(option, pattern);
  }
  checkEdits(fields);
}

function checkCombination(options: CommandOptions): void {
  const { to } = options;
  const usesCodes = isDecodeOrEncode(to);
  if (usesCodes && !options.map) {
    throw invalidOption(`--to ${to} needs --map`, 'Give the names as an array, or as an object from codes to names.');
  }
  if (options.keepUnknown && !usesCodes) {
    throw invalidOption('--keep-unknown needs --to decode or encode', 'Leave it out: otherwise no key is refused.');
  }
  const wordOption = options.acronyms?.length
    ? 'acronyms'
    : (['splitDigits', 'allKeys'] as const).find((name) => options[name]);
  if (wordOption && !isWordStyle(to) && to !== 'column') {
    throw invalidOption(
      `${flagOf(wordOption)} needs a style that works on words`,
      `Set --to to one of ${WORD_STYLES.join(', ')}.`,
    );
  }
  if (options.keepSeparator?.length && (!to || usesCodes || to === 'column')) {
    throw invalidOption(
      `--keep-separator needs a style${to === 'column' ? ' other than column, whose names have no parts' : ''}`,
      `Set --to to one of ${WORD_STYLES.join(', ')}.`,
    );
  }
  const given = givenIn(options);
  for (const { name, conflicts } of given) {
    const other = given.find((option) => conflicts?.includes(option.name));
    if (other)
      throw invalidOption(`${flagOf(name)} and ${flagOf(other.name)} can't be used together`, 'Choose one of them.');
  }
}

/** All that values and tokens need. It reads no option of text, so that a bundle of `convertKeys` can do without. */
export function checkRules(rules: unknown): asserts rules is CommandOptions {
  checkEachField(rules, (name) => LIBRARY_HINTS.get(name) ?? adviceOnUnknown(name));
  checkCombination(rules);
}

/** Checks each field on its own. `otherNames` are the fields that the caller has taken out. */
export function checkFields(fields: unknown, otherNames: readonly string[] = []): asserts fields is CommandOptions {
  checkEachField(fields, (name) => hintFor(name) ?? adviceOnUnknown(name, otherNames));
  keysOfPath((fields as TextOptions).unwrap ?? '.');
}

/** Checks the fields, and that they make sense together. */
export function checkOptions(options: unknown): asserts options is CommandOptions {
  checkFields(options);
  checkCombination(options);
  if (options.to === 'column' && /[^a-z\d_]/.test(options.flatten ?? ''))
    throw invalidOption(
      `The --flatten separator ${describe(options.flatten)} can't be part of a column's name`,
      'Use one such as _ or __.',
    );
  parseMoves(options.move);
}
