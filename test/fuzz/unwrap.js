// What `unwrap` must give, worked out from the lexemes of the input.
import assert from 'node:assert/strict';
import { compile } from '../../src/rules/plan.js';
import { ByteWalker } from '../../src/text/byte-walker.js';
import { lexemesOf } from '../support/lenient.js';
import { attempt, throughKernel, upToError } from '../support/rewrite.js';

/** The top-level values, each as `{ opening, text, items }`. An item is such a value, with its `key` in an object. */
function valuesIn(text) {
  const lexemes = lexemesOf(text).filter((lexeme) => lexeme !== '\x1e');
  let at = 0;
  function value() {
    const [start, opening, items] = [at, lexemes[at++], []];
    while ('[{'.includes(opening) && !']}'.includes(lexemes[at])) {
      if (lexemes[at] === ',') at++;
      const key = opening === '{' ? JSON.parse(lexemes[at]) : undefined;
      at += opening === '{' ? 2 : 0;
      items.push({ key, ...value() });
    }
    at += '[{'.includes(opening) ? 1 : 0;
    return { opening, text: lexemes.slice(start, at).join(''), items };
  }
  const values = [];
  while (at < lexemes.length) values.push(value());
  return values;
}

/**
 * What stands at the path. An empty array on the way counts as an array there. Once the path has led through an array,
 * any other value there but `null` counts as an object, which is an error.
 */
function valuesAt(top, keys) {
  let hasPassedArray = false;
  function follow(value, [key, ...rest]) {
    if (key === undefined)
      return [hasPassedArray && value.opening !== '[' && value.text !== 'null' ? { opening: '{' } : value];
    if (value.opening === '{')
      return value.items.filter((item) => item.key === key).flatMap((item) => follow(item, rest));
    if (value.opening !== '[') return [];
    hasPassedArray = true;
    return value.items.length === 0 ? [value] : value.items.flatMap((item) => follow(item, [key, ...rest]));
  }
  return follow(top, keys);
}

const linesOf = (elements) => elements.map(({ text }) => `${text}\n`).join('');

/** Gives the check for one path and one set of rules. `valid` is the input as text, if it is JSON. */
export function unwrapChecker(keys, rules) {
  const unwrap = `.${keys.join('.')}`;
  const [bare, whole] = [{ unwrap }, rules].map((options) => new ByteWalker(compile(options)));
  const { value: ruled } = attempt(() => new ByteWalker(compile({ ...rules, unwrap })));

  function checkRules(input, elements, readOptions) {
    const inside = (text, key) => `{${JSON.stringify(key)}:${text}}`;
    const pruned = keys.reduceRight(inside, `[${elements.map(({ text }) => text)}]`);
    const { value } = attempt(() =>
      throughKernel(pruned, { compact: true, sortKeys: readOptions.sortKeys }, [Infinity], whole),
    );
    if (!value) return;
    // Flattening joins the keys on the way, so the array is the first one at any depth.
    let [array] = valuesIn(value);
    while (array.opening !== '[') [array] = array.items;
    assert.equal(
      throughKernel(input, readOptions, [Infinity], ruled),
      linesOf(array.items),
      'the rules differ under unwrap',
    );
  }

  return (input, valid, { lines, sortKeys, cuts }) => {
    const readOptions = { unwrap, lines, sortKeys };
    for (const walker of [bare, ruled ?? bare]) {
      const [uncut, cut] = [[Infinity], cuts].map((sizes) => upToError(input, readOptions, sizes, walker));
      assert.deepEqual(
        [cut.output, cut.error?.code, cut.error?.column],
        [uncut.output, uncut.error?.code, uncut.error?.column],
      );
      assert.match(uncut.output, /^([^\n]+\n)*$/, 'a record is not whole');
      assert.equal(valuesIn(uncut.output).length, uncut.output.split('\n').length - 1, 'a line is not one value');
    }
    const { output, error } = upToError(input, { unwrap, lines }, cuts, bare);
    if (valid === undefined) return assert(error, 'bad text in the wrapper gets through');
    const found = valuesIn(valid).map((value) => valuesAt(value, keys));
    const hasArray = (values) =>
      values.some(({ opening }) => opening === '[') && values.every(({ opening }) => opening !== '{');
    assert.equal(error?.code, found.every(hasArray) ? undefined : 'NO_ARRAY');
    const before = error
      ? found.slice(
          0,
          found.findIndex((values) => !hasArray(values)),
        )
      : found;
    const elements = before.flat().flatMap(({ items = [] }) => items);
    assert.equal(error ? output.slice(0, linesOf(elements).length) : output, linesOf(elements), 'an element is lost');
    if (!error && ruled) checkRules(input, elements, readOptions);
  };
}
