// The counts are floats, since they pass 2^32 on a large input.
import { Count } from './protocol';

const COUNTS = memory.data((Count.Removed + 1) * sizeof<f64>(), sizeof<f64>());

export function countOf(kind: Count): f64 {
  return load<f64>(COUNTS + kind * sizeof<f64>());
}

export function setCount(kind: Count, count: f64): void {
  store<f64>(COUNTS + kind * sizeof<f64>(), count);
}

export function addToCount(kind: Count, count: f64): void {
  setCount(kind, countOf(kind) + count);
}
