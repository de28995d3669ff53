// The functions that the host provides. They answer in the reply buffer. They may call only `reply`, `addSpecialKey`
// and the exports of `keys/entry-getters.ts`.
import { KeyShape } from './protocol';

/**
 * Returns the `Answer` for the key of an entry, or 0 to refuse the key. `parent` is the entry of the nearest key around
 * it, or 0. `holdsObject` is set only in a scope that joins keys.
 */
export declare function answer(entry: usize, parent: usize, isInArray: bool, holdsObject: bool): u32;

/** Returns the `Answer` for the elements of an array in this scope, as far as the scope decides it, or 0 to refuse. */
export declare function answerForElements(scope: u32): u32;

/** Whether the latest answer holds for every key of this shape in this scope. */
export declare function answersForShape(scope: u32, shape: KeyShape): bool;

/** Tells the host that two keys of one object get the same name. It returns whether the run may go on. */
export declare function allowSameName(earlier: usize, later: usize): bool;

/** Replies with the new text for a piece of a string, and returns whether it differs. */
export declare function recase(piece: usize, length: usize, isLast: bool): bool;

/** Returns the code point that this one becomes in the other case, or `NEEDS_CONTEXT`. */
export declare function recaseCharacter(point: i32): i32;

/** Tells the host that the cache turns over. It may forget every scope that is not renumbered straight away. */
export declare function forgetScopes(): void;
export declare function renumberScope(scope: u32): u32;
