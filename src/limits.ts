// The kernel compiles this file too.

/** Levels of objects and arrays, in every walker. */
export const MAX_DEPTH = 10_000;
