import {
  StreamCore
} from "./chunk-34QSACQ7.js";
import "./chunk-IP3PCRH7.js";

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
  /** Reports an error, once the reader has had all that came before it. */
  fail;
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
  read(size) {
    let chunk = super.read(size);
    return (this.readableLength === 0 || chunk === null && size) && this.failNow(), chunk;
  }
  failNow() {
    let { fail } = this;
    this.fail = void 0, fail?.();
  }
  pump(output, done) {
    for (; ; ) {
      let next;
      try {
        next = output.next();
      } catch (error) {
        this.fail = () => done(error), (this.readableLength === 0 || this.readableFlowing === null) && this.failNow();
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
