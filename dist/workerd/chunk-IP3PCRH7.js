// src/errors/public-error.ts
var JsonKeysError = class extends Error {
  name = "JsonKeysError";
  code;
  constructor(code, message, place) {
    super(message), this.code = code, Object.assign(this, place);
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
  place;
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
  let { code, place, path } = error, worded = (where) => nameOptionsAsFields(`${error.message}${where}. ${error.advice}`);
  if (place) {
    let { line, column } = place;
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

// src/rules/memo.ts
var detached = (text) => JSON.parse(JSON.stringify(text)), Memo = class {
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

// src/strings/nearest.ts
var letterPairs = (word) => Array.from(`^${word}`.toLowerCase(), (_, at) => `^${word}$`.toLowerCase().slice(at, at + 2));
function nearest(word, choices) {
  let pairs = new Set(letterPairs(word.slice(0, 40))), likeness = (choice) => letterPairs(choice).filter((pair) => pairs.has(pair)).length / (pairs.size + choice.length + 1);
  return choices.filter((choice) => likeness(choice) >= 0.16).sort((a, b) => likeness(b) - likeness(a))[0];
}

// src/strings/unicode.ts
function unicodePattern(source) {
  let pattern;
  return () => pattern ??= new RegExp(source, "u");
}

// src/rules/casing/character-kinds.ts
var LETTER = unicodePattern("\\p{L}"), MARK = unicodePattern("\\p{M}"), DIGIT = unicodePattern("\\p{Nd}");
function kindsOf(key) {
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
function columnName(key, wordsIn) {
  if (COLUMN.test(key)) return key;
  let text = withoutAccents(key).replace(APOSTROPHES, "").replace(/^ +/, ""), isSigned = /^[+-]/.test(text) && kindsOf(text.slice(1, 3)).startsWith("0"), marks = isSigned ? 0 : text.search(/[^_$@-]|$/), spelledOut = text.slice(marks).replace(isSigned ? /^.|[%#&]/g : /[%#&]/g, (symbol) => ` ${SYMBOLS[symbol]} `), words = wordsIn(spelledOut).join(" ").replace(/[^ -~]/gu, inAscii).toLowerCase().trim().replace(/ +/g, "_"), name = ("_".repeat(marks) + words).replace(/^(?=\d|$)/, "_");
  return name.length > LONGEST ? `${name.slice(0, KEPT_BEFORE_HASH)}_${fnv1a(key)}` : name;
}

// src/rules/casing/names.ts
var LEADING_MARKS = "_$@#-", TRAILING_MARKS = "_$", SHORTEST_HASH = 16;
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
  let start = skip(key, " ", 0, key.length), end = skipBack(key, " ", start, key.length), coreStart = skip(key, LEADING_MARKS, start, end), coreEnd = skipBack(key, TRAILING_MARKS, coreStart, end), core = key.slice(coreStart, coreEnd);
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
  /** The word as listed, if it is an acronym, its plural, or an acronym with a number. */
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
    let listed = acronymsAt(parts, start, acronyms);
    for (let word of listed) words.push(word);
    listed.length === 0 && words.push({ start, end: endOfWord(parts, start) }), start = words.at(-1).end;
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
  for (let [index, { start, end }] of words.entries()) {
    fits && start > previousEnd ? result += core.slice(previousEnd, start) : index > 0 && (result += spelling.separator || (kinds[previousEnd - 1] === "0" && kinds[start] === "0" ? "_" : ""));
    let word = core.slice(start, end), acronym = acronyms.spell(word), letters = fits && !acronym ? word : spelling.letters(word), hasCapital = fits && kinds[start] === "A";
    result += index < spelling.capitalsFrom ? letters : acronym ?? (hasCapital ? letters : capitalize(letters)), previousEnd = end;
  }
  return fits ? result + core.slice(previousEnd) : result;
}
function stableForm(key, convert) {
  let forms = [key];
  for (let form = convert(key); ; form = convert(form)) {
    let seen = forms.indexOf(form);
    if (seen >= 0) return forms.slice(seen).sort()[0];
    forms.push(form);
  }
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
var pairsOf = (edits2 = []) => Array.isArray(edits2) ? edits2 : Object.entries(edits2);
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
var filledIn = (name, matched) => name.reduce((start, text, star) => start + matched[star - 1] + text);
function replacer(replace) {
  let pairs = pairsOf(replace);
  return (key) => pairs.reduce((edited, [text, other]) => edited.replaceAll(text, () => other), key);
}

// src/rules/key-map.ts
var LETTERS2 = "abcdefghijklmnopqrstuvwxyz";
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

// src/rules/options/kinds.ts
var isWithin = (value, least, most) => Number.isInteger(value) && value >= least && value <= most, isListOf = (value, accepts) => Array.isArray(value) && Array.from(value).every((item) => typeof item == "string" && accepts(item)), numberFromFlag = (text) => /^\d+$/.test(text) ? Number(text) : text, extend = (previous, items) => [...previous ?? [], ...items], isRecord = (value) => Object.prototype.toString.call(value) === "[object Object]", isPair = (value) => isListOf(value, () => !0) && value.length === 2, edits = (flag, example, withoutEscapes) => ({
  accepts: (value) => (Array.isArray(value) ? Array.from(value) : isRecord(value) ? Object.entries(value) : [0]).every(isPair),
  wanted: `an object of strings, such as {"${example.replace("=", '": "')}"}`,
  fromFlag(text, previous) {
    let [from] = /^(?:\\.|[^\\=])*=/s.exec(text) ?? [];
    if (!from) throw invalidOption(`${flag} ${quote(text)} has no =`, `Write both sides, as in ${flag} '${example}'.`);
    return extend(previous, [[withoutEscapes(from).slice(0, -1), withoutEscapes(text.slice(from.length))]]);
  }
}), oneOf = (choices) => ({
  accepts: (value) => choices.includes(value),
  wanted: `one of ${choices.join(", ")}`,
  choices
}), STYLE = oneOf(STYLES), SWITCH = { accepts: (value) => typeof value == "boolean", wanted: "true or false" }, TEXT = { accepts: (value) => typeof value == "string", wanted: "a string" }, MAP = {
  accepts: (value) => Array.isArray(value) || isRecord(value),
  wanted: "an array of names, or an object from keys to names"
}, PATTERNS = {
  accepts: (value) => isListOf(value, () => !0),
  wanted: 'a list of patterns, such as ["user_id", "rates.*"]',
  fromFlag: (text, previous) => extend(previous, [text])
}, RENAMES = edits(
  "--rename",
  "x-*=*",
  (side) => side.replace(/\\./gs, (pair) => pair === "\\=" ? "=" : pair)
), REPLACEMENTS = edits("--replace", ".=_", (side) => side.replace(/\\(\\(?=\\*=)|=)/g, "$1")), SEPARATORS = {
  accepts: (value) => isListOf(value, (text) => text !== ""),
  wanted: 'a list of texts that are not empty, such as [".", "__"]',
  fromFlag: (text, previous) => extend(previous, [text])
}, ACRONYMS = {
  accepts: (value) => isListOf(value, (word) => /^[Aao][Aaom0]*$/.test(kindsOf(word))),
  wanted: "a list of words made of letters and digits, such as ID and OAuth",
  fromFlag: (text, previous) => extend(previous, text.trim().split(/\s*,\s*/))
}, LEVELS = {
  accepts: (value) => isWithin(value, 1, 1 / 0),
  wanted: "a whole number from 1",
  fromFlag: numberFromFlag
}, INDENT = {
  accepts: (value) => value === "tab" || isWithin(value, 0, 10),
  wanted: "a number from 0 to 10, or tab",
  fromFlag: numberFromFlag
};

// src/rules/options/table.ts
var NAMES = { group: "Names" }, WHICH_KEYS = { group: "Which keys", reach: "none" }, INPUT = { group: "Input", reach: "none" }, LAYOUT = { group: "Layout", reach: "none" }, OPTIONS = {
  to: {
    ...NAMES,
    kind: oneOf([...STYLES, "decode", "encode"]),
    short: "t",
    argument: "style",
    help: `${STYLES.join(", ")}; or decode, encode with --map`,
    reach: (style) => isWordStyle(style) ? "names" : "any"
  },
  map: {
    ...NAMES,
    kind: MAP,
    short: "m",
    argument: "file",
    help: "rename keys as this JSON array or object lists them"
  },
  keepUnknown: {
    ...NAMES,
    kind: SWITCH,
    help: "let keys that the map lacks through decode and encode",
    isModifier: !0
  },
  rename: { ...NAMES, kind: RENAMES, argument: "pattern=name", help: "rename matching keys: .user.id=uid, 'x-*=*'" },
  replace: { ...NAMES, kind: REPLACEMENTS, argument: "text=text", help: "replace text in each key: .=_" },
  prefix: { ...NAMES, kind: TEXT, argument: "text", help: "add text before each key" },
  suffix: { ...NAMES, kind: TEXT, argument: "text", help: "add text after each key" },
  acronyms: {
    ...NAMES,
    kind: ACRONYMS,
    argument: "words",
    help: "words to read as one and write as listed: ID,URL",
    reach: "names",
    isModifier: !0
  },
  splitDigits: {
    ...NAMES,
    kind: SWITCH,
    help: "make a word of digits: address1 to address_1",
    reach: "names",
    isModifier: !0
  },
  keepSeparator: {
    ...NAMES,
    kind: SEPARATORS,
    argument: "text",
    help: "convert the parts between these one by one",
    isModifier: !0
  },
  allKeys: { ...NAMES, kind: SWITCH, help: "also convert keys that look like data", isModifier: !0 },
  allowCollisions: {
    ...NAMES,
    kind: SWITCH,
    help: "write both keys when two get the same name",
    reach: "none",
    isModifier: !0
  },
  keep: {
    ...WHICH_KEYS,
    kind: PATTERNS,
    argument: "pattern",
    help: "leave matching keys as they are",
    isModifier: !0
  },
  only: { ...WHICH_KEYS, kind: PATTERNS, argument: "pattern", help: "change only matching keys", isModifier: !0 },
  depth: {
    ...WHICH_KEYS,
    kind: LEVELS,
    argument: "n",
    help: "change only the outer n levels of objects",
    isModifier: !0
  },
  drop: { ...WHICH_KEYS, kind: PATTERNS, argument: "pattern", help: "remove matching members" },
  pick: { ...WHICH_KEYS, kind: PATTERNS, argument: "path", help: "remove all but the matching members" },
  values: {
    ...WHICH_KEYS,
    kind: oneOf(["lower", "upper"]),
    argument: "case",
    help: "make string values lower or upper case"
  },
  strict: { ...INPUT, kind: SWITCH, help: "accept RFC 8259 JSON only" },
  lines: { ...INPUT, kind: SWITCH, help: "read one record a line, and write only whole records" },
  unwrap: { ...INPUT, kind: TEXT, argument: "path", help: "write the elements of this array, one a line: . or .items" },
  indent: { ...LAYOUT, kind: INDENT, argument: "n|tab", help: "lay out as JSON.stringify does" },
  compact: { ...LAYOUT, kind: SWITCH, short: "c", help: "put each value on one line" },
  sortKeys: { ...LAYOUT, kind: SWITCH, short: "S", help: "sort members by their new names" }
}, flagOf = (option) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
function given(options) {
  return Object.entries(OPTIONS).map(([name, spec]) => ({ ...spec, value: options[name] })).filter(({ value }) => value !== void 0 && value !== !1);
}
var reachOf = ({ reach = "any", value }) => value === "" ? "none" : typeof reach == "function" ? reach(value) : reach;
var renamesKeys = (options) => given(options).some((option) => !option.isModifier && reachOf(option) !== "none"), renamesOnlyNames = (options) => given(options).every((option) => reachOf(option) !== "any");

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
  let { to, map = [], keepUnknown = !1, prefix = "", suffix = "" } = rules, names = namesByCode(map), { convert, finish } = to === "decode" || to === "encode" ? (to === "decode" ? decoding : encoding)(names, keepUnknown) : restyling(names, to ? styleConverter(to, rules) : same);
  return {
    replace: replacer(rules.replace),
    convert,
    finish: (key, converted) => prefix + finish(key, converted) + suffix
  };
}
function uncontestedNames(rules) {
  let renames = pairsOf(rules.rename).map(([, name]) => splitAtStars(name));
  if (!renamesOnlyNames({ ...rules, rename: void 0 }) || renames.some((name) => name.length > 1)) return () => !1;
  let given2 = new Set(renames.flat().map(compileNaming(rules).convert));
  return (name) => (NEVER_A_NAME.test(name) || rules.to !== "kebab" && /[\da-z]-/i.test(name)) && !given2.has(name);
}

// src/rules/patterns/steps.ts
var patternsOf = (rules) => [
  ...PATTERN_OPTIONS.flatMap((option) => (rules[option] ?? []).map((pattern) => ({ option, pattern }))),
  ...pairsOf(rules.rename).map(([pattern, name]) => ({ option: "rename", pattern, name }))
];
function firstSteps(rules, convert) {
  let steps = /* @__PURE__ */ new Map();
  return patternsOf(rules).map(({ option, pattern, name: written }, rule) => {
    let segments = parsePattern(option, pattern), next;
    for (let [index, glob] of [...segments.entries()].reverse()) {
      if (glob === ANY_LEVELS) continue;
      let floats = segments[index - 1] === ANY_LEVELS, name = next || written === void 0 ? void 0 : splitAtStars(written), signature = JSON.stringify([option, glob, floats, next?.id, name && rule]), converted = glob.length === 1 ? convert(glob[0]) : void 0;
      next = steps.get(signature) ?? { id: steps.size, option, glob, converted, floats, next, name }, steps.set(signature, next);
    }
    return next;
  });
}
var stepMatches = (step, key, converted) => step.converted === converted || globMatches(step.glob, key) || globMatches(step.glob, converted);
function renamed(steps, key) {
  for (let { glob, name } of steps) {
    let matched = name && matchGlob(glob, key);
    if (matched) return filledIn(name, matched);
  }
  return key;
}

// src/rules/scopes.ts
var INERT = { id: "inert", inert: !0, steps: [], levels: 0, picking: !1 }, MAX_SCOPES = 4096, coversEverything = (step) => step.floats && !step.next && isAnyKey(step.glob), Scopes = class {
  /** With `followsAll`, patterns are followed even where nothing can change, for the sake of a report. */
  constructor(rules, followsAll = !1) {
    this.followsAll = followsAll;
    this.naming = compileNaming(rules), this.hasOnly = !!rules.only?.length, this.recases = !!rules.values, this.changesSelected = this.recases || renamesKeys(rules);
    let steps = firstSteps(rules, this.naming.convert), scope = this.scopeOf(steps, rules.depth ?? 1 / 0, !!rules.pick?.length);
    this.top = { scope, recases: this.recases && !this.hasOnly };
  }
  followsAll;
  top;
  naming;
  table = /* @__PURE__ */ new Map();
  hasOnly;
  recases;
  changesSelected;
  decide(scope, key) {
    let match = this.match(scope, key);
    if (!match.selected || match.dropped) return match;
    let { replace, convert, finish } = this.naming, edited = replace(renamed(scope.steps, key)), name = finish(edited, edited === key ? match.converted : convert(edited));
    return name === key ? match : { ...match, name };
  }
  /** All of an outcome but the name, which is still the key. Unlike `decide`, it never throws. */
  match(scope, key) {
    if (scope.inert) return { name: key, converted: key, dropped: !1, selected: !1, recases: !1, scope };
    let styled = this.naming.convert(key), ending = scope.steps.filter((step) => !step.next), kept = ending.some((step) => step.option === "keep" && globMatches(step.glob, key)), wanted = !this.hasOnly || ending.some((step) => step.option === "only" && stepMatches(step, key, styled)), selected = scope.levels > 0 && wanted && !kept, converted = selected ? styled : key, steps = scope.steps.filter((step) => step.floats);
    for (let step of scope.steps) step.next && stepMatches(step, key, styled) && steps.push(step.next);
    let picking = scope.picking && !ending.some((step) => step.option === "pick" && stepMatches(step, key, styled)), dropped = picking && !steps.some((step) => step.option === "pick") || ending.some(({ option, glob }) => option === "drop" && (globMatches(glob, key) || globMatches(glob, converted))), isEverywhere = scope.steps.length === 0 && scope.levels === 1 / 0, inner = dropped ? INERT : isEverywhere ? scope : this.scopeOf(steps, scope.levels - 1, picking);
    return { name: key, converted, dropped, selected, recases: this.recases && selected && !dropped, scope: inner };
  }
  scopeOf(reached, levelsLeft, picking) {
    let selects = this.followsAll || this.changesSelected && levelsLeft > 0 && !reached.some((step) => step.option === "keep" && coversEverything(step)) && (!this.hasOnly || reached.some((step) => step.option === "only")), matters = ({ option }) => option !== "pick" || picking;
    if (!selects && !picking && !reached.some((step) => step.option === "drop")) return INERT;
    let steps = [...new Set(reached.filter(matters))].sort((a, b) => a.id - b.id), levels = selects ? Math.max(0, levelsLeft) : 0, id = `${levels} ${picking} ${steps.map((step) => step.id)}`, scope = this.table.get(id);
    return scope || (this.table.size >= MAX_SCOPES && this.table.clear(), scope = { id, inert: !1, steps, levels, picking }, this.table.set(id, scope)), scope;
  }
};

// src/rules/unwrap.ts
function keysOfPath(path) {
  if (path === ".") return [];
  let globs = parsePattern("unwrap", path);
  if (globs.some((glob) => glob?.length !== 1) || /(?<!\\)\[\]$/.test(path))
    throw invalidOption(
      `The --unwrap path ${quote(path)} is not literal keys`,
      "Write . for the top, or keys as in .data.items."
    );
  return globs.flat();
}
function unwrapping(scopes, path) {
  let ways = /* @__PURE__ */ new Map(), keys = keysOfPath(path), contexts = [scopes.top];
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
        return ways.set(id, { key: keys[level], inner }), { scope: { ...outer.scope, id, inert: !1 }, recases: !1, unwraps: "object" };
      },
      { scope, recases, unwraps: "array" }
    ),
    decide(scope2, key) {
      let way = ways.get(scope2.id);
      if (!way) return scopes.decide(scope2, key);
      let inner = way.key === key ? way.inner : { scope: INERT, recases: !1 };
      return { name: key, converted: key, dropped: !1, selected: !1, ...inner };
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
function checkFields(fields) {
  if (typeof fields != "object" || fields === null || Array.isArray(fields))
    throw invalidOption(`The rules can't be ${describe(fields)}`, 'Give an object, such as {"to": "camel"}.');
  for (let [name, value] of Object.entries(fields)) {
    if (!Object.hasOwn(OPTIONS, name)) {
      let names = Object.keys(OPTIONS), guess = nearest(name, names), advice = guess ? `Did you mean ${quote(guess)}?` : `The options are ${names.join(", ")}.`;
      throw invalidOption(`There is no option ${quote(name)}`, advice);
    }
    value !== void 0 && checkValue(flagOf(name), OPTIONS[name].kind, value);
  }
  for (let option of PATTERN_OPTIONS)
    for (let pattern of fields[option] ?? []) parsePattern(option, pattern);
  checkEdits(fields), keysOfPath(fields.unwrap ?? ".");
}
function checkOptions(options) {
  checkFields(options);
  let { to } = options, usesCodes = to === "decode" || to === "encode";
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
  if (oneLine && options.indent !== void 0)
    throw invalidOption(`${oneLine} and --indent can't be used together`, "Choose one of them.");
}

// src/rules/plan.ts
function refuseCollision(earlier, key, name) {
  if (earlier !== key)
    throw new CoreError(
      "COLLISION",
      `${quote(earlier)} and ${quote(key)} both become ${quote(name)}`,
      "Rename one with --rename, leave one with --keep, or pass --allow-collisions."
    );
}
function compile(rules, scopes = new Scopes(rules)) {
  let decider = rules.unwrap === void 0 ? scopes : unwrapping(scopes, rules.unwrap);
  return {
    top: decider.top,
    decide: (scope, key) => decider.decide(scope, key),
    onSameName: renamesKeys(rules) && !rules.allowCollisions ? refuseCollision : void 0,
    isUncontested: uncontestedNames(rules),
    values: rules.values,
    drops: !!(rules.drop?.length || rules.pick?.length)
  };
}

// src/values/shapes.ts
function hasKeys({ keys }, others) {
  if (keys.length !== others.length) return !1;
  for (let at = 1; at < keys.length; at++) if (keys[at] !== others[at]) return !1;
  return !0;
}
var Shapes = class {
  constructor(memo) {
    this.memo = memo;
  }
  memo;
  /** By their first key, the latest first. */
  known = /* @__PURE__ */ new Map();
  outcomesOf(scope, keys) {
    return this.known.get(keys[0])?.find((shape) => shape.scope === scope && hasKeys(shape, keys))?.outcomes;
  }
  /** For keys that the rules have accepted together. */
  remember(scope, keys) {
    if (keys.length > 200) return;
    this.known.size >= 500 && this.known.clear();
    let shape = { scope, keys, outcomes: keys.map((key) => this.memo.decide(scope, key)) };
    this.known.set(keys[0], [shape, ...this.known.get(keys[0]) ?? []].slice(0, 8));
  }
};

// src/library/prepared.ts
var REMEMBERED = 32, recent = [];
function copyOfField(value) {
  return typeof value != "object" || Object.isFrozen(value) && !Array.isArray(value[0]) ? value : Array.isArray(value) ? value.map(copyOfField) : { ...value };
}
function isSame(known, given2) {
  if (known === given2) return !0;
  if (typeof known != "object" || typeof given2 != "object" || given2 === null) return !1;
  if (Array.isArray(known))
    return Array.isArray(given2) && known.length === given2.length && known.every((item, at) => isSame(item, given2[at]));
  let names = Object.keys(known), givenNames = Object.keys(given2);
  return !Array.isArray(given2) && names.length === givenNames.length && names.every((name, at) => name === givenNames[at] && isSame(known[name], given2[name]));
}
function prepareAfresh(given2) {
  checkOptions(given2);
  let options = Object.fromEntries(
    Object.entries(given2).map(([name, value]) => [name, copyOfField(value)])
  ), memo = new Memo(compile(options));
  return { options, memo, shapes: new Shapes(memo) };
}
function withoutText(prepared) {
  if (prepared.options.unwrap === void 0) return prepared;
  throw invalidOption("--unwrap works on text only", "Take the array out yourself.");
}
function prepare(given2) {
  let at = recent.findIndex(({ options }) => isSame(options, given2));
  if (at === 0) return recent[0];
  let prepared = at < 0 ? prepareAfresh(given2) : recent.splice(at, 1)[0];
  return recent.unshift(prepared) > REMEMBERED && recent.pop(), prepared;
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
  /** Gives the text that is ready. A first half at its end waits for the next piece, unless this is the last. */
  push(piece, isLast) {
    let text = this.halfPair + piece;
    return this.halfPair = !isLast && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "", text.slice(0, text.length - this.halfPair.length);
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
  /** Takes a piece. Gives the text that is now settled, as it was and as it becomes. */
  push(piece, isLast) {
    let fresh = this.surrogates.push(piece, isLast);
    if (this.to === "upper") return { original: fresh, changed: fresh.toUpperCase() };
    if (!isLast && this.waiting && isIgnorable(fresh))
      return this.waiting += fresh, { original: "", changed: "" };
    let text = this.waiting + fresh, sigma = isLast ? -1 : text.lastIndexOf("\u03A3"), cut = sigma >= 0 && isIgnorable(text.slice(sigma + 1)) ? sigma : text.length, original = text.slice(0, cut), ahead = cut < text.length ? "a" : "", lowered = (this.context + original + ahead).toLowerCase(), changed = lowered.slice(this.context.length, lowered.length - ahead.length);
    return this.waiting = text.slice(cut), this.context = !isLast && endsCased(this.context + original) ? "a" : "", { original, changed };
  }
};

export {
  JsonKeysError,
  quote,
  CoreError,
  publicError,
  withPublicErrors,
  styleConverter,
  STYLE,
  SWITCH,
  TEXT,
  INERT,
  checkValue,
  tooDeep,
  SurrogateJoiner,
  recase,
  recaseAlone,
  Recaser,
  prepareAfresh,
  withoutText,
  prepare
};
