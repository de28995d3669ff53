import { CoreError } from '../errors/core-error.js';
import type { Collisions, Count, KeyShape, Obstacle, Status } from '../kernel/protocol.js';
import { quote } from '../strings/quote.js';
import { compileKernel } from './compiled-kernel.js';

/** See `kernel/index.ts`. Addresses come back signed, so they need `>>> 0`. */
interface KernelExports {
  readonly memory: WebAssembly.Memory;
  setUp(seed: number, topAnswer: number): void;
  begin(mode: number, layout: number, indentWidth: number, indentByte: number): void;
  setLineEnd(lineEnd: number): void;
  inputRoom(): number;
  feed(length: number, isLast: boolean): void;
  run(): Status;
  takePiece(isFinished: boolean): number;
  pieceAt(): number;
  reply(length: number): number;
  keyAt(entry: number): number;
  keyLength(entry: number): number;
  nameOf(entry: number): number;
  scopeOf(entry: number): number;
  addSpecialKey(): void;
  countOf(kind: Count): number;
  setCount(kind: Count, count: number): void;
  childOf(entry: number): number;
  hasEdits(): number;
  faultAt(): number;
  placeOfFault(): number;
  linesFed(): number;
  linesBeforeComment(): number;
}

/** See `kernel/reshape/index.ts`. */
interface ReshapeExports {
  setUpReshaping(separatorStart: number, collisions: Collisions): void;
  cacheSize(): number;
  newPath(): number;
  setStreams(step: number, streams: boolean): number;
  addMove(shared: number, fromParents: number, toParents: number, keys: number): void;
  setWay(path: number, topScope: number): void;
  startReader(): void;
  reshape(isFinished: boolean): number;
  reshapedAt(): number;
  reshapedLength(): number;
  removedBefore(offset: number): number;
  originOf(offset: number): number;
  obstacleOrigin(): number;
  placeOfOrigin(origin: number): number;
}

/** See `kernel/reshape/reshape-host.ts`. */
interface ReshapeHost {
  splitKey(entry: number): number;
  renameMoved(move: number, entry: number): boolean;
  noteObstacle(obstacle: Obstacle, move: number, description: number, length: number): boolean;
}

/** See `kernel/host.ts`. */
interface RulesHost {
  answer(entry: number, parent: number, isInArray: number, holdsObject: number): number;
  answerForElements(scope: number): number;
  answersForShape(scope: number, shape: KeyShape): boolean;
  allowSameName(earlier: number, later: number): boolean;
  recase(piece: number, length: number, isLast: number): boolean;
  recaseCharacter(point: number): number;
  forgetScopes(): void;
  renumberScope(scope: number): number;
}

const LARGEST_BLOCK = 2 ** 30;
/** For a text of up to this length, a loop is faster than a call to the platform's codecs. */
const SHORT_TEXT = 40;

let compiled: WebAssembly.Module | undefined;

function kernelModule(): WebAssembly.Module {
  try {
    compiled ??= compileKernel();
    return compiled;
  } catch (error) {
    throw new CoreError(
      'UNSUPPORTED',
      `Text needs WebAssembly with SIMD, and compiling it is forbidden or impossible here: ${quote(String(error))}`,
      "On Cloudflare Workers, bundle with the workerd condition; on a page, allow 'wasm-unsafe-eval'. convertKeys needs neither.",
    );
  }
}

/** One instance of the kernel, and access to its memory. */
export class Kernel {
  readonly exports: KernelExports & ReshapeExports;
  private view = new Uint8Array();
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  private readonly encoder = new TextEncoder();

  constructor(given: RulesHost | ReshapeHost) {
    const module = kernelModule();
    // A kernel either applies rules or reshapes, and never calls the functions for the other job.
    const host = new Proxy({}, { get: (_, name) => Reflect.get(given, name) ?? (() => 0) });
    try {
      this.exports = new WebAssembly.Instance(module, { host, 'reshape-host': host })
        .exports as unknown as Kernel['exports'];
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new CoreError(
        'LIMIT_EXCEEDED',
        'No more WebAssembly memory can be had, and each stream that is under way needs some',
        'Run fewer streams at once: a browser allows about 120. convertKeys needs none.',
      );
    }
  }

  /** The whole memory. Any call into the kernel may grow it, which empties older views. */
  get memory(): Uint8Array {
    if (this.view.length === 0) this.view = new Uint8Array(this.exports.memory.buffer);
    return this.view;
  }

  /** Gives the kernel at most `Size.Chunk` bytes of input, and returns their address. */
  feed(slice: Uint8Array, isLast: boolean): number {
    const room = this.exports.inputRoom();
    this.memory.set(slice, room);
    this.exports.feed(slice.length, isLast);
    return room;
  }

  bytes(at: number, length: number): Uint8Array {
    return this.memory.subarray(at >>> 0, (at >>> 0) + length);
  }

  text(at: number, length: number): string {
    if (length <= SHORT_TEXT) {
      const { memory } = this;
      const codes: number[] = [];
      for (let index = at >>> 0; codes.length < length && (memory[index] as number) < 0x80; index++)
        codes.push(memory[index] as number);
      if (codes.length === length) return String.fromCharCode(...codes);
    }
    return this.decoder.decode(this.bytes(at, length));
  }

  /** The key of an entry of the cache, as it is written. */
  keyOf(entry: number): string {
    return this.text(this.exports.keyAt(entry), this.exports.keyLength(entry));
  }

  reply(text: string): void {
    const at = this.exports.reply(text.length * 3) >>> 0;
    const { memory } = this;
    let length = 0;
    for (; length < text.length && length < SHORT_TEXT && text.charCodeAt(length) < 0x80; length++) {
      memory[at + length] = text.charCodeAt(length);
    }
    if (length < text.length) length = this.encoder.encodeInto(text, this.bytes(at, text.length * 3)).written;
    this.exports.reply(length);
  }

  /** Words the trap with which the kernel stops when it can't get memory. Any other error passes through. */
  explain(error: unknown): unknown {
    if (!(error instanceof WebAssembly.RuntimeError) || this.memory.length < LARGEST_BLOCK) return error;
    return new CoreError(
      'LIMIT_EXCEEDED',
      'One object or element needs more memory than can be had',
      "If its keys are data, say so with a pattern such as --keep 'users.*'. The limits in the manual say which flags hold an object.",
    );
  }
}
