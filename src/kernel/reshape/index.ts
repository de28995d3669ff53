// The exports for `--unflatten` and `--move`. They are a stage before the rules, with a kernel of its own, whose scanner
// only checks the input. The host calls `reshape` after each `run`, in place of `takePiece`.
import { table } from '../keys/cache';
import { Collisions } from '../protocol';
import { emptyCache } from '../scan/cache-misses';
import { forgetMoves } from './move';
import { pathInReply, Step, startNames } from './names';
import { setCollisions } from './places';
import { piece } from './writer';

export { placeOfOrigin } from './held-text';
export { addMove } from './move';
export { obstacleOrigin } from './obstacles';
export { reshape, startReader } from './reader';
export { setWay } from './records';
export { originOf, removedBefore } from './writer';

/** Empties the cache, and with it the paths. The host then calls `addMove` for each move, and `setWay`. */
export function setUpReshaping(separatorStart: i32, collisions: Collisions): void {
  emptyCache();
  forgetMoves();
  startNames(separatorStart);
  setCollisions(collisions);
}

export function cacheSize(): usize {
  return table.bytes;
}

/** Makes a path of the texts in the reply buffer, and returns its first step, or 0. */
export function newPath(): usize {
  return changetype<usize>(pathInReply());
}

/** Says whether an array streams at a step of the way, and returns the next step. */
export function setStreams(step: usize, streams: bool): usize {
  changetype<Step>(step).streams = streams;
  return changetype<usize>(changetype<Step>(step).next);
}

export function reshapedAt(): usize {
  return piece.data;
}

export function reshapedLength(): usize {
  return piece.length;
}
