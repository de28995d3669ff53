// The functions that the host of a reshaping kernel provides. They answer in the reply buffer, as lists of texts with a
// quote after each.
import { Obstacle } from '../protocol';

/** Replies with the key of an entry, and then its parts if it is split. Returns the scope inside its value. */
export declare function splitKey(entry: usize): u32;

/** Returns whether the stars of a move match the key of an entry, and if so replies with its new name. */
export declare function renameMoved(move: u32, entry: usize): bool;

/** Tells the host what stands in the way of a member, as `obstacles.ts` describes it. Returns whether both may stay. */
export declare function noteObstacle(obstacle: Obstacle, move: u32, description: usize, length: usize): bool;
