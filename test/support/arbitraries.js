// Generated documents and rules. Keys and patterns come from one small pool, so that they often meet.
import fc from 'fast-check';
import { STYLES, WORD_STYLES } from '../../src/rules/casing/styles.js';

export const SEEDED = { seed: 20_261_221, numRuns: 400 };

const KEYS = [
  ...'a b c id ID user_id userId USER_ID user meta user_meta userMeta rates _hidden x_y tag-list größe_cm 名前 2024-01-01 a.b * __proto__ constructor'.split(
    ' ',
  ),
  '',
  ' First Name ',
  'say "hi"\n',
  'a_key_that_is_longer_than_two_vectors_of_sixteen_bytes',
];
const TEXT_PIECES = [
  'a',
  'Bc',
  ' ',
  'é',
  'ß',
  'İ',
  'Σ',
  'ς',
  '.',
  '\u0301',
  '😀',
  '𐐀',
  '"',
  '\\',
  '/',
  '\n',
  '//',
  '/*',
  '{',
  ':',
  ',',
  '\ud83d',
  'a long run of plain text',
];
const NAME_PIECES = [
  'a',
  'b',
  's',
  'X',
  'Y',
  'id',
  'ID',
  'Url',
  'API',
  'OAuth',
  'iOS',
  'name',
  '1',
  '23',
  '_',
  '_',
  '-',
  ' ',
  '$',
  '.',
  'é',
  'É',
  'ß',
  'İ',
  'Σ',
  'ǅ',
  '名',
  '\u0301',
  '𐐀',
  'abcdef12',
];

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));

export const anyName = joined(NAME_PIECES, 7);
export const anyText = joined(TEXT_PIECES, 6);
const anyKey = fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...KEYS) }, anyName);
export const anyCuts = fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 90 })), {
  minLength: 1,
  maxLength: 4,
});

const anyNumber = fc.constantFrom(0, 7, -1, 42, 0.5, -12.25, 1e21, 1e-7, 123456789.12345679);

export const anyValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(anyText, anyNumber, fc.constantFrom(true, false, null)),
    tie('object'),
    tie('object'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
  object: fc.array(fc.tuple(anyKey, tie('value')), { maxLength: 5 }).map(Object.fromEntries),
})).value;

const SPACES = ['', '', '', ' ', '\n', '\n  ', '\r\n\t', '\n\n', ' '.repeat(20)];
const COMMENTS = ['/* b */', ' // l "x":\n', '\n// own\r\n', '/**/ ', '/* 2\n*/', '\n /* o */\n', '//\r'];

/** Writes a value with the spacing and escapes that `dice` choose. */
function spell(value, dice, { lenient, oneLine, repeats }) {
  let turn = 0;
  const roll = (sides) => (dice[turn % dice.length] + Math.floor(turn++ / dice.length)) % sides;
  const choose = (list) => list[roll(list.length)];
  const fits = (text) => !oneLine || !/[\r\n]/.test(text);
  const gap = () =>
    choose(SPACES.filter(fits)) + (lenient && roll(4) === 0 ? choose(COMMENTS.filter(fits)) + gap() : '');
  const escapeAll = (text) =>
    text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const string = (text) => (roll(6) === 0 ? `"${escapeAll(text)}"` : JSON.stringify(text));
  const list = (items) =>
    items.map((item) => gap() + item + gap()).join(',') +
    (lenient && items.length > 0 && roll(4) === 0 ? ',' : '') +
    gap();

  function write(item) {
    if (typeof item === 'string') return string(item);
    if (Array.isArray(item)) return `[${list(item.map(write))}]`;
    if (typeof item !== 'object' || item === null) return JSON.stringify(item);
    const members = Object.entries(item);
    for (const member of repeats ? members : []) if (roll(3) === 0) member[0] = choose(members)[0];
    return `{${list(members.map(([key, inner]) => `${string(key)}${gap()}:${gap()}${write(inner)}`))}}`;
  }
  return gap() + write(value) + gap();
}

/**
 * `{ value, text }`. With `repeats`, some keys of the text are repeated in place of others, so it is not the value's.
 */
export const anyDocument = (form = {}) =>
  fc
    .tuple(anyValue, fc.array(fc.nat(1000), { minLength: 5, maxLength: 30 }))
    .map(([value, dice]) => ({ value, text: spell(value, dice, form) }));

const LITERALS = ['a', 'b', 'id', 'user_id', 'userId', 'user', 'user_meta', 'userMeta', 'rates', 'a\\.b', '\\*'];
const STARS = ['*', '*', '*_id', '*Id', '_*', 'u*r*'];

function patterns(segments) {
  const path = fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength: 3 });
  const pattern = fc.tuple(fc.constantFrom('', '', '.'), path).map(([start, parts]) => start + parts.join('.'));
  return fc.array(pattern, { minLength: 1, maxLength: 2 });
}

const sometimes = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);
const merged = (...parts) =>
  fc
    .tuple(...parts)
    .map((all) => Object.fromEntries(all.flatMap(Object.entries).filter(([, value]) => value !== undefined)));

const selection = (segments, levels) =>
  fc.record({
    keep: sometimes(patterns([...segments, ...levels])),
    only: sometimes(patterns([...segments, ...levels])),
    drop: sometimes(patterns([...segments, ...levels])),
    pick: sometimes(patterns(segments)),
    anyCase: sometimes(fc.constant(true)),
    depth: sometimes(fc.integer({ min: 1, max: 3 })),
  });

export const anyWordStyle = fc.record({
  to: fc.constantFrom(...WORD_STYLES),
  acronyms: sometimes(fc.subarray(['ID', 'URL', 'API', 'OAuth', 'iOS', 'X1'])),
  splitDigits: sometimes(fc.constant(true)),
  allKeys: sometimes(fc.constant(true)),
});

const anyRename = fc
  .tuple(
    patterns([...LITERALS, ...STARS, '**']),
    fc.constantFrom('a', 'id', 'user_id', 'userMeta', '7', 'a.b', '\\*', '*', 'x_*', '*-*'),
  )
  .map(([[pattern], name]) => [pattern, name])
  .filter(
    ([pattern, name]) =>
      name.split(/(?<!\\)\*/).length <=
      pattern
        .split(/(?<!\\)\./)
        .at(-1)
        .split(/(?<!\\)\*+/).length,
  );
const anyReplacement = fc.tuple(
  fc.constantFrom('_', '.', 'a', 'id', ' ', '-', '1'),
  fc.constantFrom('', '_', '__', 'a', '$&', '1'),
);
const inEitherForm = (pair) => {
  const pairs = fc.array(pair, { minLength: 1, maxLength: 3 });
  return sometimes(fc.oneof(pairs, pairs.map(Object.fromEntries)));
};
const anyEdits = fc.record({ rename: inEitherForm(anyRename), replace: inEitherForm(anyReplacement) });

export const anySeparatedStyle = merged(
  anyWordStyle,
  fc.record({ keepSeparator: fc.subarray(['.', '__', '_', '-', '$'], { minLength: 1, maxLength: 2 }) }),
);

const listMap = fc.uniqueArray(fc.constantFrom(...KEYS), { maxLength: 25, size: 'max' });
const objectMap = fc
  .uniqueArray(fc.tuple(anyKey, anyKey), { maxLength: 4, selector: ([, name]) => name })
  .map(Object.fromEntries);

export const anyRules = merged(
  anyEdits,
  fc.oneof(
    anyWordStyle,
    anySeparatedStyle,
    fc.record({ to: fc.constantFrom(undefined, ...STYLES), map: sometimes(objectMap) }),
    fc.record({
      to: fc.constantFrom('decode', 'encode'),
      map: fc.oneof(listMap, objectMap),
      keepUnknown: fc.constantFrom(true, true, false),
    }),
  ),
  selection([...LITERALS, ...STARS], ['**']),
  fc.record({
    prefix: sometimes(fc.constantFrom('_', 'user_', '"', 'long'.repeat(30))),
    suffix: sometimes(fc.constant('Id')),
    values: sometimes(fc.constantFrom('lower', 'upper')),
    allowCollisions: sometimes(fc.constant(true)),
  }),
);

/** Rules that must change nothing on a second run. */
export const anyLastingRules = merged(anyWordStyle, selection(LITERALS, []));
export const anyStarRules = merged(anyWordStyle, selection([...LITERALS, ...STARS], ['**']));

export const anyEditRules = merged(
  anyEdits,
  fc.oneof(anyWordStyle, anySeparatedStyle, fc.record({ to: fc.constantFrom(undefined, 'column') })),
  selection([...LITERALS, ...STARS], ['**']),
  fc.record({ values: sometimes(fc.constant('lower')) }),
).filter(({ rename, replace }) => rename || replace);

export const anyLayout = fc.constantFrom(
  { indent: 2 },
  { indent: 'tab' },
  { indent: 0 },
  { compact: true },
  { sortKeys: true },
  { sortKeys: true, compact: true },
  { sortKeys: true, indent: 0 },
);

/** Rules with `duplicates`, `flatten` or both. */
export const anyRecordRules = merged(
  fc.oneof(
    anyRules,
    merged(selection([...LITERALS, ...STARS], ['**'])),
    fc.record({ to: fc.constantFrom(undefined, 'camel', 'column') }),
  ),
  fc.record({
    duplicates: fc.constantFrom(undefined, 'error', 'first', 'last', 'last'),
    flatten: fc.constantFrom(undefined, undefined, '_', '_', '.', '"'),
  }),
)
  .map(({ allowCollisions, ...rules }) =>
    rules.duplicates || !allowCollisions ? rules : { ...rules, allowCollisions },
  )
  // A run meets the keys inside a member that it removes later, and a pipeline may not. A map could refuse those.
  .filter(({ duplicates, flatten, to }) => !(duplicates && flatten && ['decode', 'encode'].includes(to)))
  .filter(({ duplicates, flatten, to }) => (duplicates || flatten) && (to !== 'column' || !flatten || flatten === '_'));
