// What people write in an application.
import {
  type CamelKeys,
  convertKeys,
  type KeyPath,
  type Rules,
  type SnakeKeys,
  type TextOptions,
  type Transformed,
  type TransformResult,
  transform,
  valueAt,
} from 'jsonkeys';
import { some, typeOf } from './exactly.js';

const camel = { to: 'camel' } as const;

// Generic wrappers need no cast.
declare function fetchJson<T>(url: string): Promise<T>;
export async function get<T>(url: string): Promise<CamelKeys<T>> {
  return convertKeys(await fetchJson<T>(url), { to: 'camel' });
}
export const toSnake = <T extends object>(body: T): SnakeKeys<T> => convertKeys(body, { to: 'snake' });
export const withRates = <T>(body: T): Transformed<T, { to: 'camel'; keep: ['rates.*'] }> =>
  convertKeys(body, { to: 'camel', keep: ['rates.*'] });
export const items = <T>(page: { page_items: T[] }): CamelKeys<T>[] => convertKeys(page, camel).pageItems;

// The type of the input is inferred from the result that is expected.
export const read = <T>(): CamelKeys<T> => convertKeys(some(), camel);
export const readAny = <T>(): TransformResult<T, typeof camel> => transform(some(), camel);
export const asCamel: <T>(value: T, rules: typeof camel) => CamelKeys<T> = convertKeys;

// Generic wrappers need no return type either, under `declaration`.
export const inferred = <T>(value: T) => convertKeys(value, { to: 'camel', drop: ['_*'] });
export const inferredInside = <T>(page: { page_items: T[]; first_item: T }) => convertKeys(page, camel);
export const inferredText = <T>(input: T) => transform(input, camel);
export const inferredValue = convertKeys({ a_b: [{ c_d: 1 }] }, { to: 'camel', keep: ['x.*'] });

// Forwarded rules and paths.
export const withRules = <T, const R extends Rules>(value: T, rules: R) => convertKeys(value, rules);
export const withOptions = <R extends TextOptions>(options: R) => transform({ a_b: 1 }, options);
export const withAnyRules = <T, R extends Rules>(value: T, rules: R) => transform(value, rules);
export const at = <T, P extends KeyPath<T>>(value: T, path: P) => valueAt(value, path);
export const setting = <P extends KeyPath<{ db: { port: number } }>>(path: P) => valueAt({ db: { port: 1 } }, path);
typeOf(withRules({ a_b: 1 }, { to: 'pascal' })).is<{ Ab: number }>();
typeOf(at({ a: { b: 1 } }, 'a.b')).is<number>();
typeOf(setting('db.port')).is<number>();

// What is no object comes back as it is.
typeOf(convertKeys(some<'OK' | null>(), { values: 'lower' })).is<'OK' | null>();
typeOf(convertKeys(some<Uint8Array>(), camel)).is<Uint8Array>();
typeOf(convertKeys(some<unknown>(), camel)).is<unknown>();
typeOf(convertKeys(JSON.parse(''), camel)).is<ReturnType<typeof JSON.parse>>();
new Response(transform(new Uint8Array(), camel));

// What is passed on.
interface Secret {
  password_hash: string;
  toJSON(): object;
}
class HttpError extends Error {
  status_code = 500;
}
type Passed =
  | File
  | Blob
  | FormData
  | URLSearchParams
  | Headers
  | URL
  | Request
  | ReadableStream
  | AbortSignal
  | Secret
  | HttpError;
typeOf<SnakeKeys<{ theValue: Passed }>>().is<{ the_value: Passed }>();
typeOf<CamelKeys<Passed>>().is<Passed>();
typeOf<CamelKeys<{ name: string; message: string; stack?: string; status_code: 1 }>>().is<{
  name: string;
  message: string;
  stack?: string;
  statusCode: 1;
}>();

// Instances.
declare class Entity {
  private row_version: number;
  first_name: string;
  made_at: Date;
  save_now(): void;
}
typeOf(convertKeys(some<Entity[]>(), { to: 'camel', instances: true })).is<{ firstName: string; madeAt: Date }[]>();
typeOf(convertKeys(some<Secret>(), { to: 'camel', instances: true })).is<Secret>();
typeOf(convertKeys(some<Entity>(), camel)).is<Entity>();

// An array with members of its own.
interface Rows extends Array<{ a_b: 1 }> {
  row_count: number;
}
typeOf<CamelKeys<Rows>>().is<{ aB: 1 }[]>();
typeOf<CamelKeys<readonly { a_b: 1 }[] & { count: number }>>().is<readonly { aB: 1 }[]>();

// Tuples that recur.
type Expr = number | ['add', Expr, Expr];
export const expr: Expr = convertKeys(some<Expr>(), camel);
export const built: CamelKeys<Expr> = ['add', 1, ['add', 2, 3]];
// @ts-expect-error it is still a tuple
export const short: CamelKeys<Expr> = ['add', 1];
type Filter =
  { field_name: string } | ['not', Filter] | ['all', ...Filter[]] | readonly ['any', Filter[]] | [Filter, 1, 2, 3, 4];
export const filter: CamelKeys<Filter> = ['not', ['all', { fieldName: '' }, ['any', [{ fieldName: '' }]]]];
// @ts-expect-error its keys are converted at any depth
export const stale: CamelKeys<Filter> = ['not', ['not', { field_name: '' }]];
convertKeys(some<Filter>(), { to: 'camel', keep: ['a.*'] });

// String enums.
export enum Plan {
  Free = 'free_plan',
}
typeOf(valueAt(some<{ by: Record<Plan, { seats: 1 }> }>(), 'by.free_plan.seats')).is<1>();
typeOf(valueAt(some<Record<Plan, 1>>(), Plan.Free)).is<1>();
typeOf<CamelKeys<Record<Plan, 1>>>().is<{ freePlan: 1 }>();

// An acronym widens only the keys that have it as a word.
typeOf(convertKeys(some<{ paid: 1; max_width: 2; idle_time: 3 }>(), { to: 'camel', acronyms: ['ID'] })).is<{
  paid: 1;
  maxWidth: 2;
  idleTime: 3;
}>();
typeOf(convertKeys(some<{ user_ids: 1 }>(), { to: 'camel', acronyms: ['ID'] })).is<{ userIDs: 1 }>();

// @ts-expect-error no such rule
convertKeys({}, { to: 'camel', indent: 2 });
// @ts-expect-error decode needs a map
convertKeys({}, { to: 'decode' });
// @ts-expect-error only convertKeys has it
transform({}, { to: 'camel', instances: true });

// Generic code can read the keys that its constraint has.
export const idOf = <T extends { row_id: number }>(row: T): number => convertKeys(row, { to: 'camel' }).rowId;
export const idIn = <T extends { row_id: number }>(row: CamelKeys<T>): number => row.rowId;
export const idsOf = <T extends { row_id: number }>(rows: T[]): number[] =>
  transform(rows, { to: 'camel', drop: ['_*'] }).map((row) => row.rowId);
export const idBy = <T extends { row_id: number }>(row: T): number => transform(row, { to: 'camel' }).rowId;
// @ts-expect-error the old key is gone there too
export const oldId = <T extends { row_id: number }>(row: T) => convertKeys(row, { to: 'camel' }).row_id;
