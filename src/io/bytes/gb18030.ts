// iconv-lite makes up a character for every four-byte sequence of GB 18030, also for those that mean nothing.

/** The sequences, numbered in order, hold the basic plane and, after a gap, the other planes. */
const isDefined = (number: number): boolean => number <= 39_419 || (number >= 189_000 && number <= 1_237_575);

const NEVER_VALID = 0xff;

/** Gives a function that takes the chunks of one text in turn, and spoils each undefined sequence in place. */
export function gb18030Screen(): (bytes: Uint8Array) => void {
  let length = 0;
  let number = 0;
  return (bytes) => {
    for (let at = 0; at < bytes.length; at++) {
      // High bytes and digits take turns. Anything else ends a shorter character.
      const [first, count] = length % 2 === 0 ? [0x81, 126] : [0x30, 10];
      const digit = (bytes[at] as number) - first;
      number = (length === 0 ? 0 : number * count) + digit;
      length = digit >= 0 && digit < count ? length + 1 : 0;
      if (length < 4) continue;
      if (!isDefined(number)) bytes[at] = NEVER_VALID;
      length = 0;
    }
  };
}
