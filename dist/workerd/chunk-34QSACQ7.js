import {
  CoreError,
  INERT,
  Recaser,
  SurrogateJoiner,
  prepareAfresh,
  publicError,
  quote,
  recase,
  recaseAlone,
  tooDeep,
  withPublicErrors
} from "./chunk-IP3PCRH7.js";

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

// src/text/compiled-kernel.ts
import kernel from "./kernel.wasm";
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
    this.exports = new WebAssembly.Instance(module, { host: { ...host } }).exports;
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
  /** The kernel traps when it can't get memory. */
  explain(error) {
    return !(error instanceof WebAssembly.RuntimeError) || this.memory.length < LARGEST_BLOCK ? error : new CoreError(
      "LIMIT_EXCEEDED",
      "One object or element needs more memory than can be had",
      "Without --sort-keys and --unwrap, and with --allow-collisions, none is held."
    );
  }
};

// src/text/strings.ts
var unescapeText = (written) => written.includes("\\") ? JSON.parse(`"${written}"`) : written, escapeText = (text) => JSON.stringify(text).slice(1, -1), WrittenRecaser = class {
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
    let { original, changed } = this.recaser.push(unescapeText(piece), isLast), written = this.waiting + piece;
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
var Bridge = class {
  /** With `keepsKeys`, the rules may refuse a key but do not rename it. */
  constructor(plan, keepsKeys) {
    this.plan = plan;
    this.keepsKeys = keepsKeys;
    this.kernel = new Kernel({
      answer: (scope, entry, parent, isInArray) => this.unlessRefused(() => this.answer(this.scopes[scope], entry, parent, isInArray !== 0), 0),
      allowSameName: (earlier, earlierLength, key, keyLength, name, nameLength) => this.unlessRefused(() => (plan.onSameName?.(this.key(earlier, earlierLength), this.key(key, keyLength), this.key(name, nameLength)), !0), !1),
      recase: (piece, length, isLast) => this.recase(this.kernel.text(piece, length), isLast !== 0),
      recaseCharacter: (point) => recaseAlone(point, plan.values ?? "lower") ?? -1,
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
  turnovers = 0;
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
  answerFor({ scope, recases, unwraps }) {
    let way = unwraps ? unwraps === "array" ? 128 /* HoldsArray */ : 64 /* LeadsToArray */ : 0;
    return 1 /* Known */ | way | (recases ? 8 /* Recases */ : 0) | this.numberOf(scope) << 8;
  }
  keyOf(entry) {
    return entry ? unescapeText(this.kernel.keyOf(entry)) : void 0;
  }
  answer(scope, entry, parent, isInArray) {
    let written = this.kernel.keyOf(entry), key = unescapeText(written), outcome = this.plan.decide(scope, key), { turnovers } = this;
    if (this.plan.onNewKey?.({
      key,
      parent: this.keyOf(parent),
      isInArray,
      scope,
      outcome,
      firstInside: () => turnovers === this.turnovers ? this.keyOf(this.kernel.exports.childOf(entry)) : void 0
    }), outcome.dropped) return this.answerFor(outcome) | 4 /* Dropped */;
    let claims = this.plan.onSameName && !(outcome.name === key && this.plan.isUncontested?.(key)), answer = this.answerFor(outcome) | (claims ? 32 /* Claims */ : 0);
    return outcome.name === key && written === key ? answer : (this.kernel.reply(escapeText(outcome.name)), answer | 16 /* Named */ | (outcome.name === key || this.keepsKeys ? 0 : 2 /* Renamed */));
  }
  recase(piece, isLast) {
    return this.recaser ??= new WrittenRecaser(this.plan.values ?? "lower"), this.kernel.reply(this.recaser.push(piece, isLast)), this.recaser.differs;
  }
  numberOf(scope) {
    let number = this.numbers.get(scope.id);
    return number === void 0 && (number = this.scopes.push(scope) - 1, this.numbers.set(scope.id, number)), number;
  }
  forgetScopes() {
    this.turnovers++, this.formerScopes = this.scopes, this.scopes = [], this.numbers.clear(), this.numberOf(INERT), this.numberOf(this.plan.top.scope);
  }
};

// src/text/place.ts
var EXCERPT = 40;
function faultPlace(kernel2, firstLine) {
  let { exports } = kernel2, at = exports.faultAt();
  exports.countUpTo(at);
  let behind = Math.min(at - exports.inputStart(), 256 /* Context */), ahead = kernel2.text(at, Math.min(exports.inputEnd() - at, 256 /* Context */)), before = [
    ...kernel2.text(at - behind, behind).replace(/^.*\n/s, "").replace(/^\ufeff/, "")
  ], after = [...ahead.replace(/\r?\n.*/s, "")], place = {
    line: firstLine + exports.linesBefore(),
    column: exports.columnsBefore() + 1,
    before: (before.length > EXCERPT ? "\u2026" : "") + before.slice(-EXCERPT).join(""),
    after: after.slice(0, EXCERPT).join("") + (after.length > EXCERPT ? "\u2026" : "")
  };
  return { place, reachesEnd: place.after === ahead };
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
  if (status === 22 /* TooDeep */) return tooDeep();
  let [reason, advice, code = "INVALID_JSON"] = wordingOf(status, place, endsInput);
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

// src/text/pass.ts
var SPACE = 32, TAB = 9, SORTED_INDENT = 2, hasLayout = ({ indent, compact, sortKeys }) => indent !== void 0 || !!(compact || sortKeys);
function layoutOf(reading) {
  let sorted = reading.sortKeys ? 4 /* Sorted */ : 0;
  if (reading.unwrap !== void 0) return [9 | sorted, 0, SPACE];
  if (!hasLayout(reading)) return [0, 0, SPACE];
  let { compact, lines, indent = SORTED_INDENT } = reading, layout = 1 /* On */ | (compact ? 0 : 2 /* Comments */) | sorted;
  return compact || lines ? [layout, 0, SPACE] : indent === "tab" ? [layout, 1, TAB] : [layout, indent, SPACE];
}
var Pass = class {
  bridge;
  planMode;
  firstLine = 1;
  unwrap = ".";
  /** After a fault: how many bytes of the last chunk came before it. It is negative if it was in an earlier one. */
  faultOffset = 0;
  /** With `forParser`, keys are checked but not renamed, and `NaN` becomes a number that a strict parser takes. */
  constructor(plan, forParser = !1) {
    this.bridge = new Bridge(plan, forParser), this.planMode = (plan.drops ? 8 /* Drops */ : 0) | (plan.top.unwraps ? 32 /* Unwraps */ : 0) | (forParser ? 16 /* ForParser */ : 0);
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
  begin(reading, firstLine = 1) {
    let { strict, lines, needsValue } = reading, mode = (strict ? 1 /* Strict */ : 0) | (lines ? 2 /* Lines */ : strict || needsValue ? 4 /* NeedsValue */ : 0);
    this.firstLine = firstLine, this.unwrap = reading.unwrap ?? ".", this.bridge.reset(), this.bridge.kernel.exports.begin(this.planMode | mode, ...layoutOf(reading)), this.setLineEnd([10]);
  }
  setLineEnd([first = 0, second = 0]) {
    this.bridge.kernel.exports.setLineEnd(first | second << 8);
  }
  /** Everything before a fault comes out before it is thrown. */
  *push(chunk, isLast) {
    let { kernel: kernel2 } = this.bridge, { exports } = kernel2, offset = 0;
    try {
      do {
        let slice = chunk.subarray(offset, offset + 131072 /* Chunk */), isLastSlice = isLast && offset + slice.length === chunk.length, room = exports.inputRoom();
        kernel2.memory.set(slice, room), exports.feed(slice.length, isLastSlice);
        let status;
        do {
          status = exports.run();
          let isFinished = isLastSlice && status === 1 /* Hungry */;
          for (let length = exports.takePiece(isFinished); length > 0; length = exports.takePiece(isFinished))
            yield kernel2.bytes(exports.pieceAt(), length);
        } while (status === 2 /* Full */);
        if (status !== 1 /* Hungry */)
          throw this.faultOffset = offset + exports.faultAt() - room, this.errorFor(status, isLastSlice);
        offset += slice.length;
      } while (offset < chunk.length);
    } catch (error) {
      throw kernel2.explain(error);
    }
  }
  errorFor(status, isLast) {
    let { place, reachesEnd } = faultPlace(this.bridge.kernel, this.firstLine);
    return Object.assign(this.explain(status) ?? syntaxError(status, place, isLast && reachesEnd), { place });
  }
  /** The faults that the text at their place can't explain. */
  explain(status) {
    return status === 3 /* Refused */ ? this.bridge.refusal : status === 14 /* OpenComment */ ? openComment(this.firstLine + this.bridge.kernel.exports.linesBeforeComment()) : status === 24 /* NoArray */ ? noArray(this.unwrap) : void 0;
  }
};

// src/text/document-rewriter.ts
var LINE_END_WINDOW = 64 * 1024, DocumentRewriter = class {
  constructor(pass, reading) {
    this.pass = pass;
    pass.begin(reading), hasLayout(reading) && reading.unwrap === void 0 && (this.head = []);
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

// src/text/record-rewriter.ts
var MAX_LINE = 256 * 1024 * 1024, RecordRewriter = class {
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

// src/text/rewriter.ts
var startRewriter = (pass, reading, onReject) => reading.lines ? new RecordRewriter(pass, reading, onReject) : new DocumentRewriter(pass, reading);

// src/library/stream-core.ts
var StreamCore = class {
  rewriter;
  surrogates = new SurrogateJoiner();
  constructor(given) {
    this.rewriter = withPublicErrors(() => {
      let { options, memo } = prepareAfresh(given);
      return startRewriter(new Pass(memo.plan), options);
    });
  }
  *push(chunk) {
    if (typeof chunk != "string" && !isBytes(chunk)) throw new TypeError("A chunk must be a string or a Uint8Array");
    let text = typeof chunk == "string" ? this.surrogates.push(chunk, !1) : this.surrogates.push("", !0);
    text && (yield* copies(this.rewriter.push(encodeText(text)))), typeof chunk != "string" && (yield* copies(this.rewriter.push(chunk)));
  }
  *end() {
    yield* this.push(new Uint8Array()), yield* copies(this.rewriter.end());
  }
};
function* copies(pieces) {
  try {
    for (let piece of pieces) yield copyOf(piece);
  } catch (error) {
    throw publicError(error);
  }
}

export {
  copyOf,
  concat,
  encodeText,
  isBytes,
  Pass,
  startRewriter,
  StreamCore
};
