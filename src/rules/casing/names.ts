import { kindsOf } from './character-kinds.js';

/**
 * A key without the spaces at its ends, cut into the signs at its ends, which stay, and the core that a style converts.
 */
export interface KeyParts {
  readonly lead: string;
  readonly core: string;
  readonly trail: string;
  readonly kinds: string;
}

const LEADING_SIGNS = '_$@#-';
const TRAILING_SIGNS = '_$';
const HAS_ENDS_TO_CUT = /^[ _$@#-]|[ _$]$/;
const SHORTEST_HASH = 16;

function skip(key: string, characters: string, from: number, to: number): number {
  let index = from;
  while (index < to && characters.includes(key.charAt(index))) index++;
  return index;
}

function skipBack(key: string, characters: string, from: number, to: number): number {
  let index = to;
  while (index > from && characters.includes(key.charAt(index - 1))) index--;
  return index;
}

/** " _user_id$" => lead "_", core "user_id", trail "$" */
export function partsOf(key: string): KeyParts {
  if (!HAS_ENDS_TO_CUT.test(key)) return { lead: '', core: key, trail: '', kinds: kindsOf(key) };
  const start = skip(key, ' ', 0, key.length);
  const end = skipBack(key, ' ', start, key.length);
  const coreStart = skip(key, LEADING_SIGNS, start, end);
  const coreEnd = skipBack(key, TRAILING_SIGNS, coreStart, end);
  const core = key.slice(coreStart, coreEnd);
  return { lead: key.slice(start, coreStart), core, trail: key.slice(coreEnd, end), kinds: kindsOf(core) };
}

export const isHash = (core: string): boolean =>
  core.length >= SHORTEST_HASH &&
  !/[^\da-f-]/i.test(core) &&
  /\d/.test(core) &&
  core.replaceAll('-', '').length >= SHORTEST_HASH;

/**
 * Whether a key is a name, which styles convert, rather than data such as a date, a URL or a UUID. A name has no
 * punctuation, and has a letter with a case. It starts with a letter, or with its only digits, as "2fa_code" does.
 */
export const isName = ({ core, kinds }: KeyParts): boolean =>
  /^(?:[Aao][^?]*|0+[Aao][^?0]*)$/.test(kinds) && /[Aa]/.test(kinds) && !isHash(core);
