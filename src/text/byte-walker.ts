import type { CoreError } from '../errors/core-error.js';
import { Layout, Mode, Size, Status } from '../kernel/protocol.js';
import type { TextOptions } from '../rules/options/fields.js';
import type { Plan } from '../rules/plan.js';
import { Bridge } from './bridge.js';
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
  extends Pick<TextOptions, 'strict' | 'lines' | 'unwrap' | 'indent' | 'compact' | 'sortKeys'> {
  /** Refuses an input that holds no value, as `strict` does. */
  readonly needsValue?: boolean;
}

const SPACE = 0x20;
const TAB = 0x09;
const SORTED_INDENT = 2;

export const hasLayout = ({ indent, compact, sortKeys }: ReadOptions): boolean =>
  indent !== undefined || Boolean(compact || sortKeys);

function layoutOf(readOptions: ReadOptions): [layout: number, width: number, filler: number] {
  const sorted = readOptions.sortKeys ? Layout.Sorted : 0;
  if (readOptions.unwrap !== undefined) return [Layout.On | Layout.Elements | sorted, 0, SPACE];
  if (!hasLayout(readOptions)) return [0, 0, SPACE];
  const { compact, lines, indent = SORTED_INDENT } = readOptions;
  const layout = Layout.On | (compact ? 0 : Layout.Comments) | sorted;
  if (compact || lines) return [layout, 0, SPACE];
  return indent === 'tab' ? [layout, 1, TAB] : [layout, indent, SPACE];
}

/** Drives a kernel over one input after another: chunks in, pieces out, and a `CoreError` with its place. */
export class ByteWalker {
  private readonly bridge: Bridge;
  private readonly planMode: number;
  private firstLine = 1;
  private unwrap = '.';
  /** After a fault: how many bytes of the last chunk came before it. It is negative if it was in an earlier one. */
  faultOffset = 0;

  /** With `forParser`, keys are checked but not renamed, and `NaN` becomes a number that a strict parser takes. */
  constructor(plan: Plan, { forParser = false } = {}) {
    this.bridge = new Bridge(plan, forParser);
    this.planMode =
      (plan.drops ? Mode.Drops : 0) | (plan.top.unwraps ? Mode.Unwraps : 0) | (forParser ? Mode.ForParser : 0);
  }

  /** Whether a key, a string or a member has changed since `begin`. Layout does not count. */
  get hasEdits(): boolean {
    return this.bridge.kernel.exports.hasEdits() !== 0;
  }

  /** How many records have come through, of all inputs. */
  get recordCount(): number {
    return this.bridge.kernel.exports.recordCount();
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
    this.unwrap = readOptions.unwrap ?? '.';
    this.bridge.reset();
    this.bridge.kernel.exports.begin(this.planMode | mode, ...layoutOf(readOptions));
    this.setLineEnd([LINE_FEED]);
  }

  setLineEnd([first = 0, second = 0]: readonly number[]): void {
    this.bridge.kernel.exports.setLineEnd(first | (second << 8));
  }

  /** Everything before a fault comes out before it is thrown. */
  *push(chunk: Uint8Array, isLast: boolean): Pieces {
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
          const isFinished = isLastSlice && status === Status.Hungry;
          for (let length = exports.takePiece(isFinished); length > 0; length = exports.takePiece(isFinished)) {
            yield kernel.bytes(exports.pieceAt(), length);
          }
        } while (status === Status.Full);

        if (status !== Status.Hungry) {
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
    return Object.assign(this.explain(status) ?? syntaxError(status, position, isLast && reachesEnd), { position });
  }

  /** The faults that the text at their place can't explain. */
  private explain(status: Status): CoreError | undefined {
    if (status === Status.Refused) return this.bridge.refusal;
    if (status === Status.OpenComment)
      return openComment(this.firstLine + this.bridge.kernel.exports.linesBeforeComment());
    return status === Status.NoArray ? noArray(this.unwrap) : undefined;
  }
}
