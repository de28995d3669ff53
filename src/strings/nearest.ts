const letterPairs = (word: string): string[] =>
  Array.from(`^${word}`.toLowerCase(), (_, at) => `^${word}$`.toLowerCase().slice(at, at + 2));

/**
 * A likeness is the shared pairs over the pairs of both words, so equal words have 0.5, and this asks for about a third
 * of the pairs. A swap in a short word passes ("dorp" has 0.2), and a shared initial does not ("kind" and "keep", 0.1).
 */
const LEAST_LIKENESS = 0.16;

/** Finds the choice that shares most letter pairs with a mistyped word, if any shares enough: "camle" => "camel". */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const pairs = new Set(letterPairs(word.slice(0, 40)));
  const likeness = (choice: string): number =>
    letterPairs(choice).filter((pair) => pairs.has(pair)).length / (pairs.size + choice.length + 1);
  return choices.filter((choice) => likeness(choice) >= LEAST_LIKENESS).sort((a, b) => likeness(b) - likeness(a))[0];
}
