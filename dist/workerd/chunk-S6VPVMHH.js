// src/errors/public-error.ts
var JsonKeysError = class extends Error {
  name = "JsonKeysError";
  code;
  constructor(code, message, position) {
    super(message), this.code = code, Object.assign(this, position);
  }
};

// src/strings/quote.ts
var UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu, SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t" }, LONGEST_QUOTE = 120, printable = (text) => text.replace(
  UNPRINTABLE,
  (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
), literal = (text) => printable(JSON.stringify(text)), quote = (text) => literal(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}\u2026` : text);

// src/errors/core-error.ts
var CoreError = class extends Error {
  constructor(code, reason, advice) {
    super(reason);
    this.code = code;
    this.advice = advice;
  }
  code;
  advice;
  position;
  path;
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
var COLUMN = /^[a-z_][a-z\d_]{0,62}$/, LONGEST = 63, KEPT_BEFORE_HASH = 54, SYMBOLS = { "%": "pct", "#": "num", "&": "and", "+": "plus", "-": "minus" }, LETTERS = "\xDFss \xE6ae \u0153oe \xF8o \u0142l \u0140l \u0111d \xF0d \xFEth \u0127h \u0131i \u0133ij \u0138k \u0149n \u014Bn \u017Fs \u0167t \u01C6dz \u01C9lj \u01CCnj \u01F3dz \uFB00ff \uFB01fi \uFB02fl \uFB03ffi \uFB04ffl \uFB05st \uFB06st", APOSTROPHES = /['\u2018\u2019\u02bc]/g;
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
var cutToColumn = (name, key) => name.length > LONGEST ? `${name.slice(0, KEPT_BEFORE_HASH)}_${fnv1a(key)}` : name;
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
  longestFirst;
  lowerCase;
  constructor(listed) {
    this.longestFirst = listed.toSorted((a, b) => b.length - a.length), this.lowerCase = new Set(listed.map((acronym) => acronym.toLowerCase()));
  }
  /** Spells a word as listed, if it is an acronym, its plural, or an acronym with a number: "ids" => "IDs". */
  spell(word) {
    if (this.lowerCase.size === 0) return;
    let lower2 = word.toLowerCase();
    for (let acronym of this.longestFirst) {
      let stem = acronym.toLowerCase(), ending = lower2.slice(stem.length);
      if (lower2.startsWith(stem) && /^s?\d*$/.test(ending)) return acronym + ending;
    }
  }
  has(word) {
    return this.lowerCase.has(word.toLowerCase());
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
    let wordsIn = (core) => wordsOf({ lead: "", core, trail: "", kinds: kindsOf(core) }, acronyms, splitDigits).map(
      ({ start, end }) => core.slice(start, end)
    );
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

// src/rules/options/kinds.ts
var isWithin = (value, least, most) => Number.isInteger(value) && value >= least && value <= most, isListOf = (value, accepts) => Array.isArray(value) && Array.from(value).every((item) => typeof item == "string" && accepts(item)), isRecord = (value) => Object.prototype.toString.call(value) === "[object Object]", isPair = (value) => isListOf(value, () => !0) && value.length === 2, edits = (example) => ({
  accepts: (value) => (Array.isArray(value) ? Array.from(value) : isRecord(value) ? Object.entries(value) : [0]).every(isPair),
  wanted: `an object of strings, such as ${example}`
}), oneOf = (choices) => ({
  accepts: (value) => choices.includes(value),
  wanted: `one of ${choices.join(", ")}`,
  choices
}), STYLE = oneOf(STYLES), SWITCH = { accepts: (value) => typeof value == "boolean", wanted: "true or false" }, TEXT = { accepts: (value) => typeof value == "string", wanted: "a string" }, MAP = {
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
}, RENAMES = edits('{"x-*": "*"}'), REPLACEMENTS = edits('{".": "_"}'), SEPARATORS = {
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

// src/strings/nearest.ts
var letterPairs = (word) => Array.from(`^${word}`.toLowerCase(), (_, at) => `^${word}$`.toLowerCase().slice(at, at + 2));
function nearest(word, choices) {
  let pairs = new Set(letterPairs(word.slice(0, 40))), likeness = (choice) => letterPairs(choice).filter((pair) => pairs.has(pair)).length / (pairs.size + choice.length + 1);
  return choices.filter((choice) => likeness(choice) >= 0.16).sort((a, b) => likeness(b) - likeness(a))[0];
}

// src/rules/patterns/syntax.ts
var PATTERN_OPTIONS = ["keep", "only", "drop", "pick"], ANY_LEVELS = null, ANY_KEY = ["", ""];
function splitAtStars(written) {
  let texts = [""];
  for (let [token] of written.matchAll(/\\.|./gsu))
    token === "*" ? texts.push("") : texts[texts.length - 1] += token.replace(/^\\/, "");
  return texts;
}
var splitSegments = (pattern) => Array.from(
  `${pattern.replace(/^\./, "")}.`.matchAll(/((?:\\.|[^.\\])*)\./gs),
  ([, written = ""]) => splitAtStars(written)
), hasStrayBackslash = (written) => /\\(?![.*[\\])/.test(written.replaceAll("\\\\", "")), isDoubleStar = (glob) => glob.length === 3 && glob.join("") === "";
function checkPattern(option, pattern, globs) {
  let refuse = (reason, advice) => {
    throw invalidOption(`The --${option} pattern ${quote(pattern)} ${reason}`, advice);
  };
  hasStrayBackslash(pattern) && refuse("has a stray backslash", "A backslash may stand before a dot, a star, a [ or another backslash."), /\[\*?\]\./.test(pattern.replace(/\\./gs, "_")) && refuse("steps into an array", "Patterns see through arrays, so write a.b. For a [ in a key, write \\[.");
  for (let glob of globs)
    glob.length === 1 && glob[0] === "" && refuse(
      "has an empty segment",
      "Write a.b for b inside a, a.* for each key inside a, and \\. for a dot in a key."
    ), isDoubleStar(glob) ? option === "pick" && refuse("has **", "Name the member by its path from the top: it remains whole.") : glob.slice(1, -1).includes("") && refuse("has ** inside a segment", "Write * for part of a key, and a.** for everything inside a.");
}
function parsePattern(option, pattern) {
  let globs = splitSegments(pattern);
  checkPattern(option, pattern, globs);
  let segments = globs.map((glob) => isDoubleStar(glob) ? ANY_LEVELS : glob);
  return option !== "pick" && option !== "unwrap" && !pattern.startsWith(".") && segments.unshift(ANY_LEVELS), segments.at(-1) === ANY_LEVELS && segments.push(ANY_KEY), segments.filter((segment, index) => segment !== ANY_LEVELS || segments[index - 1] !== ANY_LEVELS);
}
var escapeSegment = (key) => key.replace(/[.*\\]|\[(?=\]$)/g, "\\$&");
var isAnyKey = (glob) => glob.length === 2 && glob.join("") === "";
function matchGlob(glob, key) {
  let first = glob[0];
  if (glob.length === 1) return key === first ? [] : void 0;
  let last = glob.at(-1);
  if (!key.startsWith(first) || !key.endsWith(last)) return;
  let matched = [], position = first.length;
  for (let text of glob.slice(1, -1)) {
    let found = key.indexOf(text, position);
    if (found < 0) return;
    matched.push(key.slice(position, found)), position = found + text.length;
  }
  let end = key.length - last.length;
  return position <= end ? [...matched, key.slice(position, end)] : void 0;
}
var globMatches = (glob, key) => matchGlob(glob, key) !== void 0;

// src/rules/edits.ts
var pairsOf = (edits2 = []) => Array.isArray(edits2) ? edits2 : Object.entries(edits2), hasRenameOrReplace = ({ rename, replace }) => pairsOf(rename).length + pairsOf(replace).length > 0;
function checkRename(pattern, name) {
  let refuse = (reason, advice) => {
    throw invalidOption(`The --rename of ${quote(pattern)} ${reason}`, advice);
  }, last = parsePattern("rename", pattern).at(-1);
  name === "" && refuse("has no name", "Give the new name. To remove a member, use --drop."), hasStrayBackslash(name) && refuse("has a stray backslash in its name", "Write \\\\ for one, and \\* for a star."), splitAtStars(name).length > last.length && refuse(
    `has more stars in its name, ${quote(name)}, than in its last segment`,
    "Each star takes what the same star of that segment matched. For a star itself, write \\*."
  );
}
function checkEdits({ rename, replace }) {
  for (let [pattern, name] of pairsOf(rename)) checkRename(pattern, name);
  if (pairsOf(replace).some(([text]) => text === ""))
    throw invalidOption(
      "--replace has no text to find",
      "Give that first. To add to every key, use --prefix or --suffix."
    );
}
var fillStars = (name, matched) => name.reduce((start, text, star) => start + matched[star - 1] + text);
function replacer(replace) {
  let pairs = pairsOf(replace);
  return (key) => pairs.reduce((edited, [text, other]) => edited.replaceAll(text, () => other), key);
}

// src/rules/key-map.ts
var isDecodeOrEncode = (to) => to === "decode" || to === "encode", LETTERS2 = "abcdefghijklmnopqrstuvwxyz";
function codeAt(position) {
  let head = Math.floor(position / LETTERS2.length);
  return (head > 0 ? codeAt(head - 1) : "") + LETTERS2.charAt(position % LETTERS2.length);
}
function namesByCode(map) {
  let entries = Array.isArray(map) ? Array.from(map, (name, position) => [codeAt(position), name]) : Object.entries(map), names = /* @__PURE__ */ new Map();
  for (let [code, name] of entries) {
    if (typeof name != "string") {
      let entry = Array.isArray(map) ? `Entry ${names.size + 1}` : `The entry for ${quote(code)}`;
      throw invalidOption(`${entry} in the map is not a string`, "Write every name in double quotes.");
    }
    names.set(code, name);
  }
  return names;
}
function codesByName(names) {
  let codes = /* @__PURE__ */ new Map();
  for (let [code, name] of names) {
    if (codes.has(name))
      throw invalidOption(`The map lists ${quote(name)} twice, so it has no single code`, "List each name once.");
    codes.set(name, code);
  }
  return codes;
}

// src/rules/options/table.ts
var OPTIONS = {
  to: { kind: oneOf([...STYLES, "decode", "encode"]), reach: (style) => isWordStyle(style) ? "names" : "any" },
  map: { kind: MAP },
  keepUnknown: { kind: SWITCH, isModifier: !0 },
  rename: { kind: RENAMES },
  replace: { kind: REPLACEMENTS },
  prefix: { kind: TEXT },
  suffix: { kind: TEXT },
  acronyms: { kind: ACRONYMS, reach: "names", isModifier: !0 },
  splitDigits: { kind: SWITCH, reach: "names", isModifier: !0 },
  keepSeparator: { kind: SEPARATORS, isModifier: !0 },
  allKeys: { kind: SWITCH, isModifier: !0 },
  allowCollisions: { kind: SWITCH, reach: "none", isModifier: !0 },
  duplicates: { kind: oneOf(["error", "first", "last"]), reach: "none" },
  schema: { kind: SCHEMA, isModifier: !0, reach: "none" },
  asSchema: { kind: SWITCH, isModifier: !0, reach: "none" },
  keep: { kind: PATTERNS, isModifier: !0, reach: "none" },
  only: { kind: PATTERNS, isModifier: !0, reach: "none" },
  depth: { kind: LEVELS, isModifier: !0, reach: "none" },
  drop: { kind: PATTERNS, reach: "none" },
  pick: { kind: PATTERNS, reach: "none" },
  values: { kind: oneOf(["lower", "upper"]), reach: "none" },
  strict: { kind: SWITCH, reach: "none" },
  lines: { kind: SWITCH, reach: "none" },
  unwrap: { kind: TEXT, reach: "none" },
  flatten: { reach: "none", kind: SEPARATOR },
  indent: { kind: INDENT, reach: "none" },
  compact: { kind: SWITCH, reach: "none" },
  sortKeys: { kind: SWITCH, reach: "none" }
}, flagOf = (option) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
function given(options) {
  return Object.entries(options).filter(([name, value]) => value !== void 0 && value !== !1 && Object.hasOwn(OPTIONS, name)).map(([name, value]) => ({ value, ...OPTIONS[name] }));
}
var reachOf = ({ reach = "any", value }) => value === "" ? "none" : typeof reach == "function" ? reach(value) : reach;
var renamesKeys = (options) => given(options).some((option) => !option.isModifier && reachOf(option) !== "none"), renamesOnlyNames = (options) => given(options).every((option) => reachOf(option) !== "any");

// src/lists.ts
function append(lists, key, item) {
  let list = lists.get(key);
  list ? list.push(item) : lists.set(key, [item]);
}

// src/rules/patterns/glob-index.ts
var GlobIndex = class {
  /** The items whose glob has no star, under its text and under its converted name. */
  literals = /* @__PURE__ */ new Map();
  /**
   * The other items, by the lengths of their glob's first and last text, and then by those texts: "x-*_id" => "x-_id".
   */
  starred = /* @__PURE__ */ new Map();
  get hasStars() {
    return this.starred.size > 0;
  }
  add(glob, item, convert) {
    let [first, last] = [glob[0], glob.at(-1)];
    if (glob.length === 1) {
      for (let spelling of /* @__PURE__ */ new Set([first, convert(first)])) append(this.literals, spelling, item);
      return;
    }
    let lengths = `${first.length} ${last.length}`, group = this.starred.get(lengths) ?? { start: first.length, end: last.length, items: /* @__PURE__ */ new Map() };
    append(group.items, first + last, item), this.starred.set(lengths, group);
  }
  /** The items whose glob matches the key or its converted name. One that matches both may be listed twice. */
  find(key, converted) {
    let found = this.literals.get(converted)?.slice() ?? [];
    for (let { start, end, items } of this.starred.values())
      for (let text of key === converted ? [key] : [key, converted])
        for (let item of items.get(text.slice(0, start) + text.slice(text.length - end)) ?? [])
          globMatches(item.glob, text) && found.push(item);
    return found;
  }
};

// src/rules/patterns/tree.ts
var patternsOf = (rules) => [
  ...PATTERN_OPTIONS.flatMap((option) => (rules[option] ?? []).map((pattern) => ({ option, pattern }))),
  ...pairsOf(rules.rename).map(([pattern, name]) => ({ option: "rename", pattern, name }))
];
function patternTree(rules, convert) {
  let top = [], nodes = [];
  function addStep(choices, option, floats, glob) {
    let node = choices.find((choice) => choice.option === option && choice.floats === floats);
    node || (node = { id: 0, option, floats, steps: /* @__PURE__ */ new Map(), index: new GlobIndex() }, choices.push(node), nodes.push(node));
    let text = JSON.stringify(glob), step = node.steps.get(text);
    return step || (step = { node, glob, next: [] }, node.steps.set(text, step), node.index.add(glob, step, convert)), step;
  }
  let paths = patternsOf(rules).map(({ option, pattern, name }, number) => {
    let segments = parsePattern(option, pattern), path = [];
    for (let [index, glob] of segments.entries())
      glob && path.push(addStep(path.at(-1)?.next ?? top, option, segments[index - 1] === ANY_LEVELS, glob));
    let last = path.at(-1);
    return last.ends ??= number, name && (last.name ??= splitAtStars(name)), path;
  });
  return numberNodes(nodes), { top, paths };
}
function numberNodes(nodes) {
  let ids = /* @__PURE__ */ new Map();
  for (let node of nodes.toReversed()) {
    let steps = [...node.steps].map(([text, step]) => [
      text,
      step.name ? step.ends : isLast(step),
      step.next.map(({ id }) => id)
    ]), signature = JSON.stringify([node.option, node.floats, steps]);
    node.id = ids.get(signature) ?? ids.size, ids.set(signature, node.id);
  }
}
var isLast = (step) => step.ends !== void 0, stepsMatching = (nodes, key, converted) => nodes.flatMap(({ index }) => index.find(key, converted));
function applyRename(steps, key) {
  let renames = steps.filter(({ name }) => name).sort((a, b) => a.ends - b.ends);
  for (let { glob, name } of renames) {
    let matched = matchGlob(glob, key);
    if (matched) return fillStars(name, matched);
  }
  return key;
}

// src/rules/naming.ts
var NEVER_A_NAME = /[!"%-,./:-?[-^`{-~]|^[\d_ -]*$/, same = (key) => key, unknownKey = (key, isOnOtherSide) => new CoreError(
  "UNKNOWN_KEY",
  `The key ${quote(key)} does not exist in the map`,
  isOnOtherSide ? "It is on the other side of the map, so you may have decode and encode swapped. If not, add it or pass --keep-unknown." : "Add it to the map, or pass --keep-unknown to let such keys through."
);
function decoding(names, keepUnknown) {
  let allNames;
  return {
    convert: (key) => names.get(key) ?? key,
    finish(key, converted) {
      if (keepUnknown || names.has(key)) return converted;
      throw allNames ??= new Set(names.values()), unknownKey(key, allNames.has(key));
    }
  };
}
function encoding(names, keepUnknown) {
  let codes = codesByName(names);
  return {
    convert: same,
    finish(key) {
      let code = codes.get(key);
      if (code !== void 0) return code;
      if (!keepUnknown) throw unknownKey(key, names.has(key));
      let misread = names.get(key);
      if (misread === void 0) return key;
      let reason = `The key ${quote(key)} is not in the map, and would be decoded as ${quote(misread)}`;
      throw new CoreError("AMBIGUOUS_KEY", reason, "Add it to the map.");
    }
  };
}
function restyling(names, style) {
  let targets = new Set(names.values());
  return {
    convert: names.size === 0 ? style : (key) => names.get(key) ?? (targets.has(key) ? key : style(key)),
    finish: (_, converted) => converted
  };
}
function compileNaming(rules) {
  let { to, map = [], keepUnknown = !1, prefix = "", suffix = "" } = rules, names = namesByCode(map), { convert, finish } = isDecodeOrEncode(to) ? (to === "decode" ? decoding : encoding)(names, keepUnknown) : restyling(names, to ? styleConverter(to, rules) : same);
  return {
    replace: replacer(rules.replace),
    convert,
    finish: (key, converted) => prefix + finish(key, converted) + suffix
  };
}
function nameByKeyAlone(rules) {
  let { replace, convert, finish } = compileNaming(rules), anywhere = patternTree({ rename: rules.rename }, convert).top.filter(({ floats }) => floats);
  return (key) => {
    let edited = replace(applyRename(stepsMatching(anywhere, key, convert(key)), key));
    try {
      return finish(edited, convert(edited));
    } catch (error) {
      if (!(error instanceof CoreError)) throw error;
      return edited;
    }
  };
}
function uncontestedNames(rules, { convert } = compileNaming(rules)) {
  let renames = pairsOf(rules.rename).map(([, name]) => splitAtStars(name));
  if (!renamesOnlyNames({ ...rules, rename: void 0 }) || renames.some((name) => name.length > 1)) return () => !1;
  let given2 = new Set(renames.flat().map(convert));
  return (name) => (NEVER_A_NAME.test(name) || rules.to !== "kebab" && /[\da-z]-/i.test(name)) && !given2.has(name);
}

// src/rules/scopes.ts
var INERT = {
  id: "inert",
  inert: !0,
  nodes: [],
  levels: 0,
  picking: !1,
  isKeptDictionary: !1,
  keepsAllKeys: !0
}, untouched = (key, inside) => ({
  ...inside,
  name: key,
  converted: key,
  dropped: !1,
  selected: !1
}), MAX_SCOPES = 4096, ANY_KEY_TEXT = JSON.stringify(ANY_KEY), NO_STEPS = [], keepsAnyKey = ({ option, steps }) => option === "keep" && steps.get(ANY_KEY_TEXT)?.ends !== void 0, endsPattern = (steps, option, spelling) => steps.some(
  (step) => step.node.option === option && isLast(step) && (spelling === void 0 || globMatches(step.glob, spelling))
), Scopes = class {
  top;
  naming;
  table = /* @__PURE__ */ new Map();
  followsAll;
  hasOnly;
  recases;
  changesSelected;
  /** With `followsAll`, no scope is inert except inside a dropped member, so that a walker sees every key. */
  constructor(rules, { followsAll = !1 } = {}) {
    this.followsAll = followsAll || rules.duplicates !== void 0 || rules.flatten !== void 0, this.naming = compileNaming(rules), this.hasOnly = !!rules.only?.length, this.recases = !!rules.values, this.changesSelected = this.recases || renamesKeys(rules);
    let scope = this.scopeOf(patternTree(rules, this.naming.convert).top, {
      levels: rules.depth ?? 1 / 0,
      picking: !!rules.pick?.length,
      schema: topSchemaNode(rules)
    });
    this.top = { scope, recases: this.recases && !this.hasOnly };
  }
  /** Throws a `CoreError` for a key that the map refuses. */
  decide(scope, key) {
    return this.outcomeOf(scope, key, (steps, converted) => {
      let { replace, convert, finish } = this.naming, edited = replace(steps.length > 0 ? applyRename(steps, key) : key);
      return finish(edited, edited === key ? converted : convert(edited));
    });
  }
  /** All of an outcome but the name, which is still the key. Unlike `decide`, it never throws. */
  match(scope, key) {
    return this.outcomeOf(scope, key, () => key);
  }
  outcomeOf(scope, key, nameFor) {
    if (scope.inert) return untouched(key, { scope, recases: !1 });
    let styled = this.naming.convert(key), steps = scope.nodes.length > 0 ? stepsMatching(scope.nodes, key, styled) : NO_STEPS, member = scope.schema?.member(key), selected = !scope.keepsAllKeys && (!member || member.role === "name") && (!this.hasOnly || endsPattern(steps, "only")) && !endsPattern(steps, "keep", key), converted = selected ? styled : key, picking = scope.picking && !endsPattern(steps, "pick"), dropped = picking && !steps.some(({ node }) => node.option === "pick") || endsPattern(steps, "drop", key) || endsPattern(steps, "drop", converted), changes = selected && !dropped;
    return {
      name: changes ? nameFor(steps, converted) : key,
      converted,
      dropped,
      selected,
      schemaRole: member?.role,
      recases: this.recases && changes,
      scope: dropped ? INERT : this.scopeInside(scope, steps, { picking, schema: member?.inside })
    };
  }
  scopeInside(outer, steps, { picking, schema }) {
    if (steps.every(({ next }) => next.length === 0) && outer.nodes.every(({ floats }) => floats) && outer.levels === 1 / 0 && picking === outer.picking && !schema) return outer;
    let nodes = [...outer.nodes.filter(({ floats }) => floats), ...steps.flatMap(({ next }) => next)];
    return this.scopeOf(nodes, { levels: outer.levels - 1, picking, schema });
  }
  scopeOf(reached, state) {
    let { picking, schema } = state, reaches = (option) => reached.some((node) => node.option === option), keeping = reached.filter(keepsAnyKey), canSelect = this.followsAll || this.changesSelected && state.levels > 0 && !keeping.some(({ floats }) => floats) && (!this.hasOnly || reaches("only"));
    if (!canSelect && !picking && !reaches("drop")) return INERT;
    let nodes = reached.filter(({ option }) => option !== "pick" || picking).sort((a, b) => a.id - b.id).filter((node, index, sorted) => node.id !== sorted[index - 1]?.id), levels = canSelect ? Math.max(0, state.levels) : 0, id = `${levels} ${picking} ${nodes.map((node) => node.id)} ${schema?.id}`, scope = this.table.get(id);
    if (!scope) {
      this.table.size >= MAX_SCOPES && this.table.clear();
      let isKeptDictionary = keeping.some(({ floats }) => !floats), keepsAllKeys = levels === 0 || keeping.length > 0 || !!schema?.isDictionary;
      scope = { id, inert: !1, nodes, levels, picking, schema, isKeptDictionary, keepsAllKeys }, this.table.set(id, scope);
    }
    return scope;
  }
}, topSchemaNode = (rules) => rules.schema?.topNode(nameByKeyAlone(rules));

// src/rules/unwrap.ts
function keysOfPath(path) {
  if (path === ".") return [];
  let globs = parsePattern("unwrap", path);
  if (globs.some((glob) => glob?.length !== 1) || /(?<!\\)\[\]$/.test(path))
    throw invalidOption(
      `The --unwrap path ${quote(path)} can have only plain keys`,
      "Write . for the top, or keys as in .data.items, with no stars or []."
    );
  return globs.flat();
}
function unwrapping(scopes, path) {
  let wrapperScopes = /* @__PURE__ */ new Map(), keys = keysOfPath(path), contexts = [scopes.top];
  for (let key of keys) {
    let outcome = scopes.match(contexts.at(-1).scope, key);
    if (outcome.dropped)
      throw invalidOption(
        `The rules remove ${quote(path)}, which --unwrap needs`,
        "Patterns start at the top of the input, so put that path before those of --pick."
      );
    contexts.push(outcome);
  }
  let { scope, recases } = contexts.pop();
  return {
    top: contexts.reduceRight(
      (inner, outer, level) => {
        let id = `way ${level}`;
        return wrapperScopes.set(id, { key: keys[level], inner }), { scope: { ...outer.scope, id, inert: !1, isWrapper: !0 }, recases: !1, unwraps: "object" };
      },
      { scope, recases, unwraps: "array" }
    ),
    decide(scope2, key) {
      let step = wrapperScopes.get(scope2.id);
      return step ? untouched(key, step.key === key ? step.inner : { scope: INERT, recases: !1 }) : scopes.decide(scope2, key);
    }
  };
}

// src/rules/options/check.ts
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
var EQUIVALENTS = /* @__PURE__ */ new Map([
  ["deep", "Every level is converted already. For the top level alone, set --depth to 1."],
  ["exclude", 'Use --keep, with patterns such as "user_id" or "x-*".'],
  ["stopPaths", 'Use --keep: the path "a.b" is the pattern ".a.b.**".'],
  ["pascalCase", 'Set --to to "pascal".']
]);
function adviceOnUnknown(name) {
  let names = Object.keys(OPTIONS), guess = nearest(name, names);
  return EQUIVALENTS.get(name) ?? (guess ? `Did you mean ${quote(guess)}?` : `The options are ${names.join(", ")}.`);
}
function checkFields(fields) {
  if (typeof fields != "object" || fields === null || Array.isArray(fields))
    throw invalidOption(`The rules can't be ${describe(fields)}`, 'Give an object, such as {"to": "camel"}.');
  for (let [name, value] of Object.entries(fields)) {
    if (!Object.hasOwn(OPTIONS, name)) throw invalidOption(`There is no option ${quote(name)}`, adviceOnUnknown(name));
    value !== void 0 && checkValue(flagOf(name), OPTIONS[name].kind, value);
  }
  for (let option of PATTERN_OPTIONS)
    for (let pattern of fields[option] ?? []) parsePattern(option, pattern);
  checkEdits(fields), keysOfPath(fields.unwrap ?? ".");
}
var conflict = (flag, other) => invalidOption(`${flag} and ${other} can't be used together`, "Choose one of them.");
function checkOptions(options) {
  checkFields(options);
  let { to } = options, usesCodes = isDecodeOrEncode(to);
  if (usesCodes && !options.map)
    throw invalidOption(`--to ${to} needs --map`, "Give the names as an array, or as an object from codes to names.");
  if (options.keepUnknown && !usesCodes)
    throw invalidOption("--keep-unknown needs --to decode or encode", "Leave it out: otherwise no key is refused.");
  let wordOption = options.acronyms?.length ? "acronyms" : ["splitDigits", "allKeys"].find((name) => options[name]);
  if (wordOption && !isWordStyle(to) && to !== "column")
    throw invalidOption(
      `${flagOf(wordOption)} needs a style that works on words`,
      `Set --to to one of ${WORD_STYLES.join(", ")}.`
    );
  if (options.keepSeparator?.length && (!to || usesCodes || to === "column"))
    throw invalidOption(
      `--keep-separator needs a style${to === "column" ? " other than column, whose names have no parts" : ""}`,
      `Set --to to one of ${WORD_STYLES.join(", ")}.`
    );
  let oneLine = options.compact ? "--compact" : options.unwrap !== void 0 && "--unwrap";
  if (oneLine && options.indent !== void 0) throw conflict(oneLine, "--indent");
  if (options.duplicates && options.allowCollisions) throw conflict("--duplicates", "--allow-collisions");
  if (to === "column" && /[^a-z\d_]/.test(options.flatten ?? ""))
    throw invalidOption(
      `The --flatten separator ${describe(options.flatten)} can't be part of a column's name`,
      "Use one such as _ or __."
    );
}

// src/rules/outcome-cache.ts
var detached = (text) => JSON.parse(JSON.stringify(text)), OutcomeCache = class {
  constructor(plan) {
    this.plan = plan;
  }
  plan;
  outcomes = /* @__PURE__ */ new Map();
  size = 0;
  decide(scope, key) {
    return this.outcomes.get(scope)?.get(key) ?? this.learn(scope, key);
  }
  learn(scope, slice) {
    if (slice.length > 256) return this.plan.decide(scope, slice);
    let key = detached(slice), outcome = this.plan.decide(scope, key);
    return ++this.size > 2e4 && (this.outcomes = /* @__PURE__ */ new Map(), this.size = 1), this.outcomes.set(scope, (this.outcomes.get(scope) ?? /* @__PURE__ */ new Map()).set(key, outcome)), outcome;
  }
};

// src/rules/plan.ts
var sameNameError = (earlier, key, name, advice) => new CoreError(
  "COLLISION",
  earlier === key ? `The key ${quote(key)} is repeated` : `${quote(earlier)} and ${quote(key)} both become ${quote(name)}`,
  advice
);
function refuseCollision(earlier, key, name) {
  let advice = "Rename one with --rename, leave one with --keep, choose one with --duplicates, or pass --allow-collisions.";
  if (earlier !== key) throw sameNameError(earlier, key, name, advice);
}
function refuseDuplicate(earlier, key, name) {
  throw sameNameError(earlier, key, name, "Remove one, or set --duplicates to first or last.");
}
function sameNameCheck(options) {
  return options.duplicates ? options.duplicates === "error" ? refuseDuplicate : () => {
  } : (renamesKeys(options) || options.flatten !== void 0) && !options.allowCollisions ? refuseCollision : void 0;
}
function compile(options, scopes = new Scopes(options)) {
  let plan = compileWithoutUnwrap(options, scopes);
  return options.unwrap === void 0 ? plan : { ...plan, ...unwrapping(scopes, options.unwrap) };
}
function compileWithoutUnwrap(options, scopes = new Scopes(options)) {
  let { duplicates } = options, isUncontestedName = uncontestedNames(options, scopes.naming), survivor = duplicates === "error" ? void 0 : duplicates;
  return {
    top: scopes.top,
    decide: (scope, key) => scopes.decide(scope, key),
    onSameName: sameNameCheck(options),
    // The input can repeat any key, so under `duplicates` every name counts.
    isUncontested: (name, scope) => scope?.isWrapper || !duplicates && (scope?.keepsAllKeys || isUncontestedName(name)),
    survivor,
    values: options.values,
    drops: !!(options.drop?.length || options.pick?.length || survivor),
    options
  };
}

// src/values/shapes.ts
function hasKeys({ keys }, others) {
  if (keys.length !== others.length) return !1;
  for (let at = 1; at < keys.length; at++) if (keys[at] !== others[at]) return !1;
  return !0;
}
var Shapes = class {
  constructor(outcomeCache) {
    this.outcomeCache = outcomeCache;
  }
  outcomeCache;
  /** The known shapes, listed under their first key, with the latest first. */
  known = /* @__PURE__ */ new Map();
  outcomesOf(scope, keys) {
    return this.known.get(keys[0])?.find((shape) => shape.scope === scope && hasKeys(shape, keys))?.outcomes;
  }
  /** Remembers the keys of an object that has been walked without an error or a repeated name. */
  remember(scope, keys) {
    if (keys.length > 200) return;
    this.known.size >= 500 && this.known.clear();
    let shape = { scope, keys, outcomes: keys.map((key) => this.outcomeCache.decide(scope, key)) };
    this.known.set(keys[0], [shape, ...this.known.get(keys[0]) ?? []].slice(0, 8));
  }
};

// src/library/option-content.ts
var DEEPEST = 3, isConstant = (value) => Object.isFrozen(value) && !Array.isArray(value[0]);
function copyValue(value) {
  return typeof value != "object" || value === null || isConstant(value) ? value : Array.isArray(value) ? value.map(copyValue) : { ...value };
}
function copyOptions(options) {
  let copy = {};
  for (let [name, value] of Object.entries(options)) copy[name] = name === "schema" ? value : copyValue(value);
  return copy;
}
var countTexts = (options) => Object.values(options).reduce(
  (count, value) => count + (typeof value == "object" ? Object.keys(value).length : 1),
  0
);
function hasSameContent(known, given2) {
  if (known === given2) return !0;
  if (typeof known != "object" || typeof given2 != "object" || given2 === null) return !1;
  if (Array.isArray(known)) {
    if (!Array.isArray(given2) || known.length !== given2.length) return !1;
    for (let index = 0; index < known.length; index++) if (!hasSameContent(known[index], given2[index])) return !1;
    return !0;
  }
  let names = Object.keys(known);
  if (!(names.length > 0 ? !Array.isArray(given2) : isRecord(given2)) || !hasSameContent(names, Object.keys(given2))) return !1;
  for (let name of names) if (!hasSameContent(known[name], given2[name])) return !1;
  return !0;
}
var mix = (hash, number) => Math.imul(hash ^ number, 16777619);
function hashText(text) {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash ^ hash >>> 15;
}
var hashesOfConstants = /* @__PURE__ */ new WeakMap();
function hashContent(value, depth = 0) {
  if (typeof value == "string") return hashText(value);
  if (typeof value != "object" || value === null) return value === !0 ? -1 : typeof value == "number" ? value : 0;
  if (depth === DEEPEST) return 0;
  let isRemembered = depth > 0 && isConstant(value), remembered = isRemembered ? hashesOfConstants.get(value) : void 0;
  if (remembered !== void 0) return remembered;
  let hash = 1;
  if (Array.isArray(value)) for (let item of value) hash = mix(hash, hashContent(item, depth + 1));
  else
    for (let name of Object.keys(value))
      hash = mix(mix(hash, hashText(name)), hashContent(value[name], depth + 1));
  return isRemembered && hashesOfConstants.set(value, hash), hash;
}

// src/library/compiled-rules.ts
var WEIGHT_OF_A_PLAN = 30, WEIGHT_OF_A_TEXT = 2, WEIGHT_OF_A_SHAPE = 1, WEIGHT_OF_A_KEY_IN_A_SHAPE = 0.1, isPreparedSchema = (schema) => typeof schema?.topNode == "function", CompiledRules = class {
  constructor(given2, onGrowth) {
    this.onGrowth = onGrowth;
    if (checkOptions(given2), given2.asSchema) throw invalidOption("--as-schema works on the command line only", "Leave it out.");
    if (given2.schema !== void 0 && !isPreparedSchema(given2.schema))
      throw invalidOption("convertKeys takes only a prepared --schema", "Pass the result of prepareSchema(schema).");
    this.options = copyOptions(given2), this.weight = WEIGHT_OF_A_PLAN + WEIGHT_OF_A_TEXT * countTexts(this.options);
    let plan = compileWithoutUnwrap(this.options);
    this.plan = {
      ...plan,
      decide: (scope, key) => (this.grow(1), plan.decide(scope, key))
    }, this.outcomeCache = new OutcomeCache(this.plan), this.shapes = new WeighedShapes(this);
  }
  onGrowth;
  /** A copy, which later changes to the caller's object do not reach. */
  options;
  plan;
  outcomeCache;
  shapes;
  /** An upper estimate of the memory that these rules hold. It grows as they meet new keys. */
  weight;
  grow(weight) {
    this.weight += weight, this.onGrowth(this, weight);
  }
}, WeighedShapes = class extends Shapes {
  constructor(rules) {
    super(rules.outcomeCache);
    this.rules = rules;
  }
  rules;
  remember(scope, keys) {
    this.rules.grow(WEIGHT_OF_A_SHAPE + WEIGHT_OF_A_KEY_IN_A_SHAPE * keys.length), super.remember(scope, keys);
  }
};
function refuseTextOnlyOptions({ unwrap, flatten }) {
  if (unwrap !== void 0) throw invalidOption("--unwrap works on text only", "Take the array out yourself.");
  if (flatten !== void 0) throw invalidOption("--flatten works on text only", "Give the JSON as a string or bytes.");
}

// src/library/rules-cache.ts
var MAX_WEIGHT = 25e4, ALWAYS_KEPT = 32, RulesCache = class {
  byHash = /* @__PURE__ */ new Map();
  /** The keys of `byHash`, from which to choose one at random. */
  hashes = [];
  weight = 0;
  latest;
  rulesFor(options) {
    if (this.latest && hasSameContent(this.latest.options, options)) return this.latest;
    let hash = hashContent(options), known = this.byHash.get(hash);
    return this.latest = known && hasSameContent(known.options, options) ? known : this.add(hash, options), this.latest;
  }
  add(hash, options) {
    let rules = new CompiledRules(options, (grown, weight) => {
      this.byHash.get(hash) === grown && this.addWeight(weight);
    }), replaced = this.byHash.get(hash);
    return replaced || this.hashes.push(hash), this.byHash.set(hash, rules), this.addWeight(rules.weight - (replaced?.weight ?? 0)), rules;
  }
  addWeight(weight) {
    for (this.weight += weight; this.weight > MAX_WEIGHT && this.hashes.length > ALWAYS_KEPT; ) this.forgetOne();
  }
  /** Forgetting the oldest would make every call a miss as soon as one set too many is used in rotation. */
  forgetOne() {
    let { hashes, byHash } = this, index = Math.floor(Math.random() * hashes.length), hash = hashes[index];
    hashes[index] = hashes.at(-1), hashes.pop(), this.weight -= byHash.get(hash).weight, byHash.delete(hash);
  }
}, cacheWithoutSchema = new RulesCache(), cachesBySchema = /* @__PURE__ */ new WeakMap();
function compiledRulesFor(options) {
  let schema = options?.schema;
  if (typeof schema != "object" || schema === null) return cacheWithoutSchema.rulesFor(options);
  let cache = cachesBySchema.get(schema) ?? new RulesCache();
  return cachesBySchema.set(schema, cache), cache.rulesFor(options);
}

// src/errors/too-deep.ts
var tooDeep = () => new CoreError(
  "LIMIT_EXCEEDED",
  `Nesting is deeper than the limit of ${1e4.toLocaleString("en-US")}`,
  "Look for brackets that are never closed."
);

// src/strings/surrogates.ts
var isHighSurrogate = (unit) => unit >= 55296 && unit <= 56319, SurrogateJoiner = class {
  halfPair = "";
  /**
   * Returns the text that is ready. A first half at its end waits for the next piece, unless this piece is the last.
   */
  push(piece, { isLast: isLast2 = !1 } = {}) {
    let text = this.halfPair + piece;
    return this.halfPair = !isLast2 && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "", text.slice(0, text.length - this.halfPair.length);
  }
};

// src/rules/casing/recase.ts
var recase = (text, to) => to === "lower" ? text.toLowerCase() : text.toUpperCase();
function recaseAlone(point, to) {
  let character = String.fromCodePoint(point), [other = "", more] = recase(character, to);
  return more || character === "\u03A3" && to === "lower" ? void 0 : other.codePointAt(0);
}
var NOT_IGNORABLE = unicodePattern("\\P{Case_Ignorable}"), isIgnorable = (text) => !NOT_IGNORABLE().test(text);
function endsCased(text) {
  return `${text}\u03A3`.toLowerCase().endsWith("\u03C2");
}
var Recaser = class {
  constructor(to) {
    this.to = to;
  }
  to;
  /** The text that has not been settled yet. */
  waiting = "";
  surrogates = new SurrogateJoiner();
  /** Stands for the text before `waiting`: a cased letter, or nothing. */
  context = "";
  /** Takes the next piece, and returns the text that is now settled, as it was and as it becomes. */
  push(piece, { isLast: isLast2 = !1 } = {}) {
    let fresh = this.surrogates.push(piece, { isLast: isLast2 });
    if (this.to === "upper") return { original: fresh, changed: fresh.toUpperCase() };
    if (!isLast2 && this.waiting && isIgnorable(fresh))
      return this.waiting += fresh, { original: "", changed: "" };
    let text = this.waiting + fresh, sigma = isLast2 ? -1 : text.lastIndexOf("\u03A3"), cut = sigma >= 0 && isIgnorable(text.slice(sigma + 1)) ? sigma : text.length, original = text.slice(0, cut), ahead = cut < text.length ? "a" : "", lowered = (this.context + original + ahead).toLowerCase(), changed = lowered.slice(this.context.length, lowered.length - ahead.length);
    return this.waiting = text.slice(cut), this.context = !isLast2 && endsCased(this.context + original) ? "a" : "", { original, changed };
  }
};

export {
  JsonKeysError,
  quote,
  CoreError,
  invalidOption,
  publicError,
  withPublicErrors,
  cutToColumn,
  styleConverter,
  splitAtStars,
  escapeSegment,
  isAnyKey,
  pairsOf,
  hasRenameOrReplace,
  namesByCode,
  STYLE,
  SWITCH,
  TEXT,
  renamesKeys,
  renamesOnlyNames,
  append,
  patternTree,
  compileNaming,
  INERT,
  MAX_SCOPES,
  checkValue,
  tooDeep,
  SurrogateJoiner,
  recase,
  recaseAlone,
  Recaser,
  compile,
  isPreparedSchema,
  refuseTextOnlyOptions,
  compiledRulesFor
};
