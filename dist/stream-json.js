import {
  withPreparedSchema
} from "./chunks/DMEPHLDB.js";
import {
  INERT,
  Recaser,
  compile,
  compiledRulesFor,
  recase,
  refuseTextOnlyOptions,
  tooDeep
} from "./chunks/T6TFKA3P.js";
import {
  CoreError,
  invalidOption,
  withPublicErrors
} from "./chunks/QBTCXKUR.js";

// src/stream-json.ts
import { many, none } from "stream-chain/core";

// src/tokens/gap.ts
var KINDS = {
  comma: "comma",
  whitespace: "space",
  startComment: "comment",
  commentChunk: "comment",
  endComment: "comment",
  commentValue: "comment"
}, isGapToken = ({ name }) => name in KINDS, kindOf = (item) => KINDS[item?.[0]?.name ?? ""], isComma = (item) => kindOf(item) === "comma", isComment = (item) => kindOf(item) === "comment", textOf = (item) => item.map((token) => "value" in token ? token.value : "").join(""), endsLine = (item) => (isComment(item) ? /[\r\n]$/ : /[\r\n]/).test(textOf(item));
function withoutEndSpace(items) {
  return items.slice(0, items.findLastIndex((item) => kindOf(item) !== "space") + 1);
}
var TokenGap = class {
  constructor() {
    this.items = [];
    /** Among the items before the seam: the index after the last comma or line end, and that comma. */
    this.lineStart = 0;
    this.isFirst = !1;
  }
  /** Notes that the next gap follows an opening brace. */
  startObject() {
    this.isFirst = !0;
  }
  add(token, isRepeat) {
    isRepeat || token.name === "commentChunk" || token.name === "endComment" ? this.items.at(-1)?.push(token) : this.items.push([token]);
  }
  /** Called at the key of a member that is dropped. The comments that introduce the member go with it. */
  openSeam() {
    this.closeSeam(!1);
    let { items } = this;
    for (let at = this.lineStart; at < items.length; at++) {
      let item = items[at];
      isComma(item) && (this.comma = item), (isComma(item) || endsLine(item)) && (this.lineStart = at + 1);
    }
    let lead = items.slice(this.lineStart).findIndex(isComment);
    lead >= 0 && (this.lineStart > 0 || this.isFirst) && (items.length = this.lineStart + lead), this.seam = items.length;
  }
  /** Returns the gap's tokens, at a key that stays or at the closing brace. */
  take(isClosing) {
    this.closeSeam(isClosing);
    let tokens = this.items.flat();
    return this.items = [], this.lineStart = 0, this.comma = void 0, this.isFirst = !1, tokens;
  }
  closeSeam(isClosing) {
    if (this.seam === void 0) return;
    let right = this.items.splice(this.seam);
    this.seam = void 0;
    let lineEnd = right.findIndex(endsLine), ownEnd = lineEnd >= 0 ? lineEnd + 1 : isClosing ? right.length : right.findIndex(isComma) + 1, others = right.slice(ownEnd).filter((item) => !isComma(item));
    this.comma && !right.some(isComma) && (this.items = this.items.filter((item) => item !== this.comma));
    let firstComment = others.findIndex(isComment);
    if (firstComment >= 0) for (let item of others.slice(firstComment)) this.items.push(item);
    else isClosing && (this.items = [...withoutEndSpace(this.items), ...this.spaceBeforeBrace(right)]);
  }
  spaceBeforeBrace(right) {
    let space = right.slice(withoutEndSpace(right).length).map(textOf).join(""), hasLineEnd = [withoutEndSpace(this.items).at(-1) ?? [], withoutEndSpace(right).at(-1) ?? []].map(endsLine), value = hasLineEnd[0] ? space.replace(/^[^\n]*\n/, "") : hasLineEnd[1] ? `
${space}` : space;
    return value ? [[{ name: "whitespace", value }]] : [];
  }
};

// src/tokens/token-walker.ts
var REPEATS = {
  keyValue: "endKey",
  stringValue: "endString",
  numberValue: "endNumber",
  commentValue: "endComment"
}, STARTS_VALUE = /^(start(?!Key)|(?!key).*Value$)/, ENDS_KEY = ["endKey", "keyValue"], TokenWalker = class {
  constructor(plan, outcomeCache) {
    this.plan = plan;
    this.outcomeCache = outcomeCache;
    this.open = [];
    this.previous = "";
    this.isAfterKey = !1;
    this.gap = new TokenGap();
    this.name = "";
    /** While a member is dropped: how many containers were open at its key. */
    this.droppedAt = 1 / 0;
    this.context = plan.top, this.recaser = plan.values && new Recaser(plan.values);
  }
  push(token) {
    let isRepeat = REPEATS[token.name] === this.previous;
    this.previous = token.name;
    let container = this.open.at(-1), isInObject = typeof container?.step == "string", isOutsideDrop = this.open.length <= this.droppedAt;
    if (isGapToken(token))
      return !isInObject || !isOutsideDrop || this.isAfterKey || !this.plan.drops ? this.open.length >= this.droppedAt ? [] : [token] : (this.gap.add(token, isRepeat), []);
    this.isAfterKey = ENDS_KEY.includes(token.name);
    try {
      typeof container?.step == "number" && !isRepeat && STARTS_VALUE.test(token.name) && container.step++;
      let rewritten = this.rewrite(token, isRepeat), isDropped = this.open.length >= this.droppedAt;
      return token.name === "startObject" && !isDropped && this.gap.startObject(), !(isOutsideDrop && (token.name === "endObject" || this.isAfterKey && !isRepeat)) || !this.plan.drops ? isDropped ? [] : rewritten : isDropped ? (this.gap.openSeam(), []) : [...this.gap.take(token.name === "endObject"), ...rewritten];
    } catch (error) {
      throw error instanceof CoreError ? error.at(this.open.map(({ step }) => step)) : error;
    }
  }
  rewrite(token, isRepeat) {
    let { values } = this.plan;
    switch (token.name) {
      case "startObject":
      case "startArray":
        if (this.open.length === 1e4) throw tooDeep();
        return this.open.push({ context: this.context, step: token.name === "startArray" ? -1 : "" }), token.name === "startArray" && (this.context = this.outcomeCache.elementsOf(this.context)), [token];
      case "endObject":
      case "endArray":
        return this.context = this.open.pop()?.context ?? this.context, this.open.length < this.droppedAt && (this.droppedAt = 1 / 0), [token];
      case "startKey":
        return this.key = "", [];
      case "endKey":
        return this.rename(this.key ?? ""), [{ name: "startKey" }, ...chunkOf(this.name), token];
      case "keyValue":
        return isRepeat || this.rename(token.value), [{ name: "keyValue", value: this.name }];
      case "stringChunk":
        return this.key === void 0 ? this.recaser && this.context.recases ? chunkOf(this.recaser.push(token.value).changed) : [token] : (this.key += token.value, []);
      case "endString":
        return [...chunkOf(this.recaser?.push("", { isLast: !0 }).changed ?? ""), token];
      case "stringValue":
        return [values && this.context.recases ? { name: "stringValue", value: recase(token.value, values) } : token];
      default:
        return [token];
    }
  }
  rename(key) {
    let object = this.open.at(-1);
    object.step = key, this.key = void 0;
    let outcome = this.outcomeCache.decide(object.context.scope, key), isDropped = outcome.dropped || !this.claimName(object, key, outcome.name);
    this.context = isDropped ? { scope: INERT, recases: !1 } : outcome, this.name = outcome.name, this.open.length <= this.droppedAt && (this.droppedAt = isDropped ? this.open.length : 1 / 0);
  }
  /** Notes that a key has this name in its object, and returns whether the member stays. */
  claimName(object, key, name) {
    let { onSameName, isUncontested, survivor } = this.plan, { scope } = object.context;
    if (!onSameName || scope.inert || isUncontested?.(name, scope)) return !0;
    object.keysByName ??= /* @__PURE__ */ new Map();
    let earlier = object.keysByName.get(name);
    return earlier === void 0 ? object.keysByName.set(name, key) : onSameName(earlier, key, name), earlier === void 0 || survivor !== "first";
  }
}, chunkOf = (value) => value === "" ? [] : [{ name: "stringChunk", value }];

// src/stream-json.ts
function walkerFor(rules) {
  let compiled = compiledRulesFor(withPreparedSchema(rules));
  if (refuseTextOnlyOptions(compiled), compiled.options.duplicates === "last")
    throw invalidOption(
      `renameKeys has passed a member on before it meets the next, so --duplicates can't be "last"`,
      'Use "first" or "error", or rewrite the text with createStream before you parse it.'
    );
  return new TokenWalker(compile(compiled.options, compiled.scopes), compiled.outcomeCache);
}
function renameKeys(rules) {
  let walker = withPublicErrors(() => walkerFor(rules));
  return (token) => {
    let tokens = withPublicErrors(() => walker.push(token));
    return tokens.length > 1 ? many(tokens) : tokens[0] ?? none;
  };
}
export {
  renameKeys
};
