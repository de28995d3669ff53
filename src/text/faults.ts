// Turns a kernel's fault into an error with its position.

import type { CoreError, TextPosition } from '../errors/core-error.js';
import { excerptOf } from '../errors/excerpt.js';
import { Size, Status } from '../kernel/protocol.js';
import type { Kernel } from './kernel.js';
import type { ReadOptions } from './read-options.js';
import { noArray, openComment, syntaxError } from './syntax-errors.js';

export interface Fault {
  readonly status: Status;
  /** The kernel that read the input, and the address at which it describes the fault's place there. */
  readonly kernel: Kernel;
  readonly place: number;
  /** Why the host said no, if it did. */
  readonly refusal: CoreError | undefined;
  /** Whether that kernel has had all of the input. */
  readonly isLast: boolean;
}

/** Where a fault is, and whether the input so far ends with the excerpt. */
function positionOf({ kernel, place }: Fault, firstLine: number): { position: TextPosition; reachesEnd: boolean } {
  const [at = 0, start = 0, end = 0, lines = 0, columns = 0] = new Float64Array(kernel.memory.buffer, place, 5);
  const behind = Math.min(at - start, Size.Context);
  const ahead = kernel.text(at, Math.min(end - at, Size.Context));
  const before = [
    ...kernel
      .text(at - behind, behind)
      .replace(/^.*\n/s, '')
      .replace(/^\ufeff/, ''),
  ];
  const after = [...ahead.replace(/\r?\n.*/s, '')];
  const position = { line: firstLine + lines, column: columns + 1, ...excerptOf(before, after) };
  return { position, reachesEnd: position.after === ahead };
}

/** Returns the error for a fault that the text at its position can't explain. */
function explain({ status, kernel, refusal }: Fault, unwrap: string, firstLine: number): CoreError | undefined {
  if (status === Status.Refused) return refusal;
  if (status === Status.OpenComment) return openComment(firstLine + kernel.exports.linesBeforeComment());
  return status === Status.NoArray ? noArray(unwrap) : undefined;
}

export function errorFor(fault: Fault, { drop, pick, unwrap = '.' }: ReadOptions, firstLine: number): CoreError {
  const { position, reachesEnd } = positionOf(fault, firstLine);
  // People remove secrets with these rules, and messages end up in logs. Broken text may hold a secret anywhere.
  const hidesText = Boolean(drop?.length || pick?.length);
  const error =
    explain(fault, unwrap, firstLine) ??
    syntaxError(fault.status, position, { endsInput: fault.isLast && reachesEnd, hidesText });
  return Object.assign(error, { position: hidesText ? { ...position, before: '', after: '' } : position });
}
