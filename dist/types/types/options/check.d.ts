import type { Style } from '../../rules/casing/styles.js';
import type { KeyMap } from '../../rules/key-map.js';
import type { Rules, TextOptions, ValueRules } from '../../rules/options/fields.js';
import type { IsCertain } from '../compiler.js';
import type { PreparedSchema } from './schema.js';
declare const MESSAGE: unique symbol;
/** No value has this type, so the compiler's error shows the message. */
interface OptionError<Message extends string> {
    readonly [MESSAGE]: Message;
}
/** What people who come from camelcase-keys should write instead. */
interface Equivalents {
    deep: 'Every level is converted; for the top level alone, use depth: 1';
    exclude: 'Use keep';
    stopPaths: 'Use keep with a pattern such as .a.b.**';
    pascalCase: 'Use to: pascal';
}
type UnknownOptionMessage<Name> = Name extends keyof Equivalents ? `There is no option ${Name}. ${Equivalents[Name]}` : Name extends keyof (TextOptions & ValueRules) ? `This function does not take the option ${Name}` : `There is no option ${Name & string}`;
/** `[name, message]` for each option that is not in `Allowed`. One of another function passes if it may be absent. */
type UnknownOptions<Options, Allowed, Name = Exclude<keyof Options, keyof Allowed>> = Name extends keyof Options ? [Name, undefined] extends [keyof (TextOptions & ValueRules), Options[Name]] ? never : [Name, UnknownOptionMessage<Name>] : never;
type NonEmptyList = readonly [unknown, ...unknown[]];
/** Options whose `to` is absent or one of these. The `object` keeps the compiler from asking for a common member. */
type WithStyle<To> = object & {
    to?: To | undefined;
};
type WithoutWords = WithStyle<'lower' | 'upper' | 'capitalize' | 'decode' | 'encode'>;
/** Each row has options that `rules/options/check.ts` refuses together, the option to blame, and the message. */
type Conflict = [
    {
        keepSeparator: NonEmptyList;
    } & WithStyle<'column' | 'decode' | 'encode'>,
    'keepSeparator',
    'keepSeparator needs a style other than column'
] | [{
    acronyms: NonEmptyList;
} & WithoutWords, 'acronyms', 'acronyms needs a style that works on words'] | [{
    splitDigits: true;
} & WithoutWords, 'splitDigits', 'splitDigits needs a style that works on words'] | [{
    allKeys: true;
} & WithoutWords, 'allKeys', 'allKeys needs a style that works on words'] | [{
    keepUnknown: true;
} & WithStyle<Style>, 'keepUnknown', 'keepUnknown needs to: decode or to: encode'] | [{
    duplicates: string;
    allowCollisions: true;
}, 'duplicates', 'Choose one of duplicates and allowCollisions'] | [
    {
        to: 'column';
        flatten: `${string}${'.' | '/' | '-' | ':' | ' '}${string}`;
    },
    'flatten',
    'column names need a separator such as _'
] | [{
    indent: number | string;
    compact: true;
}, 'indent', 'Choose one of indent and compact'] | [{
    indent: number | string;
    unwrap: string;
}, 'indent', 'Choose one of indent and unwrap'];
/** The options that only say how text is read and laid out. Values and tokens pass over them. */
type LayoutOption = 'strict' | 'lines' | 'indent' | 'compact' | 'sortKeys';
/** For values and tokens: a row for each other option of `TextOptions`. */
type TextOnlyConflict<Name = Exclude<keyof TextOptions, keyof Rules | LayoutOption>> = Name extends string ? [Record<Name, string | object>, Name, `${Name} works on JSON text only`] : never;
/** For `convertKeys`, whose bundle has no code that reads a schema. */
export type PlainSchemaConflict = [
    {
        schema: boolean | (object & {
            [Key in keyof PreparedSchema]?: never;
        });
    },
    'schema',
    'convertKeys takes only a prepared schema. Pass prepareSchema(schema)'
];
/** For tokens, which have gone on by the time that a later member comes. */
export type LastDuplicateConflict = [{
    duplicates: 'last';
}, 'duplicates', 'renameKeys takes only error or first'];
/** `unknown` for an input that can't be JSON text, such as `{ id: 1 }`, and `never` for `string` or `unknown`. */
type NoTextAnswer<Input> = [Extract<Input, string | Uint8Array> | Extract<string | Uint8Array, Input>] extends [never] ? unknown : never;
/** `any` fits every row, but is not sure to: `{ unwrap: any }` => `{ unwrap: unknown }`. */
type WithoutAny<Options> = {
    [Name in keyof Options]: 0 extends 1 & Options[Name] ? unknown : Options[Name];
};
/** `[name, message]` for each row that the options are sure to meet. */
type ConflictsIn<Options, Row> = Row extends [infer Combination, ...infer Problem] ? IsCertain<Options, WithoutAny<Options> extends Combination ? unknown : never> extends true ? Problem : never : never;
/** `['dorp', 'There is no option dorp']` => `{ dorp: OptionError<'There is no option dorp'> }`. */
type AsErrors<Problem> = [Problem] extends [[string, string]] ? {
    readonly [Each in Problem as Each[0]]: OptionError<Each[1]>;
} : never;
/** `[name, message]` for all that is wrong. `OwnConflict` has the rows that hold for one function only. */
type Problems<Options, Allowed, Input, OwnConflict> = UnknownOptions<Options, Allowed> | ConflictsIn<Options, Conflict | OwnConflict | (IsCertain<Options, NoTextAnswer<Input>> extends true ? TextOnlyConflict : never)>;
type LacksMap<Options> = IsCertain<Options, WithoutAny<Options> extends {
    to: 'decode' | 'encode';
} ? (Options extends {
    map: KeyMap;
} ? never : unknown) : never>;
type IsValid<Options, Allowed, Input, OwnConflict> = Options extends unknown ? 0 extends 1 & Options ? true : [Problems<Options, Allowed, Input, OwnConflict>, LacksMap<Options>] extends [never, false] ? true : false : never;
/** What each member of a union of options would need in order to be valid. */
type Demands<Options, Allowed, Input, OwnConflict> = Options extends unknown ? Options & AsErrors<Problems<Options, Allowed, Input, OwnConflict>> & (LacksMap<Options> extends true ? {
    readonly map: KeyMap;
} : unknown) : never;
/**
 * For a parameter of the type `Options & Checked<Options>`. It is `unknown` for valid options, and otherwise a type
 * that they don't fit. A caller's own type parameter passes: the compiler tries a distributive type such as `IsValid`
 * on its constraint, which the intersection supplies.
 */
export type Checked<Options, Allowed = TextOptions, Input = string, OwnConflict = never> = [
    IsValid<Options & object, Allowed, Input, OwnConflict>
] extends [true] ? unknown : Demands<Options, Allowed, Input, OwnConflict>;
export {};
