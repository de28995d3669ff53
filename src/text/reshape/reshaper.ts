// The stage before the rules, for `unflatten` and `move`. It is the host of a kernel of its own.
import type { CoreError } from '../../errors/core-error.js';
import { Answer, Collisions, Obstacle, Size, Status } from '../../kernel/protocol.js';
import { fillStars } from '../../rules/edits.js';
import { type Move, parseMoves } from '../../rules/moves.js';
import { globMatches, matchGlob } from '../../rules/patterns/syntax.js';
import { Scopes } from '../../rules/scopes.js';
import { keysOfPath } from '../../rules/unwrap.js';
import type { SameName } from '../bridge.js';
import type { Fault } from '../faults.js';
import { Kernel } from '../kernel.js';
import { type ReadOptions, readingModeOf } from '../read-options.js';
import { escapeText, unescapeText } from '../strings.js';
import { KeySplitter } from './key-splitter.js';
import { meetingIn, obstacleError } from './obstacles.js';

/** Compact text, which is valid until the next is asked for, and the fault that follows it, if there is one. */
interface Reshaped {
  readonly text: Uint8Array;
  readonly fault: Fault | undefined;
}

/** After a reject, the rest of its slice is reshaped again. So slices start at this size, and double from there. */
const FIRST_SLICE = 512;
/** The key cache is emptied at this size, unless the open record alone needs most of it. */
const SMALLEST_BUDGET = 1 << 20;

function collisionsOf({ duplicates, allowCollisions }: ReadOptions): Collisions {
  if (duplicates === 'first') return Collisions.KeepFirst;
  if (duplicates === 'last') return Collisions.KeepLast;
  return allowCollisions ? Collisions.Allow : Collisions.Refuse;
}

/** Whether a move lets the elements of an array go out one by one: it stays inside each, or away from the array. */
function letsStream({ from, to, sharedCount }: Move, keysOfArray: readonly string[]): boolean {
  const staysAway = (parents: readonly string[]): boolean =>
    parents.some((parent, at) => at < keysOfArray.length && parent !== keysOfArray[at]);
  return (
    sharedCount >= keysOfArray.length ||
    [from, to].every(({ parents, key }) => {
      const next = keysOfArray[parents.length];
      return staysAway(parents) || (next !== undefined && !globMatches(key, next));
    })
  );
}

export class Reshaper {
  readonly kernel: Kernel;
  /** The keys of the first member that was removed from the latest text, and of the one that stayed. */
  sameName: SameName | undefined;
  private refusal: CoreError | undefined;
  private options: ReadOptions = {};
  private moves: readonly Move[] = [];
  private splitter = new KeySplitter({});
  private rules: Scopes | undefined;
  private budget = SMALLEST_BUDGET;
  private sliceSize = FIRST_SLICE;

  constructor() {
    this.kernel = new Kernel({
      splitKey: (entry) => this.splitKey(entry),
      renameMoved: (move, entry) => this.renameMoved(this.moves[move] as Move, entry),
      noteObstacle: (obstacle, move, description, length) =>
        this.noteObstacle(obstacle, this.moves[move], this.kernel.text(description, length)),
    });
    // The scanner only checks the input, so its one scope is inert.
    this.kernel.exports.setUp(Math.random() * 2 ** 32, Answer.Known);
  }

  begin(options: ReadOptions): void {
    this.kernel.exports.begin(readingModeOf(options), 0, 0, 0);
    this.kernel.exports.startReader();
    this.sliceSize = FIRST_SLICE;
    if (options === this.options) return;
    this.moves = parseMoves(options.move);
    this.options = options;
    this.rules = undefined;
    this.setUp();
  }

  *push(chunk: Uint8Array, isLastChunk: boolean): Generator<Reshaped, void, void> {
    const { kernel } = this;
    const { exports } = kernel;
    let offset = 0;
    do {
      if (exports.cacheSize() >>> 0 > this.budget) this.setUp();
      const slice = chunk.subarray(offset, offset + this.sliceSize);
      offset += slice.length;
      this.sliceSize = Math.min(2 * this.sliceSize, Size.Chunk);
      const isLast = isLastChunk && offset === chunk.length;
      kernel.feed(slice, isLast);

      // The scanner adds nothing to its input, so its output is never full.
      const scanned = exports.run();
      const isRefused = !exports.reshape(isLast && scanned === Status.NeedsInput);
      const status = isRefused ? Status.Refused : scanned;
      let fault: Fault | undefined;
      if (status !== Status.NeedsInput) {
        const place = isRefused ? exports.placeOfOrigin(exports.obstacleOrigin()) : exports.placeOfFault();
        fault = { status, kernel, place, refusal: this.refusal, isLast };
      }
      yield { text: kernel.bytes(exports.reshapedAt(), exports.reshapedLength()), fault };
    } while (offset < chunk.length);
  }

  /** How many members have been removed from the records that are whole before an offset in the latest text. */
  removedBefore(offset: number): number {
    return this.kernel.exports.removedBefore(offset);
  }

  /** Has the kernel describe the place in the input from which an offset in the latest text comes. */
  placeOf(offset: number): number {
    const { exports } = this.kernel;
    return exports.placeOfOrigin(exports.originOf(offset));
  }

  /** Empties the kernel's key cache, and gives it the paths again. */
  private setUp(): void {
    const { options, moves } = this;
    const { exports } = this.kernel;
    this.splitter = new KeySplitter(options);
    const [separatorStart = -1] = new TextEncoder().encode(escapeText(options.unflatten ?? ''));
    exports.setUpReshaping(separatorStart, collisionsOf(options));
    for (const { from, to, sharedCount } of moves) {
      exports.addMove(
        this.newPath(from.parents.slice(0, sharedCount)),
        this.newPath(from.parents.slice(sharedCount)),
        this.newPath(to.parents.slice(sharedCount)),
        this.newPath(from.key.length === 1 ? [...from.key, ...to.key] : []),
      );
    }
    const keys = keysOfPath(options.unwrap ?? '.');
    const way = this.newPath(keys);
    for (let step = way, count = 1; step !== 0; count++) {
      const streams = moves.every((move) => letsStream(move, keys.slice(0, count)));
      step = exports.setStreams(step, streams);
    }
    exports.setWay(way, this.splitter.topScope);
    this.budget = Math.max(SMALLEST_BUDGET, 2 * (exports.cacheSize() >>> 0));
  }

  private reply(texts: readonly string[]): void {
    this.kernel.reply(texts.map((text) => `${escapeText(text)}"`).join(''));
  }

  private newPath(keys: readonly string[]): number {
    this.reply(keys);
    return this.kernel.exports.newPath();
  }

  private splitKey(entry: number): number {
    const key = unescapeText(this.kernel.keyOf(entry));
    const { parts, inside } = this.splitter.split(this.kernel.exports.scopeOf(entry), key);
    this.reply(parts.length > 1 ? [key, ...parts] : [key]);
    return inside;
  }

  private renameMoved({ from, to }: Move, entry: number): boolean {
    const matched = matchGlob(from.key, unescapeText(this.kernel.keyOf(entry)));
    if (matched) this.reply([fillStars(to.key, matched)]);
    return matched !== undefined;
  }

  private noteObstacle(obstacle: Obstacle, move: Move | undefined, description: string): boolean {
    const meeting = meetingIn(description);
    if (obstacle === Obstacle.Settled) this.sameName = { ...meeting, name: meeting.path.at(-1) as string };
    else if (obstacle === Obstacle.Taken && move === this.moves.at(-1) && this.isDropped(meeting.path)) return true;
    else this.refusal = obstacleError(obstacle, meeting, move);
    return false;
  }

  /** As everywhere, members that the rules remove are no collision. That is sure only once no move follows. */
  private isDropped(path: readonly string[]): boolean {
    this.rules ??= new Scopes({ ...this.options, schema: undefined });
    let { scope } = this.rules.top;
    for (const key of path) {
      const outcome = this.rules.match(scope, key);
      // Whether a key gets a new name may depend on a schema, which can't be followed from here.
      if (outcome.dropped) return !(outcome.isDroppedByNewName && this.options.schema !== undefined);
      scope = outcome.scope;
    }
    return false;
  }
}
