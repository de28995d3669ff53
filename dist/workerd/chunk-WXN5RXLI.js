// src/errors/public-error.ts
var JsonKeysError = class extends Error {
  constructor(code, message, position) {
    super(message);
    this.name = "JsonKeysError";
    this.code = code, Object.assign(this, position);
  }
};

// src/strings/quote.ts
var UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu, SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t" }, LONGEST_QUOTE = 120, printable = (text) => text.replace(
  UNPRINTABLE,
  (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
), literal = (value) => printable(JSON.stringify(value)), quote = (text) => literal(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}\u2026` : text);

// src/errors/core-error.ts
var CoreError = class extends Error {
  constructor(code, reason, advice) {
    super(reason);
    this.code = code;
    this.advice = advice;
  }
  at(path) {
    return this.path = path, this;
  }
}, invalidOption = (reason, advice) => new CoreError("INVALID_OPTION", reason, advice), SHOWN_STEPS = 12;
function describePath(path) {
  let steps = path.slice(-SHOWN_STEPS).map((step) => `[${typeof step == "number" ? step : quote(step)}]`);
  return `${path.length > SHOWN_STEPS ? "\u2026" : ""}${steps.join("")}`;
}
var nameOptionsAsFields = (text) => text.replace(
  /"(?:[^"\\]|\\.)*"|--([a-z-]+)/g,
  (match, flag) => flag ? `\`${flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase())}\`` : match
);
function publicError(error) {
  if (!(error instanceof CoreError)) return error;
  let { code, position, path } = error, worded = (where) => nameOptionsAsFields(`${error.message}${where}. ${error.advice}`);
  if (position) {
    let { line, column } = position;
    return new JsonKeysError(code, worded(` (line ${line}, column ${column})`), { line, column });
  }
  return new JsonKeysError(code, worded(path?.length ? ` (at ${describePath(path)})` : ""), path && { path });
}
function withPublicErrors(work) {
  try {
    return work();
  } catch (error) {
    throw publicError(error);
  }
}

// src/strings/unicode.ts
function unicodePattern(source) {
  let pattern;
  return () => pattern ??= new RegExp(source, "u");
}

// src/rules/casing/character-kinds.ts
var LETTER = unicodePattern("\\p{L}"), MARK = unicodePattern("\\p{M}"), DIGIT = unicodePattern("\\p{Nd}"), LONGEST_SHORT_KEY = 100, ASCII_KINDS = Array.from({ length: 128 }, (_, code) => asciiKind(String.fromCharCode(code)).charCodeAt(0));
function kindsOf(key) {
  let codes = [];
  for (let at = 0; at < key.length && at < LONGEST_SHORT_KEY && key.charCodeAt(at) < 128; at++)
    codes.push(ASCII_KINDS[key.charCodeAt(at)]);
  if (codes.length === key.length) return String.fromCharCode(...codes);
  let kinds = "";
  for (let character of key) {
    let kind = character < "\x80" ? asciiKind(character) : unicodeKind(character);
    kinds += character.length === 1 ? kind : kind + (kind === "?" ? "?" : "m");
  }
  return kinds;
}
function asciiKind(character) {
  return character >= "a" && character <= "z" ? "a" : character >= "A" && character <= "Z" ? "A" : character >= "0" && character <= "9" ? "0" : character === "_" || character === "-" || character === " " ? character : "?";
}
function unicodeKind(character) {
  return LETTER().test(character) ? character.toLowerCase() !== character ? "A" : character.toUpperCase() === character ? "o" : "a" : MARK().test(character) ? "m" : DIGIT().test(character) ? "0" : "?";
}

// src/rules/casing/column.ts
var COLUMN = /^[a-z_][a-z\d_]{0,62}$/, LONGEST_COLUMN = 63, KEPT_BEFORE_HASH = 54, SYMBOLS = { "%": "pct", "#": "num", "&": "and", "+": "plus", "-": "minus" }, LETTERS = "\xDFss \xE6ae \u0153oe \xF8o \u0142l \u0140l \u0111d \xF0d \xFEth \u0127h \u0131i \u0133ij \u0138k \u0149n \u014Bn \u017Fs \u0167t \u01C6dz \u01C9lj \u01CCnj \u01F3dz \uFB00ff \uFB01fi \uFB02fl \uFB03ffi \uFB04ffl \uFB05st \uFB06st", APOSTROPHES = /['\u2018\u2019\u02bc]/g;
function withoutAccents(text) {
  return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").normalize("NFC").replace(/[^ -~]/gu, (character) => kindsOf(character)[0] === "m" ? "" : character);
}
function inAscii(character) {
  let letter = character.toLowerCase();
  return LETTERS.split(" ").find((entry) => entry.startsWith(letter))?.slice(1) ?? ` u${letter.codePointAt(0)?.toString(16)} `;
}
function fnv1a(text) {
  return (new TextEncoder().encode(text).reduce((sum, byte) => Math.imul(sum ^ byte, 16777619), 2166136261) >>> 0).toString(16).padStart(8, "0");
}
var cutToColumn = (name, key) => name.length > LONGEST_COLUMN ? `${name.slice(0, KEPT_BEFORE_HASH)}_${fnv1a(key)}` : name;
function columnName(key, wordsIn) {
  if (COLUMN.test(key)) return key;
  let text = withoutAccents(key).replace(APOSTROPHES, "").replace(/^ +/, ""), isSigned = /^[+-]/.test(text) && kindsOf(text.slice(1, 3)).startsWith("0"), underscores = isSigned ? 0 : text.search(/[^_$@-]|$/), spelledOut = text.slice(underscores).replace(isSigned ? /^.|[%#&]/g : /[%#&]/g, (symbol) => ` ${SYMBOLS[symbol]} `), words = wordsIn(spelledOut).join(" ").replace(/[^ -~]/gu, inAscii).toLowerCase().trim().replace(/ +/g, "_");
  return cutToColumn(("_".repeat(underscores) + words).replace(/^(?=\d|$)/, "_"), key);
}

// src/rules/casing/names.ts
var LEADING_SIGNS = "_$@#-", TRAILING_SIGNS = "_$", HAS_ENDS_TO_CUT = /^[ _$@#-]|[ _$]$/, SHORTEST_HASH = 16;
function skip(key, characters, from, to) {
  let index = from;
  for (; index < to && characters.includes(key.charAt(index)); ) index++;
  return index;
}
function skipBack(key, characters, from, to) {
  let index = to;
  for (; index > from && characters.includes(key.charAt(index - 1)); ) index--;
  return index;
}
function partsOf(key) {
  if (!HAS_ENDS_TO_CUT.test(key)) return { lead: "", core: key, trail: "", kinds: kindsOf(key) };
  let start = skip(key, " ", 0, key.length), end = skipBack(key, " ", start, key.length), coreStart = skip(key, LEADING_SIGNS, start, end), coreEnd = skipBack(key, TRAILING_SIGNS, coreStart, end), core = key.slice(coreStart, coreEnd);
  return { lead: key.slice(start, coreStart), core, trail: key.slice(coreEnd, end), kinds: kindsOf(core) };
}
var isHash = (core) => core.length >= SHORTEST_HASH && !/[^\da-f-]/i.test(core) && /\d/.test(core) && core.replaceAll("-", "").length >= SHORTEST_HASH, isName = ({ core, kinds }) => /^(?:[Aao][^?]*|0+[Aao][^?0]*)$/.test(kinds) && /[Aa]/.test(kinds) && !isHash(core);

// src/rules/casing/separators.ts
var escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
function partByPart(convert, separators) {
  let longestFirst = separators.toSorted((a, b) => b.length - a.length), separator = new RegExp(`(${longestFirst.map(escapeRegExp).join("|")})`);
  return (key) => key.split(separator).map((part, index) => index % 2 === 0 ? convert(part) : part).join("");
}

// src/rules/casing/words.ts
var Acronyms = class {
  #lowerCase;
  constructor(listed) {
    this.longestFirst = listed.toSorted((a, b) => b.length - a.length), this.#lowerCase = new Set(listed.map((acronym) => acronym.toLowerCase()));
  }
  /** Spells a word as listed, if it is an acronym, its plural, or an acronym with a number: "ids" => "IDs". */
  spell(word) {
    if (this.#lowerCase.size === 0) return;
    let lower2 = word.toLowerCase();
    for (let acronym of this.longestFirst) {
      let stem = acronym.toLowerCase(), ending = lower2.slice(stem.length);
      if (lower2.startsWith(stem) && /^s?\d*$/.test(ending)) return acronym + ending;
    }
  }
  has(word) {
    return this.#lowerCase.has(word.toLowerCase());
  }
}, isSeparator = (kind) => kind === void 0 || kind === "_" || kind === "-" || kind === " " || kind === "?";
function skipKind(kinds, kind, from) {
  let index = from;
  for (; kinds[index] === kind; ) index++;
  return index;
}
function leadsLowerCase({ core, kinds }, index) {
  let next = skipKind(kinds, "m", index + 1);
  return kinds[next] === "a" && (core[next] !== "s" || kinds[next + 1] === "a" || kinds[next + 1] === "m");
}
function endOfWord(parts, start) {
  let { kinds } = parts, allCapitals = kinds[start] !== "a", index = start + 1;
  for (; !isSeparator(kinds[index]); index++)
    if (kinds[index] === "a") allCapitals = !1;
    else if (kinds[index] === "A" && (!allCapitals || leadsLowerCase(parts, index))) break;
  return index;
}
function endOfAcronym({ core, kinds }, start, acronyms) {
  for (let acronym of acronyms.longestFirst) {
    if (!(core.charAt(start).toLowerCase() === acronym.charAt(0).toLowerCase()) || !core.startsWith(acronym.slice(1), start + 1)) continue;
    let stemEnd = start + acronym.length, end = skipKind(kinds, "0", core[stemEnd] === "s" ? stemEnd + 1 : stemEnd);
    if (isSeparator(kinds[end]) || kinds[end] === "A") return end;
  }
}
function acronymsAt(parts, start, acronyms) {
  let { kinds } = parts, found = [], from = start;
  for (let end = endOfAcronym(parts, from, acronyms); end; end = endOfAcronym(parts, from, acronyms)) {
    if (found.push({ start: from, end }), isSeparator(kinds[end]) || kinds[end - 1] === "a" || leadsLowerCase(parts, end)) return found;
    from = end;
  }
  return [];
}
function splitWords(parts, acronyms) {
  let words = [], start = 0;
  for (; start < parts.kinds.length; ) {
    if (isSeparator(parts.kinds[start])) {
      start++;
      continue;
    }
    let count = words.length;
    if (acronyms.longestFirst.length > 0) for (let word of acronymsAt(parts, start, acronyms)) words.push(word);
    words.length === count && words.push({ start, end: endOfWord(parts, start) }), start = words.at(-1).end;
  }
  return words;
}
function splitAtDigits({ core, kinds }, { start, end }, acronyms) {
  return acronyms.has(core.slice(start, end)) ? [{ start, end }] : Array.from(kinds.slice(start, end).matchAll(/^0*[^0]+|0[0m]*|[^0]+/g), ({ index, 0: piece }) => ({
    start: start + index,
    end: start + index + piece.length
  }));
}

// src/rules/casing/styles.ts
var WORD_STYLES = ["camel", "snake", "pascal", "kebab", "constant"], STYLES = [...WORD_STYLES, "column", "lower", "upper", "capitalize"], isWordStyle = (style) => WORD_STYLES.includes(style), lower = (text) => text.toLowerCase(), upper = (text) => text.toUpperCase();
function capitalize(text) {
  let length = (text.codePointAt(0) ?? 0) > 65535 ? 2 : 1;
  return upper(text.slice(0, length)) + text.slice(length);
}
var isJoined = (kinds) => !/[- ?]|(?<!0)_|_(?!0)/.test(kinds), SPELLINGS = {
  camel: { fits: (kinds) => isJoined(kinds) && !/^0*A/.test(kinds), separator: "", letters: lower, capitalsFrom: 1 },
  pascal: {
    fits: (kinds) => isJoined(kinds) && kinds.indexOf("a") > 0,
    separator: "",
    letters: lower,
    capitalsFrom: 0
  },
  snake: { fits: (kinds) => !/[-A ?]/.test(kinds), separator: "_", letters: lower, capitalsFrom: 1 / 0 },
  kebab: { fits: (kinds) => !/[_A ?]/.test(kinds), separator: "-", letters: lower, capitalsFrom: 1 / 0 },
  constant: { fits: (kinds) => !/[-a ?]/.test(kinds), separator: "_", letters: upper, capitalsFrom: 1 / 0 }
};
function wordsOf(parts, acronyms, splitDigits) {
  let words = splitWords(parts, acronyms);
  return splitDigits ? words.flatMap((word) => splitAtDigits(parts, word, acronyms)) : words;
}
function respell(parts, spelling, acronyms, splitDigits) {
  let { core, kinds } = parts, fits = spelling.fits(kinds);
  if (fits && !splitDigits && acronyms.longestFirst.length === 0) return core;
  let words = wordsOf(parts, acronyms, splitDigits), result = "", previousEnd = 0;
  for (let index = 0; index < words.length; index++) {
    let { start, end } = words[index];
    fits && start > previousEnd ? result += core.slice(previousEnd, start) : index > 0 && (result += spelling.separator || (kinds[previousEnd - 1] === "0" && kinds[start] === "0" ? "_" : ""));
    let word = core.slice(start, end), acronym = acronyms.spell(word), letters = fits && !acronym ? word : spelling.letters(word), hasCapital = fits && kinds[start] === "A";
    result += index < spelling.capitalsFrom ? letters : acronym ?? (hasCapital ? letters : capitalize(letters)), previousEnd = end;
  }
  return fits ? result + core.slice(previousEnd) : result;
}
function stableForm(key, convert) {
  let forms = [key];
  for (let form = convert(key); form !== forms.at(-1); form = convert(form)) {
    let seen = forms.indexOf(form);
    if (seen >= 0) return forms.slice(seen).sort()[0];
    forms.push(form);
  }
  return forms.at(-1);
}
function wholeKeyConverter(style, options) {
  if (style === "lower") return lower;
  if (style === "upper") return upper;
  if (style === "capitalize") return capitalize;
  let acronyms = new Acronyms(options.acronyms ?? []), { splitDigits = !1 } = options;
  if (style === "column") {
    let wordsIn = (core) => wordsOf({ core, kinds: kindsOf(core) }, acronyms, splitDigits).map(({ start, end }) => core.slice(start, end));
    return (key) => columnName(key, wordsIn);
  }
  let convert = (key) => {
    let parts = partsOf(key);
    return (options.allKeys ? /[Aao0]/.test(parts.kinds) : isName(parts)) ? parts.lead + respell(parts, SPELLINGS[style], acronyms, splitDigits) + parts.trail : key;
  };
  return (key) => stableForm(key, convert);
}
function styleConverter(style, options = {}) {
  let convertWhole = wholeKeyConverter(style, options);
  if (!options.keepSeparator?.length) return convertWhole;
  let convert = partByPart(convertWhole, options.keepSeparator);
  return (key) => stableForm(key, convert);
}

// src/strings/nearest.ts
var letterPairs = (word) => Array.from(`^${word}`.toLowerCase(), (_, at) => `^${word}$`.toLowerCase().slice(at, at + 2));
function nearest(word, choices) {
  let pairs = new Set(letterPairs(word.slice(0, 40))), likeness = (choice) => letterPairs(choice).filter((pair) => pairs.has(pair)).length / (pairs.size + choice.length + 1);
  return choices.filter((choice) => likeness(choice) >= 0.16).sort((a, b) => likeness(b) - likeness(a))[0];
}

// src/rules/options/check-value.ts
function describe(value) {
  return typeof value == "string" ? quote(value) : Array.isArray(value) ? `[${value.slice(0, 8).map((item) => Array.isArray(item) ? "[\u2026]" : describe(item)).join(", ")}]` : Object(value) === value ? "that object" : String(value);
}
function checkValue(subject, kind, value) {
  if (kind.accepts(value)) return;
  let guess = typeof value == "string" && kind.choices && nearest(value, kind.choices);
  throw invalidOption(
    `${subject} can't be ${describe(value)}`,
    `${guess ? `Did you mean ${guess}? ` : ""}Give ${kind.wanted}.`
  );
}

// src/rules/options/kinds.ts
var isWithin = (value, least, most) => Number.isInteger(value) && value >= least && value <= most, isListOf = (value, accepts) => Array.isArray(value) && Array.from(value).every((item) => typeof item == "string" && accepts(item)), isRecord = (value) => Object.prototype.toString.call(value) === "[object Object]", isPair = (value) => isListOf(value, () => !0) && value.length === 2, edits = (example) => ({
  accepts: (value) => (Array.isArray(value) ? Array.from(value) : isRecord(value) ? Object.entries(value) : [0]).every(isPair),
  wanted: `an object of strings, such as ${example}`
}), oneOf = (choices) => ({
  accepts: (value) => choices.includes(value),
  wanted: `one of ${choices.join(", ")}`,
  choices
}), SWITCH = { accepts: (value) => typeof value == "boolean", wanted: "true or false" }, TEXT = { accepts: (value) => typeof value == "string", wanted: "a string" }, MAP = {
  accepts: (value) => Array.isArray(value) || isRecord(value),
  wanted: "an array of names, or an object from keys to names"
}, SEPARATOR = {
  accepts: (value) => TEXT.accepts(value) && value !== "",
  wanted: "text, such as _"
}, SCHEMA = {
  accepts: (value) => isRecord(value) || SWITCH.accepts(value),
  wanted: "a JSON Schema"
}, PATTERNS = {
  accepts: (value) => isListOf(value, () => !0),
  wanted: 'a list of patterns, such as ["user_id", "rates.*"]'
}, RENAMES = edits('{"x-*": "*"}'), MOVES = edits('{".ip": ".source.ip"}'), REPLACEMENTS = edits('{".": "_"}'), SEPARATORS = {
  accepts: (value) => isListOf(value, (text) => text !== ""),
  wanted: 'a list of texts that are not empty, such as [".", "__"]'
}, ACRONYMS = {
  accepts: (value) => isListOf(value, (word) => /^[Aao][Aaom0]*$/.test(kindsOf(word))),
  wanted: "a list of words made of letters and digits, such as ID and OAuth"
}, LEVELS = {
  accepts: (value) => isWithin(value, 1, 1 / 0),
  wanted: "a whole number from 1"
}, INDENT = {
  accepts: (value) => value === "tab" || isWithin(value, 0, 10),
  wanted: "a number from 0 to 10, or tab"
};

export {
  JsonKeysError,
  quote,
  CoreError,
  invalidOption,
  publicError,
  withPublicErrors,
  unicodePattern,
  kindsOf,
  cutToColumn,
  escapeRegExp,
  Acronyms,
  splitWords,
  WORD_STYLES,
  STYLES,
  isWordStyle,
  styleConverter,
  nearest,
  describe,
  checkValue,
  isRecord,
  oneOf,
  SWITCH,
  TEXT,
  MAP,
  SEPARATOR,
  SCHEMA,
  PATTERNS,
  RENAMES,
  MOVES,
  REPLACEMENTS,
  SEPARATORS,
  ACRONYMS,
  LEVELS,
  INDENT
};
