/**
 * Names by position (`a`, `b` … `z`, `aa`, `ab` …), or an object from each key to its name.
 *
 * @example
 * const byPosition: KeyMap = ['latitude', 'longitude'];
 * const byKey: KeyMap = { lat: 'latitude' };
 */
export type KeyMap = readonly string[] | {
    readonly [key: string]: string;
};
/** Whether `to` applies a map of codes, in either direction, rather than a style. */
export declare const isDecodeOrEncode: (to: unknown) => to is 'decode' | 'encode';
export declare function namesByCode(map: object): Map<string, string>;
export declare function codesByName(names: ReadonlyMap<string, string>): Map<string, string>;
