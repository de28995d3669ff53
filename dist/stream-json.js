import {
  Fault,
  MAX_DEPTH,
  Recaser,
  prepareAfresh,
  recase,
  tooDeep,
  withPublicErrors
} from "./chunks/F7OAU4AQ.js";

// src/stream-json.ts
import { many, none } from "stream-chain/core";

// src/tokens/stage.ts
var REPEATS = {
  keyValue: "endKey",
  stringValue: "endString",
  numberValue: "endNumber"
}, STARTS_VALUE = /^(start(?!Key)|(?!key).*Value$)/, TokenWalker = class {
  constructor(memo) {
    this.memo = memo;
    this.context = memo.plan.top, this.recaser = memo.plan.values && new Recaser(memo.plan.values);
  }
  memo;
  open = [];
  /** Of the value that comes next. */
  context;
  previous = "";
  /** The streamed key so far. */
  key;
  name = "";
  /** While a member is dropped: how many containers were open at its key. */
  droppedAt = 1 / 0;
  recaser;
  push(token) {
    let isRepeat = REPEATS[token.name] === this.previous;
    this.previous = token.name;
    try {
      let container = this.open.at(-1);
      typeof container?.step == "number" && !isRepeat && STARTS_VALUE.test(token.name) && container.step++;
      let tokens = this.rewrite(token, isRepeat);
      return this.open.length >= this.droppedAt ? [] : tokens;
    } catch (error) {
      throw error instanceof Fault ? error.at(this.open.map(({ step }) => step)) : error;
    }
  }
  rewrite(token, isRepeat) {
    let { values } = this.memo.plan;
    switch (token.name) {
      case "startObject":
      case "startArray":
        if (this.open.length === MAX_DEPTH) throw tooDeep();
        return this.open.push({ context: this.context, step: token.name === "startArray" ? -1 : "" }), [token];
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
        return this.key === void 0 ? this.recaser && this.context.recases ? chunkOf(this.recaser.push(token.value, !1).changed) : [token] : (this.key += token.value, []);
      case "endString":
        return [...chunkOf(this.recaser?.push("", !0).changed ?? ""), token];
      case "stringValue":
        return [values && this.context.recases ? { name: "stringValue", value: recase(token.value, values) } : token];
      default:
        return [token];
    }
  }
  rename(key) {
    let object = this.open.at(-1), { onSameName, isUncontested } = this.memo.plan;
    object.step = key, this.key = void 0;
    let outcome = this.memo.decide(object.context.scope, key);
    if (this.context = outcome, this.name = outcome.name, this.open.length <= this.droppedAt && (this.droppedAt = outcome.dropped ? this.open.length : 1 / 0), !onSameName || outcome.dropped || object.context.scope.inert || isUncontested?.(outcome.name)) return;
    object.keysByName ??= /* @__PURE__ */ new Map();
    let earlier = object.keysByName.get(outcome.name);
    earlier === void 0 ? object.keysByName.set(outcome.name, key) : onSameName(earlier, key, outcome.name);
  }
}, chunkOf = (value) => value === "" ? [] : [{ name: "stringChunk", value }];

// src/stream-json.ts
function renameKeys(rules) {
  let walker = new TokenWalker(withPublicErrors(() => prepareAfresh(rules)).memo);
  return (token) => {
    let tokens = withPublicErrors(() => walker.push(token));
    return tokens.length > 1 ? many(tokens) : tokens[0] ?? none;
  };
}
export {
  renameKeys
};
