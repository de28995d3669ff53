/**
 * A regular expression with Unicode properties, made on first use. As a literal, each would load its tables when the
 * file is parsed, and together they would slow every start by milliseconds.
 */
export function unicodePattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, 'u'));
}
