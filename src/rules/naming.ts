import { CoreError } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import { styleConverter } from './casing/styles.js';
import { pairsOf, replacer } from './edits.js';
import { codesByName, isDecodeOrEncode, namesByCode } from './key-map.js';
import type { Rules } from './options/fields.js';
import { renamesOnlyNames } from './options/table.js';
import { splitAtStars } from './patterns/syntax.js';
import { applyRename, patternTree, stepsMatching } from './patterns/tree.js';

interface NamingSteps {
  /** The name after the style or map, which patterns see: never an encode code, a prefix or a suffix. */
  readonly convert: (key: string) => string;
  /** The name to write for a selected key, given its converted name. Throws for a key that the map refuses. */
  readonly finish: (key: string, converted: string) => string;
}

/** What a key is called, wherever it stands. */
export interface Naming extends NamingSteps {
  readonly replace: (key: string) => string;
}

/** Matches a key that no style converts or produces: one with punctuation that no name has, or one without a letter. */
const NEVER_A_NAME = /[!"%-,./:-?[-^`{-~]|^[\d_ -]*$/;

const same = (key: string): string => key;

const unknownKey = (key: string, isOnOtherSide: boolean): CoreError =>
  new CoreError(
    'UNKNOWN_KEY',
    `The key ${quote(key)} does not exist in the map`,
    isOnOtherSide
      ? 'It is on the other side of the map, so you may have decode and encode swapped. If not, add it or pass --keep-unknown.'
      : 'Add it to the map, or pass --keep-unknown to let such keys through.',
  );

function decoding(names: ReadonlyMap<string, string>, keepUnknown: boolean): NamingSteps {
  let allNames: ReadonlySet<string> | undefined;
  return {
    convert: (key) => names.get(key) ?? key,
    finish(key, converted) {
      if (keepUnknown || names.has(key)) return converted;
      allNames ??= new Set(names.values());
      throw unknownKey(key, allNames.has(key));
    },
  };
}

function encoding(names: ReadonlyMap<string, string>, keepUnknown: boolean): NamingSteps {
  const codes = codesByName(names);
  return {
    convert: same,
    finish(key) {
      const code = codes.get(key);
      if (code !== undefined) return code;
      if (!keepUnknown) throw unknownKey(key, names.has(key));
      const misread = names.get(key);
      if (misread === undefined) return key;
      const reason = `The key ${quote(key)} is not in the map, and would be decoded as ${quote(misread)}`;
      throw new CoreError('AMBIGUOUS_KEY', reason, 'Add it to the map.');
    },
  };
}

function restyling(names: ReadonlyMap<string, string>, style: (key: string) => string): NamingSteps {
  const targets = new Set(names.values());
  return {
    convert: names.size === 0 ? style : (key) => names.get(key) ?? (targets.has(key) ? key : style(key)),
    finish: (_, converted) => converted,
  };
}

export function compileNaming(rules: Rules): Naming {
  const { to, map = [], keepUnknown = false, prefix = '', suffix = '' } = rules;
  const names = namesByCode(map);
  const { convert, finish } = isDecodeOrEncode(to)
    ? (to === 'decode' ? decoding : encoding)(names, keepUnknown)
    : restyling(names, to ? styleConverter(to, rules) : same);
  return {
    replace: replacer(rules.replace),
    convert,
    finish: (key, converted) => prefix + finish(key, converted) + suffix,
  };
}

/** What the rules make of a selected key wherever it stands. A key that the map refuses stays as it is. */
export function nameByKeyAlone(rules: Rules): (key: string) => string {
  const { replace, convert, finish } = compileNaming(rules);
  const anywhere = patternTree({ rename: rules.rename }, convert).top.filter(({ floats }) => floats);
  return (key) => {
    const edited = replace(applyRename(stepsMatching(anywhere, key, convert(key)), key));
    try {
      return finish(edited, convert(edited));
    } catch (error) {
      if (!(error instanceof CoreError)) throw error;
      return edited;
    }
  };
}

/**
 * A test for names that the rules can't give to any other key. Walkers need not remember those, so a style's memory
 * stays flat on one huge object keyed by numbers, dates or UUIDs.
 */
export function uncontestedNames(rules: Rules, { convert }: Naming = compileNaming(rules)): (name: string) => boolean {
  const renames = pairsOf(rules.rename).map(([, name]) => splitAtStars(name));
  if (!renamesOnlyNames({ ...rules, rename: undefined }) || renames.some((name) => name.length > 1)) return () => false;
  const given = new Set(renames.flat().map(convert));
  return (name) => (NEVER_A_NAME.test(name) || (rules.to !== 'kebab' && /[\da-z]-/i.test(name))) && !given.has(name);
}
