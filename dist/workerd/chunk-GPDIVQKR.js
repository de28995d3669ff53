import {
  withPreparedSchema
} from "./chunk-LCBTTLWE.js";
import {
  CoreError,
  INERT,
  MAX_SCOPES,
  Recaser,
  SurrogateJoiner,
  compile,
  compileNaming,
  compiledRulesFor,
  cutToColumn,
  escapeSegment,
  hasRenameOrReplace,
  isAnyKey,
  namesByCode,
  pairsOf,
  patternTree,
  publicError,
  quote,
  recase,
  recaseAlone,
  renamesKeys,
  renamesOnlyNames,
  splitAtStars,
  tooDeep,
  withPublicErrors
} from "./chunk-S6VPVMHH.js";

// src/text/bytes.ts
var NO_BYTES = new Uint8Array(), copyOf = (bytes) => new Uint8Array(bytes);
function concat(pieces) {
  let whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0)), at = 0;
  for (let piece of pieces)
    whole.set(piece, at), at += piece.length;
  return whole;
}
var UNDECODABLE = 255;
function encodeText(text) {
  let encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  let pieces = text.split(/[\ud800-\udfff]/u).flatMap((piece) => [Uint8Array.of(UNDECODABLE), encoder.encode(piece)]);
  return concat(pieces.slice(1));
}
var isBytes = (value) => ArrayBuffer.isView(value) && value[Symbol.toStringTag] === "Uint8Array";

// src/rules/flatten.ts
var LONGEST_UNIT = 6, joinsKeys = (scope) => !scope.keepsAllKeys && !scope.isWrapper, unjoined = (scope) => scope.unjoined ?? scope, joinedPath = (scope, key) => (scope.pathPrefix ?? "") + escapeSegment(key), Joiner = class {
  constructor(options) {
    this.options = options;
  }
  options;
  scopeCount = 0;
  /** The name to write for a key whose own part of it is `name`. */
  nameIn(scope, name) {
    let { namePrefix } = scope;
    if (namePrefix === void 0) return name;
    let joined = this.options.to === "column" ? cutToColumn(namePrefix + name, namePrefix + name) : namePrefix + name;
    if (!(joined.length * LONGEST_UNIT > 1048576) || new TextEncoder().encode(JSON.stringify(joined)).length - 2 <= 1048576) return joined;
    throw new CoreError(
      "LIMIT_EXCEEDED",
      `The joined name ${quote(joined)} is longer than the limit of 1 MiB for a key`,
      "Flatten fewer levels, with --depth."
    );
  }
  /** The scope inside the object that a key holds, once that object is dissolved. */
  scopeInside(outer, key, { name, scope }) {
    return {
      ...scope,
      id: `joined ${this.scopeCount++}`,
      unjoined: scope,
      namePrefix: (outer.namePrefix ?? "") + name + this.options.flatten,
      pathPrefix: `${joinedPath(outer, key)}.`
    };
  }
};

// src/text/compiled-kernel.ts
import kernel from "../kernel.wasm";
var compileKernel = () => kernel;

// src/text/kernel.ts
var LARGEST_BLOCK = 2 ** 30, SHORT_TEXT = 40, compiled;
function kernelModule() {
  try {
    return compiled ??= compileKernel(), compiled;
  } catch (error) {
    throw new CoreError(
      "UNSUPPORTED",
      `Text needs WebAssembly with SIMD, and compiling it is forbidden or impossible here: ${quote(String(error))}`,
      "On Cloudflare Workers, bundle with the workerd condition; on a page, allow 'wasm-unsafe-eval'. convertKeys needs neither."
    );
  }
}
var Kernel = class {
  exports;
  view = new Uint8Array();
  decoder = new TextDecoder("utf-8", { ignoreBOM: !0 });
  encoder = new TextEncoder();
  constructor(host) {
    let module = kernelModule();
    try {
      this.exports = new WebAssembly.Instance(module, { host: { ...host } }).exports;
    } catch (error) {
      throw error instanceof RangeError ? new CoreError(
        "LIMIT_EXCEEDED",
        "No more WebAssembly memory can be had, and each stream that is under way needs some",
        "Run fewer streams at once: a browser allows about 120. convertKeys needs none."
      ) : error;
    }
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
  /** The key of an entry of the cache, as it is written. */
  keyOf(entry) {
    return this.text(this.exports.keyAt(entry), this.exports.keyLength(entry));
  }
  reply(text) {
    let at = this.exports.reply(text.length * 3) >>> 0, { memory } = this, length = 0;
    for (; length < text.length && length < SHORT_TEXT && text.charCodeAt(length) < 128; length++)
      memory[at + length] = text.charCodeAt(length);
    length < text.length && (length = this.encoder.encodeInto(text, this.bytes(at, text.length * 3)).written), this.exports.reply(length);
  }
  /** Words the trap with which the kernel stops when it can't get memory. Any other error passes through. */
  explain(error) {
    return !(error instanceof WebAssembly.RuntimeError) || this.memory.length < LARGEST_BLOCK ? error : new CoreError(
      "LIMIT_EXCEEDED",
      "One object or element needs more memory than can be had",
      "Without --sort-keys, --unwrap and --duplicates, and with --allow-collisions, none is held."
    );
  }
};

// src/rules/uniform.ts
var HAS_OTHER_SOURCES = /pct|num|and|plus|minus|^.{63}$/;
function uniformKeysOf(scope, options) {
  let { nodes, schema, keepsAllKeys, secondRun } = scope;
  if (scope.inert) return "all";
  if (scope.isWrapper || schema?.treatsOtherKeysAlike === !1) return "none";
  let selectsNone = keepsAllKeys || schema !== void 0;
  function tellsKeysApart({ node: { option }, glob, next }) {
    let selects = option === "rename" || (option === "keep" || option === "only") && options.values !== void 0;
    return next.length > 0 || option === "drop" || option === "pick" || selects && !selectsNone ? glob.length > 1 && (option === "rename" || !isAnyKey(glob)) : !1;
  }
  let { convert } = compileNaming(options), declared = [...schema?.declaredNames ?? []], namedKeys = [...nodes.flatMap(({ index }) => [...index.literals.keys()]), ...declared.map(convert)], hasUnforeseenKeys = nodes.some(({ steps }) => [...steps.values()].some(tellsKeysApart)) || options.to === "column" && namedKeys.some((name) => HAS_OTHER_SOURCES.test(name)) || // An edit can give any key the new name of a declared one, which makes that key a name too.
  declared.length > 0 && hasRenameOrReplace(options), withoutRename = { ...options, rename: void 0 }, own = selectsNone || !renamesKeys(withoutRename) ? "all" : renamesOnlyNames(withoutRename) ? "data" : "none", second = secondRun ? uniformKeysOf(secondRun, options) : "all";
  return hasUnforeseenKeys || second === "none" ? "none" : own === "all" ? second : own;
}
function* specialKeys(options) {
  let { convert } = compileNaming(options), literals = patternTree(options, convert).paths.flatMap((path) => path.map(({ glob }) => glob));
  for (let glob of [...literals, ...pairsOf(options.rename).map(([, name]) => splitAtStars(name))])
    glob.length === 1 && (yield* [glob[0], convert(glob[0])]);
  yield* namesByCode(options.map ?? []).keys();
}
function specialKeysIn({ schema, secondRun }, options) {
  let declared = [...schema?.declaredNames ?? [], ...secondRun?.schema?.declaredNames ?? []];
  return declared.length === 0 ? [] : [...declared, ...declared.map(compileNaming(options).convert)];
}

// src/text/shape-answers.ts
var ShapeAnswers = class {
  constructor(kernel2, options, sampleSize) {
    this.kernel = kernel2;
    this.options = options;
    this.sampleSize = sampleSize;
  }
  kernel;
  options;
  sampleSize;
  scopes = /* @__PURE__ */ new Map();
  hasListedSpecialKeys = !1;
  /** The kernel asks this after each new key that has a shape. */
  holdsForAll(scope, shape) {
    if (this.options.flatten !== void 0 && joinsKeys(scope)) return !1;
    let known = this.scopes.get(scope.id);
    return known || (this.scopes.size >= MAX_SCOPES && this.scopes.clear(), known = { counts: [] }, this.scopes.set(scope.id, known)), known.counts[shape] = (known.counts[shape] ?? 0) + 1, known.counts[shape] <= this.sampleSize ? !1 : known.uniform ? known.uniform === "all" || known.uniform === "data" && shape !== 1 /* Word */ : (known.uniform = uniformKeysOf(scope, this.options), known.uniform !== "none" && this.listSpecialKeys(scope), !1);
  }
  listSpecialKeys(scope) {
    let everywhere = this.hasListedSpecialKeys ? [] : specialKeys(this.options);
    for (let key of [...everywhere, ...specialKeysIn(scope, this.options)])
      this.kernel.reply(key), this.kernel.exports.addSpecialKey();
    this.hasListedSpecialKeys = !0;
  }
};

// src/text/strings.ts
var unescapeText = (written) => written.includes("\\") ? JSON.parse(`"${written}"`) : written, escapeText = (text) => /^\w*$/.test(text) ? text : JSON.stringify(text).slice(1, -1), WrittenRecaser = class {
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
    let { original, changed } = this.recaser.push(unescapeText(piece), { isLast }), written = this.waiting + piece;
    this.differs = changed !== original;
    let result = "", inWritten = 0, inChanged = 0;
    for (let inOriginal = 0; inOriginal < original.length; ) {
      let backslash = written.indexOf("\\", inWritten), isEscape = backslash === inWritten, run = Math.min(original.length - inOriginal, backslash < 0 ? 1 / 0 : backslash - inWritten), units = isEscape ? original.codePointAt(inOriginal) > 65535 ? 2 : 1 : run, width = isEscape ? written[inWritten + 1] === "u" ? 6 * units : 2 : units, before = original.slice(inOriginal, inOriginal + units), after = changed.slice(inChanged, inChanged + recase(before, this.to).length);
      result += after === before ? written.slice(inWritten, inWritten + width) : after, inOriginal += units, inWritten += width, inChanged += after.length;
    }
    return this.waiting = written.slice(inWritten), result;
  }
};

// src/text/bridge.ts
var SAMPLE_SIZE = 5e3, MAX_SCOPE_NUMBER = 2 ** 22 - 1, Bridge = class {
  constructor(plan, options) {
    this.plan = plan;
    this.options = options;
    this.kernel = new Kernel({
      answer: (entry, parent, isInArray, holdsObject) => this.unlessRefused(() => this.answer(entry, parent, isInArray !== 0, holdsObject !== 0)),
      answersForShape: (scope, shape) => this.shapeAnswers?.holdsForAll(this.scopes[scope], shape) ?? !1,
      allowSameName: (earlier, later) => this.unlessRefused(() => this.noteSameName(earlier, later)) !== 0,
      recase: (piece, length, isLast) => this.recase(this.kernel.text(piece, length), isLast !== 0),
      recaseCharacter: (point) => recaseAlone(point, this.plan.values ?? "lower") ?? -1,
      forgetScopes: () => this.forgetScopes(),
      renumberScope: (scope) => this.numberOf(this.formerScopes[scope])
    }), this.usePlan(plan);
  }
  plan;
  options;
  kernel;
  /** Why the last question was answered with no. */
  refusal;
  /** The latest keys with one name that the kernel has told of. */
  sameName;
  joiner;
  shapeAnswers;
  recaser;
  /** The kernel knows scopes by number. They are numbered afresh when its cache turns over, which bounds them too. */
  scopes = [];
  formerScopes = [];
  numbers = /* @__PURE__ */ new Map();
  turnovers = 0;
  usePlan(plan) {
    let { forParser, sampleSize = SAMPLE_SIZE } = this.options, { options } = plan;
    this.plan = plan, this.joiner = options?.flatten === void 0 || forParser ? void 0 : new Joiner(options), this.shapeAnswers = options && new ShapeAnswers(this.kernel, options, sampleSize), this.forgetScopes(), this.kernel.exports.setUp(Math.random() * 2 ** 32, this.answerFor(plan.top)), this.kernel.exports.setRemovedCount(0);
  }
  /** Forgets a string that the last input left open. */
  reset() {
    this.recaser = void 0;
  }
  /**
   * Returns 0 if the rules refuse, and notes why. An error can't be thrown through the kernel, which must stay usable.
   */
  unlessRefused(ask) {
    try {
      return ask();
    } catch (error) {
      if (!(error instanceof CoreError)) throw error;
      return this.refusal = error, 0;
    }
  }
  keyOf(entry) {
    return unescapeText(this.kernel.keyOf(entry));
  }
  scopeOf(entry) {
    return this.scopes[this.kernel.exports.scopeOf(entry)];
  }
  /** The part of an answer that is about a value. */
  answerFor({ scope, recases, unwraps }) {
    return 1 /* Known */ | (unwraps ? unwraps === "array" ? 128 /* HoldsArray */ : 64 /* LeadsToArray */ : 0) | (recases ? 8 /* Recases */ : 0) | (this.joiner && joinsKeys(scope) ? 256 /* JoinsKeys */ : 0) | this.numberOf(scope) << 10;
  }
  answer(entry, parent, isInArray, holdsObject) {
    let { plan, joiner, turnovers } = this, written = this.kernel.keyOf(entry), key = unescapeText(written), scope = this.scopeOf(entry), outcome = plan.decide(joiner ? unjoined(scope) : scope, key), isJoined = joiner !== void 0 && joinsKeys(scope) && !outcome.dropped, isDissolved = isJoined && holdsObject && joinsKeys(outcome.scope), name = isJoined && !isDissolved ? joiner.nameIn(scope, outcome.name) : outcome.name;
    if (plan.onNewKey?.({
      key,
      parent: parent ? this.keyOf(parent) : void 0,
      isInArray,
      scope,
      outcome,
      joined: isJoined ? { name, path: joinedPath(scope, key) } : void 0,
      firstInside: () => this.firstInside(entry, turnovers)
    }), outcome.dropped) return this.answerFor(outcome) | 4 /* Dropped */;
    if (isDissolved) return this.answerForDissolved(joiner, scope, key, outcome);
    let claims = plan.onSameName && (isJoined || name !== key || !plan.isUncontested?.(key, scope)), mayDissolve = isJoined && !holdsObject, answer = this.answerFor(outcome) | (claims ? 32 /* Claims */ : 0) | (mayDissolve ? 512 /* Dissolves */ : 0);
    return name === key && written === key && !isJoined ? answer : (this.kernel.reply(escapeText(name)), answer | 16 /* Named */ | (name === key || this.options.forParser ? 0 : 2 /* Renamed */));
  }
  answerForDissolved(joiner, scope, key, outcome) {
    let inside = joiner.scopeInside(scope, key, outcome), answer = this.answerFor({ ...outcome, scope: inside }) | 512 /* Dissolves */;
    return this.plan.options?.duplicates ? (this.kernel.reply(escapeText(joiner.nameIn(scope, outcome.name))), answer | 16 /* Named */ | 32 /* Claims */) : answer;
  }
  firstInside(entry, turnovers) {
    let child = turnovers === this.turnovers && this.kernel.exports.childOf(entry);
    return child ? this.keyOf(child) : void 0;
  }
  noteSameName(earlierEntry, laterEntry) {
    let [earlier, later] = [earlierEntry, laterEntry].map(
      (entry) => this.joiner && joinsKeys(this.scopeOf(entry)) ? joinedPath(this.scopeOf(entry), this.keyOf(entry)) : this.keyOf(entry)
    );
    return this.sameName = { earlier, later, name: this.keyOf(this.kernel.exports.nameOf(laterEntry)) }, this.plan.onSameName?.(earlier, later, this.sameName.name), 1;
  }
  recase(piece, isLast) {
    return this.recaser ??= new WrittenRecaser(this.plan.values ?? "lower"), this.kernel.reply(this.recaser.push(piece, isLast)), this.recaser.differs;
  }
  numberOf(scope) {
    let number = this.numbers.get(scope.id);
    if (number === void 0) {
      if (this.scopes.length > MAX_SCOPE_NUMBER) throw tooManyPaths();
      number = this.scopes.push(scope) - 1, this.numbers.set(scope.id, number);
    }
    return number;
  }
  forgetScopes() {
    this.turnovers++, this.formerScopes = this.scopes, this.scopes = [], this.numbers.clear(), this.numberOf(INERT), this.numberOf(this.plan.top.scope);
  }
}, tooManyPaths = () => new CoreError(
  "LIMIT_EXCEEDED",
  "One object has more than 4 million different paths to remember",
  "If its keys are data, say so with a pattern such as --keep 'users.*'."
);

// src/text/position.ts
var EXCERPT = 40;
function faultPosition(kernel2, firstLine) {
  let { exports } = kernel2, at = exports.faultAt();
  exports.countUpTo(at);
  let behind = Math.min(at - exports.inputStart(), 256 /* Context */), ahead = kernel2.text(at, Math.min(exports.inputEnd() - at, 256 /* Context */)), before = [
    ...kernel2.text(at - behind, behind).replace(/^.*\n/s, "").replace(/^\ufeff/, "")
  ], after = [...ahead.replace(/\r?\n.*/s, "")], position = {
    line: firstLine + exports.linesBefore(),
    column: exports.columnsBefore() + 1,
    before: (before.length > EXCERPT ? "\u2026" : "") + before.slice(-EXCERPT).join(""),
    after: after.slice(0, EXCERPT).join("") + (after.length > EXCERPT ? "\u2026" : "")
  };
  return { position, reachesEnd: position.after === ahead };
}

// src/text/syntax-errors.ts
var CUT_SHORT = [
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
  21: ["Strict JSON has no record separators", `Remove the byte 1E, ${LENIENT}`],
  24: [
    "Under --flatten, a key and the comments before its value have a limit of 1 MiB",
    "Remove the comments first, with --compact.",
    "LIMIT_EXCEEDED"
  ],
  23: ["This key is longer than the limit of 1 MiB", "Look for a missing quote.", "LIMIT_EXCEEDED"]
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
  // biome-ignore lint/suspicious/noControlCharactersInRegex: RFC 7464 chose it
  [/^\x1e/, "A record separator stands inside a value", "The record before it may have been cut short."],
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
function unexpected(status, { before, after }, endsInput) {
  let wantsValue = status === 4 /* ExpectedValue */;
  if (wantsValue && endsInput && isCutWord(after)) return CUT_SHORT;
  for (let [pattern, ...message] of wantsValue ? [...CAUSES, ...VALUE_CAUSES] : CAUSES)
    if (pattern.test(after)) return message;
  if (status === 5 /* ExpectedKey */ && /^[\w$\u00c0-\uffff]/.test(after)) return UNQUOTED_KEY;
  if (/\d$/.test(before) && /^[\d.eEx]/.test(after) || wantsValue && /^[-+.]/.test(after)) return BAD_NUMBER;
  let [wanted, advice] = EXPECTED[status];
  return [`Expected ${wanted}, but found ${quote(/^\w{1,10}|^./su.exec(after)?.[0] ?? "")}`, advice];
}
function inString(status, { after }) {
  return status === 15 /* BadEscape */ ? ["This is not a JSON escape", "Write a backslash as \\\\, and give \\u four hex digits."] : after === "" || after.startsWith("\r") ? ["A string has a raw line break", "Write it as \\n, or close the string if its quote is missing."] : [`A string has the raw control character ${quote(after.charAt(0))}`, "Write it as an escape, as shown here."];
}
function messageOf(status, position, endsInput) {
  return status === 10 /* SecondValue */ && /\r\s*$/.test(position.before) ? CR_ALONE : FIXED[status] ?? (status in EXPECTED ? unexpected(status, position, endsInput) : inString(status, position));
}
function syntaxError(status, position, endsInput) {
  if (status === 22 /* TooDeep */) return tooDeep();
  let [reason, advice, code = "INVALID_JSON"] = messageOf(status, position, endsInput);
  return new CoreError(code, reason, advice);
}
var openComment = (line) => new CoreError(
  "INVALID_JSON",
  `The comment that starts on line ${line} is not closed`,
  "End it with */. Under --lines, a comment must end on its own line."
), noArray = (path) => new CoreError(
  "NO_ARRAY",
  `This value has no array at ${quote(path)}`,
  "Give --unwrap the keys that lead to one, from the top and spelled as in the input."
);

// src/text/byte-walker.ts
var SPACE = 32, TAB = 9, SORTED_INDENT = 2, hasLayout = ({ indent, compact, sortKeys, flatten }) => indent !== void 0 || flatten !== void 0 || !!(compact || sortKeys);
function layoutOf(readOptions) {
  let sorted = readOptions.sortKeys ? 4 /* Sorted */ : 0;
  if (readOptions.unwrap !== void 0) return [9 | sorted, 0, SPACE];
  if (!hasLayout(readOptions)) return [0, 0, SPACE];
  let { lines, indent = SORTED_INDENT } = readOptions, compact = readOptions.compact || readOptions.indent === void 0 && !readOptions.sortKeys, layout = 1 /* On */ | (compact ? 0 : 2 /* Comments */) | sorted;
  return compact || lines ? [layout, 0, SPACE] : indent === "tab" ? [layout, 1, TAB] : [layout, indent, SPACE];
}
var modeOf = ({ drops, survivor, top }, { forParser }) => (drops ? 8 /* Drops */ : 0) | (survivor === "first" ? 64 /* KeepsFirst */ : survivor === "last" ? 128 /* KeepsLast */ : 0) | (top.unwraps ? 32 /* Unwraps */ : 0) | (forParser ? 16 /* ForParser */ : 0), ByteWalker = class {
  constructor(plan, options = {}) {
    this.options = options;
    this.bridge = new Bridge(plan, options), this.planMode = modeOf(plan, options);
  }
  options;
  bridge;
  planMode;
  firstLine = 1;
  unwrap = ".";
  /** After a fault: how many bytes of the last chunk came before it. It is negative if it was in an earlier one. */
  faultOffset = 0;
  /** Gives this walker other rules, which is far cheaper than making a new one. */
  usePlan(plan) {
    this.bridge.usePlan(plan), this.planMode = modeOf(plan, this.options);
  }
  /** How many members `duplicates` has removed from the values that came through, of all inputs. */
  get removedCount() {
    return this.bridge.kernel.exports.removedCount();
  }
  set removedCount(count) {
    this.bridge.kernel.exports.setRemovedCount(count);
  }
  /** The keys of the first of those members and of the one that stayed. */
  get firstDuplicate() {
    return this.removedCount > 0 ? this.bridge.sameName : void 0;
  }
  /** Whether a key, a string or a member has changed since `begin`. Layout does not count. */
  get hasEdits() {
    return this.bridge.kernel.exports.hasEdits() !== 0;
  }
  /** How many records have come through, of all inputs. */
  get recordCount() {
    return this.bridge.kernel.exports.recordCount();
  }
  get memorySize() {
    return this.bridge.kernel.memory.length;
  }
  /** The number of the line that the input so far ends in. Only for an input with nothing left unfinished. */
  get line() {
    let { exports } = this.bridge.kernel;
    return exports.countUpTo(exports.inputEnd()), this.firstLine + exports.linesBefore();
  }
  begin(readOptions, firstLine = 1) {
    let { strict, lines, needsValue } = readOptions, mode = (strict ? 1 /* Strict */ : 0) | (lines ? 2 /* Lines */ : strict || needsValue ? 4 /* NeedsValue */ : 0);
    this.firstLine = firstLine, this.unwrap = readOptions.unwrap ?? ".", this.bridge.reset(), this.bridge.kernel.exports.begin(this.planMode | mode, ...layoutOf(readOptions)), this.setLineEnd([10]);
  }
  setLineEnd([first = 0, second = 0]) {
    this.bridge.kernel.exports.setLineEnd(first | second << 8);
  }
  /** Rewrites a chunk. Everything before a fault comes out before the fault is thrown. */
  *push(chunk, { isLast = !1 } = {}) {
    let { kernel: kernel2 } = this.bridge, { exports } = kernel2, offset = 0;
    try {
      do {
        let slice = chunk.subarray(offset, offset + 131072 /* Chunk */), isLastSlice = isLast && offset + slice.length === chunk.length, room = exports.inputRoom();
        kernel2.memory.set(slice, room), exports.feed(slice.length, isLastSlice);
        let status;
        do {
          status = exports.run();
          let isFinished = isLastSlice && status === 1 /* NeedsInput */;
          for (let length = exports.takePiece(isFinished); length > 0; length = exports.takePiece(isFinished))
            yield kernel2.bytes(exports.pieceAt(), length);
        } while (status === 2 /* Full */);
        if (status !== 1 /* NeedsInput */)
          throw this.faultOffset = offset + exports.faultAt() - room, this.errorFor(status, isLastSlice);
        offset += slice.length;
      } while (offset < chunk.length);
    } catch (error) {
      throw kernel2.explain(error);
    }
  }
  errorFor(status, isLast) {
    let { position, reachesEnd } = faultPosition(this.bridge.kernel, this.firstLine);
    return Object.assign(this.explain(status) ?? syntaxError(status, position, isLast && reachesEnd), { position });
  }
  /** Returns the error for a fault that the text at its position can't explain. */
  explain(status) {
    return status === 3 /* Refused */ ? this.bridge.refusal : status === 14 /* OpenComment */ ? openComment(this.firstLine + this.bridge.kernel.exports.linesBeforeComment()) : status === 25 /* NoArray */ ? noArray(this.unwrap) : void 0;
  }
};

// src/text/document-rewriter.ts
var LINE_END_WINDOW = 64 * 1024, DocumentRewriter = class {
  constructor(walker, readOptions) {
    this.walker = walker;
    walker.begin(readOptions), hasLayout(readOptions) && readOptions.unwrap === void 0 && (this.head = []);
  }
  walker;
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
    yield* this.walker.push(chunk);
  }
  *end() {
    this.head && (yield* this.release(this.head, [this.endsInReturn ? 13 : 10])), yield* this.walker.push(NO_BYTES, { isLast: !0 });
  }
  findLineEnd(chunk) {
    let afterReturn = (next) => next === 10 ? [13, 10] : [13];
    if (this.endsInReturn) return afterReturn(chunk[0]);
    let room = LINE_END_WINDOW - this.headLength, at = chunk.subarray(0, room).findIndex((byte) => byte === 10 || byte === 13);
    return at < 0 ? chunk.length >= room ? [10] : void 0 : chunk[at] === 10 ? [10] : (this.endsInReturn = at === chunk.length - 1, this.endsInReturn ? void 0 : afterReturn(chunk[at + 1]));
  }
  release(head, lineEnd) {
    return this.head = void 0, this.walker.setLineEnd(lineEnd), this.walker.push(concat(head));
  }
};

// src/text/record-rewriter.ts
var MAX_LINE = 256 * 1024 * 1024, RecordRewriter = class {
  constructor(walker, readOptions, onReject) {
    this.walker = walker;
    this.readOptions = readOptions;
    this.onReject = onReject;
    walker.begin(readOptions);
  }
  walker;
  readOptions;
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
    yield* this.closeLine(NO_BYTES, { isLast: !0 }), yield* this.openOutput.splice(0);
  }
  /** Takes at most `MAX_LINE` bytes, so only a line that began in an earlier chunk can be too long. */
  *pushPart(chunk) {
    let firstEnd = chunk.indexOf(10) + 1;
    if (this.openLength + (firstEnd ? firstEnd - 1 : chunk.length) > MAX_LINE) throw this.lineTooLong();
    let lastEnd = firstEnd && chunk.lastIndexOf(10) + 1, wholeStart = firstEnd && this.openLength ? firstEnd : 0;
    wholeStart && (yield* this.closeLine(chunk.subarray(0, firstEnd))), yield* this.wholeLines(chunk.subarray(wholeStart, lastEnd)), lastEnd < chunk.length && (this.openLine.push(copyOf(chunk.subarray(lastEnd))), this.openLength += chunk.length - lastEnd);
  }
  *closeLine(rest, { isLast = !1 } = {}) {
    let record = [...this.openLine, rest];
    this.openLine = [], this.openLength = 0;
    try {
      for (let part of record) yield* this.rewrite(part, { isLast: isLast && part === rest });
    } catch (error) {
      this.reject(error, record);
    }
  }
  *wholeLines(lines) {
    for (let rest = lines; rest.length > 0; )
      try {
        return yield* this.rewrite(rest);
      } catch (error) {
        let at = this.walker.faultOffset, start = at > 0 ? rest.lastIndexOf(10, at - 1) + 1 : 0, end = rest.indexOf(10, start) + 1;
        this.reject(error, [rest.subarray(start, end)]), rest = rest.subarray(end);
      }
  }
  *rewrite(input, { isLast = !1 } = {}) {
    for (let piece of this.walker.push(input, { isLast })) {
      let end = piece.lastIndexOf(10) + 1;
      end > 0 && (yield* this.openOutput.splice(0), yield piece.subarray(0, end)), end < piece.length && this.openOutput.push(copyOf(piece.subarray(end)));
    }
  }
  reject(error, record) {
    if (!this.onReject || !(error instanceof CoreError) || !error.position) throw error;
    this.onReject(error, record), this.openOutput = [], this.walker.begin(this.readOptions, error.position.line + 1);
  }
  lineTooLong() {
    let fault = new CoreError(
      "LIMIT_EXCEEDED",
      "This line is longer than the limit of 256 MiB for a record",
      "Without --lines there is no such limit."
    );
    return fault.position = { line: this.walker.line, column: 1, before: "", after: "" }, fault;
  }
};

// src/text/rewriter.ts
var startRewriter = (walker, readOptions, onReject) => readOptions.lines ? new RecordRewriter(walker, readOptions, onReject) : new DocumentRewriter(walker, readOptions);

// src/library/kernel-pool.ts
var MAX_IDLE = 8, LARGEST_IDLE_MEMORY = 16 * 1024 * 1024, HEAVIEST_REMEMBERED_RULES = 5e3, idle = [], walkersMade = 0, planWithCache = (rules) => ({
  ...rules.plan,
  decide: (scope, key) => (rules.weight > HEAVIEST_REMEMBERED_RULES ? rules.plan : rules.outcomeCache).decide(scope, key)
}), planFor = (rules) => rules.options.unwrap === void 0 ? planWithCache(rules) : compile(rules.options);
function newWalker(rules) {
  let walker = new ByteWalker(planFor(rules));
  return walkersMade++, walker;
}
var takeIdle = (index) => idle.splice(index, 1)[0].walker;
function spareWalker(rules) {
  if (!(walkersMade >= MAX_IDLE))
    try {
      return newWalker(rules);
    } catch (error) {
      if (!(error instanceof CoreError) || error.code !== "LIMIT_EXCEEDED") throw error;
      walkersMade = MAX_IDLE;
      return;
    }
}
function borrowWalker(rules) {
  if (idle.length === 0) return newWalker(rules);
  let index = idle.findLastIndex((entry) => entry.rules === rules);
  if (index >= 0) return takeIdle(index);
  let spare = spareWalker(rules);
  if (spare) return spare;
  let plan = planFor(rules), walker = takeIdle(0);
  return walker.usePlan(plan), walker;
}
function returnWalker(walker, rules) {
  walker.memorySize > LARGEST_IDLE_MEMORY || idle.push({ walker, rules }) > MAX_IDLE && idle.shift();
}
function checkKernelRuns(rules) {
  planFor(rules), walkersMade === 0 && returnWalker(newWalker(rules), rules);
}

// src/library/stream-rewriter.ts
var KERNEL_SOFT_LIMIT = 100, streamsUnderWay = 0, StreamRewriter = class {
  rules;
  surrogates = new SurrogateJoiner();
  walker;
  rewriter;
  isClosed = !1;
  constructor(options) {
    this.rules = withPublicErrors(() => {
      let rules = compiledRulesFor(withPreparedSchema(options));
      return checkKernelRuns(rules), rules;
    });
  }
  /** Whether this stream has yet to get a kernel, while so many others hold one that there may be none left. */
  get shouldWaitForKernel() {
    return !this.walker && streamsUnderWay >= KERNEL_SOFT_LIMIT;
  }
  *push(chunk) {
    if (typeof chunk != "string" && !isBytes(chunk))
      throw this.close(), new TypeError("A chunk must be a string or a Uint8Array");
    let text = typeof chunk == "string" ? this.surrogates.push(chunk) : this.surrogates.push("", { isLast: !0 });
    text && (yield* this.run((rewriter) => rewriter.push(encodeText(text)))), typeof chunk != "string" && chunk.length > 0 && (yield* this.run((rewriter) => rewriter.push(chunk)));
  }
  *end() {
    yield* this.push(new Uint8Array()), yield* this.run((rewriter) => rewriter.end()), this.close();
  }
  /** Hands the kernel on. Output that has not been taken yet is given up. */
  close() {
    this.rewriter && streamsUnderWay--, this.walker && returnWalker(this.walker, this.rules), this.walker = void 0, this.rewriter = void 0, this.isClosed = !0;
  }
  start() {
    return this.walker = borrowWalker(this.rules), this.rewriter = startRewriter(this.walker, this.rules.options), streamsUnderWay++, this.rewriter;
  }
  *run(step) {
    if (!this.isClosed)
      try {
        for (let piece of step(this.rewriter ?? this.start()))
          if (yield copyOf(piece), this.isClosed) return;
      } catch (error) {
        throw error instanceof CoreError || (this.walker = void 0), this.close(), publicError(error);
      }
  }
};

export {
  copyOf,
  concat,
  encodeText,
  isBytes,
  startRewriter,
  borrowWalker,
  returnWalker,
  StreamRewriter
};
