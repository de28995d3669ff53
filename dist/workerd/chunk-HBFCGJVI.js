import {
  withPreparedSchema
} from "./chunk-44LHEGWC.js";
import {
  INERT,
  MAX_SCOPES,
  Recaser,
  Scopes,
  SurrogateJoiner,
  checkOptions,
  compile,
  compileNaming,
  compiledRulesFor,
  escapeSegment,
  fillStars,
  globMatches,
  hasRenameOrReplace,
  isAnyKey,
  keysOfPath,
  matchGlob,
  namesByCode,
  pairsOf,
  parseMoves,
  patternTree,
  recase,
  recaseAlone,
  remembered,
  renamesKeys,
  renamesOnlyNames,
  splitAtStars,
  tooDeep,
  withoutStyle
} from "./chunk-5QNCHM6D.js";
import {
  CoreError,
  cutToColumn,
  publicError,
  quote,
  withPublicErrors
} from "./chunk-WXN5RXLI.js";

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

// src/text/read-options.ts
var SPACE = 32, TAB = 9, SORTED_INDENT = 2, reshapes = ({ unflatten, move }) => unflatten !== void 0 || pairsOf(move).length > 0;
function hasLayout(readOptions) {
  let { indent, compact, sortKeys, flatten } = readOptions;
  return indent !== void 0 || flatten !== void 0 || !!(compact || sortKeys) || reshapes(readOptions);
}
var takesLineEndFromInput = (readOptions) => hasLayout(readOptions) && readOptions.unwrap === void 0;
function layoutOf(readOptions) {
  let sorted = readOptions.sortKeys ? 4 /* Sorted */ : 0;
  if (readOptions.unwrap !== void 0) return [9 | sorted, 0, SPACE];
  if (!hasLayout(readOptions)) return [0, 0, SPACE];
  let { lines, indent = SORTED_INDENT } = readOptions, compact = readOptions.compact || readOptions.indent === void 0 && !readOptions.sortKeys, layout = 1 /* On */ | (compact ? 0 : 2 /* Comments */) | sorted;
  return compact || lines ? [layout, 0, SPACE] : indent === "tab" ? [layout, 1, TAB] : [layout, indent, SPACE];
}
var readingModeOf = ({ strict, lines, needsValue }) => (strict ? 1 /* Strict */ : 0) | (lines ? 2 /* Lines */ : strict || needsValue ? 4 /* NeedsValue */ : 0);
function afterReshaping(readOptions) {
  let compact = readOptions.compact && readOptions.sortKeys;
  return { ...readOptions, unflatten: void 0, move: void 0, strict: !1, needsValue: !1, compact };
}

// src/text/document-rewriter.ts
var LINE_END_WINDOW = 64 * 1024, DocumentRewriter = class {
  constructor(walker, readOptions) {
    this.walker = walker;
    this.headLength = 0;
    this.endsInReturn = !1;
    walker.begin(readOptions), takesLineEndFromInput(readOptions) && (this.head = []);
  }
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
    /** The input since its last line end. */
    this.openLine = [];
    this.openLength = 0;
    /** The output since its last line end. */
    this.openOutput = [];
    walker.begin(readOptions);
  }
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
    for (let rest = lines; rest.length > 0; ) {
      let firstLine = this.walker.line;
      try {
        return yield* this.rewrite(rest);
      } catch (error) {
        let faultLine = error.position?.line ?? firstLine, start = 0;
        for (let line = firstLine; line < faultLine; line++) start = rest.indexOf(10, start) + 1;
        let end = rest.indexOf(10, start) + 1;
        this.reject(error, [rest.subarray(start, end)]), rest = rest.subarray(end);
      }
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

// src/rules/flatten.ts
var writtenBytes = (text) => /^[\w.-]*$/.test(text) ? text.length : new TextEncoder().encode(JSON.stringify(text)).length - 2, JoinedScope = class {
  constructor(unjoined2, outer, key, name) {
    this.unjoined = unjoined2;
    this.outer = outer;
    this.key = key;
    this.name = name;
  }
  /** The prefixes are made anew each time, since keeping them would double the size of a scope. */
  get prefixes() {
    let { name, path, bytes, separator } = this.outer;
    return {
      name: name + this.name + separator,
      path: `${path}${escapeSegment(this.key)}.`,
      bytes: bytes + writtenBytes(this.name) + writtenBytes(separator),
      separator
    };
  }
  /** How many characters this scope keeps in memory. */
  get heldLength() {
    return this.key.length + (this.name === this.key ? 0 : this.name.length);
  }
  get id() {
    return `${this.prefixes.path} ${this.unjoined.id}`;
  }
  get inert() {
    return this.unjoined.inert;
  }
  get nodes() {
    return this.unjoined.nodes;
  }
  get levels() {
    return this.unjoined.levels;
  }
  get picking() {
    return this.unjoined.picking;
  }
  get isKeptDictionary() {
    return this.unjoined.isKeptDictionary;
  }
  get keepsAllKeys() {
    return this.unjoined.keepsAllKeys;
  }
  get schema() {
    return this.unjoined.schema;
  }
}, joinsKeys = (scope) => !scope.keepsAllKeys && !scope.isWrapper, unjoined = (scope) => scope instanceof JoinedScope ? scope.unjoined : scope, joinedPath = (scope, key) => (scope instanceof JoinedScope ? scope.prefixes.path : "") + escapeSegment(key), Joiner = class {
  constructor(options) {
    this.options = options;
    /** The objects that are dissolved into one scope share its prefixes. */
    this.shared = /* @__PURE__ */ new WeakMap();
    this.noPrefixes = { name: "", path: "", bytes: 0, separator: options.flatten ?? "" };
  }
  /** The name to write for a key whose own part of it is `name`. */
  nameIn(scope, name) {
    if (!(scope instanceof JoinedScope)) return name;
    let joined = this.join(scope.prefixes, name);
    return this.options.to === "column" ? cutToColumn(joined, joined) : joined;
  }
  /** The scope inside the object that a key holds, once that object is dissolved. */
  scopeInside(outer, key, { name, scope }) {
    let prefixes = this.noPrefixes;
    return outer instanceof JoinedScope && (prefixes = this.shared.get(outer) ?? outer.prefixes, this.shared.set(outer, prefixes), this.join(prefixes, name)), new JoinedScope(scope, prefixes, key, name);
  }
  /** Refuses a name past the limit. A column has none, since it is cut. */
  join(prefixes, name) {
    let joined = prefixes.name + name;
    if (this.options.to === "column" || prefixes.bytes + writtenBytes(name) <= 1048576) return joined;
    throw new CoreError(
      "LIMIT_EXCEEDED",
      `The joined name ${quote(joined)} is longer than the limit of 1 MiB for a key`,
      "Flatten fewer levels, with --depth."
    );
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
  constructor(given) {
    this.view = new Uint8Array();
    this.decoder = new TextDecoder("utf-8", { ignoreBOM: !0 });
    this.encoder = new TextEncoder();
    let module = kernelModule(), host = new Proxy({}, { get: (_, name) => Reflect.get(given, name) ?? (() => 0) });
    try {
      this.exports = new WebAssembly.Instance(module, { host, "reshape-host": host }).exports;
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
  /** Gives the kernel at most `Size.Chunk` bytes of input, and returns their address. */
  feed(slice, isLast) {
    let room = this.exports.inputRoom();
    return this.memory.set(slice, room), this.exports.feed(slice.length, isLast), room;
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
      "If its keys are data, say so with a pattern such as --keep 'users.*'. The limits in the manual say which flags hold an object."
    );
  }
};

// src/text/scope-numbers.ts
var MAX_SCOPES2 = 2e6, MAX_HELD_LENGTH = 1e8, ScopeNumbers = class {
  /** The inert scope and the one at the top always get the same numbers. */
  constructor(top, former) {
    this.scopes = [];
    this.numbers = /* @__PURE__ */ new Map();
    this.heldLength = 0;
    /** For the scopes of the former numbering that have been carried over: their numbers here. */
    this.carried = [];
    this.formerScopes = former?.scopes ?? [], this.numberOf(INERT), this.numberOf(top);
  }
  scopeAt(number) {
    return this.scopes[number];
  }
  /** Throws a `CoreError` if there are too many. */
  numberOf(scope) {
    return scope instanceof JoinedScope ? (this.heldLength += scope.heldLength, this.add(scope)) : (this.numbers.has(scope.id) || this.numbers.set(scope.id, this.add(scope)), this.numbers.get(scope.id));
  }
  carryOver(formerNumber) {
    return this.carried[formerNumber] ??= this.numberOf(this.formerScopes[formerNumber]), this.carried[formerNumber];
  }
  add(scope) {
    if (this.scopes.length <= MAX_SCOPES2 && this.heldLength <= MAX_HELD_LENGTH) return this.scopes.push(scope) - 1;
    throw new CoreError(
      "LIMIT_EXCEEDED",
      "One object has too many paths to remember: the limit is 2 million, with 100 million characters",
      "If its keys are data, say so with a pattern such as --keep 'users.*'."
    );
  }
};

// src/rules/uniform.ts
var HAS_OTHER_SOURCES = /pct|num|and|plus|minus|^.{63}$/;
function isUniform(kind, scope, options) {
  let { nodes, schema, keepsAllKeys, secondRun } = scope;
  if (scope.inert) return !0;
  if (scope.isWrapper || schema?.treatsOtherKeysAlike === !1) return !1;
  let selectsNone = keepsAllKeys || schema !== void 0, withoutRename = { ...options, rename: void 0 }, isNeverConverted = !renamesKeys(withoutRename) || !kind.mayBeName && renamesOnlyNames(withoutRename), cannotMatch = (glob) => isNeverConverted && glob.some((text) => kind.lacks?.test(options.anyCase ? withoutStyle(text) : text));
  function tellsKeysApart({ node: { option }, glob, next }) {
    let selects = option === "rename" || (option === "keep" || option === "only") && options.values !== void 0;
    return !(next.length > 0 || option === "drop" || option === "pick" || selects && !selectsNone) || cannotMatch(glob) ? !1 : glob.length > 1 && (option === "rename" || !isAnyKey(glob));
  }
  let { convert } = compileNaming(options), declared = [...schema?.declaredNames ?? []], namedKeys = [...nodes.flatMap(({ index }) => [...index.literals.keys()]), ...declared.map(convert)], hasUnforeseenKeys = nodes.some(({ steps }) => [...steps.values()].some(tellsKeysApart)) || options.to === "column" && namedKeys.some((name) => options.anyCase || HAS_OTHER_SOURCES.test(name)) || // An edit can give any key the new name of a declared one, which makes that key a name too.
  declared.length > 0 && hasRenameOrReplace(options);
  return (selectsNone || isNeverConverted) && !hasUnforeseenKeys && (!secondRun || isUniform(kind, secondRun, options));
}
function* specialKeys(options) {
  let { convert } = compileNaming(options), { paths } = patternTree(options, convert), literals = paths.flatMap((path) => path.map(({ glob }) => glob));
  for (let glob of [...literals, ...pairsOf(options.rename).map(([, name]) => splitAtStars(name))])
    glob.length === 1 && (yield* [glob[0], convert(glob[0]), withoutStyle(glob[0])]);
  for (let path of paths) yield path.flatMap(({ glob }) => glob).join(".");
  yield* namesByCode(options.map ?? []).keys();
}
function specialKeysIn({ schema, secondRun }, options) {
  let declared = [...schema?.declaredNames ?? [], ...secondRun?.schema?.declaredNames ?? []];
  return declared.length === 0 ? [] : [...declared, ...declared.map(compileNaming(options).convert)];
}

// src/text/shape-answers.ts
var KINDS = {
  1: { mayBeName: !0 },
  2: { mayBeName: !1, lacks: /[^\d_ -]/ },
  3: { mayBeName: !1 },
  4: { mayBeName: !1, lacks: /[^\da-f]/i },
  5: { mayBeName: !1, lacks: /[^\da-f-]/i }
}, ShapeAnswers = class {
  constructor(kernel2, options, sampleSize) {
    this.kernel = kernel2;
    this.options = options;
    this.sampleSize = sampleSize;
    this.scopes = /* @__PURE__ */ new Map();
    this.hasListedSpecialKeys = !1;
  }
  /** The kernel asks this after each new key that has a shape. */
  holdsForAll(scope, shape) {
    let known = this.scopes.get(scope.id);
    return known || (this.scopes.size >= MAX_SCOPES && this.scopes.clear(), known = { counts: [], isUniform: [] }, this.scopes.set(scope.id, known)), known.counts[shape] = (known.counts[shape] ?? 0) + 1, known.counts[shape] <= this.sampleSize ? !1 : known.isUniform[shape] !== void 0 ? known.isUniform[shape] : (known.isUniform[shape] = isUniform(KINDS[shape], scope, this.options), known.isUniform[shape] && this.listSpecialKeys(scope), !1);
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
    /** The written form of what the recaser has not settled. */
    this.waiting = "";
    /** Whether the last piece given out differs from what it replaces. */
    this.differs = !1;
    this.recaser = new Recaser(to);
  }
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
var SAMPLE_SIZE = 5e3, Bridge = class {
  constructor(plan, options) {
    this.plan = plan;
    this.options = options;
    this.numbers = new ScopeNumbers(INERT);
    this.turnovers = 0;
    this.kernel = new Kernel({
      answer: (entry, parent, isInArray, holdsObject) => this.unlessRefused(() => this.answer(entry, parent, isInArray !== 0, holdsObject !== 0)),
      answerForElements: (scope) => this.unlessRefused(() => this.answerForElements(this.numbers.scopeAt(scope))),
      answersForShape: (scope, shape) => this.answersForShape(this.numbers.scopeAt(scope), shape),
      allowSameName: (earlier, later) => this.unlessRefused(() => this.noteSameName(earlier, later)) !== 0,
      recase: (piece, length, isLast) => this.recase(this.kernel.text(piece, length), isLast !== 0),
      recaseCharacter: (point) => recaseAlone(point, this.plan.values ?? "lower") ?? -1,
      forgetScopes: () => this.forgetScopes(),
      renumberScope: (scope) => this.numbers.carryOver(scope)
    }), this.usePlan(plan);
  }
  usePlan(plan) {
    let { keepsKeys, sampleSize = SAMPLE_SIZE } = this.options, { options } = plan;
    this.plan = plan, this.joiner = options?.flatten === void 0 || keepsKeys ? void 0 : new Joiner(options), this.shapeAnswers = options && new ShapeAnswers(this.kernel, options, sampleSize), this.forgetScopes(), this.kernel.exports.setUp(Math.random() * 2 ** 32, this.answerFor(plan.top));
    for (let kind of [0 /* Records */, 1 /* GoodLines */, 2 /* Removed */]) this.kernel.exports.setCount(kind, 0);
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
    return this.numbers.scopeAt(this.kernel.exports.scopeOf(entry));
  }
  /** The part of an answer that is about a value. */
  answerFor({ scope, recases, unwraps }) {
    return 1 /* Known */ | (unwraps ? unwraps === "array" ? 128 /* HoldsArray */ : 64 /* LeadsToArray */ : 0) | (recases ? 8 /* Recases */ : 0) | (this.joiner && joinsKeys(scope) ? 256 /* JoinsKeys */ : 0) | this.numbers.numberOf(scope) << 10;
  }
  answerForElements(scope) {
    return this.answerFor({ scope: this.plan.elementsOf?.(scope) ?? scope, recases: !1 });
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
    return name === key && written === key && !isJoined ? answer : (this.kernel.reply(escapeText(name) + (isJoined ? this.identityOf(key) : "")), answer | 16 /* Named */ | (name === key || this.options.keepsKeys ? 0 : 2 /* Renamed */));
  }
  answerForDissolved(joiner, scope, key, outcome) {
    let inside = joiner.scopeInside(scope, key, outcome), answer = this.answerFor({ ...outcome, scope: inside }) | 512 /* Dissolves */, identity = this.identityOf(key);
    return identity && this.kernel.reply(identity), identity ? answer | 16 /* Named */ : answer;
  }
  /** What follows a joined name in a reply. The name alone can't show that the input repeats a key. */
  identityOf(key) {
    return this.plan.options?.duplicates ? `"${escapeText(key)}` : "";
  }
  /** A joined name depends on its key, so no answer about one serves another. */
  answersForShape(scope, shape) {
    return !(this.joiner && joinsKeys(scope)) && (this.shapeAnswers?.holdsForAll(scope, shape) ?? !1);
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
  forgetScopes() {
    this.turnovers++, this.numbers = new ScopeNumbers(this.plan.top.scope, this.numbers);
  }
};

// src/errors/excerpt.ts
var excerptOf = (before, after) => ({
  before: (before.length > 40 ? "\u2026" : "") + before.slice(-40).join(""),
  after: after.slice(0, 40).join("") + (after.length > 40 ? "\u2026" : "")
});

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
function unexpected(status, { before, after }, { endsInput, hidesText }) {
  let wantsValue = status === 4 /* ExpectedValue */;
  if (wantsValue && endsInput && isCutWord(after)) return CUT_SHORT;
  for (let [pattern, ...message] of wantsValue ? [...CAUSES, ...VALUE_CAUSES] : CAUSES)
    if (pattern.test(after)) return message;
  if (status === 5 /* ExpectedKey */ && /^[\w$\u00c0-\uffff]/.test(after)) return UNQUOTED_KEY;
  if (/\d$/.test(before) && /^[\d.eEx]/.test(after) || wantsValue && /^[-+.]/.test(after)) return BAD_NUMBER;
  let [wanted, advice] = EXPECTED[status], found = quote(/^\w{1,10}|^./su.exec(after)?.[0] ?? "");
  return [`Expected ${wanted}${hidesText ? "" : `, but found ${found}`}`, advice];
}
function inString(status, { after }, { hidesText }) {
  return status === 15 /* BadEscape */ ? ["This is not a JSON escape", "Write a backslash as \\\\, and give \\u four hex digits."] : after === "" || after.startsWith("\r") ? ["A string has a raw line break", "Write it as \\n, or close the string if its quote is missing."] : hidesText ? ["A string has a raw control character", "Write it as an escape, such as \\t."] : [`A string has the raw control character ${quote(after.charAt(0))}`, "Write it as an escape, as shown here."];
}
function messageOf(status, position, circumstances) {
  return status === 10 /* SecondValue */ && /\r\s*$/.test(position.before) ? CR_ALONE : FIXED[status] ?? (status in EXPECTED ? unexpected : inString)(status, position, circumstances);
}
function syntaxError(status, position, circumstances) {
  if (status === 22 /* TooDeep */) return tooDeep();
  let [reason, advice, code = "INVALID_JSON"] = messageOf(status, position, circumstances);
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

// src/text/faults.ts
function positionOf({ kernel: kernel2, place }, firstLine) {
  let [at = 0, start = 0, end = 0, lines = 0, columns = 0] = new Float64Array(kernel2.memory.buffer, place, 5), behind = Math.min(at - start, 256 /* Context */), ahead = kernel2.text(at, Math.min(end - at, 256 /* Context */)), before = [
    ...kernel2.text(at - behind, behind).replace(/^.*\n/s, "").replace(/^\ufeff/, "")
  ], after = [...ahead.replace(/\r?\n.*/s, "")], position = { line: firstLine + lines, column: columns + 1, ...excerptOf(before, after) };
  return { position, reachesEnd: position.after === ahead };
}
function explain({ status, kernel: kernel2, refusal }, unwrap, firstLine) {
  return status === 3 /* Refused */ ? refusal : status === 14 /* OpenComment */ ? openComment(firstLine + kernel2.exports.linesBeforeComment()) : status === 25 /* NoArray */ ? noArray(unwrap) : void 0;
}
function errorFor(fault, { drop, pick, unwrap = "." }, firstLine) {
  let { position, reachesEnd } = positionOf(fault, firstLine), hidesText = !!(drop?.length || pick?.length), error = explain(fault, unwrap, firstLine) ?? syntaxError(fault.status, position, { endsInput: fault.isLast && reachesEnd, hidesText });
  return Object.assign(error, { position: hidesText ? { ...position, before: "", after: "" } : position });
}

// src/text/reshape/key-splitter.ts
var OTHER_SELECTIONS = { only: [], drop: [], pick: [], depth: void 0, schema: void 0 }, KeySplitter = class {
  constructor(options) {
    this.numbers = new ScopeNumbers(INERT);
    this.separator = options.unflatten;
    let followsKeeps = options.unflatten !== void 0 && options.keep?.length;
    this.rules = followsKeeps ? new Scopes({ ...options, ...OTHER_SELECTIONS }, { followsAll: !0 }) : void 0, this.topScope = this.numbers.numberOf(this.rules?.top.scope ?? INERT);
  }
  /**
   * Returns the parts of a key, and the scope inside its value. What is left of the key after a part is a key one level
   * down, and stays whole if it is kept there: "labels.a.b" => "labels", "a.b" under `--keep 'labels.*'`.
   */
  split(scopeNumber, key) {
    let { rules, separator = "" } = this, all = separator ? key.split(separator) : [key], parts = all.includes("") ? [key] : all;
    if (!rules) return { parts, inside: 0 };
    let scope = this.numbers.scopeAt(scopeNumber), rest = key;
    for (let level = 0; ; level++) {
      let part = parts[level], whole = rules.match(scope, rest);
      if (!whole.selected || level === parts.length - 1 || level === 1e4)
        return { parts: [...parts.slice(0, level), rest], inside: this.numbers.numberOf(whole.scope) };
      scope = rules.match(scope, part).scope, rest = rest.slice(part.length + separator.length);
    }
  }
};

// src/text/reshape/obstacles.ts
function meetingIn(description) {
  let [earlier = "", later = "", ...names] = JSON.parse(`[${description}]`);
  return { earlier, later, path: names.reverse() };
}
function messageOf2(obstacle, { earlier, later, path }, move) {
  let place = quote(path.map((name) => `.${escapeSegment(name)}`).join("")), subject = `--move ${quote(move?.text ?? "")}`, both = `${quote(earlier)} and ${quote(later)} both need the place ${place}`;
  switch (obstacle) {
    case 3 /* Array */:
      return [
        `${subject} meets an array at ${place}, whose elements would each need a place of their own`,
        "A member can move only within one element, so start both paths with that of the array."
      ];
    case 4 /* Scalar */:
      return [`${subject} needs an object at ${place}, but finds another value`, "Move that value away first."];
    case 2 /* Streamed */:
      return [
        `${both}, and the one to be removed has given out its elements already`,
        "Reshape in one run, and pipe that into another with --unwrap."
      ];
    default:
      return move ? [
        `${subject} finds the place ${place} taken`,
        "Choose one with --duplicates: the moved member counts as the last."
      ] : [`Under --unflatten, ${both}`, "Leave one whole with --keep, or choose one with --duplicates."];
  }
}
var obstacleError = (obstacle, meeting, move) => new CoreError("COLLISION", ...messageOf2(obstacle, meeting, move));

// src/text/reshape/reshaper.ts
var FIRST_SLICE = 512, SMALLEST_BUDGET = 1 << 20;
function collisionsOf({ duplicates, allowCollisions }) {
  return duplicates === "first" ? 2 /* KeepFirst */ : duplicates === "last" ? 3 /* KeepLast */ : allowCollisions ? 1 /* Allow */ : 0 /* Refuse */;
}
function letsStream({ from, to, sharedCount }, keysOfArray) {
  let staysAway = (parents) => parents.some((parent, at) => at < keysOfArray.length && parent !== keysOfArray[at]);
  return sharedCount >= keysOfArray.length || [from, to].every(({ parents, key }) => {
    let next = keysOfArray[parents.length];
    return staysAway(parents) || next !== void 0 && !globMatches(key, next);
  });
}
var Reshaper = class {
  constructor() {
    this.options = {};
    this.moves = [];
    this.splitter = new KeySplitter({});
    this.budget = SMALLEST_BUDGET;
    this.sliceSize = FIRST_SLICE;
    this.kernel = new Kernel({
      splitKey: (entry) => this.splitKey(entry),
      renameMoved: (move, entry) => this.renameMoved(this.moves[move], entry),
      noteObstacle: (obstacle, move, description, length) => this.noteObstacle(obstacle, this.moves[move], this.kernel.text(description, length))
    }), this.kernel.exports.setUp(Math.random() * 2 ** 32, 1 /* Known */);
  }
  begin(options) {
    this.kernel.exports.begin(readingModeOf(options), 0, 0, 0), this.kernel.exports.startReader(), this.sliceSize = FIRST_SLICE, options !== this.options && (this.moves = parseMoves(options.move), this.options = options, this.rules = void 0, this.setUp());
  }
  *push(chunk, isLastChunk) {
    let { kernel: kernel2 } = this, { exports } = kernel2, offset = 0;
    do {
      exports.cacheSize() >>> 0 > this.budget && this.setUp();
      let slice = chunk.subarray(offset, offset + this.sliceSize);
      offset += slice.length, this.sliceSize = Math.min(2 * this.sliceSize, 131072 /* Chunk */);
      let isLast = isLastChunk && offset === chunk.length;
      kernel2.feed(slice, isLast);
      let scanned = exports.run(), isRefused = !exports.reshape(isLast && scanned === 1 /* NeedsInput */), status = isRefused ? 3 /* Refused */ : scanned, fault;
      if (status !== 1 /* NeedsInput */) {
        let place = isRefused ? exports.placeOfOrigin(exports.obstacleOrigin()) : exports.placeOfFault();
        fault = { status, kernel: kernel2, place, refusal: this.refusal, isLast };
      }
      yield { text: kernel2.bytes(exports.reshapedAt(), exports.reshapedLength()), fault };
    } while (offset < chunk.length);
  }
  /** How many members have been removed from the records that are whole before an offset in the latest text. */
  removedBefore(offset) {
    return this.kernel.exports.removedBefore(offset);
  }
  /** Has the kernel describe the place in the input from which an offset in the latest text comes. */
  placeOf(offset) {
    let { exports } = this.kernel;
    return exports.placeOfOrigin(exports.originOf(offset));
  }
  /** Empties the kernel's key cache, and gives it the paths again. */
  setUp() {
    let { options, moves } = this, { exports } = this.kernel;
    this.splitter = new KeySplitter(options);
    let [separatorStart = -1] = new TextEncoder().encode(escapeText(options.unflatten ?? ""));
    exports.setUpReshaping(separatorStart, collisionsOf(options));
    for (let { from, to, sharedCount } of moves)
      exports.addMove(
        this.newPath(from.parents.slice(0, sharedCount)),
        this.newPath(from.parents.slice(sharedCount)),
        this.newPath(to.parents.slice(sharedCount)),
        this.newPath(from.key.length === 1 ? [...from.key, ...to.key] : [])
      );
    let keys = keysOfPath(options.unwrap ?? "."), way = this.newPath(keys);
    for (let step = way, count = 1; step !== 0; count++) {
      let streams = moves.every((move) => letsStream(move, keys.slice(0, count)));
      step = exports.setStreams(step, streams);
    }
    exports.setWay(way, this.splitter.topScope), this.budget = Math.max(SMALLEST_BUDGET, 2 * (exports.cacheSize() >>> 0));
  }
  reply(texts) {
    this.kernel.reply(texts.map((text) => `${escapeText(text)}"`).join(""));
  }
  newPath(keys) {
    return this.reply(keys), this.kernel.exports.newPath();
  }
  splitKey(entry) {
    let key = unescapeText(this.kernel.keyOf(entry)), { parts, inside } = this.splitter.split(this.kernel.exports.scopeOf(entry), key);
    return this.reply(parts.length > 1 ? [key, ...parts] : [key]), inside;
  }
  renameMoved({ from, to }, entry) {
    let matched = matchGlob(from.key, unescapeText(this.kernel.keyOf(entry)));
    return matched && this.reply([fillStars(to.key, matched)]), matched !== void 0;
  }
  noteObstacle(obstacle, move, description) {
    let meeting = meetingIn(description);
    if (obstacle === 0 /* Settled */) this.sameName = { ...meeting, name: meeting.path.at(-1) };
    else {
      if (obstacle === 1 /* Taken */ && move === this.moves.at(-1) && this.isDropped(meeting.path)) return !0;
      this.refusal = obstacleError(obstacle, meeting, move);
    }
    return !1;
  }
  /** As everywhere, members that the rules remove are no collision. That is sure only once no move follows. */
  isDropped(path) {
    this.rules ??= new Scopes({ ...this.options, schema: void 0 });
    let { scope } = this.rules.top;
    for (let key of path) {
      let outcome = this.rules.match(scope, key);
      if (outcome.dropped) return !(outcome.isDroppedByNewName && this.options.schema !== void 0);
      scope = outcome.scope;
    }
    return !1;
  }
};

// src/text/byte-walker.ts
var modeOf = ({ drops, survivor, top, elementsOf }, { forParser }) => (drops ? 8 /* Drops */ : 0) | (survivor === "first" ? 64 /* KeepsFirst */ : survivor === "last" ? 128 /* KeepsLast */ : 0) | (top.unwraps ? 32 /* Unwraps */ : 0) | (elementsOf ? 256 /* ScopesElements */ : 0) | (forParser ? 16 /* ForParser */ : 0), ByteWalker = class {
  constructor(plan, options = {}) {
    this.options = options;
    this.firstLine = 1;
    this.readOptions = {};
    this.isReshaping = !1;
    this.bridge = new Bridge(plan, options), this.planMode = modeOf(plan, options);
  }
  /** Gives this walker other rules, which is far cheaper than making a new one. */
  usePlan(plan) {
    this.bridge.usePlan(plan), this.planMode = modeOf(plan, this.options);
  }
  /** How many members `duplicates` has removed from the values that came through, of all inputs. */
  get removedCount() {
    return this.bridge.kernel.exports.countOf(2 /* Removed */);
  }
  set removedCount(count) {
    this.bridge.kernel.exports.setCount(2 /* Removed */, count);
  }
  /** The keys of the first of those members and of the one that stayed. */
  get firstDuplicate() {
    return this.removedCount > 0 ? this.bridge.sameName : void 0;
  }
  /** Whether a key, a string or a member has changed since `begin`. Layout does not count. */
  get hasEdits() {
    return this.bridge.kernel.exports.hasEdits() !== 0;
  }
  /** How many records have come through whole, of all inputs: top-level values, or the elements under `unwrap`. */
  get recordCount() {
    return this.bridge.kernel.exports.countOf(0 /* Records */);
  }
  /** Under `lines`: how many lines of all inputs held a value and came through, even if it had no element to unwrap. */
  get goodLineCount() {
    return this.bridge.kernel.exports.countOf(1 /* GoodLines */);
  }
  get memorySize() {
    return this.bridge.kernel.memory.length + (this.reshaper?.kernel.memory.length ?? 0);
  }
  /** The number of the line that the input so far ends in. Only for an input with nothing left unfinished. */
  get line() {
    return this.firstLine + (this.stage ?? this.bridge).kernel.exports.linesFed();
  }
  get stage() {
    return this.isReshaping ? this.reshaper : void 0;
  }
  begin(readOptions, firstLine = 1) {
    this.firstLine = firstLine, this.readOptions = readOptions, this.isReshaping = reshapes(readOptions), this.isReshaping && (this.reshaper ??= new Reshaper()), this.stage?.begin(readOptions);
    let ofRules = this.isReshaping ? afterReshaping(readOptions) : readOptions;
    this.bridge.reset(), this.bridge.kernel.exports.begin(this.planMode | readingModeOf(ofRules), ...layoutOf(ofRules)), this.setLineEnd([10]);
  }
  setLineEnd([first = 0, second = 0]) {
    this.bridge.kernel.exports.setLineEnd(first | second << 8), this.stage?.kernel.exports.setLineEnd(first | second << 8);
  }
  /** Rewrites a chunk. Everything before a fault comes out before the fault is thrown. */
  *push(chunk, { isLast = !1 } = {}) {
    let { stage } = this;
    try {
      let fault = yield* stage ? this.reshapeAndRewrite(stage, chunk, isLast) : this.rewrite(chunk, isLast);
      if (fault) throw errorFor(fault, this.readOptions, this.firstLine);
    } catch (error) {
      throw this.bridge.kernel.explain(stage ? stage.kernel.explain(error) : error);
    }
  }
  *rewrite(chunk, isLast) {
    let { kernel: kernel2 } = this.bridge, stop = yield* this.applyRules(chunk, isLast);
    return stop && { ...stop, kernel: kernel2, place: kernel2.exports.placeOfFault(), refusal: this.bridge.refusal };
  }
  /** The rules read the stage's output, but a fault that they find is placed in its input. */
  *reshapeAndRewrite(stage, chunk, isLast) {
    for (let { text, fault } of stage.push(chunk, isLast)) {
      let stop = yield* this.applyRules(text, !1), removed = stage.removedBefore(stop?.offset ?? text.length);
      if (removed > 0 && this.removedCount === 0 && (this.bridge.sameName = stage.sameName), this.removedCount += removed, stop)
        return { ...stop, kernel: stage.kernel, place: stage.placeOf(stop.offset), refusal: this.bridge.refusal };
      if (fault) return fault;
    }
    return isLast ? yield* this.rewrite(NO_BYTES, !0) : void 0;
  }
  *applyRules(chunk, isLast) {
    let { kernel: kernel2 } = this.bridge, { exports } = kernel2, offset = 0;
    do {
      let slice = chunk.subarray(offset, offset + 131072 /* Chunk */), isLastSlice = isLast && offset + slice.length === chunk.length, room = kernel2.feed(slice, isLastSlice), status;
      do {
        status = exports.run();
        let isFinished = isLastSlice && status === 1 /* NeedsInput */;
        for (let length = exports.takePiece(isFinished); length > 0; length = exports.takePiece(isFinished))
          yield kernel2.bytes(exports.pieceAt(), length);
      } while (status === 2 /* Full */);
      if (status !== 1 /* NeedsInput */)
        return { status, offset: offset + exports.faultAt() - room, isLast: isLastSlice };
      offset += slice.length;
    } while (offset < chunk.length);
  }
};

// src/library/kernel-pool.ts
var MAX_IDLE = 8, LARGEST_IDLE_MEMORY = 16 * 1024 * 1024, HEAVIEST_REMEMBERED_RULES = 5e3, idle = [], walkersMade = 0, plans = /* @__PURE__ */ new WeakMap();
function compileForText(rules) {
  let { options, scopes, outcomeCache } = rules;
  checkOptions(options);
  let plan = compile(options, scopes);
  return plan.top !== scopes.top ? plan : { ...plan, decide: (scope, key) => (rules.weight > HEAVIEST_REMEMBERED_RULES ? outcomeCache.plan : outcomeCache).decide(scope, key) };
}
var planFor = (rules) => remembered(plans, rules, () => compileForText(rules));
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
  constructor(options) {
    this.surrogates = new SurrogateJoiner();
    this.isClosed = !1;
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
