// The warnings about files and flags, which only the command line knows. Those about keys are in inspect/warnings/.

import type { Warning } from '../../inspect/warnings/watch.js';
import { statOf } from '../../io/files/identity.js';
import { quote } from '../../strings/quote.js';

export const WARNINGS = {
  /** A file that is the only input was surely meant as one, so it gets no warning. */
  commandReadAsInput(word: string | undefined, operands: readonly string[]): Warning | undefined {
    if (word === undefined) return undefined;
    const kind = statOf(word)?.isDirectory() ? 'folder' : 'file';
    if (kind === 'file' && operands.length === 1) return undefined;
    const toRunIt = word === 'help' ? 'For the help, write --help.' : `To run jsonkeys ${word}, go to another folder.`;
    return {
      code: 'COMMAND_AS_INPUT',
      reason: `${word} is read as an input and not as a command, because a ${kind} here has that name`,
      advice: `${toRunIt} To read the ${kind} without this warning, write ./${word}.`,
    };
  },

  referencedSchemasLeft([first, ...others]: readonly string[]): Warning | undefined {
    if (first === undefined) return undefined;
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    return {
      code: 'UNCONVERTED_SCHEMA',
      reason: `references lead to ${first}${more}, where this run does not convert the names`,
      advice: 'Convert all the schemas that refer to each other in one run, with --write or --out-dir.',
    };
  },

  /** People drop secrets, and expect a flag to add to the config's list. */
  configDropsReplaced: (patterns: readonly string[]): Warning | undefined =>
    patterns[0] === undefined
      ? undefined
      : {
          code: 'KEY_NOT_DROPPED',
          reason: `--drop replaces the config's "drop", so ${quote(patterns[0])} is not dropped`,
          advice: 'To drop both, repeat the patterns of the config as flags, or add the new ones to the config.',
        },

  multilineValues: (file: string): Warning => ({
    code: 'MULTILINE_VALUE',
    reason: `values that span several lines went into ${file}`,
    advice: 'Readers of NDJSON need one value a line. Use --compact, or --unwrap for the elements of an array.',
  }),
};
