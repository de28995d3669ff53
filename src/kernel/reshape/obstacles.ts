// Tells the host why a member can't have its place.
import { replyBuffer } from '../buffer';
import { Char } from '../bytes';
import { Entry } from '../keys/cache';
import { Obstacle } from '../protocol';
import { output } from '../scan/cursor';
import { skipString } from '../scan/lexemes';
import { Node } from './nodes';
import { noteObstacle } from './reshape-host';

/** Stands for the number of a move while keys are split. */
export const NO_MOVE: u32 = u32.MAX_VALUE;

let origin: usize = 0;

/** Where in the held text the member stands that met the latest obstacle. */
export function obstacleOrigin(): usize {
  return origin;
}

function putKeyOfInput(member: Node): void {
  const quote = output.data + member.origin;
  replyBuffer.append(quote, skipString(quote + 1) + 1 - quote);
}

/**
 * Describes an obstacle as JSON strings with commas between them: the keys that the member in the way and the other one
 * have in the input, and then the names on the path to the former, from the inside out. Returns whether both may stay.
 */
export function report(obstacle: Obstacle, move: u32, inTheWay: Node, member: Node): bool {
  origin = member.origin;
  replyBuffer.length = 0;
  putKeyOfInput(inTheWay);
  replyBuffer.push(Char.Comma);
  putKeyOfInput(member);
  for (let node: Node | null = inTheWay; node; node = node.parent) {
    if (!node.key) continue;
    const name: Entry = node.name;
    replyBuffer.push(Char.Comma);
    replyBuffer.push(Char.Quote);
    replyBuffer.append(name.text, name.length);
  }
  return noteObstacle(obstacle, move, replyBuffer.data, replyBuffer.length);
}
