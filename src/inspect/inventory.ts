// Builds the tree of places from tokens.
import type { Token } from 'stream-json/core/parser.js';
import { CoreError } from '../errors/core-error.js';
import { detached, Memo } from '../rules/memo.js';
import type { TextOptions } from '../rules/options/fields.js';
import { renamesKeys } from '../rules/options/table.js';
import { compile } from '../rules/plan.js';
import { type Context, type Outcome, Scopes } from '../rules/scopes.js';
import { keysOfPath } from '../rules/unwrap.js';
import { shellWord } from '../strings/quote.js';
import { Folder, noteCollision } from './folding.js';
import { HouseStyle } from './judge/house-style.js';
import { judge } from './judge/judge.js';
import {
  FOLDED,
  type Label,
  type Member,
  newPlace,
  type Place,
  type Primitive,
  parentOf,
  pathOf,
  placesFrom,
  type Trail,
} from './places.js';
import { familyAt, isDynamoValue } from './structure.js';
import type { View } from './views.js';

/** A place is judged at the end. To bound memory, it is also judged each time its members double, from here on. */
const FIRST_EARLY_JUDGEMENT = 256;
const FIRST_WHEN_CROWDED = 8;
/** Only strings this short are compared with keys. */
const LONGEST_ECHO = 200;
/** A member often has its own name as its type. */
const KIND_FIELD = /^_*(type|kind|object|typename)$/i;

interface Container {
  readonly place: Place;
  readonly context: Context & { readonly dropped?: boolean };
  readonly trail: Trail | undefined;
  /** In an object, its latest key. */
  key?: string;
  member?: Member;
  keysByName?: Map<string, string>;
}

const PRIMITIVES: Readonly<Record<string, Primitive>> = {
  startString: 'string',
  startNumber: 'number',
  trueValue: 'boolean',
  falseValue: 'boolean',
  nullValue: 'null',
};

export class Inventory {
  private readonly top = newPlace(undefined);
  private readonly folder = new Folder();
  private readonly houseStyle = new HouseStyle();
  private readonly memo: Memo;
  private readonly findsCollisions: boolean;
  private readonly open: Container[] = [];
  /** Of the value that comes next. */
  private place = this.top;
  private context: Container['context'];
  private trail: Trail | undefined;
  private text = '';

  constructor(
    rules: TextOptions,
    private readonly view: View,
  ) {
    this.memo = new Memo(compile(rules, new Scopes(rules, { followsAll: true })));
    this.findsCollisions = Boolean(view.findsCollisions) && renamesKeys(rules);
    this.context = this.memo.plan.top;
    for (const key of keysOfPath(rules.unwrap ?? '.')) this.passWrapper(key);
  }

  /** Under `unwrap` only elements arrive. A path that is a pattern still starts at the top of the input. */
  private passWrapper(key: string): void {
    if (this.view.nests === 'members') {
      this.enter(false);
      this.addKey(key);
      this.place.hasArrays = this.context.unwraps === 'array';
    } else this.context = this.memo.decide(this.context.scope, key);
  }

  /** Takes packed keys, and streamed strings and numbers. */
  add(token: Token): void {
    if (token.name === 'keyValue') this.addKey(token.value);
    else if (token.name === 'stringChunk') this.text += this.text.length > LONGEST_ECHO ? '' : token.value;
    else if (token.name === 'endString') this.endString();
    else if (token.name === 'startObject' || token.name === 'startArray') this.enter(token.name === 'startArray');
    else if (token.name === 'endObject' || token.name === 'endArray') this.leave(token.name === 'endArray');
    else {
      const primitive = PRIMITIVES[token.name];
      if (primitive) this.place.primitives.add(primitive);
    }
  }

  /** Judges from the top down, so that the values of a dictionary are judged together. */
  finish(): Place {
    if (this.view.nests !== 'nothing')
      for (const place of placesFrom(this.top)) this.settle(place, this.view.foldsOnAGuess);
    return this.top;
  }

  private settle(place: Place, foldsOnAGuess = false): void {
    const [first] = place.members.values();
    if (place.isFolded || !first || first.outcome.unwraps || isDynamoValue(place)) return;
    place.finding = judge(familyAt(place), this.houseStyle);
    if (place.finding && (place.finding.isSure || foldsOnAGuess)) this.folder.fold(place);
  }

  private enter(isArray: boolean): void {
    const { place, context, trail } = this;
    this.open.push({ place, context, trail });
    if (isArray) place.hasArrays = true;
    else place.objectCount++;
    if (isArray && this.view.nests === 'members and arrays') this.place = place.elements ??= newPlace(place.holder);
  }

  private leave(isArray: boolean): void {
    const container = this.open.pop() as Container;
    ({ place: this.place, context: this.context, trail: this.trail } = container);
    if (!isArray && container.key === undefined) this.place.emptyCount++;
  }

  private endString(): void {
    const outer = this.open.at(-2);
    if (outer?.member && outer.key === this.text && !KIND_FIELD.test(this.open.at(-1)?.key ?? 'type'))
      outer.member.echoes = true;
    this.text = '';
  }

  private addKey(key: string): void {
    const object = this.open.at(-1) as Container;
    const { place, context } = object;
    const decided = this.memo.decide(context.scope, key);
    const outcome = context.dropped ? { ...decided, dropped: true } : decided;
    const label = place.isFolded ? FOLDED : this.view.label(key, outcome, context.scope);
    this.context = outcome;
    object.key = key;
    if (label === undefined) return;
    const member = place.members.get(label) ?? this.newMember(object, label, key, outcome);
    member.count++;
    if (member.lastObject !== place.objectCount) member.objectCount++;
    member.lastObject = place.objectCount;
    if (member.label === FOLDED) this.folder.addToSample(member, { key, outcome, count: 1 });
    object.member = member;
    this.place = member.value;
    if (this.view.nests === 'nothing') this.trail = { key: member.key, outer: object.trail };
    if (this.findsCollisions && !outcome.dropped && !this.memo.plan.isUncontested?.(outcome.name))
      this.claim(object, key, outcome.name);
  }

  private claim(object: Container, key: string, name: string): void {
    object.keysByName ??= new Map();
    const earlier = object.keysByName.get(name);
    if (earlier === undefined) object.keysByName.set(name, key);
    else if (earlier !== key) {
      const rivals = [earlier, key].map((rival) => ({
        key: rival,
        outcome: this.memo.decide(object.context.scope, rival),
        count: 0,
      }));
      noteCollision(object.place, name, rivals);
    }
  }

  private isDue({ members: { size } }: Place): boolean {
    const first = this.folder.memberCount > this.view.maxMembers / 2 ? FIRST_WHEN_CROWDED : FIRST_EARLY_JUDGEMENT;
    return this.view.nests !== 'nothing' && size >= first && Number.isInteger(Math.log2(size));
  }

  private newMember({ place: parent, trail }: Container, label: Label, key: string, outcome: Outcome): Member {
    if (this.isDue(parent)) this.settle(parent);
    if (parent.isFolded) return parent.members.get(FOLDED) as Member;
    if (++this.folder.memberCount > this.view.maxMembers) throw this.tooMany();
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
      trail,
    };
    parent.members.set(ownLabel, member);
    if (this.view.nests === 'nothing') return member;
    member.value = newPlace(member);
    if (label !== FOLDED) this.houseStyle.add(parentOf(parent), copy);
    return member;
  }

  private tooMany(): CoreError {
    const limit = this.view.maxMembers.toLocaleString('en-US');
    if (this.view.nests === 'nothing') {
      const advice =
        "Leave out objects that are keyed by data, with a pattern such as --keep 'users.*' or --drop users.";
      return new CoreError('LIMIT_EXCEEDED', `The data has more distinct keys than the limit of ${limit}`, advice);
    }
    const widest = [...placesFrom(this.top)].reduce((most, place) =>
      place.members.size > most.members.size ? place : most,
    );
    const advice = `If the keys of the widest object are data, fold them into one with --keep ${shellWord(`${pathOf(widest)}.*`)}.`;
    return new CoreError('LIMIT_EXCEEDED', `The data has more distinct paths than the limit of ${limit}`, advice);
  }
}
