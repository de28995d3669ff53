// What the kernel and its host agree on. Both compile this file, so it is TypeScript as well as AssemblyScript.

/** Why `run` returned. Everything after `Full` is a fault, at `faultAt()`. */
export enum Status {
  Going,
  /** It needs more input or, after the last, has finished. */
  Hungry,
  /** Take the output, then run again. */
  Full,
  /** A host function said no, and knows why. */
  Refused,
  ExpectedValue,
  ExpectedKey,
  ExpectedColon,
  ExpectedMemberEnd,
  ExpectedElementEnd,
  ExpectedSpace,
  SecondValue,
  NoValue,
  CutShort,
  RecordCutShort,
  OpenComment,
  BadEscape,
  ControlCharacter,
  BadUtf8,
  StrictComment,
  StrictComma,
  StrictNumber,
  StrictSeparator,
  TooDeep,
  KeyTooLong,
  NoArray,
}

/** Bits of the mode of one input. */
export enum Mode {
  Strict = 1,
  Lines = 2,
  /** An input with no value is a fault. */
  NeedsValue = 4,
  /** The rules may drop members, so the text between members is held until the next key. */
  Drops = 8,
  /** For a strict parser: `NaN` and `Infinity` come out as 0, and record separators as spaces. */
  ForParser = 16,
  /** Only the elements of one array in each value come out. */
  Unwraps = 32,
}

/** Bits of the layout of one input. */
export enum Layout {
  On = 1,
  Comments = 2,
  Sorted = 4,
  /** For `Mode.Unwraps`: only whole elements are given out. */
  Elements = 8,
}

/** The host's answer about a key: these bits, and above them the scope of the value. */
export enum Answer {
  Known = 1,
  Renamed = 2,
  Dropped = 4,
  Recases = 8,
  /** The reply holds the name: it is new, or the key is not written as `JSON.stringify` would. */
  Named = 16,
  /** Its object must remember it, since another key could get the same name. */
  Claims = 32,
  /** Its value is an object on the way to the array that is unwrapped, or is that array. */
  LeadsToArray = 64,
  HoldsArray = 128,
}

export const SCOPE_SHIFT = 8;

/** The host's answer about a character that can't change case on its own. */
export const NEEDS_CONTEXT = -1;

/** The number of the scope in which no key changes. */
export const INERT_SCOPE = 0;

export enum Size {
  MaxKey = 1_048_576,
  /** The most input that one `feed` takes. */
  Chunk = 131_072,
  /** How much scanned input stays in the buffer, for the excerpt in an error. */
  Context = 256,
}
