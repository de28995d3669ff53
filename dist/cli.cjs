"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf, __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: !0 });
}, __copyProps = (to, from, except, desc) => {
  if (from && typeof from == "object" || typeof from == "function")
    for (let key of __getOwnPropNames(from))
      !__hasOwnProp.call(to, key) && key !== except && __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: !0 }) : target,
  mod
));

// src/strings/quote.ts
var UNPRINTABLE, SHORT_ESCAPES, LONGEST_QUOTE, printable, literal, quote, init_quote = __esm({
  "src/strings/quote.ts"() {
    "use strict";
    UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu, SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t" }, LONGEST_QUOTE = 120, printable = (text) => text.replace(
      UNPRINTABLE,
      (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
    ), literal = (text) => printable(JSON.stringify(text)), quote = (text) => literal(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}\u2026` : text);
  }
});

// src/errors/public-error.ts
var init_public_error = __esm({
  "src/errors/public-error.ts"() {
    "use strict";
  }
});

// src/errors/core-error.ts
var CoreError, invalidOption, init_core_error = __esm({
  "src/errors/core-error.ts"() {
    "use strict";
    init_quote();
    init_public_error();
    CoreError = class extends Error {
      constructor(code, reason, advice) {
        super(reason);
        this.code = code;
        this.advice = advice;
      }
      code;
      advice;
      place;
      path;
      at(path7) {
        return this.path = path7, this;
      }
    }, invalidOption = (reason, advice) => new CoreError("INVALID_OPTION", reason, advice);
  }
});

// src/errors/command-error.ts
function errorIn(file, error) {
  if (error instanceof CommandError && error.file !== void 0) return error;
  if (error instanceof CommandError || error instanceof CoreError)
    return new CommandError(error.message, error.advice, file, error.place);
  let message = error instanceof Error ? error.message : String(error), [reason, advice] = SYSTEM_REASONS[codeOf(error) ?? ""] ?? [message, ""];
  return new CommandError(reason, advice, file);
}
async function inFile(file, work) {
  try {
    return await work();
  } catch (error) {
    throw errorIn(file, error);
  }
}
var CommandError, PipeClosed, SYSTEM_REASONS, codeOf, init_command_error = __esm({
  "src/errors/command-error.ts"() {
    "use strict";
    init_core_error();
    CommandError = class extends Error {
      constructor(reason, advice = "", file, place) {
        super(reason);
        this.advice = advice;
        this.file = file;
        this.place = place;
      }
      advice;
      file;
      place;
    }, PipeClosed = class extends CommandError {
    }, SYSTEM_REASONS = {
      ENOENT: ["No such file or folder", "Check the path."],
      ENOTDIR: ["A part of this path is not a folder", "Check the path."],
      EISDIR: ["This is a folder", "Name a file."],
      EACCES: ["Permission denied", "Check the permissions of the file and of its folder."],
      ELOOP: ["Its links lead round in a circle", "Check the path."],
      EBADF: ["This descriptor is not open for writing", "Open it in the shell, as in 3>>log."],
      ENOSPC: ["No space left on device", "Free some space, or write to another disk."],
      EDQUOT: ["The disk quota is used up", "Free some space, or write to another disk."],
      EFBIG: ["File too large", "Raise the limit on file size, or write to another disk."]
    }, codeOf = (error) => error?.code;
  }
});

// src/io/signals.ts
function removeAll() {
  for (let path7 of temporaryFiles) (0, import_node_fs.rmSync)(path7, { force: !0 });
}
function removeOnExit(path7) {
  if (!isHandling) {
    isHandling = !0, process.once("exit", removeAll);
    for (let signal of SIGNALS)
      process.once(signal, () => {
        removeAll(), process.kill(process.pid, signal);
      });
  }
  return temporaryFiles.add(path7), () => temporaryFiles.delete(path7);
}
var import_node_fs, SIGNALS, temporaryFiles, isHandling, handlesSignals, init_signals = __esm({
  "src/io/signals.ts"() {
    "use strict";
    import_node_fs = require("node:fs"), SIGNALS = "INT TERM HUP QUIT BREAK USR2 ALRM VTALRM PROF XCPU ABRT IO PWR SYS TRAP STKFLT".split(" ").map((name) => `SIG${name}`).filter((signal) => signal !== "SIGPROF" || !process.execArgv.some((flag) => /prof|inspect/.test(flag))), temporaryFiles = /* @__PURE__ */ new Set(), isHandling = !1, handlesSignals = () => isHandling;
  }
});

// src/io/bytes/descriptors.ts
async function* readDescriptor(descriptor) {
  let buffer = spareBuffer ?? Buffer.allocUnsafe(CHUNK_SIZE);
  spareBuffer = void 0;
  try {
    for (; ; ) {
      let length = handlesSignals() ? (await readAsync(descriptor, buffer, 0, CHUNK_SIZE, null)).bytesRead : (0, import_node_fs2.readSync)(descriptor, buffer, 0, CHUNK_SIZE, null);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    if (codeOf(error) === "EAGAIN" && descriptor === STDIN) yield* process.stdin;
    else if (codeOf(error) !== "EOF") throw error;
  } finally {
    spareBuffer = buffer, descriptor !== STDIN && (0, import_node_fs2.closeSync)(descriptor);
  }
}
async function readFile(path7) {
  return readDescriptor(handlesSignals() ? await openAsync(path7, "r") : (0, import_node_fs2.openSync)(path7, "r"));
}
function writeWhenReady(stream, bytes) {
  return stream.listenerCount("error") === 0 && stream.on("error", () => {
  }), new Promise((resolve, reject) => stream.write(bytes, (error) => error ? reject(error) : resolve()));
}
function descriptorSink(descriptor, name) {
  let fail = (error) => {
    throw codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET" ? new PipeClosed("The pipe is closed", "", name) : errorIn(name, error);
  };
  return (bytes) => {
    let written2 = 0;
    try {
      for (; written2 < bytes.length; ) written2 += (0, import_node_fs2.writeSync)(descriptor, bytes, written2);
    } catch (error) {
      return (codeOf(error) !== "EAGAIN" || descriptor > STDERR) && fail(error), writeWhenReady(descriptor === STDOUT ? process.stdout : process.stderr, bytes.subarray(written2)).catch(
        fail
      );
    }
  };
}
var import_node_fs2, import_node_util, STDIN, STDOUT, STDERR, CHUNK_SIZE, readAsync, openAsync, spareBuffer, init_descriptors = __esm({
  "src/io/bytes/descriptors.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs"), import_node_util = require("node:util");
    init_command_error();
    init_signals();
    STDIN = 0, STDOUT = 1, STDERR = 2, CHUNK_SIZE = 128 * 1024, readAsync = (0, import_node_util.promisify)(import_node_fs2.read), openAsync = (0, import_node_util.promisify)(import_node_fs2.open);
  }
});

// src/io/files/paths.ts
function pathFrom(folder, name) {
  return folder === "." || import_node_path.default.isAbsolute(name) ? name : folder.endsWith("/") || folder.endsWith(import_node_path.default.sep) ? folder + name : folder + import_node_path.default.sep + name;
}
function namesBelow(folder, file) {
  let relative = import_node_path.default.relative(folder, file), names = relative === "" ? [] : relative.split(import_node_path.default.sep);
  return names[0] === ".." || import_node_path.default.isAbsolute(relative) ? void 0 : names;
}
var import_node_path, isWindows, withSlashes, init_paths = __esm({
  "src/io/files/paths.ts"() {
    "use strict";
    import_node_path = __toESM(require("node:path"), 1), isWindows = process.platform === "win32", withSlashes = (file) => isWindows ? file.replaceAll("\\", "/") : file;
  }
});

// src/strings/unicode.ts
function unicodePattern(source) {
  let pattern;
  return () => pattern ??= new RegExp(source, "u");
}
var init_unicode = __esm({
  "src/strings/unicode.ts"() {
    "use strict";
  }
});

// src/rules/casing/character-kinds.ts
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
var LETTER, MARK, DIGIT, init_character_kinds = __esm({
  "src/rules/casing/character-kinds.ts"() {
    "use strict";
    init_unicode();
    LETTER = unicodePattern("\\p{L}"), MARK = unicodePattern("\\p{M}"), DIGIT = unicodePattern("\\p{Nd}");
  }
});

// src/rules/casing/names.ts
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
var LEADING_MARKS, TRAILING_MARKS, SHORTEST_HASH, isHash, isName, init_names = __esm({
  "src/rules/casing/names.ts"() {
    "use strict";
    init_character_kinds();
    LEADING_MARKS = "_$@#-", TRAILING_MARKS = "_$", SHORTEST_HASH = 16;
    isHash = (core) => core.length >= SHORTEST_HASH && !/[^\da-f-]/i.test(core) && /\d/.test(core) && core.replaceAll("-", "").length >= SHORTEST_HASH, isName = ({ core, kinds }) => /^(?:[Aao][^?]*|0+[Aao][^?0]*)$/.test(kinds) && /[Aa]/.test(kinds) && !isHash(core);
  }
});

// src/rules/casing/words.ts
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
var Acronyms, isSeparator, init_words = __esm({
  "src/rules/casing/words.ts"() {
    "use strict";
    Acronyms = class {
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
  }
});

// src/rules/casing/styles.ts
function capitalize(text) {
  let length = (text.codePointAt(0) ?? 0) > 65535 ? 2 : 1;
  return upper(text.slice(0, length)) + text.slice(length);
}
function respell(parts, spelling, acronyms, splitDigits) {
  let { core, kinds } = parts, fits = spelling.fits(kinds);
  if (fits && !splitDigits && acronyms.longestFirst.length === 0) return core;
  let words = splitWords(parts, acronyms);
  splitDigits && (words = words.flatMap((word) => splitAtDigits(parts, word, acronyms)));
  let result = "", previousEnd = 0;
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
function styleConverter(style, options = {}) {
  if (style === "lower") return lower;
  if (style === "upper") return upper;
  if (style === "capitalize") return capitalize;
  let acronyms = new Acronyms(options.acronyms ?? []), convert = (key) => {
    let parts = partsOf(key);
    return (options.allKeys ? /[Aao0]/.test(parts.kinds) : isName(parts)) ? parts.lead + respell(parts, SPELLINGS[style], acronyms, options.splitDigits ?? !1) + parts.trail : key;
  };
  return (key) => stableForm(key, convert);
}
var WORD_STYLES, STYLES, isWordStyle, lower, upper, isJoined, SPELLINGS, init_styles = __esm({
  "src/rules/casing/styles.ts"() {
    "use strict";
    init_names();
    init_words();
    WORD_STYLES = ["camel", "snake", "pascal", "kebab", "constant"], STYLES = [...WORD_STYLES, "lower", "upper", "capitalize"], isWordStyle = (style) => WORD_STYLES.includes(style), lower = (text) => text.toLowerCase(), upper = (text) => text.toUpperCase();
    isJoined = (kinds) => !/[- ?]|(?<!0)_|_(?!0)/.test(kinds), SPELLINGS = {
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
  }
});

// src/rules/options/kinds.ts
var isWithin, isListOf, numberFromFlag, extend, oneOf, STYLE, SWITCH, TEXT, MAP, PATTERNS, ACRONYMS, LEVELS, INDENT, init_kinds = __esm({
  "src/rules/options/kinds.ts"() {
    "use strict";
    init_character_kinds();
    init_styles();
    isWithin = (value, least, most) => Number.isInteger(value) && value >= least && value <= most, isListOf = (value, accepts) => Array.isArray(value) && Array.from(value).every((item) => typeof item == "string" && accepts(item)), numberFromFlag = (text) => /^\d+$/.test(text) ? Number(text) : text, extend = (previous, items) => [...previous ?? [], ...items], oneOf = (choices) => ({
      accepts: (value) => choices.includes(value),
      wanted: `one of ${choices.join(", ")}`,
      choices
    }), STYLE = oneOf(STYLES), SWITCH = { accepts: (value) => typeof value == "boolean", wanted: "true or false" }, TEXT = { accepts: (value) => typeof value == "string", wanted: "a string" }, MAP = {
      accepts: (value) => Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]",
      wanted: "an array of names, or an object from keys to names"
    }, PATTERNS = {
      accepts: (value) => isListOf(value, () => !0),
      wanted: 'a list of patterns, such as ["user_id", "rates.*"]',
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
  }
});

// src/rules/options/table.ts
function given(options) {
  return Object.entries(OPTIONS).map(([name, spec]) => ({ ...spec, value: options[name] })).filter(({ value }) => value !== void 0 && value !== !1);
}
var NAMES, WHICH_KEYS, INPUT, LAYOUT, OPTIONS, flagOf, reachOf, asksForSomething, renamesKeys, renamesOnlyNames, init_table = __esm({
  "src/rules/options/table.ts"() {
    "use strict";
    init_styles();
    init_kinds();
    NAMES = { group: "Names" }, WHICH_KEYS = { group: "Which keys", reach: "none" }, INPUT = { group: "Input", reach: "none" }, LAYOUT = { group: "Layout", reach: "none" }, OPTIONS = {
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
      indent: { ...LAYOUT, kind: INDENT, argument: "n|tab", help: "lay out as JSON.stringify does" },
      compact: { ...LAYOUT, kind: SWITCH, short: "c", help: "put each value on one line" },
      sortKeys: { ...LAYOUT, kind: SWITCH, short: "S", help: "sort members by their new names" }
    }, flagOf = (option) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    reachOf = ({ reach = "any", value }) => value === "" ? "none" : typeof reach == "function" ? reach(value) : reach, asksForSomething = (options) => given(options).some(({ isModifier }) => !isModifier), renamesKeys = (options) => given(options).some((option) => !option.isModifier && reachOf(option) !== "none"), renamesOnlyNames = (options) => given(options).every((option) => reachOf(option) !== "any");
  }
});

// src/rules/key-map.ts
function codeAt(position) {
  let head = Math.floor(position / LETTERS.length);
  return (head > 0 ? codeAt(head - 1) : "") + LETTERS.charAt(position % LETTERS.length);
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
var LETTERS, init_key_map = __esm({
  "src/rules/key-map.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    LETTERS = "abcdefghijklmnopqrstuvwxyz";
  }
});

// src/rules/naming.ts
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
  return { convert, finish: (key, converted) => prefix + finish(key, converted) + suffix };
}
function uncontestedNames(rules) {
  return renamesOnlyNames(rules) ? (name) => NEVER_A_NAME.test(name) || rules.to !== "kebab" && /[\da-z]-/i.test(name) : () => !1;
}
var NEVER_A_NAME, same, unknownKey, init_naming = __esm({
  "src/rules/naming.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_styles();
    init_key_map();
    init_table();
    NEVER_A_NAME = /[!"%-,./:-?[-^`{-~]|^[\d_ -]*$/, same = (key) => key, unknownKey = (key, isOnOtherSide) => new CoreError(
      "UNKNOWN_KEY",
      `The key ${quote(key)} does not exist in the map`,
      isOnOtherSide ? "It is on the other side of the map, so you may have decode and encode swapped. If not, add it or pass --keep-unknown." : "Add it to the map, or pass --keep-unknown to let such keys through."
    );
  }
});

// src/rules/patterns/syntax.ts
function splitSegments(pattern) {
  let segments = [[""]];
  for (let [token] of pattern.replace(/^\./, "").matchAll(/\\.|./gsu)) {
    let texts = segments.at(-1);
    token === "." ? segments.push([""]) : token === "*" ? texts.push("") : texts[texts.length - 1] += token.replace(/^\\/, "");
  }
  return segments;
}
function checkPattern(option, pattern, globs) {
  let refuse2 = (reason, advice) => {
    throw invalidOption(`The --${option} pattern ${quote(pattern)} ${reason}`, advice);
  };
  /\\(?![.*[\\])/.test(pattern.replaceAll("\\\\", "")) && refuse2("has a stray backslash", "A backslash may stand before a dot, a star, a [ or another backslash."), /\[\*?\]\./.test(pattern.replace(/\\./gs, "_")) && refuse2("steps into an array", "Patterns see through arrays, so write a.b. For a [ in a key, write \\[.");
  for (let glob of globs)
    glob.length === 1 && glob[0] === "" && refuse2(
      "has an empty segment",
      "Write a.b for b inside a, a.* for each key inside a, and \\. for a dot in a key."
    ), isDoubleStar(glob) ? option === "pick" && refuse2("has **", "Name the member by its path from the top: it remains whole.") : glob.slice(1, -1).includes("") && refuse2("has ** inside a segment", "Write * for part of a key, and a.** for everything inside a.");
}
function parsePattern(option, pattern) {
  let globs = splitSegments(pattern);
  checkPattern(option, pattern, globs);
  let segments = globs.map((glob) => isDoubleStar(glob) ? ANY_LEVELS : glob);
  return option !== "pick" && !pattern.startsWith(".") && segments.unshift(ANY_LEVELS), segments.at(-1) === ANY_LEVELS && segments.push(ANY_KEY), segments.filter((segment, index) => segment !== ANY_LEVELS || segments[index - 1] !== ANY_LEVELS);
}
function rewritePattern(pattern, change) {
  let segments = splitSegments(pattern).map(
    (glob, index, all) => isDoubleStar(glob) ? glob : change(glob, index === all.length - 1)
  );
  return (pattern.startsWith(".") ? "." : "") + segments.map((glob) => glob.map(escapeSegment).join("*")).join(".");
}
function globMatches(glob, key) {
  let first = glob[0];
  if (glob.length === 1) return key === first;
  let last = glob.at(-1);
  if (!key.startsWith(first) || !key.endsWith(last)) return !1;
  let position = first.length;
  for (let text of glob.slice(1, -1)) {
    let found = key.indexOf(text, position);
    if (found < 0) return !1;
    position = found + text.length;
  }
  return position <= key.length - last.length;
}
var PATTERN_OPTIONS, ANY_LEVELS, ANY_KEY, isDoubleStar, escapeSegment, isAnyKey, init_syntax = __esm({
  "src/rules/patterns/syntax.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    PATTERN_OPTIONS = ["keep", "only", "drop", "pick"], ANY_LEVELS = null, ANY_KEY = ["", ""];
    isDoubleStar = (glob) => glob.length === 3 && glob.join("") === "";
    escapeSegment = (key) => key.replace(/[.*\\]|\[(?=\]$)/g, "\\$&");
    isAnyKey = (glob) => glob.length === 2 && glob.join("") === "";
  }
});

// src/rules/patterns/steps.ts
function firstSteps(rules, convert) {
  let steps = /* @__PURE__ */ new Map();
  function stepFor(option, glob, floats, next) {
    let signature = JSON.stringify([option, glob, floats, next?.id]), converted = glob.length === 1 ? convert(glob[0]) : void 0, step2 = steps.get(signature) ?? { id: steps.size, option, glob, converted, floats, next };
    return steps.set(signature, step2), step2;
  }
  return PATTERN_OPTIONS.flatMap(
    (option) => (rules[option] ?? []).map((pattern) => {
      let segments = parsePattern(option, pattern), step2;
      for (let [index, segment] of [...segments.entries()].reverse())
        segment !== ANY_LEVELS && (step2 = stepFor(option, segment, segments[index - 1] === ANY_LEVELS, step2));
      return step2;
    })
  );
}
var stepMatches, init_steps = __esm({
  "src/rules/patterns/steps.ts"() {
    "use strict";
    init_syntax();
    stepMatches = (step2, key, converted) => step2.converted === converted || globMatches(step2.glob, key) || globMatches(step2.glob, converted);
  }
});

// src/rules/scopes.ts
var INERT, MAX_SCOPES, coversEverything, Scopes, init_scopes = __esm({
  "src/rules/scopes.ts"() {
    "use strict";
    init_naming();
    init_table();
    init_steps();
    init_syntax();
    INERT = { id: "inert", inert: !0, steps: [], levels: 0, picking: !1 }, MAX_SCOPES = 4096, coversEverything = (step2) => step2.floats && !step2.next && isAnyKey(step2.glob), Scopes = class {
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
        let match = this.match(scope, key), name = match.selected && !match.dropped ? this.naming.finish(key, match.converted) : key;
        return name === key ? match : { ...match, name };
      }
      /** All of an outcome but the name, which is still the key. Unlike `decide`, it never throws. */
      match(scope, key) {
        if (scope.inert) return { name: key, converted: key, dropped: !1, selected: !1, recases: !1, scope };
        let styled = this.naming.convert(key), ending = scope.steps.filter((step2) => !step2.next), kept = ending.some((step2) => step2.option === "keep" && globMatches(step2.glob, key)), wanted = !this.hasOnly || ending.some((step2) => step2.option === "only" && stepMatches(step2, key, styled)), selected = scope.levels > 0 && wanted && !kept, converted = selected ? styled : key, steps = scope.steps.filter((step2) => step2.floats);
        for (let step2 of scope.steps) step2.next && stepMatches(step2, key, styled) && steps.push(step2.next);
        let picking = scope.picking && !ending.some((step2) => step2.option === "pick" && stepMatches(step2, key, styled)), dropped = picking && !steps.some((step2) => step2.option === "pick") || ending.some(({ option, glob }) => option === "drop" && (globMatches(glob, key) || globMatches(glob, converted))), isEverywhere = scope.steps.length === 0 && scope.levels === 1 / 0, inner = dropped ? INERT : isEverywhere ? scope : this.scopeOf(steps, scope.levels - 1, picking);
        return { name: key, converted, dropped, selected, recases: this.recases && selected && !dropped, scope: inner };
      }
      scopeOf(reached, levelsLeft, picking) {
        let selects = this.followsAll || this.changesSelected && levelsLeft > 0 && !reached.some((step2) => step2.option === "keep" && coversEverything(step2)) && (!this.hasOnly || reached.some((step2) => step2.option === "only")), matters = ({ option }) => option !== "pick" || picking;
        if (!selects && !picking && !reached.some((step2) => step2.option === "drop")) return INERT;
        let steps = [...new Set(reached.filter(matters))].sort((a, b) => a.id - b.id), levels = selects ? Math.max(0, levelsLeft) : 0, id = `${levels} ${picking} ${steps.map((step2) => step2.id)}`, scope = this.table.get(id);
        return scope || (this.table.size >= MAX_SCOPES && this.table.clear(), scope = { id, inert: !1, steps, levels, picking }, this.table.set(id, scope)), scope;
      }
    };
  }
});

// src/rules/plan.ts
function refuseCollision(earlier, key, name) {
  if (earlier !== key)
    throw new CoreError(
      "COLLISION",
      `${quote(earlier)} and ${quote(key)} both become ${quote(name)}`,
      "Rename one with --map, leave one with --keep, or pass --allow-collisions."
    );
}
function compile(rules, scopes = new Scopes(rules)) {
  return {
    top: scopes.top,
    decide: (scope, key) => scopes.decide(scope, key),
    onSameName: renamesKeys(rules) && !rules.allowCollisions ? refuseCollision : void 0,
    isUncontested: uncontestedNames(rules),
    values: rules.values,
    drops: !!(rules.drop?.length || rules.pick?.length)
  };
}
var init_plan = __esm({
  "src/rules/plan.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_naming();
    init_table();
    init_scopes();
  }
});

// src/rules/second-run.ts
function optionThatLapses(scopes, scope, key, first) {
  if (first.dropped || first.converted === key) return;
  let second = scopes.match(scope, first.converted);
  if (second.dropped) return scope.picking ? "pick" : void 0;
  let loses = (option) => first.scope.steps.some((step2) => step2.option === option && !second.scope.steps.includes(step2));
  if (second.scope.picking && (!first.scope.picking || loses("pick"))) return "pick";
  let convertsMore = first.scope.levels === 0 || loses("keep");
  return second.scope.levels > 0 && convertsMore && scope.steps.some((step2) => step2.option === "keep") ? "keep" : void 0;
}
function lapsesOnSample(scopes, option, pattern) {
  let { scope } = scopes.top;
  for (let glob of parsePattern(option, pattern)) {
    if (!glob) continue;
    let outcome = scopes.match(scope, sampleKey(glob));
    if (glob.length > 1 && optionThatLapses(scopes, scope, sampleKey(glob), outcome) === option) return !0;
    scope = outcome.scope;
  }
  return !1;
}
function repeatableSpelling(scopes, option, pattern) {
  let star = new RegExp(SAMPLE_WORD, "i");
  return rewritePattern(
    pattern,
    (glob, isLast) => glob.length === 1 || isLast && option === "keep" ? glob : scopes.naming.convert(sampleKey(glob)).split(star)
  );
}
function compileRepeatable(rules) {
  if (![...rules.keep ?? [], ...rules.pick ?? []].some((pattern) => pattern.includes("*"))) return compile(rules);
  let scopes = new Scopes(rules);
  for (let option of ["keep", "pick"]) {
    let pattern = rules[option]?.find((candidate) => lapsesOnSample(scopes, option, candidate));
    if (pattern !== void 0)
      throw invalidOption(
        `The --${option} pattern ${quote(pattern)} would miss the new names on a second run`,
        `Write ${quote(repeatableSpelling(scopes, option, pattern))}, which matches before and after.`
      );
  }
  return {
    ...compile(rules, scopes),
    decide(scope, key) {
      let outcome = scopes.decide(scope, key), option = optionThatLapses(scopes, scope, key, outcome);
      if (!option) return outcome;
      throw invalidOption(
        `A --${option} pattern matches ${quote(key)}, but would miss ${quote(outcome.converted)} on a second run`,
        "Spell the pattern as the new name, or add a pattern that does."
      );
    }
  };
}
var SAMPLE_WORD, sampleKey, init_second_run = __esm({
  "src/rules/second-run.ts"() {
    "use strict";
    init_core_error();
    init_quote();
    init_syntax();
    init_plan();
    init_scopes();
    SAMPLE_WORD = "zqx", sampleKey = (glob) => glob.join(SAMPLE_WORD);
  }
});

// src/kernel/protocol.ts
var init_protocol = __esm({
  "src/kernel/protocol.ts"() {
    "use strict";
  }
});

// src/text/kernel.ts
function decodeBase64(text) {
  let { Buffer: NodeBuffer } = globalThis;
  return NodeBuffer?.from(text, "base64") ?? Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
}
var LARGEST_BLOCK, SHORT_TEXT, compiled, Kernel, init_kernel = __esm({
  "src/text/kernel.ts"() {
    "use strict";
    init_core_error();
    LARGEST_BLOCK = 2 ** 30, SHORT_TEXT = 40;
    Kernel = class {
      exports;
      view = new Uint8Array();
      decoder = new TextDecoder("utf-8", { ignoreBOM: !0 });
      encoder = new TextEncoder();
      constructor(host2) {
        compiled ??= new WebAssembly.Module(decodeBase64("AGFzbQEAAAABRAxgAAF/YAF/AX9gAn9/AGAAAGABfwBgA39/fwF/YAJ/fwF/YAABfGADf39/AGADf39+AGAEf39/fwBgBn9/f39/fwF/AlsFBGhvc3QNcmVudW1iZXJTY29wZQABBGhvc3QGcmVjYXNlAAUEaG9zdAxmb3JnZXRTY29wZXMAAwRob3N0BmFuc3dlcgAFBGhvc3QNYWxsb3dTYW1lTmFtZQALAz49AgMDBgMCAgQCAgMFCAQIBgMFBgUJAQAEAQEFBgEABAIDAAAAAAABBwAAAAIHAQAHBAAEBgECAAEAAAoBAAUDAQAwBpgBGn8BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt8AUQAAAAAAAAAAAt/AUEAC38BQQALfwFBAAt/AUEAC3wBRAAAAAAAAAAAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfAFEAAAAAAAAAAALfwFBAAsH1wETBXNldFVwADoFYmVnaW4APwNydW4AOwdmYXVsdEF0AD4IaGFzRWRpdHMAPQVyZXBseQA8B3BpZWNlQXQAQQl0YWtlUGllY2UAQApzZXRMaW5lRW5kADcSbGluZXNCZWZvcmVDb21tZW50ADQNY29sdW1uc0JlZm9yZQAxCWNvdW50VXBUbwAMBGZlZWQAMAhpbnB1dEVuZAAvCWlucHV0Um9vbQAuCmlucHV0U3RhcnQALQtsaW5lc0JlZm9yZQAsCmhhc1JlY29yZHMAKQZtZW1vcnkCAAgBJQwBBAq4zgE91AIBBn8gACABQYD4//8DIAAoAghBAXQiAiACQYD4//8DTxsiAiABIAJLGzYCCCAAKAIIQUBrIQIgACAAKAIAIgEEfyMARQRAEAYLIAFB2A5JBEAgAUEEayEAIAFBD3FBASABGwR/QQEFIAAoAgBBAXELGiMAIAAgAhAYIQAFIAFBBGshACABQQ9xQQEgARsEf0EBBSAAKAIAQQFxCxogAkH8////A0sEQAALIwAhBQJAIAJBDE0Ef0EMBSACQRNqQXBxQQRrCyIDIAAoAgAiBkF8cSIETQRAIAUgACADEBEMAQsgAEEEaiAAKAIAQXxxaiIBKAIAIgdBAXEEQCAEQQRqIAdBfHFqIgQgA08EQCAFIAEQCiAAIAZBA3EgBHI2AgAgBSAAIAMQEQwCCwsgBSAAIAIQGCEACwsgAEEEagUjAEUEQBAGCyMAIAIQCEEEags2AgALkAEBAn8/ACIBQQBMBH9BASABa0AAQQBIBUEACwRAAAtB4A5BADYCAEGAG0EANgIAA0AgAEEXSQRAIABBAnRB4A5qQQA2AgRBACEBA0AgAUEQSQRAIABBBHQgAWpBAnRB4A5qQQA2AmAgAUEBaiEBDAELCyAAQQFqIQAMAQsLQeAOQYQbPwCsQhCGEBlB4A4kAAstAQF/QYgMLQAARQRAQewLKAIAIgBB4AsoAgAgAGsQJAtB7AtB4AsoAgA2AgALywEBAn8gAUH8////A0sEQAALIAAgAUEMTQR/QQwFIAFBE2pBcHFBBGsLIgIQFyIBRQRAIAJBgAJPBH8gAkH+////AUkEfyACQQFBGyACZ2t0akEBawUgAgsFIAILQQQgACgCoAw/ACIDQRB0QQRrR3RqQf//A2pBgIB8cUEQdiEBIAMgASABIANIG0AAQQBIBEAgAUAAQQBIBEAACwsgACADQRB0PwCsQhCGEBkgACACEBchAQsgASgCABogACABEAogACABIAIQESABC8QBAgR/AXtB9AwoAgAEQEHwDCgCAEHkDCgCAGxBAkEBQewMKAIAQf8BSxtqIgFBlA0oAgBqIgJBmA0oAgBPBEBBkA0gAkEBahAFC0GUDSgCACICQZANKAIAaiEDQZQNIAEgAmo2AgBB6AwoAgD9DyEEA0AgACABSQRAIAAgA2oiAiAE/QsEACACIAT9CwQQIABBIGohAAwBCwtB7AwoAgAiAEH/AUsEQCADIAA7AQAFIANB7AwoAgA6AAALC0H0DEEANgIAC8MBAQR/IAEoAgBBfHEiA0GAAkkEfyADQQR2BUEfQfz///8DIAMgA0H8////A08bIgNnayIEQQdrIQIgAyAEQQRrdkEQcwshAyABKAIIIQUgASgCBCIEBEAgBCAFNgIICyAFBEAgBSAENgIECyABIAAgAkEEdCADakECdGoiASgCYEYEQCABIAU2AmAgBUUEQCAAIAJBAnRqIgEoAgRBfiADd3EhAyABIAM2AgQgA0UEQCAAIAAoAgBBfiACd3E2AgALCwsLtgIBBX8gAUEEaiIGIAEoAgAiA0F8cWoiBCgCACICQQFxBEAgACAEEAogASADQQRqIAJBfHFqIgM2AgAgASgCAEF8cSAGaiIEKAIAIQILIANBAnEEQCABQQRrKAIAIgEoAgAhBiAAIAEQCiABIAZBBGogA0F8cWoiAzYCAAsgBCACQQJyNgIAIARBBGsgATYCACAAIANBfHEiAkGAAkkEfyACQQR2BUEfQfz///8DIAIgAkH8////A08bIgJnayIDQQdrIQUgAiADQQRrdkEQcwsiAiAFQQR0akECdGooAmAhAyABQQA2AgQgASADNgIIIAMEQCADIAE2AgQLIAAgBUEEdCACakECdGogATYCYCAAIAAoAgBBASAFdHI2AgAgACAFQQJ0aiIAIAAoAgRBASACdHI2AgQLowMBBH8gACMMTQRADwsjDCIBIQIDQCACQSBqIgMgAE0EQCAEIAL9AAQA/QwKCgoKCgoKCgoKCgoKCgoK/SP9ZCAC/QAEEP0MCgoKCgoKCgoKCgoKCgoKCv0j/WRBEHRyaWohBCADIQIMAQsLA0AgACACSwRAIAQgAv0ABAD9DAoKCgoKCgoKCgoKCgoKCgr9I/1kQQFBECAAIAJrIgMgA0EQTxt0QQFrcWlqIQQgAkEQaiECDAELCyAEBEAgACEBA0AgAUEBayICLQAAQQpHBEAgAiEBDAELCyMQIAS4oCQQRAAAAAAAAAAAJAsLIAAgAWshAgNAIAFBIGoiAyAATQRAIAIgAf0ABAD9DMDAwMDAwMDAwMDAwMDAwMD9Jf1kIAH9AAQQ/QzAwMDAwMDAwMDAwMDAwMDA/SX9ZEEQdHJpayECIAMhAQwBCwsDQCAAIAFLBEAgAiAB/QAEAP0MwMDAwMDAwMDAwMDAwMDAwP0l/WRBAUEQIAAgAWsiAiACQRBPG3RBAWtxaWshAiABQRBqIQEMAQsLIwsgArigJAsgACQMC5EDAQd/QeQNKAIAQX9HIgIEQEGUDigCAEF/RyECC0HkDSgCACIFQX9HIgMEQCAAIAVKIQMLQZQOKAIAIgQgAU4iBkEAIAIgAxtFcQRAIAQgBEEBaiIFSSAFQdQMKAIAIgdJcQRAQdAMKAIAIgggBGogBSAIaiAHIAVr/AoAAAtB1AxB1AwoAgAgBSAEa2s2AgALIAAgAUkgAUHUDCgCACIESXEEQEHQDCgCACIFIABqIAEgBWogBCABa/wKAAALQdQMQdQMKAIAIAEgAGtrNgIAIAJBASADG0UEQEHkDSgCACIBQQFqIgQgAUsgBEHUDCgCAElxBEBB0AwoAgAiBSABaiAEIAVqQdQMKAIAIARr/AoAAAtB1AxB1AwoAgAgBCABa2s2AgALIABB7A0oAgBGBEBB9A1B/A0oAgA2AgBB+A1BgA4tAAA6AAALIABB5A0oAgBMBEBB5A1BfzYCAAtB8A1BfzYCACAAJAVBASAGIANBASACGxsEQA8LQdAMQeANKAIAQQEQFkEsOgAAQX8kBQuZAwEHf0HQDCgCACEDQdQMKAIAIQYgACgCFCEEIAAtABghBSABIQIDQCACIAZIBEACQCACIANqLQAAIgdBIEYNACAHQS9GBEAgACgCEEF/RgRAIAAgAjYCEAsgAiADai0AASIEQS9GBH9BAQVBAkEAIARBKkYbCyIHQQFGIQVB0AwoAgBB1AwoAgBqIQggAiADakECaiECA0AgAiAISQRAAkAgAi0AACEEIAdBAUYEfyAEQQ1GIARBCkZyBSAEQSpGIAJBAWogCElxBH8gAi0AAUEvRgVBAAsLDQAgAkEBaiECDAILCwsgAiADa0EAQQIgBRtqIgRBAWshAgUgB0EsRgR/QQEFIAdBDUYgB0EKRnILBEAgB0EsRgRAIAAgAjYCBAUgASACRiAHQQ1GcgR/QQEFIAIgA2pBAWstAABBDUcLBEAgACACNgIMCwsgACgCCEF/RgRAIAAgACgCDDYCCAsgAEF/NgIQIAAgBDYCFCAAIAU6ABggB0EsRg0CIAAgBDYCHCAAIAU6ACALCwsgAkEBaiECDAELCwu3AgIEfwF7QeQMKAIABH9B/QwtAAAFQQALBEBB8AwoAgBB5AwoAgBsQQJBAUHsDCgCAEH/AUsbaiICQZQNKAIAaiIBQZgNKAIATwRAQZANIAFBAWoQBQtBlA0oAgAiA0GQDSgCAGohAUGUDSACIANqNgIAQegMKAIA/Q8hBANAIAAgAkkEQCAAIAFqIgMgBP0LBAAgAyAE/QsEECAAQSBqIQAMAQsLQewMKAIAIgBB/wFLBEAgASAAOwEABSABQewMKAIAOgAACwVB5AwoAgAEf0H0DCgCAEEERgVBAAsEQEGUDSgCAEEBaiIAQZgNKAIATwRAQZANIABBAWoQBQtBlA0oAgAiAEGQDSgCAGpBlA0gAEEBajYCAEEgOgAACwtB/AxBADoAAEGADUF/NgIAQYQNQX82AgAL1AYCBn8BfkGcCTUCACAArYVClfip+pe33puef34iCSAJQiCIhSEJA0AgBEEIaiIDIAJJBEAgASAEaikDACAJhUKV+Kn6l7fem55/fiIJIAlCIIiFIQkgAyEEDAELC0GACSgCACABIARqKQMAQsAAIAIgBGtBA3StfYYgCYVClfip+pe33puef34iCSAJQiCIhUKV+Kn6l7fem55/fiIJIAlCIIiFpyIHQYQJKAIAQQFrcUECdGooAgAhBAJ/A0AgBARAIAQgByAEKAIcRgR/IAAgBCgCGEYFQQALBH8gBEEkaiIG/QAEACAB/QAEAP0j/WQgBv0ABBAgAf0ABBD9I/1kQRB0ckF/c2giA0EgRgRAQSAhCANAIAMgCEYgAiADS3EEQCADIAMgBmoiBf0ABAAgASADaiID/QAEAP0j/WQgBf0ABBAgA/0ABBD9I/1kQRB0ckF/c2hqIQMgCEEgaiEIDAELCwsgAiADTQVBAAsNAhogBCgCICEEDAELC0GQCAsiA0GQCEcEQCADDwtBmAkoAgAgAkEnakF8cSIFQZQJKAIAakkEQEGAgAQgBSAFQYCABE0bIgRB0ABqIQMjAEUEQBAGCyMAIAMQCEEEaiIDQZAJKAIANgIAQZAJIAM2AgBBlAkgA0EQajYCAEGYCSAEQZQJKAIAajYCAAtBlAkgBUGUCSgCAGo2AgBBjAkgBUGMCSgCAGo2AgBBlAkoAgAgBWsiBUGQCDYCACAFQZAINgIEIAUgAjYCCCAFQQA2AgwgBSAFNgIQIAVBADYCFCAFIAA2AhggBSAHNgIcIAVBJGogASAC/AoAAEGICUGICSgCAEEBaiIANgIAQYQJKAIAIgQgAEkEQEGACSgCACEDIARBAXQQI0EAIQIDQCACIARJBEAgAyACQQJ0aigCACEBA0AgAQRAIAEiACgCICEBIABBgAkoAgAgACgCHEGECSgCAEEBa3FBAnRqKAIANgIgQYAJKAIAIAAoAhxBhAkoAgBBAWtxQQJ0aiAANgIADAELCyACQQFqIQIMAQsLIAMQEgsgBUGACSgCACAFKAIcQYQJKAIAQQFrcUECdGooAgA2AiBBgAkoAgAgBSgCHEGECSgCAEEBa3FBAnRqIAU2AgAgBQtnAQJ/IAEoAgAiA0F8cSACayIEQRBPBEAgASACIANBAnFyNgIAIAFBBGogAmoiASAEQQRrQQFyNgIAIAAgARALBSABIANBfnE2AgAgAUEEaiABKAIAQXxxaiIAIAAoAgBBfXE2AgALC0gBAX8gAEHYDk8EQCMARQRAEAYLIABBBGshASAAQQ9xQQEgABsEf0EBBSABKAIAQQFxCxogASABKAIAQQFyNgIAIwAgARALCwvyAQEFfyACQQJJBEAPCyAAIAEgAkEBdiIEEBMgACAEQQJ0aiIDIAEgAiAEaxATIwFBkA0oAgBqIgYgACAEQQFrQQJ0aigCACgCAGogAygCACgCACAGahAgRQRADwsgASAAIARBAnT8CgAAIAQhAwNAIAQgBUsEQCAAIAdBAnRqIAIgA0siBgR/IwFBkA0oAgBqIgYgASAFQQJ0aigCACgCAGogACADQQJ0aigCACgCACAGahAgBSAGCwR/IAMiBkEBaiEDIAAgBkECdGooAgAFIAUiBkEBaiEFIAEgBkECdGooAgALNgIAIAdBAWohBwwBCwsLXQECf0G0DSgCAEENaiICQbgNKAIATwRAQbANIAJBAWoQBQtBtA0oAgAiA0GwDSgCAGohAkG0DSADQQ1qNgIAIAIgADYCACACIAE2AgQgAkEAOgAMQbQNKAIAQQ1rC/sDAgV/AXtBlA0oAgAhAUH8DC0AAARAEDYhAQVB5AwoAgAiAgRAQfAMKAIAIAJsQQJBAUHsDCgCAEH/AUsbaiIDQZQNKAIAaiICQZgNKAIATwRAQZANIAJBAWoQBQtBlA0oAgAiBEGQDSgCAGohAkGUDSADIARqNgIAQegMKAIA/Q8hBQNAIAAgA0kEQCAAIAJqIgQgBf0LBAAgBCAF/QsEECAAQSBqIQAMAQsLQewMKAIAIgBB/wFLBEAgAiAAOwEABSACQewMKAIAOgAACwsLQfwMQQA6AABBgA1BfzYCAEGEDUF/NgIAQfQMKAIAQQNGBEBBkA1B+AwoAgBBARAWQSw6AAAgAUEBaiEBQeAMKAIAQQRxBH8jDkHwDCgCAEECdGooAgBBf0cFQQALBEBBsA0oAgBBoA0oAgBBpA0oAgBqQRRrIgAoAghqQfgMKAIAIgIjAWs2AgQgACACQQFqIwFrNgIMIAAgASMBazYCEAsLQeAMKAIAQQRxBH8jDkHwDCgCAEECdGooAgBBf0cFQQALBEBBlA0oAgAhAEGkDSgCAEEUaiICQagNKAIATwRAQaANIAJBAWoQBQtBpA0oAgAiAkGgDSgCAGohA0GkDSACQRRqNgIAIAMgACMBazYCACADIAEjAWtBABAUNgIEIAMgAygCBDYCCAsLXgECfyAAKAIEIgQgAWshAyACIARqIgQgACgCCE8EQCAAIARBAWoQBQsgACgCABogACAAKAIEIAJqNgIEIAMEQCACIAAoAgAgAWoiAmogAiAD/AoAAAsgACgCACABagupAQEBfyABQYACSQRAIAFBBHYhAQUgAUH+////AUkEQCABQQFBGyABZ2t0akEBayEBCyABQR8gAWdrIgJBBGt2QRBzIQEgAkEHayECCyAAIAJBAnRqKAIEQX8gAXRxIgEEfyAAIAFoIAJBBHRqQQJ0aigCYAUgACgCAEF/IAJBAWp0cSIBBH8gACAAIAFoIgBBAnRqKAIEaCAAQQR0akECdGooAmAFQQALCws8ACAAIAIQCCICQQRqIAFBBGogASgCAEF8cfwKAAAgAUHYDk8EQCABIAEoAgBBAXI2AgAgACABEAsLIAILhgEBA38gAUETakFwcUEEayEBIAAoAqAMIgMEQCADIAFBEGsiBUYEQCADKAIAIQQgBSEBCwsgAqdBcHEgAWsiA0EUSQRADwsgASAEQQJxIANBCGsiA0EBcnI2AgAgAUEANgIEIAFBADYCCCABQQRqIANqIgNBAjYCACAAIAM2AqAMIAAgARALC8gCAgF7An9B5AsoAgAiAiAARgRAQegLLQAABH9BlAwgAjYCAEEMBUEBCw8LIAAtAABB3ABGBEBB5AsoAgAiAiAAQQFqRgR/QQEFIAAtAAFB9QBGBH8gAEECaiID/QAEACIB/QwwMDAwMDAwMDAwMDAwMDAw/XH9DAkJCQkJCQkJCQkJCQkJCQn9KiAB/QwgICAgICAgICAgICAgICAg/VD9DGFhYWFhYWFhYWFhYWFhYWH9cf0MBQUFBQUFBQUFBQUFBQUFBf0q/VD9ZEF/c2ggA2ogAkYFQQALCwR/QegLLQAABH9BlAxB5AsoAgA2AgBBDAVBAQsFQZQMIAA2AgBBDwsPC0HQCygCAEECcQR/IAAtAABBCkYEf0EBBSAALQAAQQ1GBH8gAC0AAUEKRgVBAAsLBUEACyECQZQMIAA2AgBBDUEQIAIbC+wIAgh/AXtBjAwoAgBB4AsoAgBBAWpqIQIDQAJAIAL9AAQAIgj9DAICAgICAgICAgICAgICAgL9Uf0MICAgICAgICAgICAgICAgIP0qIAj9DFxcXFxcXFxcXFxcXFxcXFz9I/1Q/WQgAv0ABBAiCP0MAgICAgICAgICAgICAgICAv1R/QwgICAgICAgICAgICAgICAg/SogCP0MXFxcXFxcXFxcXFxcXFxcXP0j/VD9ZEEQdHIiAEUEQCACQSBqIQIMAgsgAiAAaGoiAi0AAEHcAEcNAANAIAItAAFB9QBGBH8gAv0ABAIiCP0MMDAwMDAwMDAwMDAwMDAwMP1x/QwJCQkJCQkJCQkJCQkJCQkJ/SogCP0MICAgICAgICAgICAgICAgIP1Q/QxhYWFhYWFhYWFhYWFhYWFh/XH9DAUFBQUFBQUFBQUFBQUFBQX9Kv1Q/WRBf3NBD3ENAiACQQZqBSACLQABQcAJai0AAEUNAiACQQJqCyICLQAAQdwARg0ACwwBCwtBjAwgAkHgCygCAGtBAWs2AgBBjAwoAgBBgIDAAEsEQEGUDEHgCygCADYCAEEWDwsgAi0AAEEiRwRAIAIQGg8LQdgLQQI2AgBBiQwtAAAEQBAHQQAQHEGJDEEAOgAAC0HwCygCACgCBCgCDEEGdkUEQEEADwtB4AsoAgBBAWohBEGMDCgCAEEBaiEHIxdBjAkoAgBJBEBBCCECA0AgAkHEDigCAEkEQCACQcAOKAIAaigCACIDKAIIQSdqQXxxIQAgASADIAMoAhBGBH9BAAUgAygCECgCCEEnakF8cQsgAGpqIQEgAkEIaiECDAELCyABQYwJKAIAQQF2SQRAECIhARACQfQLKAIAIQIDQCACQfALKAIARwRAIAJBDGoiAiACKAIEEB42AgQMAQsLQcQOKAIAIQNBxA5BCDYCAANAIANBxA4oAgAiAEsEQEHADigCACAAaigCABAeIQJBxA4oAgAiAEHADigCAGoiBiACKAIQIgUoAhQ2AgQgBiACNgIAIAUgADYCFEHEDiAAQQhqNgIADAELC0GkDEGQCDYCAEH8C0GQCDYCAEGADEGgDDYCAEGgDEGQCDYCAANAIAEEQCABKAIAIAEQEiEBDAELCwtBgIDAAEGAgICAAUGMCSgCACIAIABBgICAgAFPGyAAaiIAIABBgIDAAEkbJBcLQfALKAIAKAIEKAIMQQZ2IgMgBCAHEBAiACECAkAgACgCDA0AIAAgAyAEIAdBAWsQAzYCDEGQCCECIAAoAgxFDQAgACgCDEEQcQRAQYQIKAIAQQFqIgFBiAgoAgBPBEBBgAggAUEBahAFC0GECCgCACICQYAIKAIAakGECCACQQFqNgIAQSI6AAAgACADQYAIKAIAQYQIKAIAEBA2AhBBkAxBkAwoAgAiAiAAKAIQKAIIIgEgASACSRs2AgALIAAhAgsgAkGQCEYEQEGUDEHgCygCADYCAEEDDwtBgAwoAgAgAjYCAEEAC7ADAQV/QdQMKAIAIQJB5A0oAgBBf0YhA0HwDSgCAEF/RgR/IwoFQfANKAIACyEBQZAOIwo2AgBBlA5BfzYCAEGYDkF/NgIAQZwOQX82AgBBoA5BfzYCAEGkDkF/NgIAQagOQQA6AABBkA4jChAOQZgOKAIAQX9HIgQEf0HsDSgCAEF/RwVBAAsEQEHsDSgCAEGYDigCABANBSAABH9BAQUgBAR/IAMEf0GkDigCAEGYDigCAEoFQQELBUEACwsEQEH4DS0AAEUEQEHgDSgCACIFQfQNKAIAIgEgASAFSBshAQsgBARAIAFBmA4oAgAQDQUgASACIwpBoA4oAgBBf0cEf0EBBUGkDigCAEF/RwsbEA0LBSABQaAOKAIAQX9GBH8gAgVBoA4oAgALEA0LCyAABEBBfyQFCyADQQAgABsEQEHgDUHgDSgCADYCAEHkDUF/NgIAQegNQX82AgBB7A1BfzYCAEHwDUF/NgIAQfQNQX82AgBB+A1BADoAAEHgDUHgDSgCABAOQfANKAIAQX9HBH9BAQVB9A0oAgBBf0cLRQRAQdQMQeANKAIANgIACwsLogEBAX9B5AsoAgBB4AsoAgBBAWpGBH9B6AstAAAFQQELRQRAQQEPC0HgCygCAC0AASIBQS9GBH9BAQVBAkEAIAFBKkYbCyIBRQRAQZQMQeALKAIANgIAIAAPC0HQCygCAEEBcQRAQZQMQeALKAIANgIAQRIPCyABQQJGBEBB4AsoAgAQDCMQJBgLQdwLIAE2AgBB4AtB4AsoAgBBAmo2AgBBAAtgAQN/IABBkAhGIABBoAxGcgRAIAAPCyAAKAIYEAAiAiAAQSRqIAAoAggQECIBIAAoAgwiA0E/cSADQQZ2EABBBnRyNgIMIAEgAiAAKAIQIgBBJGogACgCCBAQNgIQIAELkQQCBn8BeyMIIQMDQCABIAJJBEACQCABLQAAIQQgA0EBRgR/IARBDUYgBEEKRnIFIARBKkYgAUEBaiACSXEEfyABLQABQS9GBUEACwsNACABQQFqIQEMAgsLCyABQQJqIAEjCEECRiABIAJJcRshCEHgDCgCAEECcQRAIAggAGsiBkGUDSgCAGoiA0GYDSgCAE8EQEGQDSADQQFqEAULQZQNKAIAIgNBkA0oAgBqIQdBlA0gAyAGajYCACAHIAD9AAQA/QsEACAHIAD9AAQQ/QsEECAGQSBLBEBBICEDA0AgAyAHaiIEIAAgA2oiBf0ABAD9CwQAIAQgBf0ABBD9CwQQIAYgA0EgaiIDSw0ACwsLIAEgAkkEQEHgDCgCAEECcQRAAkBB/QxBADoAACMIQQFHBH9BAQVB5AwoAgALDQBB0AsoAgBBAnEEQEEBJBEFQfAMKAIAIgAEQCAAQeQMKAIAbEECQQFB7AwoAgBB/wFLG2oiAEGUDSgCAGoiAUGYDSgCAE8EQEGQDSABQQFqEAULQZQNKAIAIgFBkA0oAgBqIQJBlA0gACABajYCAEHoDCgCAP0PIQlBACEBA0AgACABSwRAIAEgAmoiAyAJ/QsEACADIAn9CwQQIAFBIGohAQwBCwtB7AwoAgAiAEH/AUsEQCACIAA7AQAFIAJB7AwoAgA6AAALCwsLC0EAJAgLIAgLQgECfyAAQQFqIQAgAUEBaiEBA0AgABAhIQIgACMJaiEAIAEQISEDIAEjCWohASACIANHIAJBAEhyRQ0ACyACIANKC3oBAn8gAC0AACIBQSJGBEBBfw8LIAFB3ABGBEAgABA5DwsgAUGAAUkEf0EBBSABQRh0QX9zZwskCSABIAFB/wAjCXVxIAFBgAFJGyECQQEhAQNAIAEjCUkEQCAAIAFqLQAAQT9xIAJBBnRyIQIgAUEBaiEBDAELCyACCz8BAX9BkAkoAgBBgAkoAgAQEkGACBAjQYgJQQA2AgBBjAlBADYCAEGQCUEANgIAQZQJQQA2AgBBmAlBADYCAAszAEGECSAANgIAIwBFBEAQBgtBgAkjACAAQQJ0IgAQCEEEajYCAEGACSgCAEEAIAD8CwALRQECf0HUDCgCACABaiICQdgMKAIATwRAQdAMIAJBAWoQBQtB1AwoAgAiAkHQDCgCAGpB1AwgASACajYCACAAIAH8CgAAC7QCAQF/QZAIQZAINgIAQZQIQZAINgIAQZgIQQE2AgBBtAhB/wE6AABB4glBAToAAEHvCUEBOgAAQZwKQQE6AABBogpBAToAAEGmCkEBOgAAQa4KQQE6AABBsgpBAToAAEG0CkEBOgAAIwBFBEAQBgsjAEHMqQcQCEEEaiQUQfQLIxQ2AgBB+AsjFEHAqQdqNgIAQaQMQZAINgIAIwBFBEAQBgsjAEHEuAIQCEEEaiQOQQAkB0EAJAhBCiQWQX8kBUHEDigCAEEIaiIAQcgOKAIATwRAQcAOIABBAWoQBQtBwA4oAgAaQcQOQcQOKAIAQQhqNgIAIwBFBEAQBgsjAEHggsgAEAhBFGokAiMCQRBr/QwAAAAAAAAAAAAAAAAAAAAA/QsAACMCJAMjAiQMQYCAwAAkFwuFBQEEf0HgCygCACIALQAAQSJGBEBB4AsgAEEBajYCAEHYC0EMNgIAQQAPC0HgCygCACIAQQFqIAAgAC0AAEEtRhsiAS0AACICQTBrQQpJBEAgAUEBaiEAQQJBASACQTBGGyICQQFGBEAgAC0AAEEwa0EKSQRAIAAtAAFBMGtBCkkEQCAAQQJqIQEDQCABIAH9AAQA/QwwMDAwMDAwMDAwMDAwMDAw/XH9DAkJCQkJCQkJCQkJCQkJCQn9Kv1kIgNBf3NoaiEAIANB//8DRgRAIAFBEGohAQwBCwsFIABBAWohAAsLCyACQQNGIAJBBEZyBEADQCAAIAD9AAQA/QwwMDAwMDAwMDAwMDAwMDAw/XH9DAkJCQkJCQkJCQkJCQkJCQn9Kv1kIgNBf3NoaiEBIANB//8DRgRAIABBEGohAAwBCwsgASEABSAALQAAQS5GBEAgAC0AAUEwa0EKSQRAQQMhAiAAQQJqIQEDQCABIAH9AAQA/QwwMDAwMDAwMDAwMDAwMDAw/XH9DAkJCQkJCQkJCQkJCQkJCQn9Kv1kIgNBf3NoaiEAIANB//8DRgRAIAFBEGohAQwBCwsLCwsgAC0AAEEgckHlAEYEQCAAQQJBASAALQABQStGBH9BAQUgAC0AAUEtRgsbaiEBIAJBBEcEfyABLQAAQTBrQQpJBUEACwRAQQQhAgNAIAEgAf0ABAD9DDAwMDAwMDAwMDAwMDAwMDD9cf0MCQkJCQkJCQkJCQkJCQkJCf0q/WQiA0F/c2hqIQAgA0H//wNGBEAgAUEQaiEBDAELCwsLQcALIAI2AgALIABB4AsoAgBGBEAQJw8LQeALIAA2AgBB2AtBDTYCAEEAC9AEAQd/QeALKAIAIgMtAABBLUYhAiADQQFqIAMgAhsiBSEBA0AgAS0AAEEgckHhAGtBGkkgASAFa0EKSXEEQCABQQFqIQEMAQsLIAEgBWsiBEEDRiIABEAgAkUhAAsgAARAIAX9AAQAQcwO/QAEAP0j/WQgBf0ABBBB3A79AAQA/SP9ZEEQdHJBf3NoIgBBIEYEQEEgIQIDQCAAIAJGIABBA0lxBEAgACAAIAVqIgb9AAQAIABBzA5qIgD9AAQA/SP9ZCAG/QAEECAA/QAEEP0j/WRBEHRyQX9zaGohACACQSBqIQIMAQsLCyAAQQNPIQALIABFBEAgBEEIRgR/IAX9AAQAQc8O/QAEAP0j/WQgBf0ABBBB3w79AAQA/SP9ZEEQdHJBf3NoIgBBIEYEQEEgIQIDQCAAIAJGIABBCElxBEAgACAAIAVqIgb9AAQAIABBzw5qIgD9AAQA/SP9ZCAG/QAEECAA/QAEEP0j/WRBEHRyQX9zaGohACACQSBqIQIMAQsLCyAAQQhPBUEACyEACyABQeQLKAIARiAEQQpJcQR/QegLLQAABUEBC0UEQEEBDwsgAEUEQEGUDCADNgIAQQQPC0HQCygCAEEBcQRAQZQMIAM2AgBBFA8LQdALKAIAQRBxBEAQB0HgCyABNgIAQewLIAE2AgBB1AwoAgBBAWoiAEHYDCgCAE8EQEHQDCAAQQFqEAULQdQMKAIAIgBB0AwoAgBqQdQMIABBAWo2AgBBMDoAAAtB4AsgATYCAEHYC0HwCygCACgCADYCAEEAC7gGAQR/QeALKAIAIQACQEHACygCACICRQRAIABBAWogACAALQAAQS1GGyIBLQAAIgJBMGtBCk8NAUECQQEgAkEwRhshAiABQQFqIQALIAJBAUYEQCAALQAAQTBrQQpJBEAgAC0AAUEwa0EKSQRAIABBAmohAQNAIAEgAf0ABAD9DDAwMDAwMDAwMDAwMDAwMDD9cf0MCQkJCQkJCQkJCQkJCQkJCf0q/WQiA0F/c2hqIQAgA0H//wNGBEAgAUEQaiEBDAELCwUgAEEBaiEACwsLIAJBA0YgAkEERnIEQANAIAAgAP0ABAD9DDAwMDAwMDAwMDAwMDAwMDD9cf0MCQkJCQkJCQkJCQkJCQkJCf0q/WQiA0F/c2hqIQEgA0H//wNGBEAgAEEQaiEADAELCyABIQAFIAAtAABBLkYEQCAALQABQTBrQQpJBEBBAyECIABBAmohAQNAIAEgAf0ABAD9DDAwMDAwMDAwMDAwMDAwMDD9cf0MCQkJCQkJCQkJCQkJCQkJCf0q/WQiA0F/c2hqIQAgA0H//wNGBEAgAUEQaiEBDAELCwsLCyAALQAAQSByQeUARgRAIABBAkEBIAAtAAFBK0YEf0EBBSAALQABQS1GCxtqIQEgAkEERwR/IAEtAABBMGtBCkkFQQALBEBBBCECA0AgASAB/QAEAP0MMDAwMDAwMDAwMDAwMDAwMP1x/QwJCQkJCQkJCQkJCQkJCQkJ/Sr9ZCIDQX9zaGohACADQf//A0YEQCABQRBqIQEMAQsLCwtBwAsgAjYCAAtB4AsgADYCAAJ/QQFB4AsoAgAiAEHkCygCACIBRg0AGiAALQAAQSByQeUARiECIABBAWogAUYEQCACBH9BAQUgAC0AAEEuRgsMAQsgAiAAQQJqIAFGcQR/IAAtAAFBK0YEf0EBBSAALQABQS1GCwVBAAsLRQRAQeALQeALKAIANgIAQdgLQfALKAIAKAIANgIAQQAPC0HoCy0AAAR/QeALKAIAQeQLKAIARgVBAAsEf0HgC0HgCygCADYCAEHYC0HwCygCACgCADYCAEEABUHoCy0AAAR/QZQMQeQLKAIANgIAQQwFQQELCwsEACMZC7wEAgZ/AntB0AsoAgBBAnFBAEchBEHUCygCAP0ABAAhB0HgCygCACIALQAAIQIgACEBAkAgAkEgSw0AIAJBIEYEQCABQQFqIgEtAABBIEsNAQsDQCAAIAD9AAQAIgYgByAG/QwPDw8PDw8PDw8PDw8PDw8P/U79Dv0j/WQiAkF/c2hqIQEgAkH//wNHDQEgAEEQaiEADAALAAsgAS0AACIFQS9GIAFB4AsoAgBLciAFQQpGcgRAQQAkEwtB4AsgATYCACMNBH8gBUEKRgR/QQEFIAFB5AsoAgBGBH9B6AstAAAFQQALCwVBAAsEQEEBJBkLIAFB5AsoAgBGBEAjDUEBQegLLQAAGwR/QQAFQdALKAIAQQRxCwR/QZQMIAE2AgBBCwVBAQsPCyAFQS9GBEBBBBAdDwsgBUEKRgRAQQAkDUHgC0HgCygCAEEBajYCAEEADwsjDUEAQdALKAIAQQFxIgMbRSABKAIAQf///wdxQe/3/gVGcQRAEAdB4AsgAUEDaiIANgIAQewLIAA2AgAgABAMIwtEAAAAAAAA8L+gJAtBigxBAToAAEEADwsgBUEwa0EKSSIARQRAIAVBIHJB4QBrQRpJIQALIABFBEAgBUEtRiEACyAAQQAjExsEQEGUDCABNgIAQQkPCyAFQSJGIgJFBEAgBUH7AEYhAgtBASACIAVB2wBGIAIbIAAbQQAgAyAEckEAIw0bGwRAQZQMIAE2AgBBCg8LQfwLQaAMNgIAQdgLQQU2AgBBAAvjHwMPfwJ7AX5B1AsoAgD9AAQAIRAgAEHQDCgCACIBaiEGQeALKAIAIQBB7AsoAgAhAyABQdQMKAIAaiEIQdgLKAIAIQpB8AsoAgAhCUH8CygCACEFA0ACQAJAAkACQAJAAkACQAJAAkACQCAKDgkAAQIDBAUGBwgJC0HQCygCAEEIcQRAIAUoAgxBBHEEQEEEIQcMCgtBiAwtAABFBEBBhAwgCEHQDCgCAGsgACADa2o2AgALC0GADCAFNgIACyAAIQECQCAALQAAIgJBIEsNACACQSBGBEAgAEEBaiIBLQAAQSBLDQELA0AgACAA/QAEACIRIBAgEf0MDw8PDw8PDw8PDw8PDw8PD/1O/Q79I/1kIgJBf3NoaiEBIAJB//8DRw0BIABBEGohAAwACwALIAEiAC0AACIBQSxHBEBBASEKIAFB/QBHDQhBiQwtAAANCCAAQQFqIQBBwA4oAgAiASAJKAIIIgJqIQQgAUHEDigCAGohAQNAIAEgBEsEQCABQQhrIgEoAgAoAhAgASgCBDYCFAwBCwtBxA4gAjYCACAJKAIEIQUgCUEMayIJKAIAIQoMCQsgAEEBaiEAC0ECIQogACEBAkAgAC0AACICQSBLDQAgAkEgRgRAIABBAWoiAS0AAEEgSw0BCwNAIAAgAP0ABAAiESAQIBH9DA8PDw8PDw8PDw8PDw8PDw/9Tv0O/SP9ZCICQX9zaGohASACQf//A0cNASAAQRBqIQAMAAsACyABIgAtAABBIkcNBkGADCgCACgCACIFQSRqIQIgBSgCCCELIAL9AAQAIABBAWoiDP0ABAD9I/1kIAL9AAQQIAz9AAQQ/SP9ZEEQdHJBf3NoIgFBIEYEQEEgIQQDQCABIARGIAEgC0lxBEAgASABIAJqIg39AAQAIAEgDGoiAf0ABAD9I/1kIA39AAQQIAH9AAQQ/SP9ZEEQdHJBf3NoaiEBIARBIGohBAwBCwsLIAUoAgggAUsEQCAAQQFqIQEDQAJAIAH9AAQAIhH9DAICAgICAgICAgICAgICAgL9Uf0MICAgICAgICAgICAgICAgIP0qIBH9DFxcXFxcXFxcXFxcXFxcXFz9I/1Q/WQgAf0ABBAiEf0MAgICAgICAgICAgICAgICAv1R/QwgICAgICAgICAgICAgICAg/SogEf0MXFxcXFxcXFxcXFxcXFxcXP0j/VD9ZEEQdHIiAkUEQCABQSBqIQEMAgsgASACaGoiAS0AAEHcAEcNAANAIAEtAAFB9QBGBH8gAf0ABAIiEf0MMDAwMDAwMDAwMDAwMDAwMP1x/QwJCQkJCQkJCQkJCQkJCQkJ/SogEf0MICAgICAgICAgICAgICAgIP1Q/QxhYWFhYWFhYWFhYWFhYWFh/XH9DAUFBQUFBQUFBQUFBQUFBQX9Kv1Q/WRBf3NBD3ENAiABQQZqBSABLQABQcAJai0AAEUNAiABQQJqCyIBLQAAQdwARg0ACwwBCwsgASAAayIMIABqLQAAQSJGIgEEQCAMQYGAwABNIQELIAkoAgQoAgxBBnYiC0EBIAEbRQRAQZAIIQUgACAMQQFqaiEAQQQhCgwJCyABBH8gAEEBaiENQZwJNQIAIAuthUKV+Kn6l7fem55/fiISIBJCIIiFIRJBACEBA0AgAUEIaiICIAxJBEAgASANaikDACAShUKV+Kn6l7fem55/fiISIBJCIIiFIRIgAiEBDAELC0GACSgCACABIA1qKQMAQsAAIAwgAWtBA3StfYYgEoVClfip+pe33puef34iEiASQiCIhUKV+Kn6l7fem55/fiISIBJCIIiFpyIOQYQJKAIAQQFrcUECdGooAgAhAQJ/A0AgAQRAIAEgDiABKAIcRgR/IAsgASgCGEYFQQALBH8gAUEkaiIP/QAEACAN/QAEAP0j/WQgD/0ABBAgDf0ABBD9I/1kQRB0ckF/c2giBUEgRgRAQSAhBANAIAQgBUYgBSAMSXEEQCAFIAUgD2oiAv0ABAAgBSANaiIF/QAEAP0j/WQgAv0ABBAgBf0ABBD9I/1kQRB0ckF/c2hqIQUgBEEgaiEEDAELCwsgBSAMTwVBAAsNAhogASgCICEBDAELC0GQCAsFQZAICyIFKAIMRQRAQQEhBwwIC0GADCgCACAFNgIAC0GJDC0AACIBIAUoAgxBBHFyBEBBAUEDIAEbIQcMBwsgBSgCDEEgcQRAIAUoAhAoAhQgCSgCCE8EQEECIQcMCAtBxA4oAgAiAUHADigCAGoiAiAFKAIQIgQoAhQ2AgQgAiAFNgIAIAQgATYCFEHEDiABQQhqNgIACwsgAEEBaiEAIAUoAgxBAnEEQCAIIAP9AAQA/QsEACAIIAP9AAQQ/QsEECAAIANrIgJBIEsEQEEgIQEDQCABIAhqIgQgASADaiIK/QAEAP0LBAAgBCAK/QAEEP0LBBAgAiABQSBqIgFLDQALCyAFKAIQIgEoAgghAyACIAhqIgIgAUEkaiIE/QAEAP0LBAAgAiAE/QAEEP0LBBAgA0EgSwRAQSAhAQNAIAEgAmoiCCABIARqIgr9AAQA/QsEACAIIAr9AAQQ/QsEECADIAFBIGoiAUsNAAsLIAIgA2oiCEHkCygCACAAIAUoAghqIgNraiAGSwRAIAMhAEEEIQpBBSEHDAcLCyAAIAUoAghqIQALIAAhAQJAIAAtAAAiAkEgSw0AIAJBIEYEQCAAQQFqIgEtAABBIEsNAQsDQCAAIAD9AAQAIhEgECAR/QwPDw8PDw8PDw8PDw8PDw8P/U79Dv0j/WQiAkF/c2hqIQEgAkH//wNHDQEgAEEQaiEADAALAAsgASIALQAAQTpHBEBBBCEKDAULIABBAWohAAtBBSEKIAAhAQJAIAAtAAAiAkEgSw0AIAJBIEYEQCAAQQFqIgEtAABBIEsNAQsDQCAAIAD9AAQAIhEgECAR/QwPDw8PDw8PDw8PDw8PDw8P/U79Dv0j/WQiAkF/c2hqIQEgAkH//wNHDQEgAEEQaiEADAALAAsgASIALQAAIgJBIkYEfyAFKAIMQQhxDQRBDCEKIABBAWohAANAAkAgAP0ABAAiEf0MAgICAgICAgICAgICAgICAv1R/QwgICAgICAgICAgICAgICAg/SogEf0MXFxcXFxcXFxcXFxcXFxcXP0j/VD9ZCAA/QAEECIR/QwCAgICAgICAgICAgICAgIC/VH9DCAgICAgICAgICAgICAgICD9KiAR/QxcXFxcXFxcXFxcXFxcXFxc/SP9UP1kQRB0ciIBRQRAIABBIGohAAwCCyAAIAFoaiIALQAAQdwARw0AA0AgAC0AAUH1AEYEfyAA/QAEAiIR/QwwMDAwMDAwMDAwMDAwMDAw/XH9DAkJCQkJCQkJCQkJCQkJCQn9KiAR/QwgICAgICAgICAgICAgICAg/VD9DGFhYWFhYWFhYWFhYWFhYWH9cf0MBQUFBQUFBQUFBQUFBQUFBf0q/VD9ZEF/c0EPcQ0CIABBBmoFIAAtAAFBwAlqLQAARQ0CIABBAmoLIgAtAABB3ABGDQALDAELCyAALQAAQSJHDQQgAEEBagUgAkE6SQR/IABBAWogACAALQAAQS1GGyICLQAAIgRBMGtBCkkEQCACQQFqIQFBAkEBIARBMEYbIgRBAUYEQCABLQAAQTBrQQpJBEAgAS0AAUEwa0EKSQR/IAFBAmohAQNAIAEgAf0ABAD9DDAwMDAwMDAwMDAwMDAwMDD9cf0MCQkJCQkJCQkJCQkJCQkJCf0q/WQiAkF/c2hqIQsgAkH//wNGBEAgAUEQaiEBDAELCyALBSABQQFqCyEBCwsgBEEDRiAEQQRGcgR/A0AgASAB/QAEAP0MMDAwMDAwMDAwMDAwMDAwMP1x/QwJCQkJCQkJCQkJCQkJCQkJ/Sr9ZCICQX9zaGohCyACQf//A0YEQCABQRBqIQEMAQsLIAsFIAEtAABBLkYEfyABLQABQTBrQQpJBH9BAyEEIAFBAmohAQNAIAEgAf0ABAD9DDAwMDAwMDAwMDAwMDAwMDD9cf0MCQkJCQkJCQkJCQkJCQkJCf0q/WQiAkF/c2hqIQsgAkH//wNGBEAgAUEQaiEBDAELCyALBSABCwUgAQsLIgEtAABBIHJB5QBGBEAgAUECQQEgAS0AAUErRgR/QQEFIAEtAAFBLUYLG2ohAiAEQQRHBH8gAi0AAEEwa0EKSQVBAAsEQEEEIQQgAiEBA0AgASAB/QAEAP0MMDAwMDAwMDAwMDAwMDAwMP1x/QwJCQkJCQkJCQkJCQkJCQkJ/Sr9ZCICQX9zaGohCyACQf//A0YEQCABQRBqIQEMAQsLIAshAQsLQcALIAQ2AgALIAAgAUYNBUHkCygCACABQQJqTQ0FIAEFIAJBIHJB+wBGBH8gCUH4CygCAEYEQEEGIQcMBwsgAEEBaiEAIAlBDGoiCSAFNgIEIAlBxA4oAgA2AgggAkHbAEYEQCAJQQY2AgBBByEKDAgLIAlBADYCAEGADCAFQQRqNgIAQdALKAIAQQhxBH9BiAwtAAAFQQELRQRAQYQMIAhB0AwoAgBrIAAgA2tqNgIAC0EIIQoMBwUgACgCAEHu6rHjBkYEfyAAQQRqBSAAKAIAQfTk1asGRgR/IABBBGoFIAApAwBCGIZCgICAsJaM27nlAFINCCAAQQVqCwsLCwshACAJKAIAIQoMBAsgACEBAkAgAC0AACICQSBLDQAgAkEgRgRAIABBAWoiAS0AAEEgSw0BCwNAIAAgAP0ABAAiESAQIBH9DA8PDw8PDw8PDw8PDw8PDw/9Tv0O/SP9ZCICQX9zaGohASACQf//A0cNASAAQRBqIQAMAAsACyABIgAtAABBLEYEf0EFBSAALQAAQd0ARw0DIAlBDGsiCSgCAAshCiAAQQFqIQAMAwsgACEBAkAgAC0AACICQSBLDQAgAkEgRgRAIABBAWoiAS0AAEEgSw0BCwNAIAAgAP0ABAAiESAQIBH9DA8PDw8PDw8PDw8PDw8PDw/9Tv0O/SP9ZCICQX9zaGohASACQf//A0cNASAAQRBqIQAMAAsACyABIgAtAAAiAUEgSQ0BIAFBL0YNAUEGQQUgAUHdAEYbIQoMAgsgACEBAkAgAC0AACICQSBLDQAgAkEgRgRAIABBAWoiAS0AAEEgSw0BCwNAIAAgAP0ABAAiESAQIBH9DA8PDw8PDw8PDw8PDw8PDw/9Tv0O/SP9ZCICQX9zaGohASACQf//A0cNASAAQRBqIQAMAAsACyABIgAtAABBIkYEf0ECBSAALQAAQf0ARw0BQQELIQoMAQsLIANB7AsoAgBHBEBBigxBAToAAAtB1AwgCEHQDCgCAGs2AgBB4AsgADYCAEHsCyADNgIAQdgLIAo2AgBB8AsgCTYCAEH8CyAFNgIAIAcLBAAjEAsEACMCC5ABAQF/QeALKAIAIwJrQYACTQRAIwMPC0HgCygCAEGAAmshAANAIAAtAABBBnZBAkYEQCAAQQFqIQAMAQsLIAAQDCMCIAAjAyAAa/wKAAAjDCAAIwJrIgBrJAwjAyAAayQDQeALQeALKAIAIABrNgIAQewLQewLKAIAIABrNgIAQeQLQeQLKAIAIABrNgIAIwMLBAAjAwvvBgIEewJ/IwMgAGokAwJAAn8jAyEGQeQLKAIAIQADQCAAIAZJBEAgAEEDa/0ABAAiAyAA/QAEACIE/VAgAP0ABBD9UP1kBEAgAEEQaiIH/QAEACECIABBAWv9AAQAIgX9DMDAwMDAwMDAwMDAwMDAwMD9LCAAQQJr/QAEAP0M4ODg4ODg4ODg4ODg4ODg4P0sIAP9DPDw8PDw8PDw8PDw8PDw8PD9LP1Q/VAgBP0MwMDAwMDAwMDAwMDAwMDAwP0l/VEgBP0M9fX19fX19fX19fX19fX19f0sIAT9DAEBAQEBAQEBAQEBAQEBAQH9UP0MwcHBwcHBwcHBwcHBwcHBwf0j/VD9UCAF/Qzt7e3t7e3t7e3t7e3t7e3t/SMgBf0M4ODg4ODg4ODg4ODg4ODg4P0jIAT9DKCgoKCgoKCgoKCgoKCgoKD9LP1SIAX9DPT09PT09PT09PT09PT09PT9IyAF/Qzw8PDw8PDw8PDw8PDw8PDw/SMgBP0MkJCQkJCQkJCQkJCQkJCQkP0s/VL9UP1Q/WQgB0EBa/0ABAAiA/0MwMDAwMDAwMDAwMDAwMDAwP0sIAdBAmv9AAQA/Qzg4ODg4ODg4ODg4ODg4ODg/SwgB0EDa/0ABAD9DPDw8PDw8PDw8PDw8PDw8PD9LP1Q/VAgAv0MwMDAwMDAwMDAwMDAwMDAwP0l/VEgAv0M9fX19fX19fX19fX19fX19f0sIAL9DAEBAQEBAQEBAQEBAQEBAQH9UP0MwcHBwcHBwcHBwcHBwcHBwf0j/VD9UCAD/Qzt7e3t7e3t7e3t7e3t7e3t/SMgA/0M4ODg4ODg4ODg4ODg4ODg4P0jIAL9DKCgoKCgoKCgoKCgoKCgoKD9LP1SIAP9DPT09PT09PT09PT09PT09PT9IyAD/Qzw8PDw8PDw8PDw8PDw8PDw/SMgAv0MkJCQkJCQkJCQkJCQkJCQkP0s/VL9UP1Q/WRBEHRyIgcEQCAGIAAgB2hqIgAgACAGSxsMBAsLIABBIGohAAwBCwsgBgsiBkEBayIALQAAQcABTw0AIAZBAmsiAC0AAEHgAU8NACAGQQNrIgAgBiAALQAAQfABTxshAAtB5AsgADYCACAGIwNJBH9BAQUgAQR/IwNB5AsoAgBLBUEACwskEkHoCyMSQQEgARtFOgAACwQAIwsLmQQBAn9B5AsoAgBB7AsoAgBrIgFB1AwoAgBqIABLBEBBAg8LQZAMKAIAIABB1AwoAgAiAmtqIAJqIgJB2AwoAgBPBEBB0AwgAkEBahAFC0HQDCgCABpB1AwoAgAaQcQOKAIAIAFBBW5BAmpBA3RqIgFByA4oAgBPBEBBwA4gAUEBahAFC0HADigCABpBxA4oAgAaAkACQAJAAkACQAJAAkAgABArQQFrDgYAAQIDBAUGC0HYC0ELNgIAQYwMQQA2AgAQGw8LQcAOKAIAQfwLKAIAIgAoAhAiASgCFGooAgAhAkHYC0EDNgIAIAJBJGogAigCCEEBayAAQSRqIAAoAghBAWsgAUEkaiABKAIIQQFrEAQEf0EABUGUDEHgCygCADYCAEEDCw8LQfwLKAIAKAIIQeALKAIAQQFqaiEAEAdB4AsgADYCAEHsCyAANgIAQYQMKAIAIQAjBUF/RgR/QQEFIABB4A0oAgBHCwRAQeANIAA2AgBB5A1BfzYCAEHoDUF/NgIAQewNQX82AgBB8A1BfzYCAEH0DUF/NgIAQfgNQQA6AABB4A0gABAOBUHgDSMFEA4LQdQMKAIAJApBiAxBAToAAEGKDEEBOgAAQdgLQQQ2AgBBAA8LEAdBiAxBADoAAEGJDEEBOgAAQYAMQfwLKAIANgIAQdgLQQE2AgBBAA8LQQIPC0GUDEHgCygCADYCAEEVDwsQMwuSAwEEf0HYCygCACIDQQlOBEBBAA8LQeALKAIAIgEtAAAhAkHkCygCACIAIAFGBEBB6AstAAAEf0GUDCAANgIAQQwFQQELDwtB0AsoAgBBAnEEfyABLQAAQQpGBH9BAQUgAS0AAEENRgR/IAEtAAFBCkYFQQALCwVBAAsEQEGUDCABQQFrIgAgASAALQAAQQ1GGzYCAEENDwsgAkEvRgRAAn9BBSADQQhGIANBAkZyDQAaQQYgA0EERg0AGkEHIANBAUYNABpBCEEEIANBBkYbCxAdDwsgAkH9AEYgA0EBRnEEQBAHQQEQHEGJDEEAOgAAQQAPCyADQQVGIgAEQEHwCygCACgCAEEGRiEACyAABH8gAkHdAEYFIAJB/QBGIANBAkZxCwRAQdgLQQZBASAAGzYCAEHQCygCAEEBcQR/QZQMIAE2AgBBEwVBAAsPCyADQQVGBH8QJgVBlAwgATYCAAJ/QQUgA0EIRiADQQJGcg0AGkEGIANBBEYNABpBByADQQFGDQAaQQhBBCADQQZGGwsLCwQAIxgL9gQBCn9BpA0oAgAgAGtBFG4hBkGkDSAANgIAIwZBAWskBiAGRQRADwtBxA0oAgAgBkEDdGoiAEHIDSgCAE8EQEHADSAAQQFqEAULQcANKAIAQcQNKAIAaiEHA0AgAiAGSQRAIAcgAkECdGpBoA0oAgBBpA0oAgBqIAJBFGxqNgIAIAJBAWohAgwBCwsgBygCACgCBCIFQbANKAIAaigCACEDIAcgBkEBa0ECdGooAgAoAhAhCSAHIAcgBkECdGogBhATIAcoAgAoAgQhAgNAIAQgBkkEQCAHIARBAnRqKAIAIQggBARAIAFBsA0oAgBqIAgoAgQ2AggLIAgoAggiAUGwDSgCAGogBEEBaiAGSToADCAIKAIMIgogCCgCECIARwRAIAogABAUIQFBsA0oAgAgCCgCCGogATYCCAsgBEEBaiEEDAELCyMGBH9BtA0oAgAgBWtBDW4gCSADa0EIdkkFQQALBEBBsA0oAgBBoA0oAgBBpA0oAgBqQRRrIgAoAghqIAM2AgRBsA0oAgAgACgCCGogAjYCCCAAIAlBABAUNgIIIAFBsA0oAgBqIAAoAgg2AggFIwFBkA0oAgBqIANqIQBB1A0oAgAgCSADa2oiBEHYDSgCAE8EQEHQDSAEQQFqEAULQdANKAIAQdQNKAIAaiAAIAkgA2v8CgAAIAJBsA0oAgBqIQIDQCAAIAIoAgAiBEHQDSgCAGogA2sgAigCBCAEa/wKAAAgACACKAIEIAIoAgBraiEAIAItAAwEQCAAQSw6AAAgAEEBaiEACyABQbANKAIAIgRqIAJHBEAgBCACKAIIaiECDAELC0G0DSAFNgIACwvwAwIFfwF7QYANKAIAIgFBlA0oAgAiAiABIAJJGyEBQeQMKAIARQRAIAEPC0H9DC0AAAR/QQEFQYANKAIAIgJBhA0oAgAiAyACIANJG0F/RgsEQEHwDCgCAEHkDCgCAGxBAkEBQewMKAIAQf8BSxtqIgNBlA0oAgBqIgJBmA0oAgBPBEBBkA0gAkEBahAFC0GUDSgCACIEQZANKAIAaiECQZQNIAMgBGo2AgBB6AwoAgD9DyEFA0AgACADSQRAIAAgAmoiBCAF/QsEACAEIAX9CwQQIABBIGohAAwBCwtB7AwoAgAiAEH/AUsEQCACIAA7AQAFIAJB7AwoAgA6AAALIAEPC0GADSgCAEF/RgRAQYQNKAIAIgFBAWoiAEGUDSgCACICSSAAIAFLcQRAQZANKAIAIgMgAWogACADaiACIABr/AoAAAtBlA1BlA0oAgAgACABa2s2AgBBkA0gAUHwDCgCAEHkDCgCAGxBAkEBQewMKAIAQf8BSxtqIgAQFiICQegMKAIAIAD8CwBB7AwoAgBB/wFLBEAgAkHsDCgCADsBAAUgAkHsDCgCADoAAAsLQZQNKAIAQQFqIgBBmA0oAgBPBEBBkA0gAEEBahAFC0GUDSgCACIAQZANKAIAakGUDSAAQQFqNgIAQSA6AAAgAQsOACAAJBZB7AwgADYCAAvKJgIJfwJ7QdQLKAIA/QAEACELQZQNKAIAQYCAEGohBiMIBEAgACAAIAEQHyECBSMHQQFGBEAgACECA0ACQCAC/QAEACIM/QwCAgICAgICAgICAgICAgIC/VH9DCAgICAgICAgICAgICAgICD9KiAM/QxcXFxcXFxcXFxcXFxcXFxc/SP9UP1kIAL9AAQQIgz9DAICAgICAgICAgICAgICAgL9Uf0MICAgICAgICAgICAgICAgIP0qIAz9DFxcXFxcXFxcXFxcXFxcXFz9I/1Q/WRBEHRyIgNFBEAgAkEgaiECDAILIAIgA2hqIgItAABB3ABHDQADQCACLQABQfUARgR/IAL9AAQCIgz9DDAwMDAwMDAwMDAwMDAwMDD9cf0MCQkJCQkJCQkJCQkJCQkJCf0qIAz9DCAgICAgICAgICAgICAgICD9UP0MYWFhYWFhYWFhYWFhYWFhYf1x/QwFBQUFBQUFBQUFBQUFBQUF/Sr9UP1kQX9zQQ9xDQIgAkEGagUgAi0AAUHACWotAABFDQIgAkECagsiAi0AAEHcAEYNAAsMAQsLIAJBAWogAiABIAJLIgMbIgIgAGsiBEGUDSgCAGoiBUGYDSgCAE8EQEGQDSAFQQFqEAULQZQNKAIAIgVBkA0oAgBqIQdBlA0gBCAFajYCACAHIAD9AAQA/QsEACAHIAD9AAQQ/QsEECAEQSBLBEBBICEFA0AgBSAHaiIIIAAgBWoiCf0ABAD9CwQAIAggCf0ABBD9CwQQIAQgBUEgaiIFSw0ACwsgA0UkB0H0DEECNgIAQfgMQZQNKAIANgIAQf0MQQA6AAAFIwdBAkYEQEGYDSgCACAAIQIDQCACIAL9AAQAIgz9DC8vLy8vLy8vLy8vLy8vLy/9I/1kIAz9DCwsLCwsLCwsLCwsLCwsLCz9I/1kIAz9DCsrKysrKysrKysrKysrKyv9JSAM/QwgICAgICAgICAgICAgICAg/VD9DHp6enp6enp6enp6enp6enr9J/1Q/WRyciIFaGohAyAFRQRAIAJBEGohAgwBCwsgAyICIABrIgNBlA0oAgBqIgRNBEBBkA0gBEEBahAFC0GUDSgCACIEQZANKAIAaiEHQZQNIAMgBGo2AgAgByAA/QAEAP0LBAAgByAA/QAEEP0LBBAgA0EgSwRAQSAhBQNAIAUgB2oiBCAAIAVqIgj9AAQA/QsEACAEIAj9AAQQ/QsEECADIAVBIGoiBUsNAAsLQQJBACABIAJNGyQHQfQMQQI2AgBB+AxBlA0oAgA2AgBB/QxBADoAAAUgACECCwsLIAIhAwNAIAEgA0sEfyAGQZQNKAIASwVBAAsEQAJAIAMiBSICLQAAIgRBIEsNACAEQSBGBEAgAkEBaiICLQAAQSBLDQELA0AgAyAD/QAEACIMIAsgDP0MDw8PDw8PDw8PDw8PDw8PD/1O/Q79I/1kIgRBf3NoaiECIARB//8DRw0BIANBEGohAwwACwALIAIiBC0AACICRSACQS9GcgR/QQEFQfwMLQAACwR/QQAFQfAMKAIAC0UEQCMRBH8gBC0AAAVBAAsEQCAELQAAQQpHBEBBlA0oAgBBAWoiA0GYDSgCAE8EQEGQDSADQQFqEAULQZQNKAIAIgNBkA0oAgBqQZQNIANBAWo2AgBBDToAAAtBACQRCwNAIAQgBUsEQCAFLQAAIgNBDUcgA0EKR3FFBEBB/QxBAToAAEHwDCgCAAR/QQEFQdALKAIAQQJxQQBHC0UEQBAJCwsgBUEBaiEFDAELCwsgAkEiRgRAQfQMKAIAQQRGBEBB/AwtAAAEQBAPBUHkDCgCAARAQZQNKAIAQQFqIgJBmA0oAgBPBEBBkA0gAkEBahAFC0GUDSgCACICQZANKAIAakGUDSACQQFqNgIAQSA6AAALCwVB8AwoAgAEQEH8DC0AAAR/QQEFQeAMKAIAQQRxCwRAEBUFQfQMKAIAQQNGBEBBlA0oAgBBAWoiAkGYDSgCAE8EQEGQDSACQQFqEAULQZQNKAIAIgJBkA0oAgBqQZQNIAJBAWo2AgBBLDoAAAtB5AwoAgAiAgRAQfAMKAIAIAJsQQJBAUHsDCgCAEH/AUsbaiICQZQNKAIAaiIDQZgNKAIATwRAQZANIANBAWoQBQtBlA0oAgAiA0GQDSgCAGohB0GUDSACIANqNgIAQegMKAIA/Q8hDEEAIQUDQCACIAVLBEAgBSAHaiIDIAz9CwQAIAMgDP0LBBAgBUEgaiEFDAELC0HsDCgCACICQf8BSwRAIAcgAjsBAAUgB0HsDCgCADoAAAsLCwVB0AsoAgBBAnFFBEAQCQsLCyAEQQFqIQIDQAJAIAL9AAQAIgz9DAICAgICAgICAgICAgICAgL9Uf0MICAgICAgICAgICAgICAgIP0qIAz9DFxcXFxcXFxcXFxcXFxcXFz9I/1Q/WQgAv0ABBAiDP0MAgICAgICAgICAgICAgICAv1R/QwgICAgICAgICAgICAgICAg/SogDP0MXFxcXFxcXFxcXFxcXFxcXP0j/VD9ZEEQdHIiA0UEQCACQSBqIQIMAgsgAiADaGoiAi0AAEHcAEcNAANAIAItAAFB9QBGBH8gAv0ABAIiDP0MMDAwMDAwMDAwMDAwMDAwMP1x/QwJCQkJCQkJCQkJCQkJCQkJ/SogDP0MICAgICAgICAgICAgICAgIP1Q/QxhYWFhYWFhYWFhYWFhYWFh/XH9DAUFBQUFBQUFBQUFBQUFBQX9Kv1Q/WRBf3NBD3ENAiACQQZqBSACLQABQcAJai0AAEUNAiACQQJqCyICLQAAQdwARg0ACwwBCwsgAkEBaiACIAEgAksiBxsiAyAEayIIQZQNKAIAaiICQZgNKAIATwRAQZANIAJBAWoQBQtBlA0oAgAiAkGQDSgCAGohCUGUDSACIAhqNgIAIAkgBP0ABAD9CwQAIAkgBP0ABBD9CwQQIAhBIEsEQEEgIQUDQCAFIAlqIgogBCAFaiIC/QAEAP0LBAAgCiAC/QAEEP0LBBAgCCAFQSBqIgVLDQALCyAHRSQHQfQMQQI2AgBB+AxBlA0oAgA2AgBB/QxBADoAAAUgAkEsRgRAQfQMQQM2AgBB/AwtAABFBEBB/QxBADoAAAsgBEEBaiEDBSACQTpGBEBB/AwtAAAEQBAPC0GUDSgCAEEBaiICQZgNKAIATwRAQZANIAJBAWoQBQtBlA0oAgAiAkGQDSgCAGpBlA0gAkEBajYCAEE6OgAAQfQMQQQ2AgBB/QxBADoAACAEQQFqIQMFIAJB2wBGIAJB+wBGcgRAQfQMKAIAQQRGBEBB/AwtAAAEQBAPBUHkDCgCAARAQZQNKAIAQQFqIgNBmA0oAgBPBEBBkA0gA0EBahAFC0GUDSgCACIDQZANKAIAakGUDSADQQFqNgIAQSA6AAALCwVB8AwoAgAEQEH8DC0AAAR/QQEFQeAMKAIAQQRxCwRAEBUFQfQMKAIAQQNGBEBBlA0oAgBBAWoiA0GYDSgCAE8EQEGQDSADQQFqEAULQZQNKAIAIgNBkA0oAgBqQZQNIANBAWo2AgBBLDoAAAtB5AwoAgAiAwRAQfAMKAIAIANsQQJBAUHsDCgCAEH/AUsbaiIDQZQNKAIAaiIFQZgNKAIATwRAQZANIAVBAWoQBQtBlA0oAgAiBUGQDSgCAGohB0GUDSADIAVqNgIAQegMKAIA/Q8hDEEAIQUDQCADIAVLBEAgBSAHaiIIIAz9CwQAIAggDP0LBBAgBUEgaiEFDAELC0HsDCgCACIDQf8BSwRAIAcgAzsBAAUgB0HsDCgCADoAAAsLCwVB0AsoAgBBAnFFBEAQCQsLC0GUDSgCAEEBaiIDQZgNKAIATwRAQZANIANBAWoQBQtBlA0oAgAiA0GQDSgCAGpBlA0gA0EBajYCACACOgAAQfAMQfAMKAIAQQFqNgIAQfQMQQE2AgBB/QxBADoAAEHgDCgCAEEEcQRAIw5B8AwoAgBBAnRqIAJB+wBGBH8jBiICQQFqJAYgAkUEQEGUDSgCAEEBayQBC0GkDSgCAAVBfws2AgALIARBAWohAwUgAkHdAEYgAkH9AEZyBEBB4AwoAgBBBHEEfyMOQfAMKAIAQQJ0aigCAEF/RwVBAAsEQEH0DCgCAEEBRwRAQYANKAIAIQNBlA0oAgAhBUGwDSgCAEGgDSgCAEGkDSgCAGpBFGsiBygCCGpB+AwoAgAjAWsiCDYCBCAHIAg2AgwgByADIAUgAyAFSRsjAWs2AhALIw5B8AwoAgBBAnRqKAIAEDULQfAMQfAMKAIAQQFrNgIAQeQMKAIABH9B9AwoAgBBAUciAwR/IAMFQfwMLQAACwVBAAsEQEHwDCgCAEHkDCgCAGxBAkEBQewMKAIAQf8BSxtqIgNBlA0oAgBqIgVBmA0oAgBPBEBBkA0gBUEBahAFC0GUDSgCACIFQZANKAIAaiEHQZQNIAMgBWo2AgBB6AwoAgD9DyEMQQAhBQNAIAMgBUsEQCAFIAdqIgggDP0LBAAgCCAM/QsEECAFQSBqIQUMAQsLQewMKAIAIgNB/wFLBEAgByADOwEABSAHQewMKAIAOgAACwtB/AwtAAAEQEH8DEEAOgAAQYANQX82AgBBhA1BfzYCAAtBlA0oAgBBAWoiA0GYDSgCAE8EQEGQDSADQQFqEAULQZQNKAIAIgNBkA0oAgBqQZQNIANBAWo2AgAgAjoAAEH0DEECNgIAQfgMQZQNKAIANgIAQf0MQQA6AAAgBEEBaiEDBSACQS9GBEAgBC0AASICQS9GBH9BAQVBAkEAIAJBKkYbCyQIQeAMKAIAQQJxBEBB8AwoAgAEQAJAQfwMQQE6AABB5AwoAgBFDQBB/QwtAAAEQEGADSgCAEF/RgRAQYANQZQNKAIANgIAC0HwDCgCAEHkDCgCAGxBAkEBQewMKAIAQf8BSxtqIgJBlA0oAgBqIgNBmA0oAgBPBEBBkA0gA0EBahAFC0GUDSgCACIDQZANKAIAaiEHQZQNIAIgA2o2AgBB6AwoAgD9DyEMQQAhBQNAIAIgBUsEQCAFIAdqIgMgDP0LBAAgAyAM/QsEECAFQSBqIQUMAQsLQewMKAIAIgJB/wFLBEAgByACOwEABSAHQewMKAIAOgAACwwBC0GEDSgCAEF/RgR/QfQMKAIAQQJHBUEACwRAQYQNQZQNKAIANgIAC0GUDSgCAEEBaiICQZgNKAIATwRAQZANIAJBAWoQBQtBlA0oAgAiAkGQDSgCAGpBlA0gAkEBajYCAEEgOgAACwVB9AwoAgAEQEGUDSgCAEEBaiICQZgNKAIATwRAQZANIAJBAWoQBQtBlA0oAgAiAkGQDSgCAGpBlA0gAkEBajYCAEEgOgAACwtB8AwoAgBFBEBB9AxBAjYCAAsLIAQgBEECaiABEB8hAwUgAkEKRgRAIARBAWohA0HsDEGNFEEKIAAgBEkEfyAEQQFrLQAAQQ1GBSMVCxs2AgBB9AxBAjYCABAJQewMIxY2AgAFIAIEf0H0DCgCAEEERgRAQfwMLQAABEAQDwVB5AwoAgAEQEGUDSgCAEEBaiICQZgNKAIATwRAQZANIAJBAWoQBQtBlA0oAgAiAkGQDSgCAGpBlA0gAkEBajYCAEEgOgAACwsFQfAMKAIABEBB/AwtAAAEf0EBBUHgDCgCAEEEcQsEQBAVBUH0DCgCAEEDRgRAQZQNKAIAQQFqIgJBmA0oAgBPBEBBkA0gAkEBahAFC0GUDSgCACICQZANKAIAakGUDSACQQFqNgIAQSw6AAALQeQMKAIAIgIEQEHwDCgCACACbEECQQFB7AwoAgBB/wFLG2oiAkGUDSgCAGoiA0GYDSgCAE8EQEGQDSADQQFqEAULQZQNKAIAIgNBkA0oAgBqIQdBlA0gAiADajYCAEHoDCgCAP0PIQxBACEFA0AgAiAFSwRAIAUgB2oiAyAM/QsEACADIAz9CwQQIAVBIGohBQwBCwtB7AwoAgAiAkH/AUsEQCAHIAI7AQAFIAdB7AwoAgA6AAALCwsFQdALKAIAQQJxRQRAEAkLCwtBmA0oAgAgBCECA0AgAiAC/QAEACIM/QwvLy8vLy8vLy8vLy8vLy8v/SP9ZCAM/QwsLCwsLCwsLCwsLCwsLCws/SP9ZCAM/QwrKysrKysrKysrKysrKysr/SUgDP0MICAgICAgICAgICAgICAgIP1Q/Qx6enp6enp6enp6enp6enp6/Sf9UP1kcnIiB2hqIQMgB0UEQCACQRBqIQIMAQsLIAMgBGsiAkGUDSgCAGoiBU0EQEGQDSAFQQFqEAULQZQNKAIAIgVBkA0oAgBqIQdBlA0gAiAFajYCACAHIAT9AAQA/QsEACAHIAT9AAQQ/QsEECACQSBLBEBBICEFA0AgBSAHaiIIIAQgBWoiCf0ABAD9CwQAIAggCf0ABBD9CwQQIAIgBUEgaiIFSw0ACwtBAkEAIAEgA00bJAdB9AxBAjYCAEH4DEGUDSgCADYCAEH9DEEAOgAAIAMFIAQLIQMLCwsLCwsLDAELCyAAIANJBEAgA0EBay0AAEENRiQVCyADC48DAQV/QQZBAiAALQABIgJB9QBGIgQbJAkgBARAIABBAmohAgNAIANBBEgEQCABQQR0IAIgA2otAAAiAUEwayIEQQpJBH8gBAUgAUEgckHXAGsLaiEBIANBAWohAwwBCwsgASECIAFBCnVBNkYiAQRAIAAtAAZB3ABGIQELIAEEfyAALQAHQfUARgUgAQsEfyAAQQhqIQRBACEBQQAhAwNAIANBBEgEQCABQQR0IAMgBGotAAAiBUEwayIBQQpJBH8gAQUgBUEgckHXAGsLaiEBIANBAWohAwwBCwsgAUEKdUE3RwVBAQsEQCACDwtBDCQJIABBCGohA0EAIQFBACEAA0AgAEEESARAIAFBBHQgACADai0AACIBQTBrIgRBCkkEfyAEBSABQSByQdcAawtqIQEgAEEBaiEADAELCyACQf8HcUEKdEGAgARqIAFB/wdxag8LIAJB4gBGBEBBCA8LIAJB9ABGBEBBCQ8LIAJB7gBGBEBBCg8LIAJB5gBGBEBBDA8LQQ0gAiACQfIARhsLPwBBnAkgADYCABAiGkGsDCABNgIAQdQMKAIAIgBB2AwoAgBPBEBB0AwgAEEBahAFC0HQDCgCABpB1AwoAgAaC5cIAgd/AXtB5AsoAgAiAS0AACEDIAFBADoAAEHUDCgCAEHkCygCAEHsCygCAGtqQYCAEGohBANAIABFBEACf0HcCygCACIFBEACf0HkCygCACEGQeALKAIAIgEhAANAIAAgBkkEQAJAIAAtAAAhAiAFQQFGBH8gAkENRiACQQpGcgUgAkEqRiAAQQFqIAZJcQR/IAAtAAFBL0YFQQALCw0AIABBAWohAAwCCwsLIAAhAkHcCygCAEECRiIFBH9B0AsoAgBBAnEFQQALBEAgASEAA0AgACACSQRAIAAtAABBCkYEQEGUDCAANgIAQQ4MBAsgAEEBaiEADAELCwsgAkHkCygCAEYEfyAFBH9BAAVB6AstAAALBUEBC0UEQEHgCyACQQFrIgAgAiABIAJJIAVxBH8gAC0AAEEqRgVBAAsbNgIAQegLLQAABH9BlAxB5AsoAgA2AgBBDgVBAQsMAQtB4AsgAkECaiACIAUbNgIAQdwLQQA2AgBBAAsMAQsCQAJAAkACQAJAAkBB2AsoAgBBCWsOBQABAgMEBQsQKgwFC0HgCygCAEEBay0AACEAQQEkDSAAQTBrQQpJBH9BAQUgAEEgckHhAGtBGkkLJBNB2AtBCTYCAEEADAQLEBsMAwsCf0HgCygCACIBIQADQAJAIAD9AAQAIgf9DAICAgICAgICAgICAgICAgL9Uf0MICAgICAgICAgICAgICAgIP0qIAf9DFxcXFxcXFxcXFxcXFxcXFz9I/1Q/WQgAP0ABBAiB/0MAgICAgICAgICAgICAgICAv1R/QwgICAgICAgICAgICAgICAg/SogB/0MXFxcXFxcXFxcXFxcXFxcXP0j/VD9ZEEQdHIiAkUEQCAAQSBqIQAMAgsgACACaGoiAC0AAEHcAEcNAANAIAAtAAFB9QBGBH8gAP0ABAIiB/0MMDAwMDAwMDAwMDAwMDAwMP1x/QwJCQkJCQkJCQkJCQkJCQkJ/SogB/0MICAgICAgICAgICAgICAgIP1Q/QxhYWFhYWFhYWFhYWFhYWFh/XH9DAUFBQUFBQUFBQUFBQUFBQX9Kv1Q/WRBf3NBD3ENAiAAQQZqBSAALQABQcAJai0AAEUNAiAAQQJqCyIALQAAQdwARg0ACwwBCwsgAC0AAEEiRiECQfwLKAIAKAIMQQhxBEAQB0HgCyAANgIAQewLIAA2AgAgASAAIAFrIAIQAQRAQYoMQQE6AAALQYAIKAIAQYQIKAIAECQLIAIEQEHgCyAAQQFqNgIAQdgLQfALKAIAKAIANgIAQQAMAQtB4AsgADYCACAAEBoLDAILECgMAQsgBBAyCyEADAELC0HkCygCACADOgAAEAcjEkEAIABBAUYbBH9BlAxB5AsoAgA2AgBBEQUgAAsLRQECf0GECEEANgIAIABBhAgoAgBqIgFBiAgoAgBPBEBBgAggAUEBahAFC0GECCgCACIBQYAIKAIAakGECCAAIAFqNgIACwsAQYoMLQAAQQBHCwgAQZQMKAIAC/0CAQF/QdALIAA2AgBB1AtBsAlBoAlB0AsoAgBBAnEbNgIAQdwLQQA2AgBB8AtB9AsoAgA2AgBB8AsoAgBBCjYCAEGIDEEAOgAAQYkMQQA6AABBigxBADoAAEHADigCACIAQQhqIQQgAEHEDigCAGohAANAIAAgBEsEQCAAQQhrIgAoAgAoAhAgACgCBDYCFAwBCwtBxA5BCDYCAEGEDEEANgIAQX8kBSMCJAMjAiQMQQAkEkQAAAAAAAAAACQQRAAAAAAAAAAAJAtB4AsjAjYCAEHsCyMCNgIAQeQLIwI2AgBB6AtBADoAAEEAJA1BACQTQdgLQQk2AgBB1AxBADYCAEEAJARBACQPQeAMIAE2AgBB5AwgAjYCAEHoDCADNgIAQfAMQQA2AgBB9AxBADYCAEH9DEEAOgAAQfwMQQA6AABBgA1BfzYCAEGEDUF/NgIAQZQNQQA2AgBBpA1BADYCAEG0DUEANgIAQQAkBkEAJAdBACQIQQAkFUEAJBELiQcBBn9B2AsoAgAiAkEBRiIBRQRAIAJBAkYhAQsgAUUEQCACQQhGIQELIAFFBEAgAkELRiEBC0GEDEHUDEHQCygCAEEIcQR/QQEgAUGIDC0AABsFQQALGygCACIDIwRrIQFB4AwoAgBBAXEEQCMPIgFBAEcgAUGUDSgCACICSXEEQEGQDSgCACIEIAEgBGogAiABa/wKAAALQZQNQZQNKAIAIAFrNgIAQfgMQfgMKAIAIgIgASACIAEgAkkbazYCAEGADSgCACICQX9HBEBBgA0gAiABazYCAAtBhA0oAgAiAkF/RwRAQYQNIAIgAWs2AgALIwYEQCMBIw9rJAELIANB0AwoAgBqIgQtAAAhBSAEQQA6AAADQCMEIANJBEAjBEHQDCgCAGogBBA4QdAMKAIAayQECyAAQQAjBCADRhsEQBAJCyMEIANJBH8CfyMGBH8jAQVBlA0oAgALIgFBlA0oAgBJBH9BAAVB8AwoAgALBH9B/AwtAAAFQQALRQRAIAEMAQtB9AwoAgBBAkYEf0EBBUH0DCgCAEEDRgsEf0H4DCgCAAVBhA0oAgAiAUGADSgCACICQZQNKAIAIgYgAiAGSRsiAiABIAJJGwsLBUEBC0UNAAsgBCAFOgAAAn8jBgR/IwEFQZQNKAIACyIAQZQNKAIASQR/QQAFQfAMKAIACwR/QfwMLQAABUEAC0UEQCAADAELQfQMKAIAQQJGBH9BAQVB9AwoAgBBA0YLBH9B+AwoAgAFQYQNKAIAIgBBgA0oAgAiAUGUDSgCACICIAEgAkkbIgEgACABSRsLCyQPIw8hAQUgAyQECyABRQRAIwQiAEEARyAAQdQMKAIAIgJJcQRAQdAMKAIAIgMgACADaiACIABr/AoAAAtB1AxB1AwoAgAgAGs2AgBBhAxBhAwoAgAjBCIAazYCACMKIABrJApB4A1B4A0oAgAgAGs2AgBB5A0oAgAiAkF/RwRAQeQNIAIgAGs2AgALQegNKAIAIgJBf0cEQEHoDSACIABrNgIAC0HsDSgCACICQX9HBEBB7A0gAiAAazYCAAtB8A0oAgAiAkF/RwRAQfANIAIgAGs2AgALQfQNKAIAIgJBf0cEQEH0DSACIABrNgIAC0H8DSgCACICQX9HBEBB/A0gAiAAazYCAAsjBUF/RwRAQX8jBSAAa0HgDSgCAEEASBskBQtBACQECyABCxUAQZANQdAMQeAMKAIAQQFxGygCAAsLQAQAQaAJCw4gAAAAAAAAAAAJCgAADQBBsAkLDiAAAAAAAAAAAAkAAAANAEHMDgsDTmFOAEHPDgsISW5maW5pdHk=")), this.exports = new WebAssembly.Instance(compiled, { host: { ...host2 } }).exports;
      }
      /** The whole memory. Any call into the kernel may grow it, which empties older views. */
      get memory() {
        return this.view.length === 0 && (this.view = new Uint8Array(this.exports.memory.buffer)), this.view;
      }
      bytes(at, length) {
        return this.memory.subarray(at >>> 0, (at >>> 0) + length);
      }
      text(at, length) {
        if (length <= SHORT_TEXT) {
          let { memory } = this, codes = [];
          for (let index = at >>> 0; codes.length < length && memory[index] < 128; index++)
            codes.push(memory[index]);
          if (codes.length === length) return String.fromCharCode(...codes);
        }
        return this.decoder.decode(this.bytes(at, length));
      }
      reply(text) {
        let at = this.exports.reply(text.length * 3) >>> 0, { memory } = this, length = 0;
        for (; length < text.length && length < SHORT_TEXT && text.charCodeAt(length) < 128; length++)
          memory[at + length] = text.charCodeAt(length);
        length < text.length && (length = this.encoder.encodeInto(text, this.bytes(at, text.length * 3)).written), this.exports.reply(length);
      }
      /** The kernel traps when it can't get memory. */
      explain(error) {
        return !(error instanceof WebAssembly.RuntimeError) || this.memory.length < LARGEST_BLOCK ? error : new CoreError(
          "LIMIT_EXCEEDED",
          "One object needs more memory than can be had",
          "Without --sort-keys, and with --allow-collisions, no object is held."
        );
      }
    };
  }
});

// src/strings/surrogates.ts
var isHighSurrogate, SurrogateJoiner, init_surrogates = __esm({
  "src/strings/surrogates.ts"() {
    "use strict";
    isHighSurrogate = (unit) => unit >= 55296 && unit <= 56319, SurrogateJoiner = class {
      halfPair = "";
      /** Gives the text that is ready. A first half at its end waits for the next piece, unless this is the last. */
      push(piece, isLast) {
        let text = this.halfPair + piece;
        return this.halfPair = !isLast && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "", text.slice(0, text.length - this.halfPair.length);
      }
    };
  }
});

// src/rules/casing/recase.ts
function endsCased(text) {
  return `${text}\u03A3`.toLowerCase().endsWith("\u03C2");
}
var recase, NOT_IGNORABLE, isIgnorable, Recaser, init_recase = __esm({
  "src/rules/casing/recase.ts"() {
    "use strict";
    init_surrogates();
    init_unicode();
    recase = (text, to) => to === "lower" ? text.toLowerCase() : text.toUpperCase(), NOT_IGNORABLE = unicodePattern("\\P{Case_Ignorable}"), isIgnorable = (text) => !NOT_IGNORABLE().test(text);
    Recaser = class {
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
  }
});

// src/text/strings.ts
var unescapeText, escapeText, WrittenRecaser, init_strings = __esm({
  "src/text/strings.ts"() {
    "use strict";
    init_recase();
    unescapeText = (written2) => written2.includes("\\") ? JSON.parse(`"${written2}"`) : written2, escapeText = (text) => JSON.stringify(text).slice(1, -1), WrittenRecaser = class {
      constructor(to) {
        this.to = to;
        this.recaser = new Recaser(to);
      }
      to;
      recaser;
      /** The written form of what the recaser has not settled. */
      waiting = "";
      /** Whether the last piece given out differs from what it replaces. */
      differs = !1;
      push(piece, isLast) {
        let { original, changed } = this.recaser.push(unescapeText(piece), isLast), written2 = this.waiting + piece;
        this.differs = changed !== original;
        let result = "", inWritten = 0, inChanged = 0;
        for (let inOriginal = 0; inOriginal < original.length; ) {
          let backslash = written2.indexOf("\\", inWritten), isEscape = backslash === inWritten, run6 = Math.min(original.length - inOriginal, backslash < 0 ? 1 / 0 : backslash - inWritten), units = isEscape ? original.codePointAt(inOriginal) > 65535 ? 2 : 1 : run6, width = isEscape ? written2[inWritten + 1] === "u" ? 6 * units : 2 : units, before = original.slice(inOriginal, inOriginal + units), after = changed.slice(inChanged, inChanged + recase(before, this.to).length);
          result += after === before ? written2.slice(inWritten, inWritten + width) : after, inOriginal += units, inWritten += width, inChanged += after.length;
        }
        return this.waiting = written2.slice(inWritten), result;
      }
    };
  }
});

// src/text/bridge.ts
var Bridge, init_bridge = __esm({
  "src/text/bridge.ts"() {
    "use strict";
    init_core_error();
    init_protocol();
    init_scopes();
    init_kernel();
    init_strings();
    Bridge = class {
      /** With `keepsKeys`, the rules may refuse a key but do not rename it. */
      constructor(plan, keepsKeys) {
        this.plan = plan;
        this.keepsKeys = keepsKeys;
        this.kernel = new Kernel({
          answer: (scope, key, length) => this.unlessRefused(() => this.answer(scope, this.kernel.text(key, length)), 0),
          allowSameName: (earlier, earlierLength, key, keyLength, name, nameLength) => this.unlessRefused(() => (plan.onSameName?.(this.key(earlier, earlierLength), this.key(key, keyLength), this.key(name, nameLength)), !0), !1),
          recase: (piece, length, isLast) => this.recase(this.kernel.text(piece, length), isLast !== 0),
          forgetScopes: () => this.forgetScopes(),
          renumberScope: (scope) => this.numberOf(this.formerScopes[scope])
        }), this.forgetScopes(), this.kernel.exports.setUp(Math.random() * 2 ** 32, this.answerFor(plan.top));
      }
      plan;
      keepsKeys;
      kernel;
      /** Why the last question was answered with no. */
      refusal;
      recaser;
      /** The kernel knows scopes by number. They are numbered afresh when its cache turns over, which bounds them too. */
      scopes = [];
      formerScopes = [];
      numbers = /* @__PURE__ */ new Map();
      /** Forgets a string that the last input left open. */
      reset() {
        this.recaser = void 0;
      }
      key(at, length) {
        return unescapeText(this.kernel.text(at, length));
      }
      unlessRefused(ask, no) {
        try {
          return ask();
        } catch (error) {
          if (!(error instanceof CoreError)) throw error;
          return this.refusal = error, no;
        }
      }
      answerFor({ scope, recases }) {
        return 1 /* Known */ | (recases ? 8 /* Recases */ : 0) | this.numberOf(scope) << 6 /* ScopeShift */;
      }
      answer(scope, written2) {
        let key = unescapeText(written2), outcome = this.plan.decide(this.scopes[scope], key);
        if (outcome.dropped) return this.answerFor(outcome) | 4 /* Dropped */;
        let claims = this.plan.onSameName && !(outcome.name === key && this.plan.isUncontested?.(key)), answer = this.answerFor(outcome) | (claims ? 32 /* Claims */ : 0);
        return outcome.name === key && written2 === key ? answer : (this.kernel.reply(escapeText(outcome.name)), answer | 16 /* Named */ | (outcome.name === key || this.keepsKeys ? 0 : 2 /* Renamed */));
      }
      recase(piece, isLast) {
        return this.recaser ??= new WrittenRecaser(this.plan.values ?? "lower"), this.kernel.reply(this.recaser.push(piece, isLast)), this.recaser.differs;
      }
      numberOf(scope) {
        let number = this.numbers.get(scope.id);
        return number === void 0 && (number = this.scopes.push(scope) - 1, this.numbers.set(scope.id, number)), number;
      }
      forgetScopes() {
        this.formerScopes = this.scopes, this.scopes = [], this.numbers.clear(), this.numberOf(INERT), this.numberOf(this.plan.top.scope);
      }
    };
  }
});

// src/text/bytes.ts
function concat(pieces) {
  let whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0)), at = 0;
  for (let piece of pieces)
    whole.set(piece, at), at += piece.length;
  return whole;
}
function encodeText(text) {
  let encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  let pieces = text.split(/[\ud800-\udfff]/u).flatMap((piece) => [Uint8Array.of(UNDECODABLE), encoder.encode(piece)]);
  return concat(pieces.slice(1));
}
var NO_BYTES, copyOf, UNDECODABLE, init_bytes = __esm({
  "src/text/bytes.ts"() {
    "use strict";
    NO_BYTES = new Uint8Array(), copyOf = (bytes) => new Uint8Array(bytes);
    UNDECODABLE = 255;
  }
});

// src/text/place.ts
function faultPlace(kernel, firstLine) {
  let { exports: exports2 } = kernel, at = exports2.faultAt();
  exports2.countUpTo(at);
  let behind = Math.min(at - exports2.inputStart(), 256 /* Context */), ahead = kernel.text(at, Math.min(exports2.inputEnd() - at, 256 /* Context */)), before = [
    ...kernel.text(at - behind, behind).replace(/^.*\n/s, "").replace(/^\ufeff/, "")
  ], after = [...ahead.replace(/\r?\n.*/s, "")], place = {
    line: firstLine + exports2.linesBefore(),
    column: exports2.columnsBefore() + 1,
    before: (before.length > EXCERPT ? "\u2026" : "") + before.slice(-EXCERPT).join(""),
    after: after.slice(0, EXCERPT).join("") + (after.length > EXCERPT ? "\u2026" : "")
  };
  return { place, reachesEnd: place.after === ahead };
}
var EXCERPT, init_place = __esm({
  "src/text/place.ts"() {
    "use strict";
    init_protocol();
    EXCERPT = 40;
  }
});

// src/limits.ts
var init_limits = __esm({
  "src/limits.ts"() {
    "use strict";
  }
});

// src/errors/too-deep.ts
var tooDeep, init_too_deep = __esm({
  "src/errors/too-deep.ts"() {
    "use strict";
    init_limits();
    init_core_error();
    tooDeep = () => new CoreError(
      "LIMIT_EXCEEDED",
      `Nesting is deeper than the limit of ${1e4.toLocaleString("en-US")}`,
      "Look for brackets that are never closed."
    );
  }
});

// src/text/syntax-errors.ts
function unexpected(status, { before, after }, endsInput) {
  let wantsValue = status === 4 /* ExpectedValue */;
  if (wantsValue && endsInput && isCutWord(after)) return CUT_SHORT;
  for (let [pattern, ...wording] of wantsValue ? [...CAUSES, ...VALUE_CAUSES] : CAUSES)
    if (pattern.test(after)) return wording;
  if (status === 5 /* ExpectedKey */ && /^[\w$\u00c0-\uffff]/.test(after)) return UNQUOTED_KEY;
  if (/\d$/.test(before) && /^[\d.eEx]/.test(after) || wantsValue && /^[-+.]/.test(after)) return BAD_NUMBER;
  let [wanted, advice] = EXPECTED[status];
  return [`Expected ${wanted}, but found ${quote(/^\w{1,10}|^./su.exec(after)?.[0] ?? "")}`, advice];
}
function inString(status, { after }) {
  return status === 15 /* BadEscape */ ? ["This is not a JSON escape", "Write a backslash as \\\\, and give \\u four hex digits."] : after === "" || after.startsWith("\r") ? ["A string has a raw line break", "Write it as \\n, or close the string if its quote is missing."] : [`A string has the raw control character ${quote(after.charAt(0))}`, "Write it as an escape, as shown here."];
}
function wordingOf(status, place, endsInput) {
  return status === 10 /* SecondValue */ && /\r\s*$/.test(place.before) ? CR_ALONE : FIXED[status] ?? (status in EXPECTED ? unexpected(status, place, endsInput) : inString(status, place));
}
function syntaxError(status, place, endsInput) {
  if (status === 21 /* TooDeep */) return tooDeep();
  let [reason, advice, code = "INVALID_JSON"] = wordingOf(status, place, endsInput);
  return new CoreError(code, reason, advice);
}
var CUT_SHORT, LENIENT, FIXED, EXPECTED, CAUSES, VALUE_CAUSES, BAD_NUMBER, CR_ALONE, UNQUOTED_KEY, isCutWord, openComment, init_syntax_errors = __esm({
  "src/text/syntax-errors.ts"() {
    "use strict";
    init_core_error();
    init_too_deep();
    init_protocol();
    init_quote();
    CUT_SHORT = [
      "The input is cut short: it ends in the middle of a value",
      "Check that whatever wrote it has finished, and that every bracket and quote is closed."
    ], LENIENT = "or leave out --strict.", FIXED = {
      12: CUT_SHORT,
      13: [
        "The record is cut short: its line ends in the middle of a value",
        "Each line must hold a whole value. If values span lines, leave out --lines, and pipe in a file named .ndjson or .jsonl."
      ],
      11: ["The input is empty: it holds no JSON value", "Check that whatever wrote it has finished."],
      10: [
        "A second value starts here",
        "Only one is allowed: in the input under --strict, and on each line under --lines."
      ],
      17: ["These bytes are not UTF-8", "Convert the text to UTF-8 first.", "INVALID_ENCODING"],
      18: ["Strict JSON has no comments", `Remove the comment, ${LENIENT}`],
      19: ["Strict JSON has no trailing commas", `Remove the comma before this, ${LENIENT}`],
      20: ["Strict JSON has no NaN or Infinity", `Write null or a string, ${LENIENT}`],
      22: ["This key is longer than the limit of 1 MiB", "Look for a missing quote.", "LIMIT_EXCEEDED"]
    }, EXPECTED = {
      4: [
        "a value",
        "A value is an object, an array, a string in double quotes, a number, true, false or null."
      ],
      5: ["a key", "A key is a string in double quotes."],
      6: ["a colon", "Put a colon between the key and its value."],
      7: ["a comma or }", "Look for a missing comma or brace, or a quote that is not escaped."],
      8: ["a comma or ]", "Look for a missing comma or bracket, or a quote that is not escaped."],
      9: ["a space", "Put a space or a line break between two values."]
    }, CAUSES = [
      [/^'/, "JSON has no single quotes", "Use double quotes. In Python, write json.dumps(x) rather than str(x)."],
      [
        /^[\u2018-\u201e]/,
        "JSON has no curly quotes",
        "A word processor may have put them in. Use straight double quotes."
      ],
      [/^`/, "This looks like a Markdown code fence", "Remove the lines with backticks around the JSON."],
      [/^</, "This looks like HTML or XML, not JSON", "A server may have sent an error page. Check the request."],
      [/^#/, "JSON has no # comments", "Write // or /* */."],
      [/^\0/, "The text has a zero byte", "The file may be damaged or binary, or join parts in different encodings."],
      [/^\ufeff/, "A byte-order mark stands inside a value", "Remove it. The text before it may have been cut short."],
      [/^\u00a0/, "JSON has no non-breaking spaces", "They often come from a web page. Use plain spaces."]
    ], VALUE_CAUSES = [
      [
        /^(None|True|False)\b/,
        "This is Python's spelling of a value",
        "Write null, true and false, as json.dumps(x) does."
      ],
      [/^undefined\b/, "JSON has no undefined", "Write null, or leave the member out."]
    ], BAD_NUMBER = [
      "This is not a JSON number",
      "A number has no leading zero or plus sign, and has digits on both sides of its point. Otherwise put it in quotes."
    ], CR_ALONE = [
      "A second value starts here, after a CR with no LF",
      "A record ends at LF or CRLF. Convert the line ends first: tr '\\r' '\\n'."
    ], UNQUOTED_KEY = ["This key has no quotes", "Put it in double quotes."], isCutWord = (text) => text !== "" && ["true", "false", "null", "NaN", "Infinity", "-Infinity"].some((word) => word.startsWith(text));
    openComment = (line) => new CoreError(
      "INVALID_JSON",
      `The comment that starts on line ${line} is not closed`,
      "End it with */. Under --lines, a comment must end on its own line."
    );
  }
});

// src/text/pass.ts
function layoutOf(reading) {
  if (!hasLayout(reading)) return [0, 0, SPACE];
  let { compact, lines, sortKeys, indent = SORTED_INDENT } = reading, layout = 1 /* On */ | (compact ? 0 : 2 /* Comments */) | (sortKeys ? 4 /* Sorted */ : 0);
  return compact || lines ? [layout, 0, SPACE] : indent === "tab" ? [layout, 1, TAB] : [layout, indent, SPACE];
}
var SPACE, TAB, SORTED_INDENT, hasLayout, Pass, init_pass = __esm({
  "src/text/pass.ts"() {
    "use strict";
    init_protocol();
    init_bridge();
    init_bytes();
    init_place();
    init_syntax_errors();
    SPACE = 32, TAB = 9, SORTED_INDENT = 2, hasLayout = ({ indent, compact, sortKeys }) => indent !== void 0 || !!(compact || sortKeys);
    Pass = class {
      bridge;
      planMode;
      firstLine = 1;
      /** After a fault: how many bytes of the last chunk came before it. It is negative if it was in an earlier one. */
      faultOffset = 0;
      /** With `forParser`, keys are checked but not renamed, and `NaN` becomes a number that a strict parser takes. */
      constructor(plan, forParser = !1) {
        this.bridge = new Bridge(plan, forParser), this.planMode = (plan.drops ? 8 /* Drops */ : 0) | (forParser ? 16 /* Finite */ : 0);
      }
      /** Whether a key, a string or a member has changed since `begin`. Layout does not count. */
      get hasEdits() {
        return this.bridge.kernel.exports.hasEdits() !== 0;
      }
      /** Whether any record of any input has come through. */
      get hasRecords() {
        return this.bridge.kernel.exports.hasRecords() !== 0;
      }
      get memorySize() {
        return this.bridge.kernel.memory.length;
      }
      /** The number of the line that the input so far ends in. Only for an input with nothing left unfinished. */
      get line() {
        let { exports: exports2 } = this.bridge.kernel;
        return exports2.countUpTo(exports2.inputEnd()), this.firstLine + exports2.linesBefore();
      }
      begin(reading, firstLine = 1) {
        let { strict, lines, needsValue } = reading, mode = (strict ? 1 /* Strict */ : 0) | (lines ? 2 /* Lines */ : strict || needsValue ? 4 /* NeedsValue */ : 0);
        this.firstLine = firstLine, this.bridge.reset(), this.bridge.kernel.exports.begin(this.planMode | mode, ...layoutOf(reading)), this.setLineEnd([10]);
      }
      setLineEnd([first = 0, second = 0]) {
        this.bridge.kernel.exports.setLineEnd(first | second << 8);
      }
      /** Everything before a fault comes out before it is thrown. */
      *push(chunk, isLast) {
        let { kernel } = this.bridge, { exports: exports2 } = kernel, offset = 0;
        try {
          do {
            let slice = chunk.subarray(offset, offset + 131072 /* Chunk */), isLastSlice = isLast && offset + slice.length === chunk.length, room = exports2.inputRoom();
            kernel.memory.set(slice, room), exports2.feed(slice.length, isLastSlice);
            let status;
            do {
              status = exports2.run();
              let isFinished = isLastSlice && status === 1 /* Hungry */;
              for (let length = exports2.takePiece(isFinished); length > 0; length = exports2.takePiece(isFinished))
                yield kernel.bytes(exports2.pieceAt(), length);
            } while (status === 2 /* Full */);
            if (status !== 1 /* Hungry */)
              throw this.faultOffset = offset + exports2.faultAt() - room, this.errorFor(status, isLastSlice);
            offset += slice.length;
          } while (offset < chunk.length);
        } catch (error) {
          throw kernel.explain(error);
        }
      }
      errorFor(status, isLast) {
        let { place, reachesEnd } = faultPlace(this.bridge.kernel, this.firstLine), fault = status === 3 /* Refused */ ? this.bridge.refusal : status === 14 /* OpenComment */ ? openComment(this.firstLine + this.bridge.kernel.exports.linesBeforeComment()) : syntaxError(status, place, isLast && reachesEnd);
        return fault.place = place, fault;
      }
    };
  }
});

// src/io/bytes/chunks.ts
async function* only(bytes) {
  yield bytes;
}
async function* inChunks(texts) {
  let joined = "";
  for (let text of texts)
    joined += text, !(joined.length < TEXT_CHUNK) && (yield Buffer.from(joined), joined = "");
  joined && (yield Buffer.from(joined));
}
async function drain(chunks, sink) {
  for await (let chunk of chunks) await sink(chunk);
}
async function* tap(chunks, look) {
  for await (let chunk of chunks)
    look(chunk), yield chunk;
}
async function* recut(chunks, endOf) {
  let rest = new Uint8Array();
  for await (let chunk of chunks) {
    let bytes = rest.length > 0 ? concat([rest, chunk]) : chunk, end = endOf(bytes);
    rest = copyOf(bytes.subarray(end)), end > 0 && (yield bytes.subarray(0, end));
  }
  rest.length > 0 && (yield rest);
}
async function readAll(chunks) {
  let copies = [];
  for await (let chunk of chunks) copies.push(copyOf(chunk));
  return Buffer.concat(copies);
}
async function peek(chunks, enough) {
  let iterator = chunks[Symbol.asyncIterator](), head = new Uint8Array(), isDone = !1;
  for (; !isDone && !enough(head); ) {
    let earlier = copyOf(head), next = await iterator.next();
    isDone = next.done === !0, head = isDone ? earlier : earlier.length > 0 ? concat([earlier, next.value]) : next.value;
  }
  let close = async () => iterator.return?.();
  return {
    head,
    close,
    async *from(skipped) {
      try {
        head.length > skipped && (yield head.subarray(skipped)), isDone || (yield* { [Symbol.asyncIterator]: () => iterator });
      } finally {
        await close();
      }
    }
  };
}
var asBuffer, TEXT_CHUNK, init_chunks = __esm({
  "src/io/bytes/chunks.ts"() {
    "use strict";
    init_bytes();
    asBuffer = (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    TEXT_CHUNK = 32 * 1024;
  }
});

// src/io/bytes/encodings.ts
function asciiIn({ width, isBigEndian }, character) {
  let unit = new Uint8Array(width);
  return unit[isBigEndian ? width - 1 : 0] = character, unit;
}
function detectEncoding(head) {
  let marked2 = UNICODE.find(({ mark }) => startsWith(head, mark));
  if (marked2) return { encoding: marked2, hasMark: !0 };
  if (head[0] !== 0 && head[1] !== 0) return;
  let first = head.subarray(0, 4).find((byte) => byte !== 0), encoding2 = UNICODE.find(
    (wide) => wide.width > 1 && isAscii(first) && startsWith(head, [...asciiIn(wide, first)])
  );
  return encoding2 && { encoding: encoding2, hasMark: !1 };
}
var UTF_8, UNICODE, startsWith, isAscii, showsEncoding, init_encodings = __esm({
  "src/io/bytes/encodings.ts"() {
    "use strict";
    UTF_8 = { name: "UTF-8", width: 1, isBigEndian: !1, mark: [239, 187, 191] }, UNICODE = [
      UTF_8,
      { name: "UTF-32LE", width: 4, isBigEndian: !1, mark: [255, 254, 0, 0] },
      { name: "UTF-32BE", width: 4, isBigEndian: !0, mark: [0, 0, 254, 255] },
      { name: "UTF-16LE", width: 2, isBigEndian: !1, mark: [255, 254] },
      { name: "UTF-16BE", width: 2, isBigEndian: !0, mark: [254, 255] }
    ], startsWith = (bytes, start) => start.every((byte, at) => bytes[at] === byte), isAscii = (byte) => byte !== void 0 && byte > 0 && byte < 128, showsEncoding = (head) => head.length >= 4 || isAscii(head[0]) && isAscii(head[1]);
  }
});

// src/io/bytes/gzip-header.ts
function keptHeader(head) {
  let flags = head[3] ?? 0, extraLength = (head[10] ?? 0) + 256 * (head[11] ?? 0), start = 10 + (flags & HAS_EXTRA ? 2 + extraLength : 0), end = start;
  for (let field of [HAS_NAME, HAS_COMMENT]) flags & field && (end = head.indexOf(0, end) + 1 || 1 / 0);
  if (end > head.length) return;
  let header = Buffer.concat([head.subarray(0, 10), head.subarray(start, end)]);
  return header[3] = flags & ~(HAS_CHECKSUM | HAS_EXTRA), header;
}
var HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT, PLAIN_HEADER, init_gzip_header = __esm({
  "src/io/bytes/gzip-header.ts"() {
    "use strict";
    [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16], PLAIN_HEADER = Uint8Array.of(31, 139, 8, 0, 0, 0, 0, 0, 0, 3);
  }
});

// src/io/bytes/gzip.ts
var gzip_exports = {};
__export(gzip_exports, {
  compress: () => compress,
  decompress: () => decompress,
  keepingHeader: () => keepingHeader
});
async function* step(stream, chunk) {
  let isDone = !1, wake = () => {
  }, onEvent = () => wake(), onDone = () => {
    isDone = !0, wake();
  };
  for (stream.on("readable", onEvent).on("close", onDone), chunk ? stream.write(chunk, onDone) : stream.end(); ; ) {
    let output = stream.read();
    if (output) yield output;
    else {
      if (stream.errored) throw stream.errored;
      if (isDone || stream.closed) break;
      await new Promise((resolve) => wake = resolve);
    }
  }
  stream.off("readable", onEvent).off("close", onDone);
}
async function* compress(chunks, header = PLAIN_HEADER) {
  let stream = (0, import_node_zlib.createDeflateRaw)({ chunkSize: CHUNK_SIZE2 }).on("error", () => {
  }), trailer = new DataView(new ArrayBuffer(8));
  try {
    yield header;
    for await (let chunk of chunks)
      trailer.setUint32(0, (0, import_node_zlib.crc32)(chunk, trailer.getUint32(0, !0)), !0), trailer.setUint32(4, trailer.getUint32(4, !0) + chunk.length, !0), yield* step(stream, chunk);
    yield* step(stream, void 0), yield new Uint8Array(trailer.buffer);
  } finally {
    stream.destroy();
  }
}
async function keepingHeader(stored) {
  let start = await peek(stored, (head) => head.length > LONGEST_HEADER || keptHeader(head) !== void 0), header = keptHeader(start.head);
  return { stored: start.from(0), compress: (text) => compress(text, header) };
}
async function* decompress(chunks) {
  let stream = (0, import_node_zlib.createGunzip)({ chunkSize: CHUNK_SIZE2 }).on("error", () => {
  }), given2 = 0;
  try {
    for await (let chunk of chunks)
      if (stream.bytesWritten === given2 && (yield* step(stream, chunk)), given2 += chunk.length, chunk.subarray(Math.max(0, chunk.length - (given2 - stream.bytesWritten))).some((byte) => byte !== 0))
        throw new CommandError("Other data follows the gzip stream", "Split the file there.");
    stream.bytesWritten === given2 && (yield* step(stream, void 0));
  } catch (error) {
    throw codeOf(error) === "Z_BUF_ERROR" ? new CommandError("The gzip stream is cut short", "Check that whatever wrote or fetched it has finished.") : codeOf(error)?.startsWith("Z_") ? new CommandError(`The gzip stream is damaged: ${error.message}`, "Fetch it again.") : error;
  } finally {
    stream.destroy();
  }
}
var import_node_zlib, LONGEST_HEADER, CHUNK_SIZE2, init_gzip = __esm({
  "src/io/bytes/gzip.ts"() {
    "use strict";
    import_node_zlib = require("node:zlib");
    init_command_error();
    init_chunks();
    init_gzip_header();
    LONGEST_HEADER = 256 * 1024, CHUNK_SIZE2 = 64 * 1024;
  }
});

// src/io/bytes/compression.ts
function compressionFor(file) {
  let format = compressionNamed(file);
  if (!format || format.codec) return format;
  throw new CommandError(
    `The name asks for ${format.name}, which can't be written`,
    `End it in .gz, or use a pipe: jsonkeys \u2026 | ${format.name} > FILE`
  );
}
var FORMATS, compressionIn, compressionNamed, withoutCompression, init_compression = __esm({
  "src/io/bytes/compression.ts"() {
    "use strict";
    init_command_error();
    init_encodings();
    FORMATS = [
      { name: "gzip", ending: /\.gz$/i, magic: [31, 139], unpack: "gzip -dc", codec: () => Promise.resolve().then(() => (init_gzip(), gzip_exports)) },
      { name: "zstd", ending: /\.zstd?$/i, magic: [40, 181, 47, 253], unpack: "zstd -dc" },
      { name: "xz", ending: /\.(xz|lzma)$/i, magic: [253, 55, 122, 88], unpack: "xz -dc" },
      { name: "bzip2", ending: /\.bz2$/i, magic: [66, 90, 104], unpack: "bzip2 -dc" },
      { name: "zip", ending: /\.zip$/i, magic: [80, 75, 3, 4], unpack: "unzip -p" },
      { name: "lz4", ending: /\.lz4$/i, magic: [4, 34, 77, 24], unpack: "lz4 -dc" },
      { name: "7z", ending: /\.7z$/i, magic: [55, 122, 188, 175], unpack: "7z x -so" },
      // Alone, `.br` is more often a country.
      { name: "brotli", ending: /(?<=json[cl]?)\.br$/i, unpack: "brotli -dc" }
    ], compressionIn = (head) => FORMATS.find(({ magic }) => magic && startsWith(head, magic)), compressionNamed = (file) => FORMATS.find(({ ending }) => ending.test(file)), withoutCompression = (file) => file.replace(compressionNamed(file)?.ending ?? "", "");
  }
});

// src/io/bytes/comparison.ts
var Comparison, init_comparison = __esm({
  "src/io/bytes/comparison.ts"() {
    "use strict";
    init_bytes();
    Comparison = class {
      surplus = [];
      leader = "before";
      /** Whether they differ so far. */
      differs = !1;
      /** Once both have ended. */
      get isEqual() {
        return !this.differs && this.surplus.length === 0;
      }
      add(side, bytes) {
        let rest = bytes;
        for (; side !== this.leader && rest.length > 0 && this.surplus.length > 0; ) {
          let other = this.surplus[0], length = Math.min(rest.length, other.length);
          Buffer.compare(rest.subarray(0, length), other.subarray(0, length)) !== 0 && (this.differs = !0), this.differs ? this.surplus = [] : length < other.length ? this.surplus[0] = other.subarray(length) : this.surplus.shift(), rest = rest.subarray(length);
        }
        this.differs || rest.length === 0 || (this.leader = side, this.surplus.push(copyOf(rest)));
      }
    };
  }
});

// src/io/bytes/gb18030.ts
function gb18030Screen() {
  let length = 0, number = 0;
  return (bytes) => {
    for (let at = 0; at < bytes.length; at++) {
      let [first, count] = length % 2 === 0 ? [129, 126] : [48, 10], digit = bytes[at] - first;
      number = (length === 0 ? 0 : number * count) + digit, length = digit >= 0 && digit < count ? length + 1 : 0, !(length < 4) && (isDefined(number) || (bytes[at] = 255), length = 0);
    }
  };
}
var isDefined, init_gb18030 = __esm({
  "src/io/bytes/gb18030.ts"() {
    "use strict";
    isDefined = (number) => number <= 39419 || number >= 189e3 && number <= 1237575;
  }
});

// src/io/bytes/look-alike.ts
async function* refusingUtf8(chunks, { name }) {
  let decoder = new TextDecoder("utf-8", { fatal: !0 }), decodes = (chunk) => {
    try {
      return decoder.decode(chunk, { stream: chunk !== void 0 }), !0;
    } catch {
      return !1;
    }
  }, isUtf82 = !0, isPlain = !0;
  for await (let chunk of chunks)
    isUtf82 &&= decodes(chunk), isPlain &&= (0, import_node_buffer.isAscii)(chunk), yield chunk;
  if (isUtf82 && !isPlain && decodes())
    throw new CommandError(
      `This reads as UTF-8, and writing it as ${name} could garble it`,
      "Leave out --encoding for this file."
    );
}
var import_node_buffer, init_look_alike = __esm({
  "src/io/bytes/look-alike.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_command_error();
  }
});

// src/io/bytes/transcode.ts
async function namedEncoding(name) {
  if (/^((unicode11)?utf(8|16|32)|ucs[24])([lb]e|sig|bom)?$/.test(canonical(name))) return UTF_8;
  let iconv = await loadIconv();
  if (iconv.encodingExists(name) && iconv.encode(JSON_SYNTAX, name).toString("latin1") === JSON_SYNTAX) return { name, width: 1, isBigEndian: !1, mark: [] };
  throw new CommandError(
    `--encoding does not know ${quote(name)}`,
    "Name a code page such as windows-1252, latin1, shift_jis or gbk."
  );
}
function decodeUnits(units, { width, isBigEndian }) {
  if (units.length < width) return "\uD800";
  if (width === 2) return (isBigEndian ? Buffer.from(units).swap16() : units).toString("utf16le");
  let text = "";
  for (let at = 0; at < units.length; at += width) {
    let point = isBigEndian ? units.readUInt32BE(at) : units.readUInt32LE(at);
    text += point > 1114111 || point >= 55296 && point <= 57343 ? UNDEFINED_CHARACTER : String.fromCodePoint(point);
  }
  return text;
}
async function* decodeWide(units, encoding2) {
  let surrogates = new SurrogateJoiner();
  for await (let chunk of units) yield encodeText(surrogates.push(decodeUnits(asBuffer(chunk), encoding2), !1));
  yield encodeText(surrogates.push("", !0));
}
async function* decodeCodePage(chunks, { name }, mustEncodeBack) {
  let iconv = await loadIconv(), decoder = Object.assign(iconv.getDecoder(name, { stripBOM: !1 }), {
    defaultCharUnicode: UNDEFINED_CHARACTER
  }), hasReplacement = iconv.encode("\uFFFD", name).length > 1, screen = hasReplacement ? gb18030Screen() : void 0, roundTrip = new Comparison(), convert = (decoded) => (mustEncodeBack && roundTrip.add("after", iconv.encode(decoded, name)), encodeText(hasReplacement ? decoded : decoded.replaceAll("\uFFFD", UNDEFINED_CHARACTER)));
  for await (let chunk of wholeCharacters(chunks)) {
    mustEncodeBack && roundTrip.add("before", chunk);
    let bytes = Buffer.from(chunk);
    screen?.(bytes), yield convert(decoder.write(bytes));
  }
  if (yield convert(decoder.end() ?? ""), !roundTrip.isEqual)
    throw new CommandError(
      `Its text would not encode back to the same bytes in ${name}`,
      "Write it to another file with --output, as UTF-8."
    );
}
function toUtf8(units, encoding2, mustEncodeBack) {
  return encoding2.width > 1 ? decodeWide(units, encoding2) : decodeCodePage(mustEncodeBack ? refusingUtf8(units, encoding2) : units, encoding2, mustEncodeBack);
}
async function* fromUtf8(chunks, { name }) {
  let iconv = await loadIconv(), survives = (text, bytes = iconv.encode(text, name)) => iconv.decode(bytes, name, { stripBOM: !1 }) === text;
  for await (let chunk of chunks) {
    let text = asBuffer(chunk).toString(), bytes = iconv.encode(text, name);
    if (!survives(text, bytes)) {
      let missing = [...text].find((character) => !survives(character)) ?? "";
      throw new CommandError(
        `The new text has ${quote(missing)}, which ${name} can't hold`,
        "Write it to another file with --output, as UTF-8."
      );
    }
    yield bytes;
  }
}
var UNDEFINED_CHARACTER, LONG_RUN, JSON_SYNTAX, loadIconv, canonical, wholeUnits, endsCharacter, wholeCharacters, init_transcode = __esm({
  "src/io/bytes/transcode.ts"() {
    "use strict";
    init_command_error();
    init_quote();
    init_surrogates();
    init_bytes();
    init_chunks();
    init_comparison();
    init_encodings();
    init_gb18030();
    init_look_alike();
    UNDEFINED_CHARACTER = "\uDC00", LONG_RUN = 4096, JSON_SYNTAX = `
 {"a":[1]}`, loadIconv = async () => (await import("iconv-lite")).default, canonical = (name) => name.toLowerCase().replace(/:\d{4}$|[^\da-z]/g, "");
    wholeUnits = (chunks, width) => recut(chunks, ({ length }) => length - length % width);
    endsCharacter = (byte, at, bytes) => byte < 48 || (byte | (bytes[at - 1] ?? 128)) < 128, wholeCharacters = (chunks) => recut(chunks, (bytes) => bytes.findLastIndex(endsCharacter) + 1 || (bytes.length > LONG_RUN ? bytes.length : 0));
  }
});

// src/io/bytes/source.ts
async function openSource(stored, options) {
  let start = await peek(stored, showsEncoding), compress2, codec = await compressionIn(start.head)?.codec?.();
  if (codec) {
    let kept = options.mustEncodeBack ? await codec.keepingHeader?.(start.from(0)) : void 0;
    compress2 = (kept ?? codec).compress, start = await peek(codec.decompress(kept?.stored ?? start.from(0)), showsEncoding);
  }
  let unread = compressionIn(start.head);
  if (unread)
    throw await start.close(), new CommandError(
      `This is compressed ${codec ? "twice, the first time " : ""}with ${unread.name}`,
      `Unpack it first: ${codec ? "\u2026 | " : ""}${unread.unpack} ${codec ? "" : "FILE "}| jsonkeys \u2026`
    );
  let { encoding: encoding2, hasMark } = detectEncoding(start.head) ?? { encoding: options.encoding ?? UTF_8, hasMark: !1 }, form = { compress: compress2, encoding: encoding2, hasMark }, body = start.from(hasMark ? encoding2.mark.length : 0);
  if (encoding2 === UTF_8) return { form, text: body };
  let units = tap(wholeUnits(body, encoding2.width), (chunk) => options.onUndecoded?.(chunk, encoding2));
  return { form, text: toUtf8(units, encoding2, options.mustEncodeBack ?? !1) };
}
function storeAs(text, { compress: compress2, encoding: encoding2, hasMark }) {
  async function* encoded() {
    hasMark && (yield Uint8Array.from(encoding2.mark)), yield* encoding2 === UTF_8 ? text : fromUtf8(text, encoding2);
  }
  return compress2 ? compress2(encoded()) : encoded();
}
async function* compressed(text, compression) {
  yield* (await compression?.codec?.())?.compress(text) ?? text;
}
var init_source = __esm({
  "src/io/bytes/source.ts"() {
    "use strict";
    init_command_error();
    init_chunks();
    init_compression();
    init_encodings();
    init_transcode();
  }
});

// src/io/files/identity.ts
var import_node_fs3, statOf, isSameFile, isOneOf, init_identity = __esm({
  "src/io/files/identity.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs"), statOf = (file) => (0, import_node_fs3.statSync)(file, { bigint: !0, throwIfNoEntry: !1 }), isSameFile = (a, b) => a !== void 0 && b !== void 0 && a.isFile() && a.dev === b.dev && a.ino === b.ino, isOneOf = (files, stats) => files.some((file) => isSameFile(file, stats));
  }
});

// src/io/files/destination.ts
function follow(file) {
  let path7 = (0, import_node_path2.join)(import_node_fs4.realpathSync.native((0, import_node_path2.dirname)(file)), (0, import_node_path2.basename)(file)), [, owner, number] = DESCRIPTOR.exec(path7) ?? [];
  if (owner)
    return owner === "/dev" || owner === import_node_fs4.realpathSync.native("/proc/self") ? { kind: "descriptor", descriptor: Number(number) } : { kind: "device", path: path7 };
  let entry = (0, import_node_fs4.lstatSync)(path7, { throwIfNoEntry: !1 });
  return entry?.isSymbolicLink() ? follow(pathFrom((0, import_node_path2.dirname)(path7), (0, import_node_fs4.readlinkSync)(path7))) : { kind: !entry || entry.isFile() ? "file" : "device", path: path7 };
}
function locate(name) {
  let descriptor = STANDARD_STREAMS.indexOf(name);
  if (descriptor >= 0) return { kind: "descriptor", descriptor, stats: (0, import_node_fs4.fstatSync)(descriptor, { bigint: !0 }) };
  let device = isWindows && WINDOWS_DEVICE.exec(withSlashes(name));
  if (device) return { kind: "device", path: `\\\\.\\${device[1] ?? device[2]}`, stats: void 0 };
  let stats = statOf(name);
  if (stats?.isDirectory()) throw new CommandError("This is a folder", "Name a file.");
  if (/(^|\/)\.{0,2}$/.test(withSlashes(name))) throw new CommandError("This is no name for a file", "Name a file.");
  return { ...follow(name), stats };
}
function openDirectly(destination) {
  return destination.kind === "descriptor" ? destination.descriptor : (0, import_node_fs4.openSync)(destination.path, destination.kind === "device" && destination.stats?.isFile() ? "a" : "w");
}
var import_node_fs4, import_node_path2, STANDARD_STREAMS, DESCRIPTOR, WINDOWS_DEVICE, destinationOf, init_destination = __esm({
  "src/io/files/destination.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs"), import_node_path2 = require("node:path");
    init_command_error();
    init_compression();
    init_identity();
    init_paths();
    STANDARD_STREAMS = ["/dev/stdin", "/dev/stdout", "/dev/stderr"], DESCRIPTOR = /^(\/dev|\/proc\/\d+)(?:\/task\/\d+)?\/fd\/(\d+)$/, WINDOWS_DEVICE = /^(?:\/\/\.\/(.+)|(nul|con|prn|aux|(?:com|lpt)\d):?)$/i;
    destinationOf = (name) => ({
      name,
      compression: compressionFor(name),
      ...locate(name)
    });
  }
});

// src/io/files/replace.ts
function keepOwner(descriptor, old) {
  let fresh = (0, import_node_fs5.fstatSync)(descriptor, { bigint: !0 });
  try {
    (fresh.uid !== old.uid || fresh.gid !== old.gid) && (0, import_node_fs5.fchownSync)(descriptor, Number(old.uid), Number(old.gid));
  } catch (error) {
    throw codeOf(error) !== "EPERM" ? error : new CommandError("Its owner can't be kept", "Run as its owner, or write to a new file with --output.");
  }
}
function keepAccessList(from, to) {
  if (process.platform !== "linux") return;
  let { spawnSync } = process.getBuiltinModule("node:child_process");
  spawnSync("/bin/cp", ["--attributes-only", "--preserve=mode", "--", from, to], { stdio: "ignore" });
}
function syncFolder(folder) {
  try {
    let descriptor = (0, import_node_fs5.openSync)(folder, "r");
    try {
      (0, import_node_fs5.fsyncSync)(descriptor);
    } finally {
      (0, import_node_fs5.closeSync)(descriptor);
    }
  } catch (error) {
    if (!["EPERM", "EACCES", "EISDIR", "EINVAL", "ENOTSUP"].includes(codeOf(error) ?? "")) throw error;
  }
}
function refuseIfTouched(target, old) {
  let now = statOf(target);
  if (!(isSameFile(now, old) && now?.size === old.size && now.mtimeNs === old.mtimeNs))
    throw new CommandError(
      "Something else changed it in the meantime, so it was left as it is",
      "Run again when that has finished."
    );
}
async function replaceFile(target, name, content) {
  let old = statOf(target);
  old && (0, import_node_fs5.accessSync)(target, import_node_fs5.constants.W_OK);
  let temporary = (0, import_node_path3.join)((0, import_node_path3.dirname)(target), `.jsonkeys-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`), callOff = removeOnExit(temporary);
  try {
    let descriptor = (0, import_node_fs5.openSync)(temporary, "wx", old ? 384 : 438);
    try {
      old && (keepOwner(descriptor, old), keepAccessList(target, temporary)), await drain(await content(), descriptorSink(descriptor, name)), old && (0, import_node_fs5.fchmodSync)(descriptor, Number(old.mode) & 4095), (0, import_node_fs5.fsyncSync)(descriptor);
    } finally {
      (0, import_node_fs5.closeSync)(descriptor);
    }
    old && refuseIfTouched(target, old), (0, import_node_fs5.renameSync)(temporary, target), syncFolder((0, import_node_path3.dirname)(target));
  } finally {
    (0, import_node_fs5.rmSync)(temporary, { force: !0 }), callOff();
  }
}
async function writeOutput(destination, text) {
  let content = compressed(text, destination.compression);
  if (destination.kind === "file") return replaceFile(destination.path, destination.name, () => content);
  let descriptor = openDirectly(destination);
  try {
    await drain(content, descriptorSink(descriptor, destination.name));
  } finally {
    destination.kind === "device" && (0, import_node_fs5.closeSync)(descriptor);
  }
}
var import_node_fs5, import_node_path3, init_replace = __esm({
  "src/io/files/replace.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs"), import_node_path3 = require("node:path");
    init_command_error();
    init_chunks();
    init_descriptors();
    init_source();
    init_signals();
    init_destination();
    init_identity();
  }
});

// src/text/document-rewriter.ts
var LINE_END_WINDOW, DocumentRewriter, init_document_rewriter = __esm({
  "src/text/document-rewriter.ts"() {
    "use strict";
    init_bytes();
    init_pass();
    LINE_END_WINDOW = 64 * 1024, DocumentRewriter = class {
      constructor(pass, reading) {
        this.pass = pass;
        pass.begin(reading), hasLayout(reading) && (this.head = []);
      }
      pass;
      /** The start of the input, held until it shows which line end a layout should use. */
      head;
      headLength = 0;
      endsInReturn = !1;
      *push(chunk) {
        if (this.head && chunk.length > 0) {
          let lineEnd = this.findLineEnd(chunk);
          if (!lineEnd) {
            this.head.push(copyOf(chunk)), this.headLength += chunk.length;
            return;
          }
          yield* this.release(this.head, lineEnd);
        }
        yield* this.pass.push(chunk, !1);
      }
      *end() {
        this.head && (yield* this.release(this.head, [this.endsInReturn ? 13 : 10])), yield* this.pass.push(NO_BYTES, !0);
      }
      findLineEnd(chunk) {
        let afterReturn = (next) => next === 10 ? [13, 10] : [13];
        if (this.endsInReturn) return afterReturn(chunk[0]);
        let room = LINE_END_WINDOW - this.headLength, at = chunk.subarray(0, room).findIndex((byte) => byte === 10 || byte === 13);
        return at < 0 ? chunk.length >= room ? [10] : void 0 : chunk[at] === 10 ? [10] : (this.endsInReturn = at === chunk.length - 1, this.endsInReturn ? void 0 : afterReturn(chunk[at + 1]));
      }
      release(head, lineEnd) {
        return this.head = void 0, this.pass.setLineEnd(lineEnd), this.pass.push(concat(head), !1);
      }
    };
  }
});

// src/text/record-rewriter.ts
var MAX_LINE, RecordRewriter, init_record_rewriter = __esm({
  "src/text/record-rewriter.ts"() {
    "use strict";
    init_core_error();
    init_bytes();
    MAX_LINE = 256 * 1024 * 1024, RecordRewriter = class {
      constructor(pass, reading, onReject) {
        this.pass = pass;
        this.reading = reading;
        this.onReject = onReject;
        pass.begin(reading);
      }
      pass;
      reading;
      onReject;
      /** The input since its last line end. */
      openLine = [];
      openLength = 0;
      /** The output since its last line end. */
      openOutput = [];
      *push(chunk) {
        for (let at = 0; at < chunk.length; at += MAX_LINE) yield* this.pushPart(chunk.subarray(at, at + MAX_LINE));
      }
      *end() {
        yield* this.closeLine(NO_BYTES, !0), yield* this.openOutput.splice(0);
      }
      /** No line that starts and ends in `chunk` can be too long. */
      *pushPart(chunk) {
        let firstEnd = chunk.indexOf(10) + 1;
        if (this.openLength + (firstEnd ? firstEnd - 1 : chunk.length) > MAX_LINE) throw this.lineTooLong();
        let lastEnd = firstEnd && chunk.lastIndexOf(10) + 1, wholeStart = firstEnd && this.openLength ? firstEnd : 0;
        wholeStart && (yield* this.closeLine(chunk.subarray(0, firstEnd), !1)), yield* this.wholeLines(chunk.subarray(wholeStart, lastEnd)), lastEnd < chunk.length && (this.openLine.push(copyOf(chunk.subarray(lastEnd))), this.openLength += chunk.length - lastEnd);
      }
      *closeLine(rest, isLast) {
        let record = [...this.openLine, rest];
        this.openLine = [], this.openLength = 0;
        try {
          for (let part of record) yield* this.rewrite(part, isLast && part === rest);
        } catch (error) {
          this.reject(error, record);
        }
      }
      *wholeLines(lines) {
        for (let rest = lines; rest.length > 0; )
          try {
            return yield* this.rewrite(rest, !1);
          } catch (error) {
            let at = this.pass.faultOffset, start = at > 0 ? rest.lastIndexOf(10, at - 1) + 1 : 0, end = rest.indexOf(10, start) + 1;
            this.reject(error, [rest.subarray(start, end)]), rest = rest.subarray(end);
          }
      }
      *rewrite(input, isLast) {
        for (let piece of this.pass.push(input, isLast)) {
          let end = piece.lastIndexOf(10) + 1;
          end > 0 && (yield* this.openOutput.splice(0), yield piece.subarray(0, end)), end < piece.length && this.openOutput.push(copyOf(piece.subarray(end)));
        }
      }
      reject(error, record) {
        if (!this.onReject || !(error instanceof CoreError) || !error.place) throw error;
        this.onReject(error, record), this.openOutput = [], this.pass.begin(this.reading, error.place.line + 1);
      }
      lineTooLong() {
        let fault = new CoreError(
          "LIMIT_EXCEEDED",
          "This line is longer than the limit of 256 MiB for a record",
          "Without --lines there is no such limit."
        );
        return fault.place = { line: this.pass.line, column: 1, before: "", after: "" }, fault;
      }
    };
  }
});

// src/text/rewriter.ts
var startRewriter, init_rewriter = __esm({
  "src/text/rewriter.ts"() {
    "use strict";
    init_document_rewriter();
    init_record_rewriter();
    startRewriter = (pass, reading, onReject) => reading.lines ? new RecordRewriter(pass, reading, onReject) : new DocumentRewriter(pass, reading);
  }
});

// src/cli/flow/one-input.ts
async function openInput({ host: host2, reporter, encoding: encoding2 }, input, options) {
  let stored = input.isStdin ? host2.stdin.read() : await readFile(input.name), { progress } = reporter;
  return openSource(progress ? tap(stored, (chunk) => progress.advance(chunk.length)) : stored, {
    encoding: encoding2,
    ...options
  });
}
function readingOf({ options, flags }, { name, isStdin }) {
  let lines = options.lines || flags.rejects !== void 0 || LINES_FILE.test(withoutCompression(name));
  return { ...options, lines, needsValue: !isStdin };
}
function explainEncoding(error, { encoding: encoding2, hasMark }) {
  if (!(error instanceof CoreError) || error.code !== "INVALID_ENCODING") return error;
  let advice = encoding2 === UTF_8 && !hasMark ? "If this is a legacy code page, name it: --encoding windows-1252, for one." : encoding2.mark.length > 0 ? "The file is damaged or cut short, or joins parts in different encodings." : "Check the name given to --encoding.";
  return new CommandError(`These bytes are not ${encoding2.name}`, advice, void 0, error.place);
}
async function* rewritten({ text, form }, pass, reading, onReject) {
  let rewriter = startRewriter(pass, reading, onReject);
  try {
    for await (let chunk of text) for (let piece of rewriter.push(chunk)) yield piece;
    for (let piece of rewriter.end()) yield piece;
  } catch (error) {
    throw explainEncoding(error, form);
  }
}
var LINES_FILE, init_one_input = __esm({
  "src/cli/flow/one-input.ts"() {
    "use strict";
    init_command_error();
    init_core_error();
    init_chunks();
    init_compression();
    init_descriptors();
    init_encodings();
    init_source();
    init_rewriter();
    LINES_FILE = /\.(ndjson|jsonl)$/i;
  }
});

// src/cli/display/colour.ts
function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }, stream) {
  return NO_COLOR ? !1 : FORCE_COLOR !== void 0 ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false" : TERM !== "dumb" && stream.isTerminal;
}
async function paletteFor(env, stream) {
  if (!wantsColour(env, stream)) return PLAIN;
  let { Chalk } = await import("chalk");
  return new Chalk({ level: 1 });
}
var plain, PLAIN, init_colour = __esm({
  "src/cli/display/colour.ts"() {
    "use strict";
    plain = (text) => text, PLAIN = { red: plain, yellow: plain, bold: plain, dim: plain };
  }
});

// src/cli/display/progress.ts
function formatSize(bytes) {
  return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(2)} GB` : bytes >= 1e6 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e3).toFixed(1)} kB`;
}
var CLEAR_LINE, Progress, init_progress = __esm({
  "src/cli/display/progress.ts"() {
    "use strict";
    CLEAR_LINE = "\r\x1B[K";
    Progress = class {
      constructor(write2) {
        this.write = write2;
      }
      write;
      /** Bytes to read in all, where that is known. */
      total;
      done = 0;
      start = Date.now();
      nextDraw = this.start + 1e3;
      isShown = !1;
      advance(bytes) {
        this.done += bytes;
        let now = Date.now();
        if (now < this.nextDraw) return;
        this.nextDraw = now + 200, this.isShown = !0;
        let share = this.total ? ` of ${formatSize(this.total)}  ${Math.min(100, Math.floor(100 * this.done / this.total))}%` : "";
        this.write(
          `${CLEAR_LINE}${formatSize(this.done)}${share}  ${formatSize(1e3 * this.done / (now - this.start))}/s`
        );
      }
      clear() {
        this.isShown && this.write(CLEAR_LINE), this.isShown = !1;
      }
    };
  }
});

// src/cli/display/reporter.ts
async function excerpt({ line, before, after }, { dim, red }) {
  if (before + after === "") return [];
  let lead = showable(before), width = /^[ -~]*$/.test(lead) ? lead.length : (await import("string-width")).default(lead), gutter = (label) => dim(`  ${label.padStart(String(line).length)} |`);
  return [`${gutter(String(line))} ${lead}${showable(after)}`, `${gutter("")} ${" ".repeat(width)}${red("^")}`];
}
var showable, headline, Reporter, init_reporter = __esm({
  "src/cli/display/reporter.ts"() {
    "use strict";
    init_quote();
    init_colour();
    init_progress();
    showable = (text) => printable(text.replaceAll("	", " "));
    headline = ({ file, place, message }) => printable(`${file === void 0 ? "" : `${file}${place ? `:${place.line}:${place.column}` : ""}: `}${message}`), Reporter = class {
      constructor(host2) {
        this.host = host2;
      }
      host;
      progress;
      isQuiet = !1;
      hasFailed = !1;
      queue = Promise.resolve();
      showProgress(total) {
        this.progress = new Progress((text) => this.send(() => text)), this.progress.total = total;
      }
      /** Text as it is. */
      print(text) {
        this.progress?.clear(), this.send(() => text);
      }
      /** A summary or a notice, which `--quiet` leaves out. */
      note(text) {
        this.isQuiet || this.print(`jsonkeys: ${printable(text)}
`);
      }
      fail(error) {
        this.hasFailed = !0, this.progress?.clear(), this.send(async () => {
          let palette = await paletteFor(this.host.env, this.host.stderr);
          return `${[
            `${palette.red("jsonkeys:")} ${palette.bold(headline(error))}`,
            ...error.place ? await excerpt(error.place, palette) : [],
            ...error.advice ? [printable(error.advice)] : []
          ].join(`
`)}
`;
        });
      }
      async flush() {
        await this.queue;
      }
      async close() {
        this.progress?.clear(), await this.flush();
      }
      send(text) {
        this.queue = this.queue.then(async () => this.host.stderr.write(Buffer.from(await text()))).catch(() => {
        });
      }
    };
  }
});

// src/cli/flow/rejects.ts
var import_node_fs6, REASONS_SHOWN, COMPRESSED_PART, UndecodedLines, Rejects, init_rejects = __esm({
  "src/cli/flow/rejects.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    init_command_error();
    init_chunks();
    init_descriptors();
    init_encodings();
    init_source();
    init_destination();
    init_bytes();
    init_reporter();
    init_one_input();
    REASONS_SHOWN = 5, COMPRESSED_PART = 1 << 20, UndecodedLines = class {
      /** Each in parts. The last is still open. */
      lines = [[]];
      firstNumber = 1;
      add(units, encoding2) {
        this.firstNumber += this.lines.length - 1, this.lines = this.lines.slice(-1);
        let bytes = asBuffer(copyOf(units)), lineEnd = asciiIn(encoding2, 10), start = 0;
        for (let at = bytes.indexOf(lineEnd); at >= 0; at = bytes.indexOf(lineEnd, at + 1))
          at % lineEnd.length === 0 && (this.lines.at(-1)?.push(bytes.subarray(start, at + lineEnd.length)), this.lines.push([]), start = at + lineEnd.length);
        this.lines.at(-1)?.push(bytes.subarray(start));
      }
      line(number) {
        return this.lines[number - this.firstNumber];
      }
    }, Rejects = class {
      constructor(destination, reporter) {
        this.destination = destination;
        this.reporter = reporter;
        try {
          this.descriptor = openDirectly(destination);
        } catch (error) {
          throw errorIn(destination.name, error);
        }
        this.write = descriptorSink(this.descriptor, destination.name);
      }
      destination;
      reporter;
      descriptor;
      write;
      waiting = [];
      waitingLength = 0;
      count = 0;
      /** What the last record lacks, if it was the end of an input. */
      missingLineEnd;
      /** The function that takes the failed records of one input. */
      from(input, form, undecoded) {
        let lineEnd = asciiIn(form.encoding, 10);
        return (fault, record) => {
          ++this.count <= REASONS_SHOWN && this.reporter.note(headline(errorIn(input, explainEncoding(fault, form))));
          let parts = form.encoding === UTF_8 ? record : undecoded.line(fault.place?.line);
          for (let part of this.missingLineEnd ? [this.missingLineEnd, ...parts] : parts)
            this.waiting.push(copyOf(part)), this.waitingLength += part.length;
          let ending = parts.findLast((part) => part.length > 0)?.subarray(-lineEnd.length);
          this.missingLineEnd = ending && Buffer.compare(ending, lineEnd) === 0 ? void 0 : lineEnd;
        };
      }
      /** Passes chunks on, and writes the records that are waiting before and after each. */
      async *flushedBetween(chunks) {
        let least = this.destination.compression ? COMPRESSED_PART : 1;
        for await (let chunk of chunks)
          this.waitingLength >= least && await this.flush(), yield chunk, this.waitingLength >= least && await this.flush();
      }
      async flush() {
        let records = Buffer.concat(this.waiting);
        this.waiting = [], this.waitingLength = 0;
        try {
          await drain(compressed(only(records), this.destination.compression), this.write);
        } catch (error) {
          let { message, advice } = errorIn(void 0, error);
          throw new CommandError(message, advice, this.destination.name);
        }
      }
      /** Once every input has been read. */
      summarise(hasGoodRecords) {
        if (this.count === 0) return;
        let summary = `${this.count} ${this.count === 1 ? "record" : "records"} went to ${this.destination.name}`;
        if (!hasGoodRecords)
          throw new CommandError(`Every record failed: ${summary}`, "Check that the input has one JSON value a line.");
        this.reporter.note(summary);
      }
      async close() {
        try {
          await this.flush();
        } finally {
          this.destination.kind !== "descriptor" && (0, import_node_fs6.closeSync)(this.descriptor);
        }
      }
    };
  }
});

// src/cli/flow/all-inputs.ts
async function* rewriteOne(job, input, pass, rejects) {
  try {
    let reading = readingOf(job, input);
    if (!rejects) return yield* rewritten(await openInput(job, input), pass, reading);
    let undecoded = new UndecodedLines(), { form, text } = await openInput(job, input, {
      onUndecoded: (units, encoding2) => undecoded.add(units, encoding2)
    }), source = { form, text: rejects.flushedBetween(text) };
    yield* rejects.flushedBetween(rewritten(source, pass, reading, rejects.from(input.name, form, undecoded)));
  } catch (error) {
    throw errorIn(input.name, error);
  }
}
async function* rewriteAll(job, pass) {
  let rejects = job.rejects && new Rejects(job.rejects, job.reporter);
  try {
    let endsLine = !0;
    for (let input of job.inputs) {
      let needsLineEnd = !endsLine;
      for await (let piece of rewriteOne(job, input, pass, rejects))
        needsLineEnd && (yield Uint8Array.of(10)), needsLineEnd = !1, endsLine = piece.at(-1) === 10, yield piece;
    }
  } finally {
    await rejects?.close();
  }
  rejects?.summarise(pass.hasRecords);
}
async function deliver({ output, host: host2, reporter }, text) {
  if (output) return inFile(output.name, () => writeOutput(output, text));
  let endsLine = !0;
  try {
    await drain(text, (piece) => (endsLine = piece.at(-1) === 10, host2.stdout.write(piece)));
  } catch (error) {
    throw !endsLine && host2.stdout.isTerminal && host2.stderr.isTerminal && reporter.print(`
`), error;
  }
}
var init_all_inputs = __esm({
  "src/cli/flow/all-inputs.ts"() {
    "use strict";
    init_command_error();
    init_chunks();
    init_replace();
    init_bytes();
    init_one_input();
    init_rejects();
  }
});

// src/io/files/tool-files.ts
var import_node_path4, TOOL_FILE_NAMES, TOOL_FILE, isToolFile, init_tool_files = __esm({
  "src/io/files/tool-files.ts"() {
    "use strict";
    import_node_path4 = require("node:path"), TOOL_FILE_NAMES = [
      "package|npm-shrinkwrap|composer|bower|deno|jsr|lerna|nx|turbo|rush|angular|nest-cli",
      "biome|tslint|typedoc|api-extractor|renovate|cspell|nodemon|knip|pyrightconfig",
      "vercel|firebase|wrangler|cdk|devcontainer|launchSettings|CMake(User)?Presets|vcpkg",
      "[^/]*[-.]lock",
      "(tsconfig|jsconfig)[^/]*",
      "(babel|jest|stryker)\\.config",
      "\\.[^/]*rc|\\.devcontainer|\\.markdownlint[^/]*"
    ], TOOL_FILE = new RegExp(`^(${TOOL_FILE_NAMES.join("|")})\\.jsonc?$|^\\.[^/.]*rc$|\\.lock$`, "i"), isToolFile = (file) => TOOL_FILE.test((0, import_node_path4.basename)(file));
  }
});

// src/cli/flow/file-by-file.ts
function reasonToSkip({ output, settings }, { name, stats, realPath = name }) {
  if (isOneOf(settings, stats)) return "it is the map or the config of this run";
  if (!(output || !(isToolFile(name) || isToolFile(realPath))))
    return `its keys belong to a tool. To rewrite it anyway, use -o ${name} ${name}`;
}
async function fileByFile(job, pass, handle) {
  let { host: host2, reporter } = job, seen = /* @__PURE__ */ new Set(), foundChange = !1;
  for (let input of job.inputs) {
    try {
      let { realPath = input.name } = input;
      if (seen.has(realPath)) continue;
      let reason = reasonToSkip(job, input);
      if (reason) {
        reporter.note(`skipped ${input.name}: ${reason}`);
        continue;
      }
      seen.add(realPath);
      let report = await handle(job, input, pass);
      if (report.length === 0) continue;
      foundChange = !0, reporter.progress?.clear(), await host2.stdout.write(Buffer.from(report));
    } catch (thrown) {
      let error = errorIn(input.name, thrown);
      if (error instanceof PipeClosed) break;
      reporter.fail(error);
    }
    await reporter.flush();
  }
  return foundChange;
}
var init_file_by_file = __esm({
  "src/cli/flow/file-by-file.ts"() {
    "use strict";
    init_command_error();
    init_identity();
    init_tool_files();
  }
});

// src/cli/flow/would-change.ts
async function wouldChange(source, pass, reading, { stopsEarly, onText } = {}) {
  let layout = new Comparison(), see = (side, bytes) => {
    onText?.(side, bytes), hasLayout(reading) && !pass.hasEdits && layout.add(side, bytes);
  }, text = onText || hasLayout(reading) ? tap(source.text, (chunk) => see("before", chunk)) : source.text;
  for await (let piece of rewritten({ ...source, text }, pass, reading))
    if (see("after", piece), stopsEarly && (pass.hasEdits || layout.differs)) return !0;
  return pass.hasEdits || !layout.isEqual;
}
var init_would_change = __esm({
  "src/cli/flow/would-change.ts"() {
    "use strict";
    init_chunks();
    init_comparison();
    init_pass();
    init_one_input();
  }
});

// src/cli/commands/check.ts
async function check(job, input, pass) {
  return await wouldChange(await openInput(job, input), pass, readingOf(job, input)) ? `${printable(input.name)}
` : "";
}
var init_check = __esm({
  "src/cli/commands/check.ts"() {
    "use strict";
    init_quote();
    init_one_input();
    init_would_change();
  }
});

// src/cli/commands/write.ts
async function write(job, input, pass) {
  if (input.realPath === void 0)
    throw new CommandError("--write needs a regular file", "Send the output to stdout or --output instead.");
  let reading = readingOf(job, input), { progress } = job.reporter, doneBefore = progress?.done ?? 0;
  return await wouldChange(await openInput(job, input), pass, reading, { stopsEarly: !0 }) && (progress && (progress.done = doneBefore), await replaceFile(input.realPath, input.name, async () => {
    let source = await openInput(job, input, { mustEncodeBack: !0 });
    return storeAs(rewritten(source, pass, reading), source.form);
  }), job.reporter.note(`rewrote ${input.name}`)), "";
}
var init_write = __esm({
  "src/cli/commands/write.ts"() {
    "use strict";
    init_command_error();
    init_source();
    init_replace();
    init_one_input();
    init_would_change();
  }
});

// src/cli/display/unified-diff.ts
function editsInPlace(before, after) {
  let edits = [];
  for (let end = 0; end < before.length; end++) {
    let start = end;
    for (; before[end] !== after[end]; ) end++;
    end > start && edits.push({ start, end, newStart: start, newEnd: end });
  }
  return edits;
}
function findEdits(before, after) {
  if (before.length === after.length) return editsInPlace(before, after);
  let changes = (0, import_diff.diffArrays)(before, after, { maxEditLength: MAX_EDITS });
  if (!changes) return [{ start: 0, end: before.length, newStart: 0, newEnd: after.length }];
  let edits = [], [start, newStart] = [0, 0];
  for (let { added, removed, count } of changes) {
    let [end, newEnd] = [start + (added ? 0 : count), newStart + (removed ? 0 : count)];
    (added || removed) && edits.push({ start, end, newStart, newEnd }), [start, newStart] = [end, newEnd];
  }
  return edits;
}
function groupIntoHunks(edits) {
  let hunks = [], previousEnd = -1 / 0;
  for (let edit of edits)
    edit.start - previousEnd > 2 * CONTEXT && hunks.push([]), hunks.at(-1)?.push(edit), previousEnd = edit.end;
  return hunks;
}
function formatHunk(edits, before, after) {
  let [first, last] = [edits[0], edits.at(-1)], lead = Math.min(CONTEXT, first.start), trail = Math.min(CONTEXT, before.length - last.end), text = `@@ -${range(first.start - lead, last.end + trail)} +${range(first.newStart - lead, last.newEnd + trail)} @@
`, shown = first.start - lead;
  for (let { start, end, newStart, newEnd } of edits)
    text += marked(" ", before.slice(shown, start)) + marked("-", before.slice(start, end)) + marked("+", after.slice(newStart, newEnd)), shown = end;
  return text + marked(" ", before.slice(shown, shown + trail));
}
function headerName(name) {
  let octal = (character) => [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""), escaped = name.replace(/["\\]|[^ -~\u00a0-\uffff]/g, octal);
  return escaped !== name ? `"${escaped}"` : name.includes(" ") ? `${name}	` : name;
}
function unifiedDiff(name, oldText, newText) {
  let [before, after] = [linesOf(oldText), linesOf(newText)], hunks = groupIntoHunks(findEdits(before, after)).map((edits) => formatHunk(edits, before, after));
  return `--- ${headerName(`a/${name}`)}
+++ ${headerName(`b/${name}`)}
${hunks.join("")}`;
}
var import_diff, CONTEXT, MAX_EDITS, linesOf, marked, range, init_unified_diff = __esm({
  "src/cli/display/unified-diff.ts"() {
    "use strict";
    import_diff = require("diff"), CONTEXT = 3, MAX_EDITS = 2e3, linesOf = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
    marked = (mark, lines) => lines.map((line) => mark + (line.endsWith(`
`) ? line : `${line}
\\ No newline at end of file
`)).join(""), range = (start, end) => `${end > start ? start + 1 : start},${end - start}`;
  }
});

// src/cli/commands/diff.ts
var diff_exports = {};
__export(diff_exports, {
  differFor: () => differFor
});
function patchRoot(inputs) {
  let root = process.cwd();
  for (let { realPath = root } of inputs)
    for (; !namesBelow(root, realPath) && root !== import_node_path5.default.dirname(root); ) root = import_node_path5.default.dirname(root);
  return root;
}
async function diff(job, input, pass, root) {
  let source = await openInput(job, input), { compress: compress2, encoding: encoding2, hasMark } = source.form, isPlain = !compress2 && encoding2 === UTF_8, texts = { before: [], after: [] }, sizes = { before: 0, after: 0 };
  if (!await wouldChange(source, pass, readingOf(job, input), {
    onText(side, bytes) {
      sizes[side] += bytes.length, isPlain && sizes[side] <= MAX_DIFF_BYTES && texts[side].push(copyOf(bytes));
    }
  })) return "";
  if (!isPlain)
    return `${printable(input.name)} would change (no diff: it is ${compress2 ? "compressed" : encoding2.name})
`;
  if (Math.max(sizes.before, sizes.after) > MAX_DIFF_BYTES)
    throw new CommandError(
      "It would change, but is larger than the limit of 32 MiB for --diff",
      "Use --check or --write, which have no limit."
    );
  let whole = (pieces) => (hasMark ? "\uFEFF" : "") + Buffer.concat(pieces).toString(), name = input.realPath === void 0 ? input.name : withSlashes(import_node_path5.default.relative(root, input.realPath)), patch = unifiedDiff(name, whole(texts.before), whole(texts.after));
  return job.host.stdout.isTerminal ? patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable) : patch;
}
function differFor({ inputs, reporter }) {
  let root = patchRoot(inputs);
  return root !== process.cwd() && reporter.note(`the paths of the patch start at ${root}, so apply it there`), (job, input, pass) => diff(job, input, pass, root);
}
var import_node_path5, MAX_DIFF_BYTES, init_diff = __esm({
  "src/cli/commands/diff.ts"() {
    "use strict";
    import_node_path5 = __toESM(require("node:path"), 1);
    init_command_error();
    init_encodings();
    init_paths();
    init_quote();
    init_bytes();
    init_unified_diff();
    init_one_input();
    init_would_change();
    MAX_DIFF_BYTES = 32 * 1024 * 1024;
  }
});

// src/cli/commands/rewrite.ts
var rewrite_exports = {};
__export(rewrite_exports, {
  run: () => run
});
async function handlerFor(job) {
  return job.flags.diff ? (await Promise.resolve().then(() => (init_diff(), diff_exports))).differFor(job) : job.flags.check ? check : job.isInPlace ? write : void 0;
}
async function run(job) {
  let handle = await handlerFor(job);
  return handle ? fileByFile(job, new Pass(compileRepeatable(job.options)), handle) : (await deliver(job, rewriteAll(job, new Pass(compile(job.options)))), !1);
}
var init_rewrite = __esm({
  "src/cli/commands/rewrite.ts"() {
    "use strict";
    init_plan();
    init_second_run();
    init_pass();
    init_all_inputs();
    init_file_by_file();
    init_check();
    init_write();
  }
});

// src/inspect/folding.ts
function folds({ converted, dropped }, scope) {
  return !dropped && scope.steps.some(({ option, glob, floats, next }) => option === "keep" && !floats && !next && isAnyKey(glob)) ? !0 : PLAIN_NAME.test(converted) && /[g-z_]/i.test(converted) ? !1 : /[\d/@:.]|^$/.test(converted) && !isName(partsOf(converted));
}
var MAX_PATHS, PLAIN_NAME, init_folding = __esm({
  "src/inspect/folding.ts"() {
    "use strict";
    init_names();
    init_syntax();
    MAX_PATHS = 1e5, PLAIN_NAME = /^[a-z]\w*$/i;
  }
});

// src/rules/memo.ts
var detached, Memo, init_memo = __esm({
  "src/rules/memo.ts"() {
    "use strict";
    detached = (text) => JSON.parse(JSON.stringify(text)), Memo = class {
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
  }
});

// src/inspect/inventory.ts
function pathOf(member) {
  let path7 = "";
  for (let at = member; at; at = at.parent.holder) path7 = stepTo(at) + path7;
  return path7;
}
var FOLDED, PRIMITIVES, stepTo, Inventory, init_inventory = __esm({
  "src/inspect/inventory.ts"() {
    "use strict";
    init_core_error();
    init_memo();
    init_table();
    init_syntax();
    init_plan();
    init_scopes();
    FOLDED = null, PRIMITIVES = {
      startString: "string",
      startNumber: "number",
      trueValue: "boolean",
      falseValue: "boolean",
      nullValue: "null"
    }, stepTo = ({ label, key }) => `.${label === FOLDED ? "*" : escapeSegment(key)}`;
    Inventory = class {
      constructor(rules, view) {
        this.view = view;
        this.memo = new Memo(compile(rules, new Scopes(rules, !0))), this.findsCollisions = !!view.findsCollisions && renamesKeys(rules), this.top = this.newPlace(void 0), this.place = this.top, this.context = this.memo.plan.top;
      }
      view;
      top;
      places = [];
      memo;
      findsCollisions;
      open = [];
      /** Of the value that comes next. */
      place;
      context;
      memberCount = 0;
      /** Takes packed keys, and streamed strings and numbers. */
      add(token) {
        if (token.name === "keyValue") this.addKey(token.value);
        else if (token.name === "startObject" || token.name === "startArray") this.enter(token.name === "startArray");
        else if (token.name === "endObject" || token.name === "endArray")
          ({ place: this.place, context: this.context } = this.open.pop());
        else {
          let primitive = PRIMITIVES[token.name];
          primitive && this.place.primitives.add(primitive);
        }
      }
      newPlace(holder) {
        let place = { holder, primitives: /* @__PURE__ */ new Set(), objectCount: 0, members: /* @__PURE__ */ new Map() };
        return this.places.push(place), place;
      }
      enter(isArray) {
        let { place, context } = this;
        this.open.push({ place, context }), isArray ? this.view.nests === "members and arrays" && (this.place = place.elements ??= this.newPlace(place.holder)) : place.objectCount++;
      }
      addKey(key) {
        let object = this.open.at(-1), { place } = object, outcome = this.memo.decide(object.context.scope, key), label = this.view.label(key, outcome, object.context.scope);
        if (this.context = outcome, label === void 0) return;
        let member = place.members.get(label) ?? this.newMember(place, label, key, outcome);
        if (member.count++, member.lastObject !== place.objectCount && member.objectCount++, member.lastObject = place.objectCount, this.place = member.value, this.findsCollisions && !outcome.dropped && !this.memo.plan.isUncontested?.(outcome.name)) {
          object.takenNames ??= /* @__PURE__ */ new Map();
          let earlier = object.takenNames.get(outcome.name);
          earlier ? earlier.key !== key && (earlier.member.collidesWith ??= detached(key), member.collidesWith ??= detached(earlier.key)) : object.takenNames.set(outcome.name, { key, member });
        }
      }
      newMember(parent, label, key, outcome) {
        if (++this.memberCount > this.view.maxMembers) throw this.tooMany();
        let copy = detached(key), member = {
          label: label === key ? copy : label && detached(label),
          key: copy,
          outcome,
          parent,
          value: parent,
          count: 0,
          objectCount: 0,
          lastObject: 0
        };
        return this.view.nests !== "nothing" && (member.value = this.newPlace(member)), parent.members.set(member.label, member), member;
      }
      tooMany() {
        let limit = this.view.maxMembers.toLocaleString("en-US");
        if (this.view.nests === "nothing") {
          let advice2 = "Leave out objects that are keyed by data, with a pattern such as --keep 'users.*' or --drop users.";
          return new CoreError("LIMIT_EXCEEDED", `The data has more distinct keys than the limit of ${limit}`, advice2);
        }
        let widest = this.places.reduce((most, place) => place.members.size > most.members.size ? place : most), advice = `If the keys of the widest object are data, fold them into one with --keep '${`${pathOf(widest.holder)}.*`.replaceAll("'", "'\\''")}'.`;
        return new CoreError("LIMIT_EXCEEDED", `The data has more distinct paths than the limit of ${limit}`, advice);
      }
    };
  }
});

// src/inspect/key-list.ts
function noter(rules) {
  let style = WORD_STYLES.find((candidate) => candidate === rules.to), forth = style && styleConverter(style, rules), styles = WORD_STYLES.map((candidate) => styleConverter(candidate, rules));
  function roundTrip(key, converted) {
    if (converted === key || forth?.(key) !== converted) return null;
    let returns = styles.filter((back) => back(key) === key).map((back) => back(converted));
    return returns.includes(key) ? null : returns[0] === void 0 ? "would not come back: it is in no style" : `would come back as ${quote(returns[0])}`;
  }
  return ({ label, key, outcome, collidesWith }) => {
    let isUnchanged = outcome.converted === key;
    return collidesWith !== void 0 ? `collision with ${quote(collidesWith)}` : label === FOLDED ? `${style && isUnchanged ? "kept as data" : "data"}, such as ${quote(key)}` : style && isUnchanged && !rules.allKeys && !isName(partsOf(key)) ? "kept as data" : roundTrip(key, outcome.converted);
  };
}
function* rowsOf(top, rules) {
  let noteOn = noter(rules), pending = [...top.members.values()].reverse(), dropped = /* @__PURE__ */ new Set(), path7 = "", pathLengths = /* @__PURE__ */ new Map();
  for (let member = pending.pop(); member; member = pending.pop()) {
    let { label, count, outcome } = member;
    path7 = path7.slice(0, pathLengths.get(member.parent.holder) ?? 0) + stepTo(member), pathLengths.set(member, path7.length);
    let collides = member.collidesWith !== void 0;
    outcome.dropped || dropped.has(member.parent.holder) ? (dropped.add(member), yield { path: path7, count, name: null, note: "dropped", collides: !1 }) : yield { path: path7, count, name: label === FOLDED ? "*" : outcome.name, note: noteOn(member), collides };
    for (let inner of [...member.value.members.values()].reverse()) pending.push(inner);
  }
}
var LIST_VIEW, init_key_list = __esm({
  "src/inspect/key-list.ts"() {
    "use strict";
    init_names();
    init_styles();
    init_quote();
    init_folding();
    init_inventory();
    LIST_VIEW = {
      label: (key, outcome, scope) => folds(outcome, scope) ? FOLDED : key,
      nests: "members",
      findsCollisions: !0,
      maxMembers: MAX_PATHS
    };
  }
});

// src/cli/display/table.ts
async function tableOf(rows, { bold, red, yellow }) {
  let { default: stringWidth } = await import("string-width"), widthOf = (text) => text.length > 4 * WIDEST_COLUMN || !/[^ -~]/.test(text) ? text.length : stringWidth(text), widths = HEADER.map(widthOf);
  for (let row of rows())
    for (let [column, width] of cellsOf(row).map(widthOf).entries())
      width <= WIDEST_COLUMN && (widths[column] = Math.max(widths[column], width));
  function aligned(cells, paintNote = (note) => note) {
    return cells.map((text, column) => {
      if (column === HEADER.length - 1) return text && paintNote(text);
      let padding = " ".repeat(Math.max(0, widths[column] - widthOf(text)));
      return column === COUNT_COLUMN ? padding + text : text + padding;
    }).join(GAP).trimEnd();
  }
  function* lines() {
    yield `${bold(aligned(HEADER))}
`;
    for (let row of rows())
      yield `${row.collides ? bold(red(aligned(cellsOf(row)))) : aligned(cellsOf(row), yellow)}
`;
  }
  return lines();
}
var GAP, WIDEST_COLUMN, HEADER, COUNT_COLUMN, cellsOf, init_table2 = __esm({
  "src/cli/display/table.ts"() {
    "use strict";
    init_quote();
    GAP = "  ", WIDEST_COLUMN = 72, HEADER = ["PATH", "COUNT", "NAME", "NOTE"], COUNT_COLUMN = 1, cellsOf = ({ path: path7, count, name, note, collides }) => [path7, String(count), name ?? "-", `${collides ? "! " : ""}${note ?? ""}`].map(printable);
  }
});

// src/inspect/survey.ts
async function survey(json, inventory) {
  let { getManyValues, isMany, none } = await import("stream-chain/core"), { jsonParser } = await import("stream-json/core/parser.js"), parse2 = jsonParser({
    jsonStreaming: !0,
    maxDepth: 1 / 0,
    streamKeys: !1,
    packStrings: !1,
    packNumbers: !1
  }), decoder = new TextDecoder("utf-8", { ignoreBOM: !0 }), add = (text) => {
    let tokens = parse2(text);
    if (isMany(tokens)) for (let token of getManyValues(tokens)) inventory.add(token);
  };
  for await (let chunk of json)
    for (let at = 0; at < chunk.length; at += 16384)
      add(decoder.decode(chunk.subarray(at, at + 16384), { stream: !0 }));
  add(none);
}
var init_survey = __esm({
  "src/inspect/survey.ts"() {
    "use strict";
  }
});

// src/cli/flow/take-inventory.ts
async function takeInventory(job, view, adapt = (plan) => plan) {
  let rules = { ...job.options, values: void 0 }, inventory = new Inventory(rules, view), options = { ...rules, compact: !0, indent: void 0, sortKeys: !1 };
  return await survey(rewriteAll({ ...job, options }, new Pass(adapt(compile(rules)), !0)), inventory), job.reporter.progress?.clear(), await job.reporter.flush(), inventory.top;
}
function print(job, report) {
  async function* text() {
    yield* inChunks(await report());
  }
  return deliver(job, text());
}
var init_take_inventory = __esm({
  "src/cli/flow/take-inventory.ts"() {
    "use strict";
    init_inventory();
    init_survey();
    init_chunks();
    init_plan();
    init_pass();
    init_all_inputs();
  }
});

// src/cli/commands/list.ts
var list_exports = {};
__export(list_exports, {
  run: () => run2
});
function tolerant(plan) {
  return { top: plan.top, decide: (scope, key) => ({ ...plan.decide(scope, key), dropped: !1 }) };
}
function* jsonLines(rows) {
  for (let { path: path7, count, name, note } of rows) yield `${printable(JSON.stringify({ path: path7, count, name, note }))}
`;
}
var run2, init_list = __esm({
  "src/cli/commands/list.ts"() {
    "use strict";
    init_key_list();
    init_quote();
    init_colour();
    init_table2();
    init_take_inventory();
    run2 = (job) => print(job, async () => {
      let { flags, host: host2, options, output } = job, top = await takeInventory(job, LIST_VIEW, tolerant);
      return flags.json ? jsonLines(rowsOf(top, options)) : tableOf(() => rowsOf(top, options), output ? PLAIN : await paletteFor(host2.env, host2.stdout));
    });
  }
});

// src/inspect/map-file.ts
function undoEntries(members) {
  let keysByName = /* @__PURE__ */ new Map();
  return members.map(({ key, outcome: { name } }) => {
    let earlier = keysByName.get(name);
    if (earlier !== void 0)
      throw new CoreError(
        "COLLISION",
        `${quote(earlier)} and ${quote(key)} both become ${quote(name)}, so no map can undo that`,
        "Rename one with --map, or leave one with --keep."
      );
    return keysByName.set(name, key), `${literal(name)}: ${literal(key)}`;
  });
}
function mapText(top, rules) {
  let members = [...top.members.values()].sort(mostFrequentFirst), [open2, close] = renamesKeys(rules) ? "{}" : "[]", entries = renamesKeys(rules) ? undoEntries(members) : members.map(({ key }) => literal(key));
  return entries.length === 0 ? `${open2}${close}
` : `${open2}
  ${entries.join(`,
  `)}
${close}
`;
}
var MAX_KEYS, mapView, mostFrequentFirst, init_map_file = __esm({
  "src/inspect/map-file.ts"() {
    "use strict";
    init_core_error();
    init_table();
    init_quote();
    MAX_KEYS = 1e6, mapView = (rules) => ({
      label: renamesKeys(rules) ? (key, { name }) => name === key ? `=${key}` : `${key.length}:${key}${name}` : (key, { selected }) => selected ? key : void 0,
      nests: "nothing",
      maxMembers: MAX_KEYS
    }), mostFrequentFirst = (a, b) => b.count - a.count || (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);
  }
});

// src/cli/commands/map.ts
var map_exports = {};
__export(map_exports, {
  run: () => run3
});
var run3, init_map = __esm({
  "src/cli/commands/map.ts"() {
    "use strict";
    init_map_file();
    init_take_inventory();
    run3 = (job) => print(job, async () => [mapText(await takeInventory(job, mapView(job.options)), job.options)]);
  }
});

// src/inspect/type-names.ts
function checkTypeName(name) {
  if (!(ANY_IDENTIFIER().test(name) && !RESERVED.has(name)))
    throw invalidOption(
      `--name can't be ${quote(name)}`,
      "Give a TypeScript identifier that is not reserved, such as Order."
    );
}
function typeNamer(topName) {
  let uses = /* @__PURE__ */ new Map();
  return (key) => {
    let letters = pascal(
      key.slice(0, LONGEST_STEM).normalize("NFKD").replace(/[\u0300-\u036f]/g, "")
    ).replace(/[^A-Za-z\d]/g, ""), stem = /^[A-Za-z]/.test(letters) ? letters : `Item${letters}`;
    for (; ; ) {
      let use = (uses.get(stem) ?? 0) + 1, name = `${stem}${SUFFIX}${use > 1 ? use : ""}`;
      if (uses.set(stem, use), name !== topName) return name;
    }
  };
}
var SUFFIX, LONGEST_STEM, RESERVED, ANY_IDENTIFIER, isIdentifier, pascal, init_type_names = __esm({
  "src/inspect/type-names.ts"() {
    "use strict";
    init_core_error();
    init_styles();
    init_quote();
    init_unicode();
    SUFFIX = "Json", LONGEST_STEM = 40, RESERVED = new Set(
      `any as await bigint boolean break case catch class const continue debugger default delete do else enum export extends
  false finally for function if implements import in infer instanceof interface keyof let never new null number object
  package private protected public readonly return static string super switch symbol this throw true try typeof
  undefined unique unknown var void while with yield Array Object Record`.split(/\s+/)
    ), ANY_IDENTIFIER = unicodePattern("^[\\p{ID_Start}_$][\\p{ID_Continue}$]*$"), isIdentifier = (text) => /^[A-Za-z_$][\w$]*$/.test(text);
    pascal = styleConverter("pascal", { allKeys: !0 });
  }
});

// src/inspect/declarations.ts
function keyFor({ holder }, topName) {
  let member = holder;
  for (; member?.label === FOLDED; ) member = member.parent.holder;
  return member ? member === holder ? member.outcome.converted : `${member.outcome.converted} item` : `${topName} item`;
}
function bodyOf(place, typeOf) {
  let everyType = /* @__PURE__ */ new Set(), lines = [...place.members.values()].flatMap(({ label, objectCount, value }) => {
    let isOptional = label !== FOLDED && objectCount < place.objectCount, union = isOptional && !label.startsWith("__") && label in Object.prototype ? [...typeOf(value), `Object[${literal(label)}]`] : typeOf(value);
    for (let type of isOptional ? [...union, "undefined"] : union) everyType.add(type);
    return label === FOLDED ? [] : [`${isIdentifier(label) ? label : literal(label)}${isOptional ? "?" : ""}: ${written(union)};`];
  });
  return place.members.has(FOLDED) ? [...lines, `[key: string]: ${written([...everyType])};`] : lines;
}
function declarationsOf(top, topName) {
  let nameFor = typeNamer(topName), types = /* @__PURE__ */ new Map(), typeOf = (place) => types.get(place), namesByShape = /* @__PURE__ */ new Map(), declarations = [];
  function objectType(place, ownName) {
    let data = place.members.get(FOLDED);
    if (place.members.size === (data ? 1 : 0)) return `Record<string, ${data ? written(typeOf(data.value)) : "never"}>`;
    let body = bodyOf(place, typeOf), shape = body.toSorted().join(`
`), name = namesByShape.get(shape);
    return name === void 0 && (name = ownName ?? nameFor(keyFor(place, topName)), namesByShape.set(shape, name), declarations.push(`export interface ${name} {
  ${body.join(`
  `)}
}
`)), name;
  }
  for (let place of innermostFirst(top)) {
    let { primitives, elements, objectCount } = place, isWholeTop = place === top && primitives.size === 0 && !elements, union = objectCount > 0 ? [objectType(place, isWholeTop ? topName : void 0)] : [];
    elements && union.push(typeOf(elements).length > 1 ? `(${written(typeOf(elements))})[]` : `${written(typeOf(elements))}[]`), types.set(place, [...union, ...PRIMITIVE_ORDER.filter((primitive) => primitives.has(primitive))]);
  }
  let topType = written(typeOf(top));
  return [topType === topName ? declarations.pop() : `export type ${topName} = ${topType};
`, ...declarations].join(`
`);
}
function innermostFirst(top) {
  let order = [], pending = [top];
  for (let place = pending.pop(); place; place = pending.pop()) {
    order.push(place);
    for (let { value } of place.members.values()) pending.push(value);
    place.elements && pending.push(place.elements);
  }
  return order.reverse();
}
var TYPES_VIEW, PRIMITIVE_ORDER, written, init_declarations = __esm({
  "src/inspect/declarations.ts"() {
    "use strict";
    init_quote();
    init_folding();
    init_inventory();
    init_type_names();
    TYPES_VIEW = {
      label: (_, outcome, scope) => folds(outcome, scope) ? FOLDED : outcome.name,
      nests: "members and arrays",
      maxMembers: MAX_PATHS
    }, PRIMITIVE_ORDER = ["string", "number", "boolean", "null"], written = (union) => union.join(" | ") || "unknown";
  }
});

// src/cli/commands/types.ts
var types_exports = {};
__export(types_exports, {
  run: () => run4
});
function run4(job) {
  let { name = "Root" } = job.flags;
  return checkTypeName(name), print(job, async () => [declarationsOf(await takeInventory(job, TYPES_VIEW), name)]);
}
var init_types = __esm({
  "src/cli/commands/types.ts"() {
    "use strict";
    init_declarations();
    init_type_names();
    init_take_inventory();
  }
});

// src/io/files/globs.ts
var globs_exports = {};
__export(globs_exports, {
  LITERALLY: () => LITERALLY,
  alternativesOf: () => alternativesOf,
  escapeGlob: () => escapeGlob,
  fixedPartOf: () => fixedPartOf,
  isGlob: () => isGlob
});
function isGlob(text) {
  let glob = withSlashes(text);
  return (0, import_minimatch.braceExpand)(glob)[0] !== glob || glob.includes("\\") || parse(glob).hasMagic();
}
function alternativesOf(glob) {
  return (0, import_minimatch.braceExpand)(withSlashes(glob)).map((alternative) => {
    let root = rootOf(alternative), parts = (parse(alternative.slice(root.length)).set[0] ?? []).filter((part) => part !== ".");
    return { start: root === "" ? "." : import_node_path6.default.normalize(root), parts };
  });
}
function fixedPartOf(glob) {
  let names = withSlashes(glob).split("/").slice(0, -1), end = names.findIndex((name) => name.includes("{") || parse(name).hasMagic());
  return (end < 0 ? names : names.slice(0, end)).map((name) => `${name.replace(/\\(.)/g, "$1")}/`).join("") || ".";
}
var import_node_path6, import_minimatch, LITERALLY, rootOf, parse, escapeGlob, init_globs = __esm({
  "src/io/files/globs.ts"() {
    "use strict";
    import_node_path6 = __toESM(require("node:path"), 1), import_minimatch = require("minimatch");
    init_paths();
    LITERALLY = { nonegate: !0, nocomment: !0, optimizationLevel: 0 }, rootOf = (glob) => import_node_path6.default.parse(glob).root, parse = (glob) => new import_minimatch.Minimatch(glob.replace(/(?<![\\?*+@!])(?=\([^()/]*\|)/g, "@"), { ...LITERALLY, nobrace: !0 });
    escapeGlob = (file) => (0, import_minimatch.escape)(withSlashes(file), { windowsPathsNoEscape: isWindows, magicalBraces: !isWindows });
  }
});

// src/io/files/walk.ts
function walk(start, glob, visitor) {
  let parts = typeof glob.at(-1) == "symbol" ? [...glob, VISIBLE] : glob, visited = /* @__PURE__ */ new Set(), links = [];
  function ifPresent(name, look) {
    try {
      return look();
    } catch (error) {
      ABSENT.includes(codeOf(error) ?? "") || visitor.onError(name, error);
      return;
    }
  }
  function arrive(entry, kind, next) {
    next === parts.length ? kind.isFile() && visitor.onFile(entry) : kind.isDirectory() && visitor.enters(entry) && search2(entry, next);
  }
  function resolve(name, next, from) {
    let stats = ifPresent(name, () => statOf(name));
    if (!stats) {
      ifPresent(name, () => (0, import_node_fs8.lstatSync)(name)) && visitor.onBroken(name, "it is a link to nothing", !1);
      return;
    }
    let realPath = import_node_fs8.realpathSync.native(name);
    from && namesBelow(realPath, from.realPath) || from && !visitor.entersPackages && import_node_path7.default.relative(from.realPath, realPath).split(import_node_path7.default.sep).includes(PACKAGES) || arrive({ name, realPath }, stats, next);
  }
  function take(folder, child, next) {
    let name = pathFrom(folder.name, child.name);
    child.name === PACKAGES && !visitor.entersPackages || (child.name.includes("\uFFFD") && !ifPresent(name, () => (0, import_node_fs8.lstatSync)(name)) ? visitor.onBroken(name, "its name is not UTF-8", child.isDirectory()) : child.isSymbolicLink() ? links.push(() => resolve(name, next, folder)) : arrive({ name, realPath: pathFrom(folder.realPath, child.name) }, child, next));
  }
  let list = ({ name }) => ifPresent(name, () => (0, import_node_fs8.readdirSync)(name, { withFileTypes: !0 })) ?? [];
  function search2(folder, at, listed) {
    let visit = `${at} ${folder.realPath}`;
    if (visited.has(visit)) return;
    visited.add(visit);
    let part = parts[at];
    if (typeof part == "string") {
      resolve(pathFrom(folder.name, part), at + 1);
      return;
    }
    let children = listed ?? list(folder), isDeep = typeof part == "symbol";
    isDeep && search2(folder, at + 1, children);
    for (let child of children)
      (isDeep ? VISIBLE.test(child.name) && !child.isFile() : part.test(child.name)) && take(folder, child, isDeep ? at : at + 1);
  }
  search2(start, 0);
  for (let follow2 of links) follow2();
}
var import_node_fs8, import_node_path7, PACKAGES, VISIBLE, ABSENT, init_walk = __esm({
  "src/io/files/walk.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs"), import_node_path7 = __toESM(require("node:path"), 1);
    init_command_error();
    init_identity();
    init_paths();
    PACKAGES = "node_modules", VISIBLE = /^[^.]/, ABSENT = ["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"];
  }
});

// src/io/files/search.ts
var search_exports = {};
__export(search_exports, {
  search: () => search
});
function isCompressedData(name) {
  let inner = withoutCompression(name);
  return !!(compressionNamed(name)?.codec && import_node_path8.default.extname(inner) === "") || DATA_FILE.test(inner);
}
function noteOnCompressed(files, globStart) {
  let names = files.toSorted(byName).map(({ name }) => name), readable = names.filter((name) => compressionNamed(name)?.codec), endings = [...new Set(readable.map((name) => import_node_path8.default.extname(withoutCompression(name)) + import_node_path8.default.extname(name)))], glob = globStart + (endings.length > 1 ? `{${endings}}` : endings[0]);
  return `passed over ${names.length > 1 ? `${names.length} compressed files, such as ${names[0]}` : `${names[0]}: it is compressed`}. ${endings.length > 0 ? `The glob '${glob}' finds such files` : "Unpack such files first"}`;
}
function search(operand, { isFolder, isIgnored, onError }) {
  let root = isFolder ? operand.replace(/^(\.\/+)+(?=.)/, "").replace(/^\.\/$/, ".") : fixedPartOf(operand), realRoot = statOf(root) ? import_node_fs9.realpathSync.native(root) : root, isWanted = (name) => DATA_FILE.test(name) || !isFolder && /\.[^./\\*]+$/.test(operand), files = /* @__PURE__ */ new Map(), compressed2 = [], notes = /* @__PURE__ */ new Set(), hasIgnored = !1;
  function skips({ name, realPath }, isFolder2) {
    let ignored = !!(isIgnored?.(name, isFolder2, root) || isIgnored?.(realPath, isFolder2, realRoot));
    return hasIgnored ||= ignored, ignored;
  }
  let visitor = {
    entersPackages: !isFolder && operand.includes("node_modules"),
    // The folders on the way to the root are not part of the search.
    enters: (folder) => `${realRoot}${import_node_path8.default.sep}`.startsWith(folder.realPath + import_node_path8.default.sep) || !skips(folder, !0),
    onFile(file) {
      files.has(file.realPath) || isToolFile(file.name) || isToolFile(file.realPath) || (isWanted(file.name) ? skips(file, !1) || files.set(file.realPath, file) : isCompressedData(file.name) && !skips(file, !1) && compressed2.push(file));
    },
    onBroken(name, reason, isFolder2) {
      (isFolder2 || isWanted(name) || import_node_path8.default.extname(name) === "" || isCompressedData(name)) && !isIgnored?.(name, isFolder2, root) && notes.add(`passed over ${name}: ${reason}`);
    },
    onError
  };
  for (let { start, parts } of isFolder ? [{ start: root, parts: [ANY_FOLDERS] }] : alternativesOf(operand))
    parts.length > 0 && walk({ name: start, realPath: import_node_fs9.realpathSync.native(start) }, parts, visitor);
  let globStart = isFolder ? `${escapeGlob(root).replace(/\/$/, "")}/**/*` : operand.replace(/\*\*$/, "**/*");
  return compressed2.length > 0 && notes.add(noteOnCompressed(compressed2, globStart)), { root, files: [...files.values()].sort(byName), notes: [...notes].sort(), hasIgnored };
}
var import_node_fs9, import_node_path8, DATA_FILE, ANY_FOLDERS, byName, init_search = __esm({
  "src/io/files/search.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs"), import_node_path8 = __toESM(require("node:path"), 1);
    init_compression();
    init_globs();
    init_identity();
    init_tool_files();
    init_walk();
    DATA_FILE = /\.(jsonc?|ndjson|jsonl)$/i, ANY_FOLDERS = /* @__PURE__ */ Symbol(), byName = (a, b) => a.name < b.name ? -1 : 1;
  }
});

// src/io/files/ignore.ts
var ignore_exports = {};
__export(ignore_exports, {
  ignoring: () => ignoring
});
function matcher(glob) {
  let pattern = new import_minimatch2.Minimatch(glob, { ...LITERALLY, dot: !0, noext: !0, nobrace: !0 });
  return (file) => file !== "" && pattern.match(file);
}
function testFor(glob) {
  let asPath = matcher(withSlashes(import_node_path9.default.relative(".", glob))), asWritten = matcher(glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`);
  return import_node_path9.default.isAbsolute(glob) ? ({ fromTop, fromHere }) => asWritten(fromTop) || asPath(fromHere) : /^\.\.?\//.test(glob) ? ({ fromRoot, fromHere }) => asPath(fromHere) || !glob.startsWith("..") && asPath(fromRoot) : ({ fromTop, fromRoot }) => asWritten(fromTop) || asWritten(fromRoot);
}
function rulesIn(line) {
  let takesBack = line.startsWith("!"), glob = withSlashes(line.slice(takesBack ? 1 : 0)).replace(/(?<!\\) +$/, "").replace(/\*{3,}/g, "**");
  return (0, import_minimatch2.braceExpand)(glob).filter((alternative) => /[^/]/.test(alternative)).map((alternative) => ({
    takesBack,
    needsFolder: alternative.endsWith("/"),
    matches: testFor(alternative.replace(/\/+$/, ""))
  }));
}
function ignoring(lines) {
  let rules = lines.flatMap(rulesIn);
  return (file, isFolder, root) => {
    let top = namesBelow(".", file) ? "." : import_node_path9.default.dirname(import_node_path9.default.resolve(root)), names = namesBelow(top, file) ?? [import_node_path9.default.basename(file)];
    return names.some((_, index) => {
      let fromTop = names.slice(0, index + 1).join("/"), step2 = import_node_path9.default.resolve(top, fromTop), fromRoot = namesBelow(root, step2)?.join("/") ?? "", spellings = { fromTop, fromRoot, fromHere: withSlashes(import_node_path9.default.relative(".", step2)) }, isFile = !isFolder && index === names.length - 1;
      return rules.findLast(({ needsFolder, matches }) => !(needsFolder && isFile) && matches(spellings))?.takesBack === !1;
    });
  };
}
var import_node_path9, import_minimatch2, init_ignore = __esm({
  "src/io/files/ignore.ts"() {
    "use strict";
    import_node_path9 = __toESM(require("node:path"), 1), import_minimatch2 = require("minimatch");
    init_globs();
    init_paths();
  }
});

// src/cli/main.ts
var import_node_fs11 = require("node:fs");
init_descriptors();
init_paths();

// src/cli/run.ts
init_command_error();

// src/cli/arguments/flags.ts
var import_commander = require("commander");

// package.json
var version = "0.1.0";

// src/cli/arguments/flags.ts
init_command_error();
init_styles();
init_table();

// src/cli/commands/table.ts
var ONE_STREAM = ["output", "rejects"], REWRITE = {
  summary: "rewrite the keys of JSON, and change nothing else",
  ownFlags: [
    { flags: "-w, --write", help: "rewrite files in place", conflicts: [...ONE_STREAM, "check", "diff"] },
    { flags: "--check", help: "print the names of files that would change", conflicts: ONE_STREAM },
    { flags: "--diff", help: "print a unified diff of what would change", conflicts: ONE_STREAM }
  ],
  load: () => Promise.resolve().then(() => (init_rewrite(), rewrite_exports))
}, INSPECTIONS = [
  {
    name: "list",
    summary: "show every key and what would happen to it",
    ownFlags: [{ flags: "--json", help: "print one JSON object a line" }],
    load: () => Promise.resolve().then(() => (init_list(), list_exports))
  },
  { name: "map", summary: "build a keys.json from data", load: () => Promise.resolve().then(() => (init_map(), map_exports)) },
  {
    name: "types",
    summary: "print TypeScript types for the rewritten data",
    ownFlags: [{ flags: "--name <name>", help: "the name of the top type (default: Root)" }],
    load: () => Promise.resolve().then(() => (init_types(), types_exports))
  }
], commandNamed = (word) => INSPECTIONS.find(({ name }) => name === word);

// src/cli/display/help.ts
var EXAMPLES = `Examples:
  jsonkeys --to camel < in.json > out.json
  jsonkeys --to snake --keep 'rates.*' --drop '_*' events.ndjson.gz
  jsonkeys --to camel --write fixtures/
  jsonkeys --to decode --map keys.json short.json
  jsonkeys list --to camel dump.json

Patterns: user_id or *_id at any depth, rates.* directly inside rates,
metadata.** anywhere inside metadata, .user.name from the top.

Exit codes: 0 done, 1 --check or --diff found a change, 2 something went wrong.`, SHORT_USAGE = `Usage: jsonkeys --to camel [input...]

Say what to do with --to, --map, --prefix, --drop, --indent or the like, and give it files or a pipe.
Run jsonkeys --help for all options.`;

// src/cli/arguments/misreadings.ts
var import_node_fs7 = require("node:fs");
init_command_error();
function wantingValue(argument, options) {
  if (argument.startsWith("--")) return options.find(({ long, required }) => required && long === argument);
  if (!argument.startsWith("-")) return;
  let letters = [...argument.slice(1)].map((letter) => options.find(({ short }) => short === `-${letter}`)), first = letters.findIndex((option) => option?.required);
  return first === letters.length - 1 ? letters[first] : void 0;
}
var isFileWithDash = (argument) => argument.startsWith("-") && argument.includes(".") && (0, import_node_fs7.existsSync)(argument);
function guardArguments(args, options) {
  let longFlags = ["--help", ...options.map(({ long }) => long)], guarded = [...args];
  for (let at = 0; at < args.length && args[at] !== "--"; at++) {
    let argument = args[at];
    isFileWithDash(argument) && (guarded[at] = `./${argument}`);
    let option = wantingValue(guarded[at], options), value = option && args[++at];
    if (!(!option || value === void 0 || !longFlags.includes(value.split("=")[0])))
      throw new CommandError(
        `${option.long} needs ${option.flags.endsWith("<file>") ? "a file name" : "a value"}, but ${value} follows it`,
        `Look for a shell variable that is empty. If that is the value, write ${option.long}=${value}.`
      );
  }
  return guarded;
}

// src/cli/arguments/flags.ts
function addRules(parser, withLayout) {
  for (let [name, { kind, group, short, argument, help }] of Object.entries(OPTIONS)) {
    if (group === "Layout" && !withLayout) continue;
    let option = new import_commander.Option(`${short ? `-${short}, ` : ""}${flagOf(name)}${argument ? ` <${argument}>` : ""}`, help);
    parser.optionsGroup(`${group}:`).addOption(kind.fromFlag ? option.argParser(kind.fromFlag) : option);
  }
}
function parserFor(command) {
  let parser = new import_commander.Command(command.name ? `jsonkeys ${command.name}` : "jsonkeys").description(`${capitalize(command.summary)}.`).argument("[input...]", "files, folders or globs; stdin if there are none, or for -");
  addRules(parser, command === REWRITE), parser.optionsGroup("Input:").option("--encoding <name>", "read this legacy code page, such as windows-1252").option("--rejects <file>", "write records that fail to this file, and go on").option("--ignore <glob>", "skip matching files", (glob, globs = []) => [...globs, glob]).optionsGroup("Output:").option("-o, --output <file>", "write this file, once it is complete");
  for (let { flags, help, conflicts = [] } of command.ownFlags ?? [])
    parser.addOption(new import_commander.Option(flags, help).conflicts([...conflicts]));
  if (command === REWRITE) {
    let rows = INSPECTIONS.map(({ name = "", summary }) => `  jsonkeys ${name.padEnd(8)} ${summary}
`);
    parser.addHelpText("after", `
Commands:
${rows.join("")}
${EXAMPLES}`);
  }
  return parser.optionsGroup("General:").option("--config <file>", "read the options from JSON; flags override them").option("-q, --quiet", "show no progress and no summaries").version(version, "-V, --version", "print the version").helpOption("-h, --help", "print this help");
}
function checkFileNames(flags, args) {
  for (let name of ["map", "config", "rejects", "output"]) {
    let file = flags[name];
    if (typeof file == "string" && (file === "-" || file.startsWith("-") && !args.includes(`--${name}=${file}`)))
      throw new CommandError(`--${name} needs a file name`, `If the file is really called ${file}, write ./${file}.`);
  }
}
function parseArguments(args) {
  let command = commandNamed(args[0]) ?? REWRITE, printed = "", parser = parserFor(command).exitOverride().configureOutput({
    writeOut: (text) => {
      printed += text;
    },
    outputError: () => {
    },
    getOutHelpWidth: () => 100,
    getOutHasColors: () => !1
  });
  try {
    let options = [...parser.options, ...command === REWRITE ? [] : parserFor(REWRITE).options];
    parser.parse(guardArguments(args.slice(command === REWRITE ? 0 : 1), options), { from: "user" });
  } catch (error) {
    if (!(error instanceof import_commander.CommanderError)) throw error;
    if (error.exitCode === 0) return printed;
    let [, reason = "", guess] = /^error: (.*?)(?:\n\((.*)\))?$/s.exec(error.message) ?? [];
    throw new CommandError(capitalize(reason), guess ?? `Run ${parser.name()} --help for the options.`);
  }
  let flags = parser.opts();
  flags.output === "-" && (flags.output = void 0), checkFileNames(flags, args);
  let fields = Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(OPTIONS, name)));
  return { command, operands: parser.args, flags, fields };
}

// src/cli/arguments/prepare-job.ts
init_command_error();
init_descriptors();
init_transcode();
init_destination();
init_identity();
init_table();

// src/cli/arguments/inputs.ts
var import_node_fs10 = require("node:fs");
init_command_error();
init_identity();
init_paths();
function lookUp(operand) {
  try {
    return statOf(operand);
  } catch (error) {
    if (codeOf(error) === "ENAMETOOLONG" || isWindows && /[*?]/.test(operand)) return;
    throw error;
  }
}
function noSuchFile(operand) {
  return new CommandError(
    "No such file or folder",
    commandNamed(operand) ? `A command goes first: jsonkeys ${operand} [options].` : "Check the path."
  );
}
async function searched(operand, isFolder, isIgnored, { settings, onBad, note }) {
  if (!isFolder && !(await Promise.resolve().then(() => (init_globs(), globs_exports))).isGlob(operand)) throw noSuchFile(operand);
  let { search: search2 } = await Promise.resolve().then(() => (init_search(), search_exports)), onError = (name, error) => onBad(errorIn(name, error)), { files, notes, hasIgnored } = search2(operand, { isFolder, isIgnored, onError });
  for (let text of notes) note(text);
  let inputs = files.map((file) => ({ ...file, isStdin: !1, stats: statOf(file.name) })).filter(({ stats }) => !isOneOf(settings, stats));
  if (inputs.length > 0) return inputs;
  if (!hasIgnored)
    throw new CommandError(
      isFolder ? "No JSON file is in this folder" : "No JSON file matches",
      "Folders and globs find .json, .jsonc, .ndjson and .jsonl, but not hidden files or those of a tool."
    );
  return note(`--ignore leaves no file of ${operand}`), [];
}
function named(name, stats, isIgnored) {
  let realPath = stats.isFile() && stats.nlink > 0 ? import_node_fs10.realpathSync.native(name) : void 0;
  return [name, realPath ?? name].some((file) => isIgnored?.(file, !1, file)) ? [] : [{ name, isStdin: !1, stats, realPath }];
}
async function findInputs({ operands, flags }, host2, finding) {
  let isIgnored = flags.ignore && (await Promise.resolve().then(() => (init_ignore(), ignore_exports))).ignoring(flags.ignore), groups = [];
  for (let operand of operands.length > 0 ? operands : ["-"]) {
    if (operand === "-" || operand === "/dev/stdin") {
      groups.push([{ name: "<stdin>", isStdin: !0, stats: host2.stdin.stats }]);
      continue;
    }
    try {
      let stats = lookUp(operand);
      stats && !stats.isDirectory() ? groups.push(named(operand, stats, isIgnored)) : groups.push(await searched(operand, stats !== void 0, isIgnored, finding));
    } catch (error) {
      finding.onBad(errorIn(operand, error));
    }
  }
  return groups.flat();
}

// src/cli/arguments/overlap.ts
init_command_error();
init_identity();
var replaces = ({ stats, ...output }, input) => output.kind === "file" && isSameFile(input.stats, stats) && (stats?.nlink === 1n || input.realPath === output.path);
function refuse(reason, { name }) {
  throw new CommandError(reason, "Name another file.", name);
}
function checkRejects({ inputs, output, host: host2, settings }, rejects) {
  (isOneOf(settings, rejects.stats) || inputs.some(({ stats }) => isSameFile(stats, rejects.stats))) && refuse("--rejects would overwrite a file that this run reads", rejects), (rejects.kind === "file" && output?.kind === "file" && rejects.path === output.path || isSameFile(rejects.stats, (output ?? host2.stdout).stats)) && refuse("--rejects and the output are the same file", rejects);
}
function checkOverlap(job, isRewrite) {
  let { inputs, output, rejects, host: host2, settings } = job;
  if (rejects && checkRejects(job, rejects), output && isOneOf(settings, output.stats) && refuse("--output would overwrite the map or the config", output), output?.kind !== "file" && inputs.some(({ stats }) => isSameFile(stats, (output ?? host2.stdout).stats)))
    throw new CommandError("The output is redirected to one of the inputs", "Use --write to rewrite a file in place.");
  return !output || !inputs.some((input) => replaces(output, input)) ? !1 : (rejects && refuse("With --rejects, --output can't be an input", output), (!isRewrite || inputs.length > 1) && refuse("--output would overwrite one of the inputs", output), !0);
}

// src/cli/arguments/settings.ts
var import_node_buffer2 = require("node:buffer"), import_node_path10 = require("node:path");
init_command_error();
init_core_error();
init_chunks();
init_descriptors();
init_encodings();
init_source();
init_paths();
init_key_map();

// src/rules/options/check.ts
init_core_error();
init_quote();
init_styles();
init_syntax();
init_table();
var letterPairs = (word) => Array.from(`^${word}`.toLowerCase(), (_, at) => `^${word}$`.toLowerCase().slice(at, at + 2));
function nearest(word, choices) {
  let pairs = new Set(letterPairs(word.slice(0, 40))), likeness = (choice) => letterPairs(choice).filter((pair) => pairs.has(pair)).length / (pairs.size + choice.length + 1);
  return choices.filter((choice) => likeness(choice) >= 0.16).sort((a, b) => likeness(b) - likeness(a))[0];
}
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
}
function checkOptions(options) {
  checkFields(options);
  let { to } = options, usesCodes = to === "decode" || to === "encode";
  if (usesCodes && !options.map)
    throw invalidOption(`--to ${to} needs --map`, "Give the names as an array, or as an object from codes to names.");
  if (options.keepUnknown && !usesCodes)
    throw invalidOption("--keep-unknown needs --to decode or encode", "Leave it out: otherwise no key is refused.");
  let wordOption = options.acronyms?.length ? "acronyms" : ["splitDigits", "allKeys"].find((name) => options[name]);
  if (wordOption && !isWordStyle(to))
    throw invalidOption(
      `${flagOf(wordOption)} needs a style that works on words`,
      `Set --to to one of ${WORD_STYLES.join(", ")}.`
    );
  if (options.compact && options.indent !== void 0)
    throw invalidOption("--compact and --indent can't be used together", "Choose one of them.");
}

// src/cli/arguments/settings.ts
init_table();
init_scopes();
init_quote();
init_pass();
init_one_input();
var EVERYWHERE = { scope: { ...INERT, id: "everywhere", inert: !1 }, recases: !1 }, UNIQUE_KEYS = {
  top: EVERYWHERE,
  decide: (_, key) => ({ ...EVERYWHERE, name: key, converted: key, dropped: !1, selected: !1 }),
  onSameName(_, key) {
    throw invalidOption(`The key ${quote(key)} is repeated`, "List each key once.");
  }
};
async function openSettings(file, encoding2) {
  let stored = await readAll(await readFile(file)), looksUtf8 = encoding2 && (0, import_node_buffer2.isUtf8)(await readAll((await openSource(only(stored), {})).text));
  return openSource(only(stored), { encoding: looksUtf8 ? UTF_8 : encoding2 });
}
async function readJson(file, encoding2) {
  let source = await openSettings(file, encoding2), text = await readAll(rewritten(source, new Pass(UNIQUE_KEYS, !0), { compact: !0, needsValue: !0 })), [value = "", ...others] = text.toString().trimEnd().split(/[\r\n]+/);
  if (others.length > 0) throw invalidOption("It holds more than one JSON value", "Join them into one.");
  return JSON.parse(value);
}
async function readConfig(file, encoding2) {
  let config = await readJson(file, encoding2);
  return typeof config?.map != "string" ? (checkFields(config), { ...config }) : (checkFields({ ...config, map: void 0 }), { ...config, map: pathFrom((0, import_node_path10.dirname)(file), config.map) });
}
function checkMap(map, to) {
  checkValue("The map", OPTIONS.map.kind, map);
  let names = namesByCode(map);
  to === "encode" && codesByName(names);
}
async function loadSettings({ flags, fields }, encoding2) {
  let { config: configFile } = flags, config = configFile === void 0 ? {} : await inFile(configFile, () => readConfig(configFile, encoding2)), overridden = "indent" in fields || "compact" in fields ? { indent: void 0, compact: void 0 } : {}, options = { ...config, ...overridden, ...fields }, mapFile = typeof options.map == "string" ? options.map : void 0;
  return options.map !== void 0 && await inFile(mapFile ?? configFile, async () => {
    mapFile !== void 0 && (options.map = await readJson(mapFile, encoding2)), checkMap(options.map, options.to);
  }), checkOptions(options), { options, files: [configFile, mapFile].filter((file) => file !== void 0) };
}

// src/cli/arguments/prepare-job.ts
var destinationFor = async (name) => name === void 0 ? void 0 : inFile(name, () => destinationOf(name)), isStdout = (output) => output?.kind === "descriptor" && output.descriptor === STDOUT && !output.compression;
function startProgress({ flags, host: host2, inputs, output, reporter }) {
  if (flags.quiet || !host2.stderr.isTerminal || host2.env.TERM === "dumb" || !flags.write && !output && host2.stdout.isTerminal) return;
  let isKnown = inputs.every(({ stats }) => stats?.isFile());
  reporter.showProgress(isKnown ? inputs.reduce((sum, { stats }) => sum + Number(stats?.size), 0) : void 0);
}
async function prepareJob(request, host2, reporter) {
  let { command, operands, flags } = request;
  reporter.isQuiet = flags.quiet ?? !1;
  let encoding2 = flags.encoding === void 0 ? void 0 : await namedEncoding(flags.encoding), { options, files } = await loadSettings(request, encoding2);
  if (!(command !== REWRITE || asksForSomething(options) || encoding2 || flags.rejects !== void 0) || operands.length === 0 && host2.stdin.isTerminal) return;
  let named2 = await destinationFor(flags.output), [output, rejects] = [isStdout(named2) ? void 0 : named2, await destinationFor(flags.rejects)], settings = files.flatMap((file) => statOf(file) ?? []), isFileByFile = !!(flags.write || flags.check || flags.diff), inputs = await findInputs(request, host2, {
    settings,
    note: (text) => reporter.note(text),
    onBad(error) {
      if (!isFileByFile) throw error;
      reporter.fail(error);
    }
  });
  if (flags.write && inputs.some(({ isStdin }) => isStdin))
    throw new CommandError("--write can't rewrite stdin", "Name the files or a folder, or leave out --write.");
  let isInPlace = !!flags.write, job = { host: host2, reporter, flags, options, encoding: encoding2, settings, inputs, output, rejects, isInPlace }, replacesInput = !isFileByFile && checkOverlap(job, command === REWRITE) && !inputs[0]?.isStdin;
  return startProgress(job), replacesInput ? { ...job, isInPlace: !0 } : job;
}

// src/cli/run.ts
init_reporter();

// src/cli/host.ts
var EXIT = { done: 0, wouldChange: 1, failed: 2 };

// src/cli/run.ts
async function perform(args, host2, reporter) {
  let request = parseArguments(args);
  if (typeof request == "string")
    return await host2.stdout.write(Buffer.from(request)), EXIT.done;
  let job = await prepareJob(request, host2, reporter);
  return job ? await (await request.command.load()).run(job) ? EXIT.wouldChange : EXIT.done : (reporter.print(`${SHORT_USAGE}
`), EXIT.failed);
}
async function run5(args, host2) {
  let reporter = new Reporter(host2), exitCode = EXIT.done;
  try {
    exitCode = await perform(args, host2, reporter);
  } catch (thrown) {
    let error = errorIn(void 0, thrown);
    error instanceof PipeClosed || reporter.fail(error);
  }
  return await reporter.close(), reporter.hasFailed ? EXIT.failed : exitCode;
}

// src/cli/main.ts
function streamAt(descriptor) {
  let stats = (0, import_node_fs11.fstatSync)(descriptor, { bigint: !0 });
  return {
    stats,
    get isTerminal() {
      return stats.isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor);
    }
  };
}
var isConsole = (stream) => isWindows && stream.isTerminal;
function outputAt(descriptor, name) {
  let stream = streamAt(descriptor), write2 = isConsole(stream) ? (bytes) => writeWhenReady(process[name], bytes) : descriptorSink(descriptor, `<${name}>`);
  return Object.assign(stream, { write: write2 });
}
var stdin = streamAt(STDIN), host = {
  stdin: Object.assign(stdin, { read: () => isConsole(stdin) ? process.stdin : readDescriptor(STDIN) }),
  stdout: outputAt(STDOUT, "stdout"),
  stderr: outputAt(STDERR, "stderr"),
  env: process.env
};
run5(process.argv.slice(2), host).then((exitCode) => process.exit(exitCode));
