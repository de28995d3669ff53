import { CoreError } from '../errors/core-error.js';
import { quote } from '../strings/quote.js';
import { styleConverter } from './casing/styles.js';
import { pairsOf, replacer } from './edits.js';
import { codesByName, isDecodeOrEncode, namesByCode } from './key-map.js';
import type { Rules } from './options/fields.js';
import { renamesOnlyNames } from './options/table.js';
import { splitAtStars } from './patterns/syntax.js';
import { patternTree, renamed, type Step, stepsMatching } from './patterns/tree.js';

interface NamingSteps {
  /** The name after the style or map, which patterns see: never an encode code, a prefix or a suffix. */
  readonly convert: (key: string) => string;
  /** The name to write for a selected key, given its converted name. Throws for a key that the map refuses. */
  readonly finish: (key: string, converted: string) => string;
}

/** What a key is called, wherever it stands. */
export interface Naming extends Pick<NamingSteps, 'convert'> {
  /**
   * Renames a selected key by the steps that it matched, then replaces, and then converts. A caller that has converted
   * the key already passes that on. Throws for a key that the map refuses.
   */
  readonly nameOf: (key: string, steps?: readonly Step[], converted?: string) => Named;
}

export interface Named {
  readonly name: string;
  /** Whether `rename`, `replace` or an entry of the map had a part in the name, and not only a style or a code. */
  readonly isEdited?: boolean;
}

/** Matches a key that no style converts or produces: one with punctuation that no name has, or one without a letter. */
const NEVER_A_NAME = /[!"%-,./:-?[-^`{-~]|^[\d_ -]*$/;

const same = (key: string): string => key;

function unknownKey(key: string, isOnOtherSide: boolean, add: string): CoreError {
  const swapped = 'It is on the other side of the map, so you may have decode and encode swapped. ';
  return new CoreError(
    'UNKNOWN_KEY',
    `The key ${quote(key)} does not exist in the map`,
    `${isOnOtherSide ? swapped : ''}${add}, or pass --keep-unknown to let such keys through.`,
  );
}

/** In double quotes, the flag is not taken for an option of the library. */
const EXTEND_MAP = 'Add it at the end of the map, as "jsonkeys map --extend" does';

function decoding(names: ReadonlyMap<string, string>, keepUnknown: boolean): NamingSteps {
  let allNames: ReadonlySet<string> | undefined;
  return {
    convert: (key) => names.get(key) ?? key,
    finish(key, converted) {
      if (keepUnknown || names.has(key)) return converted;
      allNames ??= new Set(names.values());
      throw unknownKey(key, allNames.has(key), 'Add it to the map');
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
      if (!keepUnknown) throw unknownKey(key, names.has(key), EXTEND_MAP);
      const misread = names.get(key);
      if (misread === undefined) return key;
      const reason = `The key ${quote(key)} is not in the map, and would be decoded as ${quote(misread)}`;
      throw new CoreError('AMBIGUOUS_KEY', reason, `${EXTEND_MAP}.`);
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
  const replace = replacer(rules.replace);
  return {
    convert,
    nameOf(key, steps = [], converted = convert(key)) {
      const newName = renamed(steps, key);
      const edited = replace(newName ?? key);
      return {
        name: prefix + finish(edited, edited === key ? converted : convert(edited)) + suffix,
        isEdited: newName !== undefined || edited !== key || (to !== 'encode' && names.has(key)),
      };
    },
  };
}

/** What the rules make of a selected key wherever it stands. A key that the map refuses is only edited. */
export function nameByKeyAlone(rules: Rules): (key: string) => string {
  const naming = compileNaming(rules);
  const editsAlone = compileNaming({ replace: rules.replace });
  const anywhere = patternTree(rules, naming.convert).top.filter(({ option, floats }) => option === 'rename' && floats);
  return (key) => {
    const converted = naming.convert(key);
    const steps = stepsMatching(anywhere, key, converted);
    try {
      return naming.nameOf(key, steps, converted).name;
    } catch (error) {
      if (!(error instanceof CoreError)) throw error;
      return editsAlone.nameOf(key, steps).name;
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
