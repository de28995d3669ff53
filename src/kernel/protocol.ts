// What the kernel and its host agree on. Both compile this file, so it is TypeScript as well as AssemblyScript.

/** Why `run` returned. Everything after `Full` is a fault, at `faultAt()`. */
export enum Status {
  Going,
  /** The kernel needs more input. After the last chunk, this means that it has finished. */
  NeedsInput,
  /** The output buffer is full. The host must take the output, and then run again. */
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
  ValueTooFar,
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
  /** Of the members with one name, only the first or the last stays. Both need `Drops` too. */
  KeepsFirst = 64,
  KeepsLast = 128,
  /** The elements of an array may have another scope than an object in the array's place would have. */
  ScopesElements = 256,
}

/** Bits of the layout of one input. */
export enum Layout {
  On = 1,
  Comments = 2,
  Sorted = 4,
  /** For `Mode.Unwraps`: only whole elements are given out. */
  Elements = 8,
}

/** What the kernel counts, over all its inputs. */
export enum Count {
  /** Top-level values, or under `Mode.Unwraps` elements, that have come through whole. */
  Records,
  /** Under `Mode.Lines`: lines that held a value, and ended without a fault. */
  GoodLines,
  /** Members that were removed as duplicates. */
  Removed,
}

/** The host's answer about a key: these bits, and above them the scope of the value. */
export enum Answer {
  Known = 1,
  Renamed = 2,
  Dropped = 4,
  Recases = 8,
  /**
   * The reply holds the name: it is new, or the key is not written as `JSON.stringify` would. A key that needs an
   * `identity` has that after the name and a quote.
   */
  Named = 16,
  /** The key's object must remember the name, since another key could get the same name. */
  Claims = 32,
  /** The key's value lies on the way to the array that is unwrapped, or is that array. */
  LeadsToArray = 64,
  HoldsArray = 128,
  /** Under `flatten`: the keys of an object in its value are joined to the keys below them. */
  JoinsKeys = 256,
  /**
   * Under `flatten`: its object is dissolved into the one around it. For a key with another value: an object might be.
   */
  Dissolves = 512,
}

export const SCOPE_SHIFT = 10;

/** The kinds of key for which the host can give one answer. Only a `Word` can be a name that a style converts. */
export enum KeyShape {
  /** The key has an escape or a character outside ASCII, or it may be one that a rule names. */
  None,
  /** Letters, digits and separators: `cus_4Fh8Kq` */
  Word,
  /** Digits and separators: `1766568000`, `2026-03-01` */
  Number,
  /** Any punctuation that no name has: `ann@example.com`, `12:30` */
  WithSymbol,
  /** At least 16 hex digits, with a digit and a letter among them. */
  Hash,
  /** A hash with dashes inside it, as in a UUID. */
  HashWithDashes,
}

/** What reshaping does with two members that need one place. */
export enum Collisions {
  Refuse,
  Allow,
  KeepFirst,
  KeepLast,
}

/** What stands in the way of a member that is reshaped. */
export enum Obstacle {
  /** Another member has its place, and one of them has been removed. After any other obstacle, the record fails. */
  Settled,
  Taken,
  /** One of the two was to be removed, but its elements have been given out. */
  Streamed,
  /** A path of a move leads through this, outside the part that both paths share. */
  Array,
  /** A move needs an object here. */
  Scalar,
}

/** The host's answer about a character that can't change case on its own. */
export const NEEDS_CONTEXT = -1;

/** The number of the scope in which no key changes. */
export const INERT_SCOPE = 0;

export enum Size {
  /** The most input that one `feed` takes. */
  Chunk = 131_072,
  /** How much scanned input stays in the buffer, for the excerpt in an error. */
  Context = 256,
}
