const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Has `convert` take each part between separators as a key of its own. Where two start alike, the longer one counts. */
export function partByPart(convert: (key: string) => string, separators: readonly string[]): (key: string) => string {
  const longestFirst = separators.toSorted((a, b) => b.length - a.length);
  const separator = new RegExp(`(${longestFirst.map(escapeRegExp).join('|')})`);
  return (key) =>
    key
      .split(separator)
      .map((part, index) => (index % 2 === 0 ? convert(part) : part))
      .join('');
}
