// What the judge is told about the objects at one path, and what it works out from that before it tries its signs.
import { type HouseStyle, type StyleComparison, styleOf } from './house-style.js';
import { endAlike, hintIn, isRecordKey, isWrapperName, type ParentHint, soundsLikeField } from './vocabulary.js';

/** Shares of the keys, or of the objects. */
export const SOME = 0.3;
export const MOST = 0.6;
export const NEARLY_ALL = 0.8;

/** A record has a few fields that end in one word, such as two addresses. More such keys say nothing. */
const MOST_FIELDS_OF_A_KIND = 4;

/**
 * `mixedScalars` is a mixture with no objects, and `mixedWithObjects` one with objects. An array counts as what it
 * holds.
 */
export type ValueKind = 'strings' | 'numbers' | 'booleans' | 'objects' | 'mixedScalars' | 'mixedWithObjects';

/** What is known about the objects at a path, beyond their keys. Every share is from 0 to 1. */
export interface Structure {
  readonly values: ValueKind;
  /** Where the values are objects: the share of a value's keys that most other values have too. */
  readonly likeness: number;
  /** Where the values are objects: the share of them that have the commonest key, such as `type`. */
  readonly commonKeyShare: number;
  /** Where the values are objects: the share of their keys that read like the names of fields. */
  readonly innerFieldShare: number;
  /** Where the values are objects: the share of them that give a type or a value, such as `{"type": "string"}`. */
  readonly declarationShare: number;
  /** The number of objects that are not empty. */
  readonly objectCount: number;
  /** The share of those objects that have the average key, and the share that have the commonest key. */
  readonly averagePresence: number;
  readonly highestPresence: number;
  /** Whether the objects are the values of a dictionary. */
  readonly isInDictionary: boolean;
}

/** The keys under one parent. A rewrite sees nothing but keys, so its warnings seldom have a `structure`. */
export interface KeyGroup {
  readonly keys: readonly string[];
  /** The key that holds the objects. It is undefined at the top, and where that key is data. */
  readonly parent: string | undefined;
  /** All the keys that hold the objects, data or not. */
  readonly parentKeys: readonly (string | undefined)[];
  readonly grandparent?: string | undefined;
  /** Whether the objects are the elements of an array, or records at the top. */
  readonly isInArray: boolean;
  readonly structure?: Structure | undefined;
}

export interface Evidence extends KeyGroup, StyleComparison {
  /** The key whose name gives the hint: the parent, or the key above a wrapper. */
  readonly hintKey: string | undefined;
  /** A list of `tags` or `headers` holds records, so objects in an array have no hint. */
  readonly hint: ParentHint | undefined;
  /** Whether the objects are whole documents. */
  readonly isTop: boolean;
  /** The share of the keys that pass a test. */
  readonly share: (test: (key: string) => boolean) => number;
  readonly values: ValueKind | undefined;
  /** Whether the values are all strings, all numbers, or all booleans. */
  readonly hasOneScalarKind: boolean;
  /** Whether the values are of one kind, or nothing is known about them. */
  readonly mayHaveOneKind: boolean;
  /** Whether several objects were seen, with much the same keys. */
  readonly keysRepeat: boolean;
  /** Whether the objects are elements of an array, or their keys repeat. */
  readonly areRows: boolean;
  /** Whether the keys are in several styles, or some are in a style that the file does not use. */
  readonly keysStandOut: boolean;
  /** Whether a key such as `id` or `type` is there. */
  readonly hasRecordKey: boolean;
  /** The share of the keys that read like the names of fields. */
  readonly fieldShare: number;
}

export function evidenceFor(group: KeyGroup, houseStyle: HouseStyle): Evidence {
  const { keys, parent, grandparent, isInArray, structure } = group;
  const values = structure?.values;
  const share: Evidence['share'] = (test) => keys.filter((key) => test(key)).length / (keys.length || 1);
  const comparison = houseStyle.without(group.parentKeys);
  const isWrapped = isWrapperName(parent) && ![undefined, 'possible', 'plural'].includes(hintIn(grandparent));
  const hintKey = isWrapped ? grandparent : parent;
  const keysRepeat = structure !== undefined && structure.objectCount > 1 && structure.averagePresence >= NEARLY_ALL;
  const styles = new Set(keys.map(styleOf).filter((style) => style !== 'plain'));
  return {
    ...group,
    ...comparison,
    hintKey,
    hint: isInArray ? undefined : hintIn(hintKey),
    isTop: group.parentKeys.includes(undefined),
    share,
    values,
    hasOneScalarKind: values === 'strings' || values === 'numbers' || values === 'booleans',
    mayHaveOneKind: values !== 'mixedScalars' && values !== 'mixedWithObjects',
    keysRepeat,
    areRows: isInArray || keysRepeat,
    keysStandOut: share(comparison.isForeign) >= SOME || styles.size > 1,
    hasRecordKey: keys.some(isRecordKey),
    fieldShare: keys.length <= MOST_FIELDS_OF_A_KIND && endAlike(keys) ? 1 : share(soundsLikeField),
  };
}
