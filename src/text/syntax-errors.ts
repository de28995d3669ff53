// Turns the kernel's faults into messages, and names the cause where it is a common one.

import { CoreError, type TextPosition } from '../errors/core-error.js';
import type { ErrorCode } from '../errors/public-error.js';
import { tooDeep } from '../errors/too-deep.js';
import { Status } from '../kernel/protocol.js';
import { quote } from '../strings/quote.js';

type Message = readonly [reason: string, advice: string, code?: ErrorCode];

interface Circumstances {
  /** Whether nothing follows the position's excerpt. */
  readonly endsInput: boolean;
  /** Whether the message must quote nothing of the input. */
  readonly hidesText: boolean;
}

const CUT_SHORT: Message = [
  'The input is cut short: it ends in the middle of a value',
  'Check that whatever wrote it has finished, and that every bracket and quote is closed.',
];
const LENIENT = 'or leave out --strict.';

const FIXED: Partial<Record<Status, Message>> = {
  [Status.CutShort]: CUT_SHORT,
  [Status.RecordCutShort]: [
    'The record is cut short: its line ends in the middle of a value',
    'Each line must hold a whole value. If values span lines, leave out --lines, and pipe in a file named .ndjson or .jsonl.',
  ],
  [Status.NoValue]: ['The input is empty: it holds no JSON value', 'Check that whatever wrote it has finished.'],
  [Status.SecondValue]: [
    'A second value starts here',
    'Only one is allowed: in the input under --strict, and on each line under --lines.',
  ],
  [Status.BadUtf8]: ['These bytes are not UTF-8', 'Convert the text to UTF-8 first.', 'INVALID_ENCODING'],
  [Status.StrictComment]: ['Strict JSON has no comments', `Remove the comment, ${LENIENT}`],
  [Status.StrictComma]: ['Strict JSON has no trailing commas', `Remove the comma before this, ${LENIENT}`],
  [Status.StrictNumber]: ['Strict JSON has no NaN or Infinity', `Write null or a string, ${LENIENT}`],
  [Status.StrictSeparator]: ['Strict JSON has no record separators', `Remove the byte 1E, ${LENIENT}`],
  [Status.ValueTooFar]: [
    'Under --flatten, a key and the comments before its value have a limit of 1 MiB',
    'Remove the comments first, with --compact.',
    'LIMIT_EXCEEDED',
  ],
  [Status.KeyTooLong]: ['This key is longer than the limit of 1 MiB', 'Look for a missing quote.', 'LIMIT_EXCEEDED'],
};

const EXPECTED: Partial<Record<Status, Message>> = {
  [Status.ExpectedValue]: [
    'a value',
    'A value is an object, an array, a string in double quotes, a number, true, false or null.',
  ],
  [Status.ExpectedKey]: ['a key', 'A key is a string in double quotes.'],
  [Status.ExpectedColon]: ['a colon', 'Put a colon between the key and its value.'],
  [Status.ExpectedMemberEnd]: ['a comma or }', 'Look for a missing comma or brace, or a quote that is not escaped.'],
  [Status.ExpectedElementEnd]: ['a comma or ]', 'Look for a missing comma or bracket, or a quote that is not escaped.'],
  [Status.ExpectedSpace]: ['a space', 'Put a space or a line break between two values.'],
};

/** Common causes, each recognised by the text at the fault. */
const CAUSES: readonly (readonly [RegExp, ...Message])[] = [
  [/^'/, 'JSON has no single quotes', 'Use double quotes. In Python, write json.dumps(x) rather than str(x).'],
  [
    /^[\u2018-\u201e]/,
    'JSON has no curly quotes',
    'A word processor may have put them in. Use straight double quotes.',
  ],
  [/^`/, 'This looks like a Markdown code fence', 'Remove the lines with backticks around the JSON.'],
  [/^</, 'This looks like HTML or XML, not JSON', 'A server may have sent an error page. Check the request.'],
  [/^#/, 'JSON has no # comments', 'Write // or /* */.'],
  [/^\0/, 'The text has a zero byte', 'The file may be damaged or binary, or join parts in different encodings.'],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: RFC 7464 chose it
  [/^\x1e/, 'A record separator stands inside a value', 'The record before it may have been cut short.'],
  [/^\ufeff/, 'A byte-order mark stands inside a value', 'Remove it. The text before it may have been cut short.'],
  [/^\u00a0/, 'JSON has no non-breaking spaces', 'They often come from a web page. Use plain spaces.'],
];

const VALUE_CAUSES: readonly (readonly [RegExp, ...Message])[] = [
  [
    /^(None|True|False)\b/,
    "This is Python's spelling of a value",
    'Write null, true and false, as json.dumps(x) does.',
  ],
  [/^undefined\b/, 'JSON has no undefined', 'Write null, or leave the member out.'],
];

const BAD_NUMBER: Message = [
  'This is not a JSON number',
  'A number has no leading zero or plus sign, and has digits on both sides of its point. Otherwise put it in quotes.',
];
const CR_ALONE: Message = [
  'A second value starts here, after a CR with no LF',
  "A record ends at LF or CRLF. Convert the line ends first: tr '\\r' '\\n'.",
];
const UNQUOTED_KEY: Message = ['This key has no quotes', 'Put it in double quotes.'];

const isCutWord = (text: string): boolean =>
  text !== '' && ['true', 'false', 'null', 'NaN', 'Infinity', '-Infinity'].some((word) => word.startsWith(text));

function unexpected(status: Status, { before, after }: TextPosition, { endsInput, hidesText }: Circumstances): Message {
  const wantsValue = status === Status.ExpectedValue;
  if (wantsValue && endsInput && isCutWord(after)) return CUT_SHORT;
  for (const [pattern, ...message] of wantsValue ? [...CAUSES, ...VALUE_CAUSES] : CAUSES) {
    if (pattern.test(after)) return message;
  }
  if (status === Status.ExpectedKey && /^[\w$\u00c0-\uffff]/.test(after)) return UNQUOTED_KEY;
  if ((/\d$/.test(before) && /^[\d.eEx]/.test(after)) || (wantsValue && /^[-+.]/.test(after))) return BAD_NUMBER;
  const [wanted, advice] = EXPECTED[status] as Message;
  const found = quote(/^\w{1,10}|^./su.exec(after)?.[0] ?? '');
  return [`Expected ${wanted}${hidesText ? '' : `, but found ${found}`}`, advice];
}

function inString(status: Status, { after }: TextPosition, { hidesText }: Circumstances): Message {
  if (status === Status.BadEscape) {
    return ['This is not a JSON escape', 'Write a backslash as \\\\, and give \\u four hex digits.'];
  }
  if (after === '' || after.startsWith('\r'))
    return ['A string has a raw line break', 'Write it as \\n, or close the string if its quote is missing.'];
  return hidesText
    ? ['A string has a raw control character', 'Write it as an escape, such as \\t.']
    : [`A string has the raw control character ${quote(after.charAt(0))}`, 'Write it as an escape, as shown here.'];
}

function messageOf(status: Status, position: TextPosition, circumstances: Circumstances): Message {
  if (status === Status.SecondValue && /\r\s*$/.test(position.before)) return CR_ALONE;
  return FIXED[status] ?? (status in EXPECTED ? unexpected : inString)(status, position, circumstances);
}

export function syntaxError(status: Status, position: TextPosition, circumstances: Circumstances): CoreError {
  if (status === Status.TooDeep) return tooDeep();
  const [reason, advice, code = 'INVALID_JSON'] = messageOf(status, position, circumstances);
  return new CoreError(code, reason, advice);
}

export const openComment = (line: number): CoreError =>
  new CoreError(
    'INVALID_JSON',
    `The comment that starts on line ${line} is not closed`,
    'End it with */. Under --lines, a comment must end on its own line.',
  );

export const noArray = (path: string): CoreError =>
  new CoreError(
    'NO_ARRAY',
    `This value has no array at ${quote(path)}`,
    'Give --unwrap the keys that lead to one, from the top and spelled as in the input.',
  );
