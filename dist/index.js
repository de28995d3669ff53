import {
  StreamRewriter,
  borrowWalker,
  concat,
  copyOf,
  encodeText,
  isBytes,
  returnWalker,
  startRewriter
} from "./chunks/VL2S2V53.js";
import {
  prepareSchema,
  withPreparedSchema
} from "./chunks/DMEPHLDB.js";
import {
  convertKeys,
  isBuiltIn,
  transformValue
} from "./chunks/5XUQE5N6.js";
import {
  compiledRulesFor,
  refuseTextOnlyOptions
} from "./chunks/T6TFKA3P.js";
import {
  convertKey
} from "./chunks/VRYAFMYO.js";
import {
  CoreError,
  JsonKeysError,
  publicError
} from "./chunks/QBTCXKUR.js";

// src/library/transform.ts
function transformBytes(bytes, rules) {
  let walker = borrowWalker(rules), output = [];
  try {
    let rewriter = startRewriter(walker, rules.options);
    for (let piece of rewriter.push(bytes)) output.push(copyOf(piece));
    for (let piece of rewriter.end()) output.push(copyOf(piece));
  } catch (error) {
    throw error instanceof CoreError && returnWalker(walker, rules), error;
  }
  return returnWalker(walker, rules), output.length === 1 ? output[0] : concat(output);
}
function transform(input, options) {
  try {
    let rules = compiledRulesFor(withPreparedSchema(options));
    return typeof input == "string" ? new TextDecoder().decode(transformBytes(encodeText(input), rules)) : isBytes(input) ? transformBytes(input, rules) : (refuseTextOnlyOptions(rules), transformValue(input, rules.shapes));
  } catch (error) {
    throw publicError(error);
  }
}

// src/library/web-stream.ts
function enqueue(output, controller) {
  let pieces = [];
  try {
    for (let piece of output) pieces.push(piece);
  } finally {
    let whole = pieces.length > 1 ? concat(pieces) : pieces[0];
    whole && controller.enqueue(whole);
  }
}
function createWebStream(options) {
  let rewriter = new StreamRewriter(options), transformer = {
    async transform(chunk, controller) {
      rewriter.shouldWaitForKernel && await new Promise((resolve) => setTimeout(resolve)), enqueue(rewriter.push(chunk), controller);
    },
    flush: (controller) => enqueue(rewriter.end(), controller),
    // Where the platform never calls this, a cancelled stream's kernel is freed when the stream is collected.
    cancel: () => rewriter.close()
  };
  return new TransformStream(transformer);
}

// src/values/value-at.ts
function memberOf(value, key) {
  if (Object(value) !== value) return;
  let member = value[key];
  return Object.hasOwn(value, key) ? member : key in Object.prototype || typeof member == "function" && isBuiltIn(value) ? void 0 : member;
}
function valueAt(value, path) {
  let found = value;
  for (let [, written = ""] of `${path}.`.matchAll(/((?:\\.|[^.\\])*)\./gs))
    found = memberOf(found, written.replace(/\\(.)/gs, "$1"));
  return found;
}
export {
  JsonKeysError,
  convertKey,
  convertKeys,
  createWebStream,
  prepareSchema,
  transform,
  valueAt
};
