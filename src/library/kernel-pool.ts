// Each byte walker has a kernel with a WebAssembly memory, of which a browser allows only about a hundred at a time.
// So `transform` and the streams borrow their walkers from this one pool, and only while they have input.
import type { Plan } from '../rules/plan.js';
import { ByteWalker } from '../text/byte-walker.js';

const MAX_IDLE = 8;

/** WebAssembly memory never shrinks, so a kernel that has grown past this is not kept. */
const LARGEST_IDLE_MEMORY = 16 * 1024 * 1024;

/** The walker that has been idle longest is first. */
const idle: { readonly walker: ByteWalker; readonly plan: Plan }[] = [];

let hasKernelRun = false;

/** Prefers a walker that last had the same plan, since its kernel still knows the keys that it met. */
export function borrowWalker(plan: Plan): ByteWalker {
  const index = idle.findLastIndex((entry) => entry.plan === plan);
  const [entry] = idle.splice(Math.max(index, 0), 1);
  const walker = entry?.walker ?? new ByteWalker(plan);
  if (entry && entry.plan !== plan) walker.usePlan(plan);
  hasKernelRun = true;
  return walker;
}

export function returnWalker(walker: ByteWalker, plan: Plan): void {
  if (walker.memorySize > LARGEST_IDLE_MEMORY) return;
  if (idle.push({ walker, plan }) > MAX_IDLE) idle.shift();
}

/** Throws at once where WebAssembly is missing or forbidden, rather than at a stream's first chunk. */
export function checkKernelRuns(plan: Plan): void {
  if (!hasKernelRun) returnWalker(borrowWalker(plan), plan);
}
