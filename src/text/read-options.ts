// How one input is read and laid out, and what that means to the kernel.
import { Layout, Mode } from '../kernel/protocol.js';
import { pairsOf } from '../rules/edits.js';
import type { TextOptions } from '../rules/options/fields.js';

/** The rules among these are for reshaping, and for the wording of errors. The plan decides about keys. */
export interface ReadOptions extends TextOptions {
  /** Refuses an input that holds no value, as `strict` does. */
  readonly needsValue?: boolean;
}

const SPACE = 0x20;
const TAB = 0x09;
const SORTED_INDENT = 2;

export const reshapes = ({ unflatten, move }: ReadOptions): boolean =>
  unflatten !== undefined || pairsOf(move).length > 0;

export function hasLayout(readOptions: ReadOptions): boolean {
  const { indent, compact, sortKeys, flatten } = readOptions;
  return indent !== undefined || flatten !== undefined || Boolean(compact || sortKeys) || reshapes(readOptions);
}

/** Elements that are unwrapped always end in a line feed. */
export const takesLineEndFromInput = (readOptions: ReadOptions): boolean =>
  hasLayout(readOptions) && readOptions.unwrap === undefined;

export function layoutOf(readOptions: ReadOptions): [layout: number, width: number, filler: number] {
  const sorted = readOptions.sortKeys ? Layout.Sorted : 0;
  if (readOptions.unwrap !== undefined) return [Layout.On | Layout.Elements | sorted, 0, SPACE];
  if (!hasLayout(readOptions)) return [0, 0, SPACE];
  const { lines, indent = SORTED_INDENT } = readOptions;
  // Flattened text is compact unless another layout is asked for.
  const compact = readOptions.compact || (readOptions.indent === undefined && !readOptions.sortKeys);
  const layout = Layout.On | (compact ? 0 : Layout.Comments) | sorted;
  if (compact || lines) return [layout, 0, SPACE];
  return indent === 'tab' ? [layout, 1, TAB] : [layout, indent, SPACE];
}

export const readingModeOf = ({ strict, lines, needsValue }: ReadOptions): number =>
  (strict ? Mode.Strict : 0) | (lines ? Mode.Lines : strict || needsValue ? Mode.NeedsValue : 0);

/** How the rules read text that has been reshaped. That text has been checked, and is compact already. */
export function afterReshaping(readOptions: ReadOptions): ReadOptions {
  const compact = readOptions.compact && readOptions.sortKeys;
  return { ...readOptions, unflatten: undefined, move: undefined, strict: false, needsValue: false, compact };
}
