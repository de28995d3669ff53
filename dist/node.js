import {
  StreamCore
} from "./chunks/SR7YQBHD.js";
import "./chunks/F7OAU4AQ.js";

// src/node.ts
import { Transform } from "node:stream";
var RewriteStream = class extends Transform {
  constructor(core) {
    super({ decodeStrings: !1 });
    this.core = core;
  }
  core;
  /** Goes on with a chunk whose output has filled the buffer. */
  resumeChunk;
  _transform(chunk, encoding, done) {
    let isOtherText = typeof chunk == "string" && !/^utf-?8$/i.test(encoding);
    this.pump(this.core.push(isOtherText ? Buffer.from(chunk, encoding) : chunk), done);
  }
  _flush(done) {
    this.pump(this.core.end(), done);
  }
  _read(size) {
    let resume = this.resumeChunk;
    this.resumeChunk = void 0, resume?.(), this.resumeChunk || super._read(size);
  }
  pump(output, done) {
    for (; ; ) {
      let next;
      try {
        next = output.next();
      } catch (error) {
        done(error);
        return;
      }
      if (next.done) break;
      if (!this.push(next.value)) {
        this.resumeChunk = () => this.pump(output, done);
        return;
      }
    }
    done();
  }
};
function createStream(options) {
  return new RewriteStream(new StreamCore(options));
}
export {
  createStream
};
