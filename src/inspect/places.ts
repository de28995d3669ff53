// What the commands that only look know of the data: a tree with a node for each distinct path.
import { escapeSegment } from '../rules/patterns/syntax.js';
import type { Outcome } from '../rules/scopes.js';
import type { Finding } from './judge/judge.js';

export type Primitive = 'string' | 'number' | 'boolean' | 'null';

/** All the values seen at one path. */
export interface Place {
  holder: Member | undefined;
  readonly primitives: Set<Primitive>;
  hasArrays: boolean;
  objectCount: number;
  emptyCount: number;
  readonly members: Map<Label, Member>;
  elements?: Place | undefined;
  /** For each name that several keys of one object get, those keys. */
  collisions?: Map<string, Map<string, Key>>;
  /** Why its keys are data. Once they are folded, later keys join them. */
  finding?: Finding | undefined;
  isFolded?: boolean;
}

/** Keys that are data share this label, and so one member. */
export const FOLDED = null;
export type Label = string | typeof FOLDED;

export interface Key {
  readonly key: string;
  readonly outcome: Outcome;
  count: number;
}

/** Its key is the first that was seen. */
export interface Member extends Key {
  readonly label: Label;
  parent: Place;
  value: Place;
  /** How many of the parent's objects have it, and the number of the last that did. */
  objectCount: number;
  lastObject: number;
  /** Whether its key recurs as a value directly inside it. */
  echoes?: boolean | undefined;
  /** For `FOLDED`. */
  sample?: Sample | undefined;
  /** Where places are not told apart: the way by which it was first reached. */
  readonly trail?: Trail | undefined;
}

/** Some of the keys that were folded. If any of them changes, one that does is among these. */
export interface Sample {
  readonly keys: Map<string, Key>;
  isWhole: boolean;
  hasChange: boolean;
}

export interface Trail {
  readonly key: string;
  readonly outer: Trail | undefined;
}

export const newPlace = (holder: Member | undefined): Place => ({
  holder,
  primitives: new Set(),
  hasArrays: false,
  objectCount: 0,
  emptyCount: 0,
  members: new Map(),
});

export const changes = ({ key, outcome }: Key): boolean => outcome.dropped || outcome.name !== key;

/** The keys of a place, as far as they are known. */
export const keysAt = ({ members }: Place): Key[] =>
  [...members.values()].flatMap((member) => (member.sample ? [...member.sample.keys.values()] : [member]));

/** The key that holds a place, unless that is data. */
export const parentOf = ({ holder }: Place): string | undefined => (holder?.label === FOLDED ? undefined : holder?.key);

export const segmentOf = ({ label, key }: Member): string => (label === FOLDED ? '*' : escapeSegment(key));

/** The members on the way to a place, from the top. */
export function wayTo(place: Place): Member[] {
  const way: Member[] = [];
  for (let member = place.holder; member; member = member.parent.holder) way.push(member);
  return way.reverse();
}

/** The pattern that matches a place. */
export const pathOf = (place: Place): string =>
  wayTo(place)
    .map((member) => `.${segmentOf(member)}`)
    .join('');

/** Each place before those inside it, in the order of the data. What is inside is read when the caller is done with it. */
export function* placesFrom(top: Place): Generator<Place> {
  const pending = [top];
  for (let place = pending.pop(); place; place = pending.pop()) {
    yield place;
    if (place.elements) pending.push(place.elements);
    for (const { value } of [...place.members.values()].reverse()) pending.push(value);
  }
}
