// The rules as the manual words them, by plain recursion over whole paths. It shares only spellings with the product.
import { JsonKeysError } from '../../src/errors/public-error.js';
import { styleConverter } from '../../src/rules/casing/styles.js';
import { matchInAnyCase } from '../../src/rules/patterns/any-case.js';
import { splitAtStars } from '../../src/rules/patterns/syntax.js';

function codes(count) {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  return [...letters, ...letters.flatMap((first) => letters.map((second) => first + second))].slice(0, count);
}

/** The fuzzer asks for the same few patterns millions of times. */
function remembering(make) {
  const made = new Map();
  return (text) => made.get(text) ?? made.set(text, make(text)).get(text);
}

const segmentsOf = remembering((pattern) => pattern.match(/(?:\\.|[^.])+/g));
const hasStar = (segment) => /(?<!\\)\*/.test(segment);
const regexOf = remembering(
  (segment) => new RegExp(`^${segment.replace(/\\.|\*/g, (token) => (token === '*' ? '(.*?)' : token))}$`, 's'),
);
const globOf = remembering(splitAtStars);
const pairsIn = (edits = []) => (Array.isArray(edits) ? edits : Object.entries(edits));

/** An object as a list of `[key, value]`, which can repeat a key and keeps its order. */
export class Members {
  constructor(list) {
    this.list = list;
  }
}

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const membersOf = (object) => (object instanceof Members ? object.list : Object.entries(object));

function asColumn(name) {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(name)) hash = Math.imul(hash ^ byte, 0x01000193) >>> 0;
  return name.length > 63 ? `${name.slice(0, 54)}_${hash.toString(16).padStart(8, '0')}` : name;
}

/** What `flatten` means beside `first` or `last`, as three runs that each have only one of them. */
export const stepsOfFlattenLaw = ({ duplicates, ...rules }) => [
  { duplicates },
  { ...rules, allowCollisions: true },
  { duplicates },
];

export function reference(document, rules) {
  if (rules.flatten !== undefined && ['first', 'last'].includes(rules.duplicates))
    return stepsOfFlattenLaw(rules).reduce((value, step) => reference(value, step), document);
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

  /** What the stars of a segment match in one spelling of a key, if the segment matches it. */
  const match = (segment, spelling) =>
    regexOf(segment).exec(spelling)?.slice(1) ?? (rules.anyCase && matchInAnyCase(globOf(segment), spelling));
  const loosely = (segment, key) =>
    [key, convert(key)].some((spelling) => match(segment, spelling)) ||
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
      pairsIn(rules.rename).find(([one]) => anyMatch([one], keys, (segment) => match(segment, key))) ?? [];
    const matched =
      pattern &&
      match(
        segmentsOf(pattern)
          .at(-1)
          .replace(/^\*\*$/, '*'),
        key,
      );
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

  /** What becomes of the last key of a path: nothing if it is dropped, or else its name and whether it is selected. */
  function fateOf(path) {
    const keys = path.filter((step) => typeof step === 'string');
    const key = keys.at(-1);
    const isKept = anyMatch(keep, keys, (segment) => match(segment, key));
    const selected = !isKept && keys.length <= depth && (only.length === 0 || anyMatch(only, keys, loosely));
    const spellings = selected ? [key, convert(key)] : [key];
    const isDropped = anyMatch(drop, keys, (segment) => spellings.some((spelling) => match(segment, spelling)));
    if (isDropped || !isPicked(keys)) return undefined;
    return { name: selected ? finish(edited(keys), path) : key, selected };
  }

  function isFlattenedAt(path) {
    const keys = [...path.filter((step) => typeof step === 'string'), 'any key'];
    return rules.flatten !== undefined && keys.length <= depth && !anyMatch(keep, keys, (segment) => segment === '*');
  }

  /** Adds a member to those of an object, unless it loses to an earlier one. Returns whether it was added. */
  function admit(members, member) {
    const rival = members.find(({ name }) => name === member.name);
    const isRepeat = JSON.stringify(rival?.path) === JSON.stringify(member.path);
    const isAllowed = rules.duplicates ? rules.duplicates !== 'error' : rules.allowCollisions || isRepeat;
    if (rival && !isAllowed) throw new JsonKeysError('COLLISION', member.name, { path: member.path });
    if (rival && rules.duplicates === 'first') return false;
    if (rival && rules.duplicates === 'last') members.splice(members.indexOf(rival), 1);
    members.push(member);
    return true;
  }

  /** Adds the members of `parent`, each with `start` before its name. Returns whether the drops leave any. */
  function addMembers(members, parent, parentPath, start) {
    const keys = new Set();
    for (const [key, value] of membersOf(parent)) {
      const path = [...parentPath, key];
      const fate = fateOf(path);
      if (!fate) continue;
      if (keys.has(key) && rules.duplicates === 'error') throw new JsonKeysError('COLLISION', key, { path });
      keys.add(key);
      const isDissolved = isObject(value) && isFlattenedAt(parentPath) && isFlattenedAt(path);
      if (isDissolved && addMembers(members, value, path, start + fate.name + rules.flatten)) continue;
      const member = { name: start && to === 'column' ? asColumn(start + fate.name) : start + fate.name, path };
      if (admit(members, member)) member.value = walk(value, path, fate.selected);
    }
    return keys.size > 0;
  }

  function walk(value, path, recases) {
    if (typeof value === 'string' && recases && rules.values)
      return rules.values === 'lower' ? value.toLowerCase() : value.toUpperCase();
    if (Array.isArray(value)) return value.map((element, at) => walk(element, [...path, at], recases));
    if (!isObject(value)) return value;
    const members = [];
    addMembers(members, value, path, '');
    const list = members.map((member) => [member.name, member.value]);
    return value instanceof Members ? new Members(list) : Object.fromEntries(list);
  }
  return walk(document, [], only.length === 0);
}
