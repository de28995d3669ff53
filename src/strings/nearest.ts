const letterPairs = (word: string): string[] =>
  Array.from(`^${word}`.toLowerCase(), (_, at) => `^${word}$`.toLowerCase().slice(at, at + 2));

/** Finds the choice that shares most letter pairs with a mistyped word, if any shares enough: "camle" => "camel". */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const pairs = new Set(letterPairs(word.slice(0, 40)));
  const likeness = (choice: string): number =>
    letterPairs(choice).filter((pair) => pairs.has(pair)).length / (pairs.size + choice.length + 1);
  return choices.filter((choice) => likeness(choice) >= 0.16).sort((a, b) => likeness(b) - likeness(a))[0];
}
