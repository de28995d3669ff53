// Words what stands in the way of a member that is reshaped.
import { CoreError } from '../../errors/core-error.js';
import { Obstacle } from '../../kernel/protocol.js';
import type { Move } from '../../rules/moves.js';
import { escapeSegment } from '../../rules/patterns/syntax.js';
import { quote } from '../../strings/quote.js';

/** The keys that two members have in the input, and the names that lead to the earlier one, from the top. */
export interface Meeting {
  readonly earlier: string;
  readonly later: string;
  readonly path: readonly string[];
}

/** Reads what `kernel/reshape/obstacles.ts` has written. */
export function meetingIn(description: string): Meeting {
  const [earlier = '', later = '', ...names] = JSON.parse(`[${description}]`) as string[];
  return { earlier, later, path: names.reverse() };
}

function messageOf(obstacle: Obstacle, { earlier, later, path }: Meeting, move?: Move): [string, string] {
  const place = quote(path.map((name) => `.${escapeSegment(name)}`).join(''));
  const subject = `--move ${quote(move?.text ?? '')}`;
  const both = `${quote(earlier)} and ${quote(later)} both need the place ${place}`;
  switch (obstacle) {
    case Obstacle.Array:
      return [
        `${subject} meets an array at ${place}, whose elements would each need a place of their own`,
        'A member can move only within one element, so start both paths with that of the array.',
      ];
    case Obstacle.Scalar:
      return [`${subject} needs an object at ${place}, but finds another value`, 'Move that value away first.'];
    case Obstacle.Streamed:
      return [
        `${both}, and the one to be removed has given out its elements already`,
        'Reshape in one run, and pipe that into another with --unwrap.',
      ];
    default:
      return move
        ? [
            `${subject} finds the place ${place} taken`,
            'Choose one with --duplicates: the moved member counts as the last.',
          ]
        : [`Under --unflatten, ${both}`, 'Leave one whole with --keep, or choose one with --duplicates.'];
  }
}

/** `move` is undefined while keys are split. */
export const obstacleError = (obstacle: Obstacle, meeting: Meeting, move: Move | undefined): CoreError =>
  new CoreError('COLLISION', ...messageOf(obstacle, meeting, move));
