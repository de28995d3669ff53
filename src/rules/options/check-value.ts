// Checks one value against its kind. It stands apart from the table, so that a bundle of `convertKey` stays small.
import { invalidOption } from '../../errors/core-error.js';
import { nearest } from '../../strings/nearest.js';
import { quote } from '../../strings/quote.js';
import type { OptionKind } from './kinds.js';

export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value))
    return `[${value
      .slice(0, 8)
      .map((item) => (Array.isArray(item) ? '[…]' : describe(item)))
      .join(', ')}]`;
  return Object(value) === value ? 'that object' : String(value);
}

export function checkValue(subject: string, kind: OptionKind, value: unknown): void {
  if (kind.accepts(value)) return;
  const guess = typeof value === 'string' && kind.choices && nearest(value, kind.choices);
  throw invalidOption(
    `${subject} can't be ${describe(value)}`,
    `${guess ? `Did you mean ${guess}? ` : ''}Give ${kind.wanted}.`,
  );
}
