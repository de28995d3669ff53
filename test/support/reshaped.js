// `unflatten` and `move` as the manual words them, on whole values that have `Members` for objects.
import { JsonKeysError } from '../../src/errors/public-error.js';
import { Members } from './reference.js';

const isObject = (value) => value instanceof Members;

function refuse() {
  throw new JsonKeysError('COLLISION', 'A member has no place');
}

/** Adds a member at the end, and settles a name that is taken. */
function add(list, member, duplicates) {
  const taken = list.findIndex(([key]) => key === member[0]);
  if (taken >= 0 && !['first', 'last'].includes(duplicates)) refuse();
  if (taken >= 0 && duplicates === 'last') list.splice(taken, 1);
  if (taken < 0 || duplicates === 'last') list.push(member);
}

/** Gives a copy in which no object repeats a key. */
export function withoutRepeats(value, duplicates) {
  if (Array.isArray(value)) return value.map((element) => withoutRepeats(element, duplicates));
  if (!isObject(value)) return value;
  const list = [];
  for (const [key, inner] of value.list) add(list, [key, withoutRepeats(inner, duplicates)], duplicates);
  return new Members(list);
}

/** Sets each member in turn, as an assignment to its path would. */
function unflattened(value, options) {
  if (Array.isArray(value)) return value.map((element) => unflattened(element, options));
  if (!isObject(value)) return value;
  function set(object, [key, ...rest], inner) {
    const asValue = rest.length > 0 ? new Members([]) : inner;
    if (!isObject(asValue)) return add(object.list, [key, unflattened(inner, options)], options.duplicates);
    const find = () => object.list.find(([name, other]) => name === key && isObject(other))?.[1];
    if (!find()) add(object.list, [key, new Members([])], options.duplicates);
    // An object that has lost its place goes whole.
    if (!find()) return undefined;
    return rest.length > 0 ? set(find(), rest, inner) : setAll(find(), inner);
  }
  function setAll(object, { list }) {
    for (const [key, inner] of list) {
      const parts = key.split(options.unflatten);
      set(object, parts.includes('') ? [key] : parts, inner);
    }
    return object;
  }
  return setAll(new Members([]), value);
}

const memberOf = (object, key) => object.list.find(([name]) => name === key)?.[1];

function move(value, from, to, duplicates) {
  if (Array.isArray(value)) for (const element of value) move(element, from, to, duplicates);
  if (!isObject(value)) return;
  if (from.length > 1 && to.length > 1 && from[0] === to[0]) {
    move(memberOf(value, from[0]), from.slice(1), to.slice(1), duplicates);
    return;
  }
  let source = value;
  for (const key of from.slice(0, -1)) {
    source = memberOf(source, key);
    if (Array.isArray(source)) refuse();
    if (!isObject(source)) return;
  }
  const pattern = new RegExp(`^${from.at(-1).replace('*', '(.*)')}$`);
  const moved = source.list.filter(([key]) => pattern.test(key));
  source.list = source.list.filter((member) => !moved.includes(member));
  if (moved.length === 0) return;
  let target = value;
  for (const key of to.slice(0, -1)) {
    if (memberOf(target, key) === undefined) target.list.push([key, new Members([])]);
    target = memberOf(target, key);
    if (!isObject(target)) refuse();
  }
  for (const [key, inner] of moved)
    add(target.list, [key.replace(pattern, to.at(-1).replace('*', '$1')), inner], duplicates);
}

/** Only `first` and `last` allow the input to repeat a key. The keys of a move have no escapes, and one star at most. */
export function reshaped(value, options) {
  const settled = withoutRepeats(value, options.duplicates);
  const result = options.unflatten ? unflattened(settled, options) : settled;
  for (const paths of options.move ?? [])
    move(result, ...paths.map((path) => path.split('.').slice(1)), options.duplicates);
  return result;
}
