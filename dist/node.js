import {
  StreamRewriter
} from "./chunks/URFRBBXG.js";
import "./chunks/CE6H3XYE.js";
import "./chunks/ZJBPVUGX.js";

// src/node.ts
import { Transform } from "node:stream";
var RewriteStream = class extends Transform {
  constructor(rewriter) {
    super({ decodeStrings: !1 });
    this.rewriter = rewriter;
  }
  rewriter;
  /** Set while a chunk's output has filled the buffer. Calling it goes on with that chunk. */
  resumeChunk;
  /** Set while an error waits for the reader to take the output that came before it. Calling it fails the stream. */
  pendingFailure;
  _transform(chunk, encoding, done) {
    let isOtherEncoding = typeof chunk == "string" && !/^utf-?8$/i.test(encoding);
    this.pushOutput(this.rewriter.push(isOtherEncoding ? Buffer.from(chunk, encoding) : chunk), done);
  }
  _flush(done) {
    this.pushOutput(this.rewriter.end(), done);
  }
  _destroy(error, done) {
    this.rewriter.close(), done(error);
  }
  _read(size) {
    let resume = this.resumeChunk;
    this.resumeChunk = void 0, resume?.(), this.resumeChunk || super._read(size);
  }
  read(size) {
    let chunk = super.read(size);
    return (this.readableLength === 0 || chunk === null && size) && this.reportFailure(), chunk;
  }
  reportFailure() {
    let { pendingFailure } = this;
    this.pendingFailure = void 0, pendingFailure?.();
  }
  pushOutput(output, done) {
    for (; ; ) {
      let next;
      try {
        next = output.next();
      } catch (error) {
        this.pendingFailure = () => done(error), (this.readableLength === 0 || this.readableFlowing === null) && this.reportFailure();
        return;
      }
      if (next.done) break;
      if (!this.push(next.value)) {
        this.resumeChunk = () => this.pushOutput(output, done);
        return;
      }
    }
    done();
  }
};
function createStream(options) {
  return new RewriteStream(new StreamRewriter(options));
}
export {
  createStream
};
