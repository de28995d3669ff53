// Just enough of a second opinion on valid text with comments and trailing commas.
import { Members } from './reference.js';

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//[^\r\n]*|/\*[\s\S]*?\*/`, 'g');
const TOKEN = new RegExp(String.raw`${STRING}|[{}[\]:,\x1e]|[^\s{}[\]:,"\x1e]+`, 'g');

export const commentsOf = (text) => (text.match(STRING_OR_COMMENT) ?? []).filter((match) => match[0] === '/');

/** The tokens as they are written, with no comments or trailing commas. */
export function lexemesOf(text) {
  const all = text.replace(STRING_OR_COMMENT, (match) => (match[0] === '/' ? ' ' : match)).match(TOKEN) ?? [];
  return all.filter((lexeme, at) => lexeme !== ',' || !'}]'.includes(all[at + 1]));
}

/** As strict JSON. */
export const strictly = (text) =>
  lexemesOf(text)
    .filter((lexeme) => lexeme !== '\x1e')
    .map((lexeme) => (/^(NaN|-?Infinity)$/.test(lexeme) ? '0' : lexeme))
    .join(' ');

/**
 * The top-level values of a text, with `Members` for objects. A number or a word becomes a function that gives its
 * text.
 */
export function valuesOf(text) {
  const lexemes = lexemesOf(text).filter((lexeme) => !['\x1e', ',', ':'].includes(lexeme));
  let at = 0;
  function upTo(closing, read) {
    const items = [];
    while (lexemes[at] !== closing) items.push(read());
    at++;
    return items;
  }
  function value() {
    const lexeme = lexemes[at++];
    if (lexeme === '[') return upTo(']', value);
    if (lexeme === '{') return new Members(upTo('}', () => [value(), value()]));
    return lexeme[0] === '"' ? JSON.parse(lexeme) : () => lexeme;
  }
  return upTo(undefined, value);
}

/** One of those values as compact text, with its members sorted if asked. */
export function textOf(value, options = {}) {
  if (typeof value === 'function') return value();
  if (Array.isArray(value)) return `[${value.map((element) => textOf(element, options))}]`;
  if (!(value instanceof Members)) return JSON.stringify(value);
  const pointsOf = (key) =>
    Array.from(key, (character) => character.codePointAt(0).toString(16).padStart(6, '0')).join('');
  const byKey = ([a], [b]) => (pointsOf(a) < pointsOf(b) ? -1 : pointsOf(a) > pointsOf(b) ? 1 : 0);
  const list = options.sortKeys ? value.list.toSorted(byKey) : value.list;
  return `{${list.map(([key, inner]) => `${JSON.stringify(key)}:${textOf(inner, options)}`)}}`;
}
