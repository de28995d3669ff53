import { type CamelKeys, type Rules, type SnakeKeys, type Transformed, transform } from 'jsonkeys';
import { some, typeOf } from './exactly.js';

const camel = { to: 'camel' } as const;

// Each rule, with no `as const`.
typeOf(transform({ user_id: 1, tags: [{ tag_name: 'a' }] }, { to: 'camel' })).is<{
  userId: number;
  tags: { tagName: string }[];
}>();
typeOf(transform({ a: 1, b: '' }, { to: 'decode', map: ['latitude', 'longitude'] })).is<{
  latitude: number;
  longitude: string;
}>();
typeOf(transform({ lat: 1, x: 2 }, { to: 'encode', map: { l: 'lat' }, keepUnknown: true })).is<{
  l: number;
  x: number;
}>();
typeOf(transform({ id: 1 }, { suffix: '_old' })).is<{ id_old: number }>();
typeOf(transform({ name: 'Ann' }, { to: 'capitalize', prefix: 'get' })).is<{ getName: string }>();
typeOf(transform({ _token: 'x', id: 1 }, { drop: ['_*'] })).is<{ id: number }>();
typeOf(transform({ userId: 1, name: 'Ann' }, { pick: ['*Id'] })).is<{ userId: number }>();
typeOf(transform({ role: 'ADMIN' } as const, { values: 'lower' })).is<{ readonly role: 'admin' }>();
typeOf(transform({ a_b: { c_d: 1 } }, { to: 'camel', depth: 1 })).is<{ aB: { c_d: number } }>();
typeOf(transform({ a_b: 1 }, {})).is<{ a_b: number }>();
typeOf<SnakeKeys<{ userId: 1 }>>().is<{ user_id: 1 }>();

// Renames: exact where one rule decides, and wide where their order would.
const buyer = some<{ id: 0; buyer: { id: 1 }; 'x-paid_at': 2; 'a.b.c': 3 }>();
typeOf(
  transform(buyer, { to: 'camel', rename: { '.buyer.id': 'buyer_id', 'x-*_*': '*_time_*' }, replace: { '.': '_' } }),
).is<{
  id: 0;
  buyer: { buyerId: 1 };
  paidTimeAt: 2;
  aBC: 3;
}>();
typeOf(transform(some<{ id: 1; uuid: 2 }>(), { rename: { uuid: 'id' }, drop: ['id'] })).is<{ id: 2 }>();
typeOf(transform(some<{ a: 1; b: 2 }>(), { rename: { a: 'b', b: 'a' } })).is<{ b: 1; a: 2 }>();
typeOf(transform(some<{ ab: 1 }>(), { rename: { 'a*': 'x', '*b': 'y' } })).is<{ [key: string]: 1 }>();
typeOf(transform(some<{ a: 1 }>(), { replace: { a: 'b', b: 'c' } })).is<{ [key: string]: 1 }>();
typeOf(transform(some<{ a: 1 }>(), { rename: some<Record<string, string>>() })).is<{ [key: string]: 1 }>();
typeOf(transform(some<{ a: 1 }>(), { replace: [['a', some<string>()]] })).is<{ [key: string]: 1 }>();
typeOf(transform(some<{ 'cart.unit_price': 1; a__b_c: 2 }>(), { to: 'camel', keepSeparator: ['.', '__'] })).is<{
  'cart.unitPrice': 1;
  a__bC: 2;
}>();
typeOf(transform(some<{ 'Mass (g)': 1; 7: 2 }>(), { to: 'column' })).is<{ mass_g: 1; _7: 2 }>();
typeOf(transform(some<Record<number, 1>>(), { to: 'column' })).is<{ [key: string]: 1 }>();

// Text.
typeOf(transform('{"user_id": 1.0}', camel)).is<string>();
typeOf(transform(new Uint8Array(), { indent: 2 })).is<Uint8Array<ArrayBuffer>>();

// What a transform keeps.
type Id = string & { readonly brand: 'id' };
declare const symbol: unique symbol;
declare class Account {
  private secret_key: string;
  owner_name: string;
}
interface Rich {
  readonly read_only?: number;
  a_tuple: readonly [{ x_y: 1 }, string?, ...{ z_z: 2 }[]];
  a_union: { a_a: 1 } | { b_b: 2 } | null;
  by_name: Record<string, { mid_rate: number }>;
  by_number: { [id: number]: { a_a: 1 }; length_of: 1 };
  the_id: Id;
  made_at: Date;
  a_map: Map<string, { a_a: 1 }>;
  on_done: (a_a: 1) => void;
  an_error: Error;
  like_error: { name: string; message: string; error_code: 1 };
  the_account: Account;
  not_known: unknown;
  [symbol]: { a_a: 1 };
  7: { a_a: 1 };
}
typeOf<CamelKeys<Rich>>().is<{
  readonly readOnly?: number;
  aTuple: readonly [{ xY: 1 }, string?, ...{ zZ: 2 }[]];
  aUnion: { aA: 1 } | { bB: 2 } | null;
  byName: { [key: string]: { midRate: number } };
  byNumber: { [id: number]: { aA: 1 }; lengthOf: 1 };
  theId: Id;
  madeAt: Date;
  aMap: Map<string, { a_a: 1 }>;
  onDone: (a_a: 1) => void;
  anError: Error;
  likeError: { name: string; message: string; errorCode: 1 };
  theAccount: Account;
  notKnown: unknown;
  [symbol]: { a_a: 1 };
  7: { aA: 1 };
}>();
typeOf<CamelKeys<[{ a_a: 1 }?]>>().is<[{ aA: 1 }?]>();
typeOf<CamelKeys<readonly { a_a: 1 }[]>>().is<readonly { aA: 1 }[]>();
typeOf(transform(JSON.parse(''), camel)).is<ReturnType<typeof JSON.parse>>();
typeOf(transform(some<unknown>(), camel)).is<unknown>();
typeOf(transform({ id: some<Id>(), text: '' }, { values: 'upper' })).is<{ id: Id; text: string }>();
typeOf(transform(some<{ rates: Record<string, { mid_rate: 1 }> }>(), { to: 'camel', keep: ['rates.*'] }).rates).is<{
  [key: string]: { midRate: 1 };
}>();

// Recursive types.
interface Tree {
  node_id: number;
  child_nodes: Tree[];
  parent_node?: Tree;
}
type Json = string | number | null | Json[] | { [key: string]: Json };
typeOf(transform(some<Tree>(), camel).parentNode?.childNodes[0]?.parentNode?.nodeId).is<number | undefined>();
typeOf(transform(some<Tree>(), { to: 'camel', keep: ['parent_node.**'] }).parentNode?.parent_node?.node_id).is<
  number | undefined
>();
export const json: Json = transform(some<{ a_a: Json }>(), camel).aA;

// What can't be known widens.
typeOf(transform({ a: 1 }, { to: 'decode', map: some<string[]>() })).is<{ [key: string]: number }>();
typeOf(transform({ a: 1 }, { map: some<Record<string, string>>() })).is<{ [key: string]: number }>();
typeOf(transform({ a: { b: 1 } }, { drop: [some<string>()] })).is<{ [key: string]: { [key: string]: number } }>();
typeOf(transform({ a: 1 }, { prefix: some<string>() })).is<{ [key: string]: number }>();
typeOf(transform({ a: 1 }, { to: 'upper', depth: some<number>() })).is<{ [key: string]: number }>();
typeOf(transform({ a: 1 }, { to: some<'upper' | 'lower'>() })).is<{ [key: string]: number }>();
typeOf(transform({ a: 'X' } as const, some<Rules>())).is<{ [key: string]: 'x' | 'X' }>();
typeOf<Transformed<{ a: 1 }, { to?: 'upper' }>>().is<{ [key: string]: 1 }>();
typeOf<Transformed<Record<string, { a_a: 1 }>, { to: 'camel'; keep: ['meta.*'] }>>().is<{
  [key: string]: { [key: string]: 1 };
}>();
typeOf(transform({ user_id: 1, 名前: '' }, camel)).is<{ [key: string]: string | number; userId: number }>();

// What must not compile.
// @ts-expect-error the old key is gone
transform({ user_id: 1 }, camel).user_id;
// @ts-expect-error a dropped key is gone
transform({ _a: 1, b: 2 }, { drop: ['_*'] })._a;
// @ts-expect-error it stays readonly
transform({ a_a: 1 } as const, camel).aA = 1;
// @ts-expect-error no such style
transform({}, { to: 'camle' });
// @ts-expect-error no such option
transform({}, { to: 'camel', dorp: ['a'] });
// @ts-expect-error decode needs a map
transform({}, { to: 'decode' });
// @ts-expect-error the check itself can fail
typeOf(transform({ a: 1 }, camel)).is<{ a: string }>();

// Data that has the keys of an error is converted, and an error is not.
interface LoggedError {
  name: string;
  message: string;
  stack: string;
  cause: unknown;
  error_code: 1;
}
interface ErrorOrData {
  name: string;
  message: string;
  stack?: string;
  cause?: string;
  error_code: 1;
}
declare class Wrapping extends Error {
  cause: TypeError;
  error_code: 1;
}
typeOf(transform({ name: '', message: '', stack: '', cause: '', error_code: 1 }, camel).errorCode).is<number>();
typeOf(transform(some<LoggedError>(), camel).errorCode).is<1>();
typeOf<CamelKeys<{ name: string; message: string; stack?: string; cause?: unknown; a_b: 1 }>['aB']>().is<1>();
typeOf<CamelKeys<{ name: ''; message: ''; stack?: ''; cause?: { a_b: 1 } }>['cause']>().is<{ aB: 1 } | undefined>();
typeOf<CamelKeys<Error & { a_b: 1 }>>().is<Error & { a_b: 1 }>();
typeOf<CamelKeys<Wrapping>>().is<Wrapping>();
// What the compiler can't tell from an error is passed on, whatever its cause.
typeOf<CamelKeys<ErrorOrData>>().is<ErrorOrData>();
declare class Declared extends Error {
  cause?: Wrapping;
  status_code: 1;
}
declare class Fetched extends Error {
  cause: Response;
  status_code: 1;
}
typeOf(transform(some<{ a_b: Declared }>(), camel).aB.status_code).is<1>();
typeOf(transform(some<Fetched>(), camel).status_code).is<1>();

// A name is optional only if every key that gets it is.
const toId = { rename: { _id: 'id' } } as const;
typeOf(transform(some<{ _id: 1; id?: 2 }>(), toId)).is<{ id: 1 }>();
typeOf(transform(some<{ id?: 2; _id: 1 }>(), toId)).is<{ id: 1 }>();
typeOf(transform(some<{ _id?: 1; id: 2 }>(), toId)).is<{ id: 2 }>();
typeOf(transform(some<{ _id?: 1; id?: 2 }>(), toId)).is<{ id?: 1 | 2 }>();
typeOf(transform(some<{ aB?: 2; a_b: 1; c_d?: 3 }>(), camel)).is<{ aB: 1; cD?: 3 }>();
typeOf(transform(some<{ 'a-b'?: 2; a_b: 1 }>(), camel)).is<{ aB: 1 }>();
typeOf(transform(some<{ id?: { a_b: 2 }; _id: 1 }>(), { ...toId, ...camel, allowCollisions: true })).is<{
  id: 1 | { aB: 2 };
}>();
typeOf(transform(some<{ _id: 1; id?: 2 }>(), { ...toId, drop: ['_id'] })).is<{ id?: 2 }>();
