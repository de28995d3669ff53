// Just enough of a second opinion on valid text with comments and trailing commas.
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
