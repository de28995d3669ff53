// Small records with few different keys, so that names meet often.

const LONG_KEY = 'a_key_that_is_long_enough_to_be_cut';
const KEYS = [
  'a',
  'a',
  'b',
  'b',
  '\\u0061',
  'a_b',
  'aB',
  'a.b',
  'id',
  'user',
  'user_id',
  'userId',
  'rates',
  '7',
  '',
  LONG_KEY,
];
const SCALARS = ['1', '2.50', 'null', '"X"', '"{\\"a\\":"', '-1e3'];
export const GAPS = ['', '', '', '', '', '', ' ', ' ', '/* , } */', '/**/ '];
export const GAPS_WITH_BREAKS = [...GAPS, '\n  ', '\r\n', ' // "a":\n'];

/** Makes a function that writes one random object, with comments and trailing commas. */
export function objectWriter(seed, gaps, keys = KEYS) {
  let state = seed;
  const roll = (sides) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * sides);
  };
  const choose = (list) => list[roll(list.length)];
  function list(most, item) {
    const items = Array.from({ length: roll(most + 1) }, () => choose(gaps) + item() + choose(gaps));
    return items.join(',') + (items.length > 0 && roll(8) === 0 ? ',' : '') + choose(gaps);
  }
  const object = (depth) =>
    `{${list(5 - depth, () => `"${choose(keys)}"${choose(gaps)}:${choose(gaps)}${value(depth + 1)}`)}}`;
  function value(depth) {
    const kind = depth > 3 ? 9 : roll(8);
    return kind < 3 ? object(depth) : kind === 3 ? `[${list(2, () => value(depth + 1))}]` : choose(SCALARS);
  }
  return () => ({ text: object(0), isBroken: roll(20) === 0 });
}
