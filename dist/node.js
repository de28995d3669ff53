import {
  StreamRewriter
} from "./chunks/VL2S2V53.js";
import "./chunks/DMEPHLDB.js";
import "./chunks/T6TFKA3P.js";
import "./chunks/QBTCXKUR.js";

// src/node.ts
import { Transform } from "node:stream";
var RewriteStream = class extends Transform {
  constructor(rewriter) {
    super({ decodeStrings: !1 });
    this.rewriter = rewriter;
  }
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
