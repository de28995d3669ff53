import type { CoreError } from '../errors/core-error.js';
import { Count, Layout, Mode, Size, Status } from '../kernel/protocol.js';
import type { TextOptions } from '../rules/options/fields.js';
import type { Plan } from '../rules/plan.js';
import { Bridge, type SameName, type WalkerOptions } from './bridge.js';
import { LINE_FEED } from './bytes.js';
import { faultPosition } from './position.js';
import { noArray, openComment, syntaxError } from './syntax-errors.js';

/** Output as it is made. A piece is valid only until the next one is asked for. */
export type Pieces = Generator<Uint8Array, void, void>;

/** The core under the command line, `transform` and the streams. It takes UTF-8, and keeps no hold of a chunk. */
export interface Rewriter {
  push(chunk: Uint8Array): Pieces;
  end(): Pieces;
}

/** How one input is read and laid out. */
export interface ReadOptions
  extends Pick<
    TextOptions,
    'strict' | 'lines' | 'unwrap' | 'flatten' | 'indent' | 'compact' | 'sortKeys' | 'drop' | 'pick'
  > {
  /** Refuses an input that holds no value, as `strict` does. */
  readonly needsValue?: boolean;
}

const SPACE = 0x20;
const TAB = 0x09;
const SORTED_INDENT = 2;

export const hasLayout = ({ indent, compact, sortKeys, flatten }: ReadOptions): boolean =>
  indent !== undefined || flatten !== undefined || Boolean(compact || sortKeys);

function layoutOf(readOptions: ReadOptions): [layout: number, width: number, filler: number] {
  const sorted = readOptions.sortKeys ? Layout.Sorted : 0;
  if (readOptions.unwrap !== undefined) return [Layout.On | Layout.Elements | sorted, 0, SPACE];
  if (!hasLayout(readOptions)) return [0, 0, SPACE];
  const { lines, indent = SORTED_INDENT } = readOptions;
  // Flattened text is compact unless another layout is asked for.
  const compact = readOptions.compact || (readOptions.indent === undefined && !readOptions.sortKeys);
  const layout = Layout.On | (compact ? 0 : Layout.Comments) | sorted;
  if (compact || lines) return [layout, 0, SPACE];
  return indent === 'tab' ? [layout, 1, TAB] : [layout, indent, SPACE];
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
  /** After a fault: how many bytes of the last chunk came before it. It is negative if it was in an earlier one. */
  faultOffset = 0;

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

  set recordCount(count: number) {
    this.bridge.kernel.exports.setCount(Count.Records, count);
  }

  /** Under `lines`: how many lines of all inputs held a value and came through, even if it had no element to unwrap. */
  get goodLineCount(): number {
    return this.bridge.kernel.exports.countOf(Count.GoodLines);
  }

  set goodLineCount(count: number) {
    this.bridge.kernel.exports.setCount(Count.GoodLines, count);
  }

  get memorySize(): number {
    return this.bridge.kernel.memory.length;
  }

  /** The number of the line that the input so far ends in. Only for an input with nothing left unfinished. */
  get line(): number {
    const { exports } = this.bridge.kernel;
    exports.countUpTo(exports.inputEnd());
    return this.firstLine + exports.linesBefore();
  }

  begin(readOptions: ReadOptions, firstLine = 1): void {
    const { strict, lines, needsValue } = readOptions;
    const mode = (strict ? Mode.Strict : 0) | (lines ? Mode.Lines : strict || needsValue ? Mode.NeedsValue : 0);
    this.firstLine = firstLine;
    this.readOptions = readOptions;
    this.bridge.reset();
    this.bridge.kernel.exports.begin(this.planMode | mode, ...layoutOf(readOptions));
    this.setLineEnd([LINE_FEED]);
  }

  setLineEnd([first = 0, second = 0]: readonly number[]): void {
    this.bridge.kernel.exports.setLineEnd(first | (second << 8));
  }

  /** Rewrites a chunk. Everything before a fault comes out before the fault is thrown. */
  *push(chunk: Uint8Array, { isLast = false } = {}): Pieces {
    const { kernel } = this.bridge;
    const { exports } = kernel;
    let offset = 0;
    try {
      do {
        const slice = chunk.subarray(offset, offset + Size.Chunk);
        const isLastSlice = isLast && offset + slice.length === chunk.length;
        const room = exports.inputRoom();
        kernel.memory.set(slice, room);
        exports.feed(slice.length, isLastSlice);

        let status: Status;
        do {
          status = exports.run();
          const isFinished = isLastSlice && status === Status.NeedsInput;
          for (let length = exports.takePiece(isFinished); length > 0; length = exports.takePiece(isFinished)) {
            yield kernel.bytes(exports.pieceAt(), length);
          }
        } while (status === Status.Full);

        if (status !== Status.NeedsInput) {
          this.faultOffset = offset + exports.faultAt() - room;
          throw this.errorFor(status, isLastSlice);
        }
        offset += slice.length;
      } while (offset < chunk.length);
    } catch (error) {
      throw kernel.explain(error);
    }
  }

  private errorFor(status: Status, isLast: boolean): CoreError {
    const { position, reachesEnd } = faultPosition(this.bridge.kernel, this.firstLine);
    // People remove secrets with these rules, and messages end up in logs. Broken text may hold a secret anywhere.
    const hidesText = Boolean(this.readOptions.drop?.length || this.readOptions.pick?.length);
    const error = this.explain(status) ?? syntaxError(status, position, { endsInput: isLast && reachesEnd, hidesText });
    return Object.assign(error, { position: hidesText ? { ...position, before: '', after: '' } : position });
  }

  /** Returns the error for a fault that the text at its position can't explain. */
  private explain(status: Status): CoreError | undefined {
    if (status === Status.Refused) return this.bridge.refusal;
    if (status === Status.OpenComment)
      return openComment(this.firstLine + this.bridge.kernel.exports.linesBeforeComment());
    return status === Status.NoArray ? noArray(this.readOptions.unwrap ?? '.') : undefined;
  }
}
