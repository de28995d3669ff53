import type { Style } from '../casing/styles.js';
import type { KeyMap } from '../key-map.js';
/** In order. An object puts keys that are integers first and can't repeat one, so a list of pairs is taken too. */
export type Edits = {
    readonly [from: string]: string;
} | readonly (readonly [from: string, to: string])[];
/**
 * What to do to keys. The fields are the command line's flags, in camelCase.
 *
 * @example
 * const rules = { to: 'camel', keep: ['rates.*'], drop: ['_*'] } as const satisfies Rules;
 */
export interface Rules {
    /** A style, or the direction in which to apply `map`. */
    readonly to?: Style | 'decode' | 'encode' | undefined;
    /** Names for listed keys. They win over a style. */
    readonly map?: KeyMap | undefined;
    /** Lets keys that the map lacks through `decode` and `encode`. */
    readonly keepUnknown?: boolean | undefined;
    /** From patterns to names, in which each star takes what it matched. The first that matches wins. */
    readonly rename?: Edits | undefined;
    /** Plain text to replace in every selected key, after `rename` and before the style or map. */
    readonly replace?: Edits | undefined;
    /** Added before every selected key, after the style or map. */
    readonly prefix?: string | undefined;
    /** Added after every selected key, after the style or map. */
    readonly suffix?: string | undefined;
    /** Words that are read as one, and written as listed in camel and pascal. */
    readonly acronyms?: readonly string[] | undefined;
    /** Makes a word of each run of digits that follows a letter. */
    readonly splitDigits?: boolean | undefined;
    /** The style converts each part between these as a key of its own. */
    readonly keepSeparator?: readonly string[] | undefined;
    /** Converts keys that look like data too. */
    readonly allKeys?: boolean | undefined;
    /** Lets two keys of one object get the same name. */
    readonly allowCollisions?: boolean | undefined;
    /** What happens when an object would hold one name twice: an error, or only the first or the last member stays. */
    readonly duplicates?: 'error' | 'first' | 'last' | undefined;
    /** A JSON Schema of the data. Only the keys that it declares change. */
    readonly schema?: object | boolean | undefined;
    /** Makes every pattern match a key in any letter case and any style. */
    readonly anyCase?: boolean | undefined;
    /** Patterns of keys that stay as they are. */
    readonly keep?: readonly string[] | undefined;
    /** Patterns of the only keys that change. */
    readonly only?: readonly string[] | undefined;
    /** Changes only keys in this many outer levels of objects. */
    readonly depth?: number | undefined;
    /** Patterns of members to remove. */
    readonly drop?: readonly string[] | undefined;
    /** Paths of the only members that remain. */
    readonly pick?: readonly string[] | undefined;
    /** Changes the case of the string values of selected keys. */
    readonly values?: 'lower' | 'upper' | undefined;
}
/**
 * The rules, and which objects `convertKeys` walks.
 *
 * @example
 * const rules = { to: 'snake', instances: true } as const satisfies ValueRules;
 */
export interface ValueRules extends Rules {
    /** Converts class instances too, into plain objects. Built-ins and anything with `toJSON` are still passed on. */
    readonly instances?: boolean | undefined;
}
/**
 * The rules, and how JSON text is read and laid out.
 *
 * @example
 * const options: TextOptions = { to: 'snake', lines: true, compact: true };
 */
export interface TextOptions extends Rules {
    /** Accepts RFC 8259 only: one value, with no comments, trailing commas, `NaN` or `Infinity`. */
    readonly strict?: boolean | undefined;
    /** Reads one record a line, and gives out only whole records. */
    readonly lines?: boolean | undefined;
    /** Gives only the elements of the array at this path, `.` or keys from the top: compact, and one a line. */
    readonly unwrap?: string | undefined;
    /** Before the rules, splits keys at this separator into nested objects: `{"a.b":1}` gives `{"a":{"b":1}}` for `.`. */
    readonly unflatten?: string | undefined;
    /** Before the rules, moves members from one path to another, in order: `{ '.ip': '.source.ip' }`. */
    readonly move?: Edits | undefined;
    /** Joins the keys of nested objects with this separator: `{"a":{"b":1}}` gives `{"a.b":1}` for `.`. */
    readonly flatten?: string | undefined;
    /** Lays out as `JSON.stringify` does, with 0 to 10 spaces or a tab. */
    readonly indent?: number | 'tab' | undefined;
    /** Puts each value on one line, with no spaces or comments. */
    readonly compact?: boolean | undefined;
    /** Sorts members by their new names. */
    readonly sortKeys?: boolean | undefined;
}
/** The options of the command line and of a config file. */
export interface CommandOptions extends TextOptions {
    /** The input is a schema, and the rules apply to the data that it describes. */
    readonly asSchema?: boolean | undefined;
    /** Makes every warning an error. */
    readonly errorOnWarnings?: boolean | undefined;
}
