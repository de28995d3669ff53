// What `list`, `map` and `types` know of the data: a tree with a node for each distinct path.
import type { Token } from 'stream-json/core/parser.js';
import { CoreError } from '../errors/core-error.js';
import { detached, Memo } from '../rules/memo.js';
import type { Rules } from '../rules/options/fields.js';
import { renamesKeys } from '../rules/options/table.js';
import { escapeSegment } from '../rules/patterns/syntax.js';
import { compile } from '../rules/plan.js';
import { type Context, type Outcome, type Scope, Scopes } from '../rules/scopes.js';

export type Primitive = 'string' | 'number' | 'boolean' | 'null';

/** All the values seen at one path. */
export interface Place {
  readonly holder: Member | undefined;
  readonly primitives: Set<Primitive>;
  objectCount: number;
  readonly members: Map<Label, Member>;
  elements?: Place;
}

/** Keys that are data share this label, and so one member. */
export const FOLDED = null;
export type Label = string | typeof FOLDED;

export interface Member {
  readonly label: Label;
  /** The first key seen, and what happens to it. */
  readonly key: string;
  readonly outcome: Outcome;
  readonly parent: Place;
  value: Place;
  count: number;
  /** How many of the parent's objects have it, and the number of the last that did. */
  objectCount: number;
  lastObject: number;
  collidesWith?: string;
}

/** How one command wants the data told apart. */
export interface View {
  /** Keys with one label are one member; `undefined` leaves a key out. */
  label(key: string, outcome: Outcome, scope: Scope): Label | undefined;
  /** Whether the elements of an array, and the value of a member, have a place of their own. */
  readonly nests: 'members and arrays' | 'members' | 'nothing';
  readonly findsCollisions?: boolean;
  readonly maxMembers: number;
}

interface Container {
  readonly place: Place;
  readonly context: Context;
  takenNames?: Map<string, { key: string; member: Member }>;
}

const PRIMITIVES: Readonly<Record<string, Primitive>> = {
  startString: 'string',
  startNumber: 'number',
  trueValue: 'boolean',
  falseValue: 'boolean',
  nullValue: 'null',
};

export const stepTo = ({ label, key }: Member): string => `.${label === FOLDED ? '*' : escapeSegment(key)}`;

/** The pattern that matches a member. */
function pathOf(member: Member | undefined): string {
  let path = '';
  for (let at = member; at; at = at.parent.holder) path = stepTo(at) + path;
  return path;
}

export class Inventory {
  readonly top: Place;
  private readonly places: Place[] = [];
  private readonly memo: Memo;
  private readonly findsCollisions: boolean;
  private readonly open: Container[] = [];
  /** Of the value that comes next. */
  private place: Place;
  private context: Context;
  private memberCount = 0;

  constructor(
    rules: Rules,
    private readonly view: View,
  ) {
    this.memo = new Memo(compile(rules, new Scopes(rules, true)));
    this.findsCollisions = Boolean(view.findsCollisions) && renamesKeys(rules);
    this.top = this.newPlace(undefined);
    this.place = this.top;
    this.context = this.memo.plan.top;
  }

  /** Takes packed keys, and streamed strings and numbers. */
  add(token: Token): void {
    if (token.name === 'keyValue') this.addKey(token.value);
    else if (token.name === 'startObject' || token.name === 'startArray') this.enter(token.name === 'startArray');
    else if (token.name === 'endObject' || token.name === 'endArray')
      ({ place: this.place, context: this.context } = this.open.pop() as Container);
    else {
      const primitive = PRIMITIVES[token.name];
      if (primitive) this.place.primitives.add(primitive);
    }
  }

  private newPlace(holder: Member | undefined): Place {
    const place = { holder, primitives: new Set<Primitive>(), objectCount: 0, members: new Map() };
    this.places.push(place);
    return place;
  }

  private enter(isArray: boolean): void {
    const { place, context } = this;
    this.open.push({ place, context });
    if (!isArray) place.objectCount++;
    else if (this.view.nests === 'members and arrays') this.place = place.elements ??= this.newPlace(place.holder);
  }

  private addKey(key: string): void {
    const object = this.open.at(-1) as Container;
    const { place } = object;
    const outcome = this.memo.decide(object.context.scope, key);
    const label = this.view.label(key, outcome, object.context.scope);
    this.context = outcome;
    if (label === undefined) return;

    const member = place.members.get(label) ?? this.newMember(place, label, key, outcome);
    member.count++;
    if (member.lastObject !== place.objectCount) member.objectCount++;
    member.lastObject = place.objectCount;
    this.place = member.value;
    if (this.findsCollisions && !outcome.dropped && !this.memo.plan.isUncontested?.(outcome.name)) {
      object.takenNames ??= new Map();
      const earlier = object.takenNames.get(outcome.name);
      if (!earlier) object.takenNames.set(outcome.name, { key, member });
      else if (earlier.key !== key) {
        earlier.member.collidesWith ??= detached(key);
        member.collidesWith ??= detached(earlier.key);
      }
    }
  }

  private newMember(parent: Place, label: Label, key: string, outcome: Outcome): Member {
    if (++this.memberCount > this.view.maxMembers) throw this.tooMany();
    const copy = detached(key);
    const ownLabel = label === key ? copy : label && detached(label);
    const member: Member = {
      label: ownLabel,
      key: copy,
      outcome,
      parent,
      value: parent,
      count: 0,
      objectCount: 0,
      lastObject: 0,
    };
    if (this.view.nests !== 'nothing') member.value = this.newPlace(member);
    parent.members.set(member.label, member);
    return member;
  }

  private tooMany(): CoreError {
    const limit = this.view.maxMembers.toLocaleString('en-US');
    if (this.view.nests === 'nothing') {
      const advice =
        "Leave out objects that are keyed by data, with a pattern such as --keep 'users.*' or --drop users.";
      return new CoreError('LIMIT_EXCEEDED', `The data has more distinct keys than the limit of ${limit}`, advice);
    }
    const widest = this.places.reduce((most, place) => (place.members.size > most.members.size ? place : most));
    const pattern = `${pathOf(widest.holder)}.*`.replaceAll("'", "'\\''");
    const advice = `If the keys of the widest object are data, fold them into one with --keep '${pattern}'.`;
    return new CoreError('LIMIT_EXCEEDED', `The data has more distinct paths than the limit of ${limit}`, advice);
  }
}
