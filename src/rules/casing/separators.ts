export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Converts each part between separators as a key of its own: "cart.unit_price" => "cart.unitPrice". */
export function partByPart(convert: (key: string) => string, separators: readonly string[]): (key: string) => string {
  // Where two separators start alike, the longer one counts.
  const longestFirst = separators.toSorted((a, b) => b.length - a.length);
  const separator = new RegExp(`(${longestFirst.map(escapeRegExp).join('|')})`);
  return (key) =>
    key
      .split(separator)
      .map((part, index) => (index % 2 === 0 ? convert(part) : part))
      .join('');
}
