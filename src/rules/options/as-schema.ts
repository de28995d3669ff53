// Under `--as-schema` one definition serves many paths, so only the rules that go by the key alone make sense.
import { invalidOption } from '../../errors/core-error.js';
import { quote } from '../../strings/quote.js';
import { ANY_LEVELS, parsePattern } from '../patterns/syntax.js';
import { patternsOf } from '../patterns/tree.js';
import type { TextOptions } from './fields.js';
import { flagActingOn } from './table.js';

export function checkAsSchema(options: TextOptions): void {
  const refuse = (rule: string): never => {
    throw invalidOption(
      `${rule} can't be used with --as-schema`,
      'One definition serves many paths, so give only rules that rename by the key alone.',
    );
  };
  if (options.schema !== undefined)
    throw invalidOption(
      "--schema and --as-schema can't be used together",
      'Use two runs: --schema for the data, and --as-schema for the schema.',
    );
  const flag = flagActingOn(options, 'member') ?? flagActingOn(options, 'structure');
  if (flag) refuse(flag);
  for (const { option, pattern } of patternsOf(options)) {
    const segments = parsePattern(option, pattern);
    if (segments.length > 2 || segments[0] !== ANY_LEVELS) refuse(`The path in --${option} ${quote(pattern)}`);
  }
}
