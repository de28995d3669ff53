// The one judge of whether the keys of an object are data. Its guesses are only ever printed: no rewrite follows them.

import { quote } from '../../strings/quote.js';
import { hasFixedMembers } from './format-tags.js';
import { type HouseStyle, styleOf } from './house-style.js';
import { isCode, isHeader, isId, isKnownCode, isLanguage, isLocale, isPackage, isPlainlyData } from './key-shapes.js';
import { type Hint, hintIn, holdsLikeFields } from './parent-names.js';

/** Shares of the keys. */
const SOME = 0.3;
const MOST = 0.6;
const NEARLY_ALL = 0.8;
/** Numbers of keys that make an object a dictionary: if they are codes; if they hold like objects; whatever they are. */
const ENOUGH_CODES = 3;
const ENOUGH_SIBLINGS = 6;
const MORE_THAN_ANY_RECORD = 2000;
/** Keys rarely repeat if, among this many objects or more, the average key is in no more than this share. */
const ENOUGH_OBJECTS = 4;
const RARELY = 0.3;

/** What is known of the objects at a path, beyond their keys. */
export interface Structure {
  /** `flat` is strings, numbers and booleans mixed, and `uniform` one of those or lists of one. */
  readonly values: 'mixed' | 'flat' | 'uniform' | 'objects';
  /** For objects as values: how far they have the same keys, from 0 to 1. */
  readonly likeness: number;
  /** The share of keys that recur as a value inside their member. */
  readonly echoes: number;
  /** Not counting empty ones. */
  readonly objectCount: number;
  /** The share of those that have the average key, and the commonest. */
  readonly presence: number;
  readonly highestPresence: number;
}

/** The keys under one parent. A rewrite sees nothing but keys, so its warnings seldom have a `structure`. */
export interface Family {
  /** Undefined at the top, and below a key that is data. */
  readonly parent: string | undefined;
  readonly keys: readonly string[];
  /** Whether the objects are elements of an array, or records at the top. */
  readonly isInArray: boolean;
  readonly structure?: Structure | undefined;
}

export interface Finding {
  /** What to call the keys, after their number. */
  readonly what: string;
  /** Whether it would be odd to declare the keys as fields. */
  readonly isSure: boolean;
}

interface Evidence extends Family {
  readonly hint: Hint;
  /** The share of the keys that pass a test. */
  readonly share: (test: (key: string) => boolean) => number;
  readonly isForeign: (key: string) => boolean;
  /** Whether the values are of one kind, as far as is known. */
  readonly isUniform: boolean;
  /** Rows of a table, and objects that keep having the same keys, are records until shown otherwise. */
  readonly isRecord: boolean;
}

const sure = (what: string): Finding => ({ what, isSure: true });

function byShape({ keys, structure, share, isUniform, isRecord, hint }: Evidence): Finding | undefined {
  const plainly = share(isPlainlyData);
  if (plainly === 1 || (plainly >= NEARLY_ALL && isUniform && !isRecord)) return sure('data keys');
  if (
    share(isId) > 0 &&
    share((key) => isId(key) || isPlainlyData(key)) >= MOST &&
    !(isRecord && structure?.values === 'flat')
  )
    return sure('IDs');
  if (share(isLocale) > 0 && share(isLanguage) >= MOST) return sure('locales');
  if (!isUniform) return undefined;
  const areShort = keys.length >= ENOUGH_CODES && share((key) => /^[a-z]{2}($|[-_][a-z]{2,4}$)/.test(key)) >= MOST;
  if (areShort && share(isLanguage) >= NEARLY_ALL) return sure('locales');
  if (share((key) => /^[A-Z][^a-z]+$/.test(key)) >= NEARLY_ALL && share(isKnownCode) >= MOST) return sure('codes');
  const areOfOneLength = share((key) => key.length === keys[0]?.length) >= NEARLY_ALL;
  const mayBeCodes = hint ? !isRecord || areOfOneLength : areOfOneLength && !isRecord;
  if (keys.length >= ENOUGH_CODES && share(isCode) >= NEARLY_ALL && mayBeCodes) return sure('codes');
  if (
    keys.length > 1 &&
    share(isHeader) >= SOME &&
    keys.some((key) => /^(content-type|user-agent|host|accept)$/i.test(key))
  )
    return sure('headers');
  return keys.length > 1 && share(isPackage) >= MOST && !(isRecord && structure?.values !== 'objects' && !hint)
    ? sure('package names or paths')
    : undefined;
}

function byStructure({
  parent,
  keys,
  structure,
  share,
  isForeign,
  isRecord,
  isInArray,
  hint,
}: Evidence): Finding | undefined {
  if (!structure || structure.values === 'mixed') return undefined;
  const { values, likeness, echoes, objectCount, presence, highestPresence } = structure;
  if (echoes >= MOST) return sure('keys that recur as a value inside');
  if (keys.length >= MORE_THAN_ANY_RECORD) return sure('keys, too many for a record');
  const varies = objectCount >= ENOUGH_OBJECTS && presence <= RARELY && highestPresence <= MOST;
  const hasOneShape = values === 'uniform' || likeness >= MOST;
  if (varies && hasOneShape && keys.length >= ENOUGH_SIBLINGS) return sure('keys that rarely repeat');
  if (values !== 'objects' || keys.length < 2 || likeness < MOST) return undefined;
  const areNumbered = new Set(keys.map((key) => key.replace(/\d+/g, '0'))).size <= keys.length / 2;
  if (share(isForeign) >= (keys.length < ENOUGH_SIBLINGS ? MOST : SOME) || areNumbered)
    return sure('keys with values of one shape');
  const areMany = !isRecord && keys.length >= ENOUGH_SIBLINGS && likeness >= NEARLY_ALL && !holdsLikeFields(parent);
  return (hint && !isInArray) || areMany ? sure('keys with values of one shape') : undefined;
}

function byParent({
  parent,
  keys,
  structure,
  hint,
  share,
  isForeign,
  isRecord,
  isInArray,
}: Evidence): Finding | undefined {
  // A list of `tags` or `headers` holds records, such as `{"name": …, "value": …}`.
  if (!hint || isInArray) return undefined;
  if (structure?.values === 'mixed' && (hint !== 'sure' || share(isForeign) < MOST)) return undefined;
  const what = `keys of ${quote(parent as string)}`;
  if (hint === 'sure')
    return structure?.values === 'objects' && !share(isForeign) ? { what, isSure: false } : sure(what);
  const standOut = share(isForeign) >= SOME || new Set(keys.map(styleOf).filter((style) => style !== 'plain')).size > 1;
  if (!structure) return hint === 'likely' && share(isForeign) >= MOST ? sure(what) : undefined;

  if (standOut && (hint === 'likely' || structure.values !== 'flat')) return sure(what);
  if (structure.values === 'objects') return keys.length === 1 && !isRecord ? { what, isSure: false } : undefined;
  // Kubernetes and many others keep fields of their own under this name.
  const isUsersOwn =
    /^metadata$/i.test(parent as string) && structure.values === 'uniform' && !keys.includes('name') && !isRecord;
  return isUsersOwn ? { what, isSure: false } : undefined;
}

/** Why the keys of a family are data, if they are. */
export function judge(family: Family, houseStyle: HouseStyle): Finding | undefined {
  const { parent, keys, structure } = family;
  if (keys.length === 0) return undefined;
  if (hasFixedMembers(parent)) return { what: `fixed keys of ${quote(parent as string)}`, isSure: false };
  const evidence: Evidence = {
    ...family,
    hint: hintIn(parent),
    share: (test) => keys.filter((key) => test(key)).length / keys.length,
    isForeign: houseStyle.foreignTo(parent),
    isUniform: !structure || structure.values === 'uniform' || structure.values === 'objects',
    isRecord:
      family.isInArray || (structure !== undefined && structure.objectCount > 1 && structure.presence >= NEARLY_ALL),
  };
  return byShape(evidence) ?? byStructure(evidence) ?? byParent(evidence);
}
