import type { TextPosition } from '../errors/core-error.js';
import { Size } from '../kernel/protocol.js';
import type { Kernel } from './kernel.js';

/** Characters of excerpt on each side. In UTF-8 they fit in `Size.Context`, so a character cut there is not shown. */
const EXCERPT = 40;

/** Where the kernel's fault is, and whether the input so far ends with the excerpt. */
export function faultPosition(kernel: Kernel, firstLine: number): { position: TextPosition; reachesEnd: boolean } {
  const { exports } = kernel;
  const at = exports.faultAt();
  exports.countUpTo(at);
  const behind = Math.min(at - exports.inputStart(), Size.Context);
  const ahead = kernel.text(at, Math.min(exports.inputEnd() - at, Size.Context));
  const before = [
    ...kernel
      .text(at - behind, behind)
      .replace(/^.*\n/s, '')
      .replace(/^\ufeff/, ''),
  ];
  const after = [...ahead.replace(/\r?\n.*/s, '')];
  const position = {
    line: firstLine + exports.linesBefore(),
    column: exports.columnsBefore() + 1,
    before: (before.length > EXCERPT ? '…' : '') + before.slice(-EXCERPT).join(''),
    after: after.slice(0, EXCERPT).join('') + (after.length > EXCERPT ? '…' : ''),
  };
  return { position, reachesEnd: position.after === ahead };
}
