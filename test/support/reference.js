// The rules as the manual words them, by plain recursion over whole paths. It shares only the styles with the product.
import { JsonKeysError } from '../../src/errors/public-error.js';
import { styleConverter } from '../../src/rules/casing/styles.js';

function codes(count) {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  return [...letters, ...letters.flatMap((first) => letters.map((second) => first + second))].slice(0, count);
}

const segmentsOf = (pattern) => pattern.match(/(?:\\.|[^.])+/g);
const hasStar = (segment) => /(?<!\\)\*/.test(segment);
const regexOf = (segment) =>
  new RegExp(`^${segment.replace(/\\.|\*/g, (token) => (token === '*' ? '(.*?)' : token))}$`, 's');
const pairsIn = (edits = []) => (Array.isArray(edits) ? edits : Object.entries(edits));

export function reference(document, rules) {
  const {
    to,
    map = {},
    keep = [],
    only = [],
    drop = [],
    pick = [],
    depth = Infinity,
    prefix = '',
    suffix = '',
  } = rules;
  const pairs = Array.isArray(map) ? codes(map.length).map((code, at) => [code, map[at]]) : Object.entries(map);
  const nameOf = (key) => pairs.find(([code]) => code === key)?.[1];
  const codeOf = (key) => pairs.find(([, name]) => name === key)?.[0];
  const usesCodes = to === 'decode' || to === 'encode';
  const styleWhole = to && !usesCodes ? styleConverter(to, { ...rules, keepSeparator: [] }) : (key) => key;
  const separators = (rules.keepSeparator ?? []).toSorted((a, b) => b.length - a.length);
  function styleParts(key) {
    for (let at = 0; at < key.length; at++) {
      const separator = separators.find((text) => key.startsWith(text, at));
      if (separator) return styleWhole(key.slice(0, at)) + separator + styleParts(key.slice(at + separator.length));
    }
    return styleWhole(key);
  }
  const style = (key) => (styleParts(key) === key ? key : style(styleParts(key)));
  const convert = (key) => (to === 'encode' ? key : (nameOf(key) ?? (codeOf(key) === undefined ? style(key) : key)));

  const loosely = (segment, key) =>
    [key, convert(key)].some((spelling) => regexOf(segment).test(spelling)) ||
    (!hasStar(segment) && convert(segment.replace(/\\(.)/g, '$1')) === convert(key));

  function fits([segment, ...rest], keys, lastFits) {
    if (segment === undefined || keys.length === 0) return segment === undefined && keys.length === 0;
    if (segment === '**')
      return rest.length === 0 || keys.some((_, skipped) => fits(rest, keys.slice(skipped), lastFits));
    return (rest.length === 0 ? lastFits : loosely)(segment, keys[0]) && fits(rest, keys.slice(1), lastFits);
  }
  const anyMatch = (patterns, keys, lastFits) =>
    patterns.some((pattern) => fits([...(pattern[0] === '.' ? [] : ['**']), ...segmentsOf(pattern)], keys, lastFits));
  const isPicked = (keys) =>
    pick.length === 0 ||
    pick.some((pattern) => segmentsOf(pattern).every((segment, at) => at >= keys.length || loosely(segment, keys[at])));

  function edited(keys) {
    const key = keys.at(-1);
    const [pattern, name] =
      pairsIn(rules.rename).find(([one]) => anyMatch([one], keys, (segment) => regexOf(segment).test(key))) ?? [];
    const matched =
      pattern &&
      regexOf(
        segmentsOf(pattern)
          .at(-1)
          .replace(/^\*\*$/, '*'),
      )
        .exec(key)
        .slice(1);
    const renamed = name?.replace(/\\(.)|\*/g, (_, escaped) => escaped ?? matched.shift()) ?? key;
    return pairsIn(rules.replace).reduce((text, [from, other]) => text.split(from).join(other), renamed);
  }

  function finish(key, path) {
    const listed = to === 'decode' ? nameOf(key) : codeOf(key);
    if (usesCodes && listed === undefined && !rules.keepUnknown) throw new JsonKeysError('UNKNOWN_KEY', key, { path });
    if (to === 'encode' && listed === undefined && nameOf(key) !== undefined)
      throw new JsonKeysError('AMBIGUOUS_KEY', key, { path });
    return prefix + (usesCodes ? (listed ?? key) : convert(key)) + suffix;
  }

  function walk(value, path, recases) {
    if (typeof value === 'string' && recases && rules.values)
      return rules.values === 'lower' ? value.toLowerCase() : value.toUpperCase();
    if (Array.isArray(value)) return value.map((element, at) => walk(element, [...path, at], recases));
    if (typeof value !== 'object' || value === null) return value;
    const members = [];
    for (const [key, inner] of Object.entries(value)) {
      const here = [...path, key];
      const keys = here.filter((step) => typeof step === 'string');
      const isKept = anyMatch(keep, keys, (segment) => regexOf(segment).test(key));
      const selected = !isKept && keys.length <= depth && (only.length === 0 || anyMatch(only, keys, loosely));
      const spellings = selected ? [key, convert(key)] : [key];
      if (
        !isPicked(keys) ||
        anyMatch(drop, keys, (segment) => spellings.some((spelling) => regexOf(segment).test(spelling)))
      )
        continue;
      const name = selected ? finish(edited(keys), here) : key;
      if (!rules.allowCollisions && members.some(([taken]) => taken === name))
        throw new JsonKeysError('COLLISION', key, { path: here });
      members.push([name, walk(inner, here, selected)]);
    }
    return Object.fromEntries(members);
  }
  return walk(document, [], only.length === 0);
}
