import { compileNaming, type Naming } from './naming.js';
import type { Rules } from './options/fields.js';
import { renamesKeys } from './options/table.js';
import { firstSteps, renamed, type Step, stepMatches } from './patterns/steps.js';
import { globMatches, isAnyKey } from './patterns/syntax.js';

/** Where a walker is, as far as any rule cares. */
export interface Scope {
  /** Equal for scopes that behave alike, also after the table has turned over. */
  readonly id: string;
  /** Nothing can change here or below, so a walker need not ask. */
  readonly inert: boolean;
  readonly steps: readonly Step[];
  /** How many more levels of objects may change. */
  readonly levels: number;
  /** Whether members that no `pick` pattern wants are dropped here. */
  readonly picking: boolean;
  /** Whether a pattern such as `--keep 'rates.*'` says that the object here is a dictionary. */
  readonly isKeptDictionary: boolean;
}

/** What happens inside a value. Arrays pass it on to their elements. */
export interface Context {
  readonly scope: Scope;
  /** Whether strings change case. */
  readonly recases: boolean;
  /** Under `unwrap`, what the value must be: an object on the way, or the array itself. */
  readonly unwraps?: 'object' | 'array';
}

/** What happens to a member. */
export interface Outcome extends Context {
  readonly name: string;
  /** The other spelling that patterns see: the key after the style or map alone, and never an encode code. */
  readonly converted: string;
  readonly dropped: boolean;
  /** Whether `keep`, `only` and `depth` let the key change. */
  readonly selected: boolean;
}

export const INERT: Scope = { id: 'inert', inert: true, steps: [], levels: 0, picking: false, isKeptDictionary: false };

/** Patterns can reach exponentially many scopes, so the table starts again when it is this large. */
export const MAX_SCOPES = 4096;

const coversEverything = (step: Step): boolean => step.floats && !step.next && isAnyKey(step.glob);

/** The rules as a state machine, whose states are made as the data reaches them. */
export class Scopes {
  readonly top: Context;
  readonly naming: Naming;
  readonly table = new Map<string, Scope>();
  private readonly followsAll: boolean;
  private readonly hasOnly: boolean;
  private readonly recases: boolean;
  private readonly changesSelected: boolean;

  /** With `followsAll`, patterns are followed even where nothing can change, for the sake of a report. */
  constructor(rules: Rules, { followsAll = false } = {}) {
    this.followsAll = followsAll;
    this.naming = compileNaming(rules);
    this.hasOnly = Boolean(rules.only?.length);
    this.recases = Boolean(rules.values);
    this.changesSelected = this.recases || renamesKeys(rules);
    const steps = firstSteps(rules, this.naming.convert);
    const scope = this.scopeOf(steps, rules.depth ?? Infinity, Boolean(rules.pick?.length));
    this.top = { scope, recases: this.recases && !this.hasOnly };
  }

  decide(scope: Scope, key: string): Outcome {
    const match = this.match(scope, key);
    if (!match.selected || match.dropped) return match;
    const { replace, convert, finish } = this.naming;
    const edited = replace(renamed(scope.steps, key));
    const name = finish(edited, edited === key ? match.converted : convert(edited));
    return name === key ? match : { ...match, name };
  }

  /** All of an outcome but the name, which is still the key. Unlike `decide`, it never throws. */
  match(scope: Scope, key: string): Outcome {
    if (scope.inert) return { name: key, converted: key, dropped: false, selected: false, recases: false, scope };
    const styled = this.naming.convert(key);
    const ending = scope.steps.filter((step) => !step.next);
    const kept = ending.some((step) => step.option === 'keep' && globMatches(step.glob, key));
    const wanted = !this.hasOnly || ending.some((step) => step.option === 'only' && stepMatches(step, key, styled));
    const selected = scope.levels > 0 && wanted && !kept;
    const converted = selected ? styled : key;

    const steps = scope.steps.filter((step) => step.floats);
    for (const step of scope.steps) if (step.next && stepMatches(step, key, styled)) steps.push(step.next);

    const picking = scope.picking && !ending.some((step) => step.option === 'pick' && stepMatches(step, key, styled));
    const dropped =
      (picking && !steps.some((step) => step.option === 'pick')) ||
      ending.some(({ option, glob }) => option === 'drop' && (globMatches(glob, key) || globMatches(glob, converted)));

    // With no patterns and no depth there is one scope. That is the common case, so it is spared the table.
    const isEverywhere = scope.steps.length === 0 && scope.levels === Infinity;
    const inner = dropped ? INERT : isEverywhere ? scope : this.scopeOf(steps, scope.levels - 1, picking);
    return { name: key, converted, dropped, selected, recases: this.recases && selected && !dropped, scope: inner };
  }

  private scopeOf(reached: readonly Step[], levelsLeft: number, picking: boolean): Scope {
    const selects =
      this.followsAll ||
      (this.changesSelected &&
        levelsLeft > 0 &&
        !reached.some((step) => step.option === 'keep' && coversEverything(step)) &&
        (!this.hasOnly || reached.some((step) => step.option === 'only')));
    const matters = ({ option }: Step): boolean => option !== 'pick' || picking;
    if (!selects && !picking && !reached.some((step) => step.option === 'drop')) return INERT;

    const steps = [...new Set(reached.filter(matters))].sort((a, b) => a.id - b.id);
    const levels = selects ? Math.max(0, levelsLeft) : 0;
    const id = `${levels} ${picking} ${steps.map((step) => step.id)}`;
    let scope = this.table.get(id);
    if (!scope) {
      if (this.table.size >= MAX_SCOPES) this.table.clear();
      const isKeptDictionary = steps.some(
        ({ option, glob, floats, next }) => option === 'keep' && !floats && !next && isAnyKey(glob),
      );
      scope = { id, inert: false, steps, levels, picking, isKeptDictionary };
      this.table.set(id, scope);
    }
    return scope;
  }
}
