// Options that are sure to throw don't compile, and options that only may throw do.
import {
  convertKeys,
  createWebStream,
  type PreparedSchema,
  prepareSchema,
  type Rules,
  type Style,
  type TextOptions,
  type Transformed,
  transform,
} from 'jsonkeys';
import { some, typeOf } from './exactly.js';

// @ts-expect-error an object has no text to unwrap
transform({ rows: [1] }, { unwrap: '.rows' });
// @ts-expect-error nor has an array or null
transform(some<number[] | null>(), { to: 'camel', unwrap: '.' });
// @ts-expect-error column names have no parts
convertKeys({}, { to: 'column', keepSeparator: ['.'] });
// @ts-expect-error also for text
transform('{}', { to: 'column', keepSeparator: ['.'] });
// @ts-expect-error one member of a union is enough
convertKeys({}, some<{ to: 'camel' } | { to: 'upper'; allKeys: true }>());

transform('{}', { unwrap: '.' });
transform(new Uint8Array(), { unwrap: '.' });
transform(some<unknown>(), { unwrap: '.' });
transform(JSON.parse(''), { unwrap: '.' });
transform(some<string | { a: 1 }>(), { unwrap: '.' });
transform({}, some<TextOptions>());
transform({}, JSON.parse(''));
transform({}, { unwrap: JSON.parse(''), allKeys: JSON.parse('') });
convertKeys({}, some<Rules>());
transform({}, { unwrap: undefined });
createWebStream(some<Rules & { instances?: boolean }>());
convertKeys({}, { to: some<Style>(), keepSeparator: ['.'] });
convertKeys({}, { to: 'column', keepSeparator: [] });
convertKeys({}, { to: 'column', keepSeparator: some<string[]>() });
convertKeys({}, { to: 'upper', allKeys: some<boolean>() });
export const elements = <T extends string | Uint8Array>(text: T) => transform(text, { unwrap: '.' });
export const anyInput = <T>(input: T) => transform(input, { unwrap: '.' });
export const streamOf = <O extends TextOptions>(options: O) => createWebStream(options);
export const streamTo = <S extends Style>(to: S) => createWebStream({ to, keepSeparator: ['.'] });
export const streams = some<TextOptions[]>().map(createWebStream);
export const factory: (options: TextOptions) => TransformStream<string, Uint8Array> = createWebStream;

// `flatten` is for text, like `unwrap`.
typeOf(transform('{}', { flatten: '.' })).is<string>();
// @ts-expect-error an object is not text
transform({ a: { b: 1 } }, { flatten: '.' });
// @ts-expect-error convertKeys has no text
convertKeys({ a: { b: 1 } }, { flatten: '.' });
typeOf(transform('{}', { unflatten: '.', move: { '.a': '.b.a' }, anyCase: true })).is<string>();
createWebStream({ unflatten: '.', move: [['.a', '.b.a']], anyCase: true });
// @ts-expect-error nor can an object be unflattened
transform({ 'a.b': 1 }, { unflatten: '.' });
// @ts-expect-error or have its members moved
transform({ a: 1 }, { move: { '.a': '.b' } });
// @ts-expect-error also in convertKeys
convertKeys({ a: 1 }, { move: [['.a', '.b']] });
// @ts-expect-error the library gives no warnings
transform('{}', { to: 'camel', errorOnWarnings: true });

// Under `anyCase`, a name that is plainly the same is followed, and a key in doubt widens.
type Spelled = { apiKey: 1; _ID: 2; ZipCode: 3; HEADERS: { 'X-Trace': 4 }; id: 5 };
typeOf(
  convertKeys(some<Spelled>(), {
    to: 'snake',
    anyCase: true,
    drop: ['api_key', '_id'],
    rename: { zip_code: 'zip' },
    keep: ['headers.*'],
  }),
).is<{ zip: 3; headers: { 'X-Trace': 4 }; id: 5 }>();
const inDoubt = convertKeys(some<{ userId: 1; name: 2 }>(), { anyCase: true, drop: ['*_id'] });
typeOf(inDoubt.name).is<2>();
({ name: 2 }) satisfies typeof inDoubt;
typeOf(convertKeys(some<{ a: 1 }>(), { anyCase: some<boolean>(), drop: ['A'] })).is<{ [key: string]: 1 }>();

// Acronyms and split digits give exact keys if they are literals.
typeOf(convertKeys(some<{ user_id: 1; api_urls: 2 }>(), { to: 'camel', acronyms: ['ID', 'URL'] })).is<{
  userID: 1;
  apiURLs: 2;
}>();
typeOf(convertKeys(some<{ addressLine1: 1 }>(), { to: 'snake', splitDigits: true })).is<{ address_line_1: 1 }>();
({ line1: 1 }) satisfies Transformed<{ line1: 1 }, { to: 'snake'; splitDigits: boolean }>;
({ userId: 1 }) satisfies Transformed<{ user_id: 1 }, { to: 'camel'; acronyms: 'ID'[] }>;

// Under `duplicates`, the compiler doesn't know which member comes first.
typeOf(convertKeys(some<{ a_b: 1; aB: 2 }>(), { to: 'camel', duplicates: 'first' })).is<{ aB: 1 | 2 }>();
typeOf(convertKeys(some<{ a_b?: 1; aB: 2 }>(), { to: 'camel', duplicates: 'last' })).is<{ aB: 1 | 2 }>();
typeOf(convertKeys(some<{ a_b?: 1; aB: 2 }>(), { to: 'camel', duplicates: 'error' })).is<{ aB: 2 }>();

// A schema decides at run time which keys change, so the type claims no name.
const plainSchema = { properties: { a_b: {} } } as const;
const schema: PreparedSchema = prepareSchema(plainSchema);
type Unnamed = { [key: string]: { [key: string]: 1 } };
typeOf(convertKeys(some<{ a_b: { c_d: 1 } }>(), { to: 'camel', schema })).is<Unnamed>();
typeOf(transform(some<{ a_b: { c_d: 1 } }>(), { to: 'camel', schema: plainSchema })).is<Unnamed>();
typeOf(transform(some<{ a_b: { c_d: 1 } }>(), { to: 'camel', schema: false })).is<Unnamed>();
typeOf(transform(some<{ a_b: { c_d: 1 } }>(), { to: 'camel', schema: JSON.parse('') })).is<Unnamed>();
typeOf(transform(some<{ a_b: 1 }>(), { to: 'camel', schema: undefined })).is<{ aB: 1 }>();
typeOf(transform(some<{ a: 'x' }>(), { values: 'upper', schema })).is<{ [key: string]: 'x' | 'X' }>();
export const bySchema = <T>(value: T) => convertKeys({ the_value: value }, { to: 'camel', schema });
export const wholeBySchema = <T>(value: T) => convertKeys(value, { to: 'camel', schema });
// @ts-expect-error convertKeys can't read a schema
convertKeys({}, { to: 'camel', schema: plainSchema });
// @ts-expect-error only prepareSchema makes one
export const forged: PreparedSchema = plainSchema;
