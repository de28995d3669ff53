// The kernel compiles this file too.

/** Levels of objects and arrays, in every walker. */
export const MAX_DEPTH = 10_000;

/** The bytes of one key, as it is written. */
export const MAX_KEY_BYTES = 1_048_576;
