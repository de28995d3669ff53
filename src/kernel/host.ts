// The functions that the host provides. They answer in the reply buffer, and may call no export but `reply`
// and those of `keys/inquiries.ts`.

/** What happens to the key of this entry in this scope: `Answer` bits, or 0 to refuse it. At the top, `parent` is 0. */
export declare function answer(scope: u32, entry: usize, parent: usize, isInArray: bool): u32;

/** Whether two keys of one object may share this name. */
export declare function allowSameName(
  earlier: usize,
  earlierLength: usize,
  key: usize,
  keyLength: usize,
  name: usize,
  nameLength: usize,
): bool;

/** Replies with the new text for a piece of a string, and says whether it differs. */
export declare function recase(piece: usize, length: usize, isLast: bool): bool;

/** The code point that this one becomes in the other case, or `NEEDS_CONTEXT`. */
export declare function recaseCharacter(point: i32): i32;

/** The cache turns over: the host may forget every scope that is not renumbered straight away. */
export declare function forgetScopes(): void;
export declare function renumberScope(scope: u32): u32;
