/** The styles that work on words. */
export declare const WORD_STYLES: readonly ['camel', 'snake', 'pascal', 'kebab', 'constant'];
export declare const STYLES: readonly ["camel", "snake", "pascal", "kebab", "constant", "column", "lower", "upper", "capitalize"];
type WordStyle = (typeof WORD_STYLES)[number];
export declare const isWordStyle: (style: unknown) => style is WordStyle;
/**
 * A way to spell keys.
 *
 * @example
 * const style: Style = 'camel';
 */
export type Style = (typeof STYLES)[number];
export interface StyleOptions {
    readonly acronyms?: readonly string[] | undefined;
    readonly splitDigits?: boolean | undefined;
    readonly allKeys?: boolean | undefined;
    readonly keepSeparator?: readonly string[] | undefined;
}
export declare function capitalize(text: string): string;
export declare function styleConverter(style: Style, options?: StyleOptions): (key: string) => string;
export {};
