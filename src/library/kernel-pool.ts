// Each byte walker has a kernel with a WebAssembly memory, of which a browser allows only about a hundred at a time.
// So `transform` and the streams borrow their walkers from this one pool, and only while they have input.
import { CoreError } from '../errors/core-error.js';
import { remembered } from '../lists.js';
import { checkOptions } from '../rules/options/check.js';
import { compile, type Plan } from '../rules/plan.js';
import { ByteWalker } from '../text/byte-walker.js';
import type { CompiledRules } from './compiled-rules.js';

const MAX_IDLE = 8;

/** WebAssembly memory never shrinks, so a kernel that has grown past this is not kept. */
const LARGEST_IDLE_MEMORY = 16 * 1024 * 1024;

/** Past this weight, keys are probably data that never comes again, and remembering them would only slow a stream. */
const HEAVIEST_REMEMBERED_RULES = 5000;

interface IdleWalker {
  readonly walker: ByteWalker;
  /** The rules that it had last. */
  readonly rules: CompiledRules;
}

/** The walker that has been idle longest is first. */
const idle: IdleWalker[] = [];

let walkersMade = 0;

const plans = new WeakMap<CompiledRules, Plan>();

function compileForText(rules: CompiledRules): Plan {
  const { options, scopes, outcomeCache } = rules;
  checkOptions(options);
  const plan = compile(options, scopes);
  // A plan with a top of its own has scopes that the cache doesn't know.
  if (plan.top !== scopes.top) return plan;
  // A kernel forgets its keys when it gets other rules. It then learns them again from the rules' cache.
  const decide: Plan['decide'] = (scope, key) =>
    (rules.weight > HEAVIEST_REMEMBERED_RULES ? outcomeCache.plan : outcomeCache).decide(scope, key);
  return { ...plan, decide };
}

const planFor = (rules: CompiledRules): Plan => remembered(plans, rules, () => compileForText(rules));

function newWalker(rules: CompiledRules): ByteWalker {
  const walker = new ByteWalker(planFor(rules));
  walkersMade++;
  return walker;
}

const takeIdle = (index: number): ByteWalker => (idle.splice(index, 1)[0] as IdleWalker).walker;

/** The first few sets of rules each get a walker of their own, if the platform has the memory to spare. */
function spareWalker(rules: CompiledRules): ByteWalker | undefined {
  if (walkersMade >= MAX_IDLE) return undefined;
  try {
    return newWalker(rules);
  } catch (error) {
    if (!(error instanceof CoreError) || error.code !== 'LIMIT_EXCEEDED') throw error;
    walkersMade = MAX_IDLE;
    return undefined;
  }
}

/** Prefers the walker that last had these rules, since its kernel still knows their keys. */
export function borrowWalker(rules: CompiledRules): ByteWalker {
  if (idle.length === 0) return newWalker(rules);
  const index = idle.findLastIndex((entry) => entry.rules === rules);
  if (index >= 0) return takeIdle(index);
  const spare = spareWalker(rules);
  if (spare) return spare;
  const plan = planFor(rules);
  const walker = takeIdle(0);
  walker.usePlan(plan);
  return walker;
}

export function returnWalker(walker: ByteWalker, rules: CompiledRules): void {
  if (walker.memorySize > LARGEST_IDLE_MEMORY) return;
  if (idle.push({ walker, rules }) > MAX_IDLE) idle.shift();
}

/** Throws at once what a stream would otherwise throw at its first chunk, as where WebAssembly is forbidden. */
export function checkKernelRuns(rules: CompiledRules): void {
  // Compiling refuses bad options of text.
  planFor(rules);
  if (walkersMade === 0) returnWalker(newWalker(rules), rules);
}
