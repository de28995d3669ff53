// The warnings that depend on file names, which only the command line knows. Those about keys are in inspect/warnings/.
import { statOf } from '../../io/files/identity.js';
import type { Warning } from './reporter.js';

export const WARNINGS = {
  /** A file that is the only input was surely meant as one, so it gets no warning. */
  commandReadAsInput(word: string | undefined, operands: readonly string[]): Warning | undefined {
    if (word === undefined) return undefined;
    const kind = statOf(word)?.isDirectory() ? 'folder' : 'file';
    if (kind === 'file' && operands.length === 1) return undefined;
    const toRunIt = word === 'help' ? 'For the help, write --help.' : `To run jsonkeys ${word}, go to another folder.`;
    return {
      reason: `${word} is read as an input and not as a command, because a ${kind} here has that name`,
      advice: `${toRunIt} To read the ${kind} without this warning, write ./${word}.`,
    };
  },

  referencedSchemasLeft([first, ...others]: readonly string[]): Warning | undefined {
    if (first === undefined) return undefined;
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    return {
      reason: `references lead to ${first}${more}, where this run does not convert the names`,
      advice: 'Convert all the schemas that refer to each other in one run, with --write or --out-dir.',
    };
  },

  multilineValues: (file: string): Warning => ({
    reason: `values that span several lines went into ${file}`,
    advice: 'Readers of NDJSON need one value a line. Use --compact, or --unwrap for the elements of an array.',
  }),
};
