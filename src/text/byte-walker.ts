import { Count, Mode, Size, Status } from '../kernel/protocol.js';
import type { Plan } from '../rules/plan.js';
import { Bridge, type SameName, type WalkerOptions } from './bridge.js';
import { LINE_FEED, NO_BYTES } from './bytes.js';
import { errorFor, type Fault } from './faults.js';
import { afterReshaping, layoutOf, type ReadOptions, readingModeOf, reshapes } from './read-options.js';
import { Reshaper } from './reshape/reshaper.js';

/** Output as it is made. A piece is valid only until the next one is asked for. */
export type Pieces = Generator<Uint8Array, void, void>;

/** The core under the command line, `transform` and the streams. It takes UTF-8, and keeps no hold of a chunk. */
export interface Rewriter {
  push(chunk: Uint8Array): Pieces;
  end(): Pieces;
}

/** Where the rules have stopped in a chunk. `offset` is negative if the fault was in an earlier one. */
interface Stop {
  readonly status: Status;
  readonly offset: number;
  readonly isLast: boolean;
}

const modeOf = ({ drops, survivor, top, elementsOf }: Plan, { forParser }: WalkerOptions): number =>
  (drops ? Mode.Drops : 0) |
  (survivor === 'first' ? Mode.KeepsFirst : survivor === 'last' ? Mode.KeepsLast : 0) |
  (top.unwraps ? Mode.Unwraps : 0) |
  (elementsOf ? Mode.ScopesElements : 0) |
  (forParser ? Mode.ForParser : 0);

/** Drives a kernel over one input after another: chunks in, pieces out, and a `CoreError` with its position. */
export class ByteWalker {
  private readonly bridge: Bridge;
  private planMode: number;
  private firstLine = 1;
  private readOptions: ReadOptions = {};
  /** The stage before the rules, once an input has needed it, and whether the current input does. */
  private reshaper: Reshaper | undefined;
  private isReshaping = false;

  constructor(
    plan: Plan,
    private readonly options: WalkerOptions = {},
  ) {
    this.bridge = new Bridge(plan, options);
    this.planMode = modeOf(plan, options);
  }

  /** Gives this walker other rules, which is far cheaper than making a new one. */
  usePlan(plan: Plan): void {
    this.bridge.usePlan(plan);
    this.planMode = modeOf(plan, this.options);
  }

  /** How many members `duplicates` has removed from the values that came through, of all inputs. */
  get removedCount(): number {
    return this.bridge.kernel.exports.countOf(Count.Removed);
  }

  set removedCount(count: number) {
    this.bridge.kernel.exports.setCount(Count.Removed, count);
  }

  /** The keys of the first of those members and of the one that stayed. */
  get firstDuplicate(): SameName | undefined {
    return this.removedCount > 0 ? this.bridge.sameName : undefined;
  }

  /** Whether a key, a string or a member has changed since `begin`. Layout does not count. */
  get hasEdits(): boolean {
    return this.bridge.kernel.exports.hasEdits() !== 0;
  }

  /** How many records have come through whole, of all inputs: top-level values, or the elements under `unwrap`. */
  get recordCount(): number {
    return this.bridge.kernel.exports.countOf(Count.Records);
  }

  /** Under `lines`: how many lines of all inputs held a value and came through, even if it had no element to unwrap. */
  get goodLineCount(): number {
    return this.bridge.kernel.exports.countOf(Count.GoodLines);
  }

  get memorySize(): number {
    return this.bridge.kernel.memory.length + (this.reshaper?.kernel.memory.length ?? 0);
  }

  /** The number of the line that the input so far ends in. Only for an input with nothing left unfinished. */
  get line(): number {
    return this.firstLine + (this.stage ?? this.bridge).kernel.exports.linesFed();
  }

  private get stage(): Reshaper | undefined {
    return this.isReshaping ? this.reshaper : undefined;
  }

  begin(readOptions: ReadOptions, firstLine = 1): void {
    this.firstLine = firstLine;
    this.readOptions = readOptions;
    this.isReshaping = reshapes(readOptions);
    if (this.isReshaping) this.reshaper ??= new Reshaper();
    this.stage?.begin(readOptions);
    const ofRules = this.isReshaping ? afterReshaping(readOptions) : readOptions;
    this.bridge.reset();
    this.bridge.kernel.exports.begin(this.planMode | readingModeOf(ofRules), ...layoutOf(ofRules));
    this.setLineEnd([LINE_FEED]);
  }

  setLineEnd([first = 0, second = 0]: readonly number[]): void {
    this.bridge.kernel.exports.setLineEnd(first | (second << 8));
    this.stage?.kernel.exports.setLineEnd(first | (second << 8));
  }

  /** Rewrites a chunk. Everything before a fault comes out before the fault is thrown. */
  *push(chunk: Uint8Array, { isLast = false } = {}): Pieces {
    const { stage } = this;
    try {
      const fault = yield* stage ? this.reshapeAndRewrite(stage, chunk, isLast) : this.rewrite(chunk, isLast);
      if (fault) throw errorFor(fault, this.readOptions, this.firstLine);
    } catch (error) {
      throw this.bridge.kernel.explain(stage ? stage.kernel.explain(error) : error);
    }
  }

  private *rewrite(chunk: Uint8Array, isLast: boolean): Generator<Uint8Array, Fault | undefined, void> {
    const { kernel } = this.bridge;
    const stop = yield* this.applyRules(chunk, isLast);
    return stop && { ...stop, kernel, place: kernel.exports.placeOfFault(), refusal: this.bridge.refusal };
  }

  /** The rules read the stage's output, but a fault that they find is placed in its input. */
  private *reshapeAndRewrite(
    stage: Reshaper,
    chunk: Uint8Array,
    isLast: boolean,
  ): Generator<Uint8Array, Fault | undefined, void> {
    for (const { text, fault } of stage.push(chunk, isLast)) {
      const stop = yield* this.applyRules(text, false);
      const removed = stage.removedBefore(stop?.offset ?? text.length);
      if (removed > 0 && this.removedCount === 0) this.bridge.sameName = stage.sameName;
      this.removedCount += removed;
      if (stop)
        return { ...stop, kernel: stage.kernel, place: stage.placeOf(stop.offset), refusal: this.bridge.refusal };
      if (fault) return fault;
    }
    return isLast ? yield* this.rewrite(NO_BYTES, true) : undefined;
  }

  private *applyRules(chunk: Uint8Array, isLast: boolean): Generator<Uint8Array, Stop | undefined, void> {
    const { kernel } = this.bridge;
    const { exports } = kernel;
    let offset = 0;
    do {
      const slice = chunk.subarray(offset, offset + Size.Chunk);
      const isLastSlice = isLast && offset + slice.length === chunk.length;
      const room = kernel.feed(slice, isLastSlice);

      let status: Status;
      do {
        status = exports.run();
        const isFinished = isLastSlice && status === Status.NeedsInput;
        for (let length = exports.takePiece(isFinished); length > 0; length = exports.takePiece(isFinished)) {
          yield kernel.bytes(exports.pieceAt(), length);
        }
      } while (status === Status.Full);

      if (status !== Status.NeedsInput)
        return { status, offset: offset + exports.faultAt() - room, isLast: isLastSlice };
      offset += slice.length;
    } while (offset < chunk.length);
    return undefined;
  }
}
