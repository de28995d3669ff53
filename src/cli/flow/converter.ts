// Holds the compiled rules of a run with their watchers, and readies one walker for each input in turn.
import { rewriteWatchers } from '../../inspect/warnings/table.js';
import { type Watcher, watched } from '../../inspect/warnings/watch.js';
import { compile, type Plan } from '../../rules/plan.js';
import { compileRepeatable } from '../../rules/second-run.js';
import { ByteWalker } from '../../text/byte-walker.js';
import { type Input, isInPlace, type Job, type RuleSet } from '../job.js';

export interface Conversion {
  readonly walker: ByteWalker;
  /** Is called once the input has been read. Under `--error-on-warnings`, it throws if the input draws a warning. */
  judge(): void;
}

interface CompiledRules {
  readonly plan: Plan;
  /** These see all the inputs that have these rules. */
  watchers: readonly (Watcher | undefined)[];
}

/** Files that are rewritten in place will meet the same rules again, so a second run must do them no harm. */
export const planFor = ({ mode }: Job, { options }: RuleSet): Plan =>
  isInPlace(mode) ? compileRepeatable(options) : compile(options);

export class Converter {
  private readonly compiled = new Map<RuleSet, CompiledRules>();
  private walker: ByteWalker | undefined;
  private walkerRules: RuleSet | undefined;

  /** Compiles all the rules, so that bad ones are refused before any file is written. */
  constructor(private readonly job: Job) {
    for (const rules of new Set(job.inputs.map((input) => input.rules))) {
      // Schemas have their new names already, so the walker only lays them out.
      const { asSchema } = rules.options;
      const watchers = job.reporter.wantsWarnings && !asSchema ? rewriteWatchers(rules.options) : [];
      this.compiled.set(rules, { plan: asSchema ? compile({}) : planFor(job, rules), watchers });
    }
  }

  begin({ rules }: Input): Conversion {
    const { mode, reporter } = this.job;
    const compiled = this.compiled.get(rules) as CompiledRules;
    // A file with an output of its own is also judged on its own. Its watchers must see all its keys as new.
    const isJudgedAlone = mode !== 'stream' && rules.options.errorOnWarnings && !rules.options.asSchema;
    const ownWatchers = isJudgedAlone ? rewriteWatchers(rules.options) : [];
    if (!this.walker || isJudgedAlone || rules !== this.walkerRules) {
      const plan = watched(compiled.plan, [...compiled.watchers, ...ownWatchers]);
      this.walker?.usePlan(plan);
      this.walker ??= new ByteWalker(plan);
      this.walkerRules = rules;
    }
    function judge(): void {
      reporter.printWarningsOf(ownWatchers, { isError: true });
      // The watchers of the whole run would only say the same again.
      if (reporter.hasFatalWarnings) compiled.watchers = [];
      reporter.failIfWarned();
    }
    return { walker: this.walker, judge };
  }

  /** Gives the warnings about all the inputs together. */
  warn(): void {
    for (const [{ options }, { watchers }] of this.compiled)
      this.job.reporter.printWarningsOf(watchers, { isError: Boolean(options.errorOnWarnings) });
  }
}
