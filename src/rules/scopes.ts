import { compileNaming, type Named, type Naming } from './naming.js';
import type { Rules, TextOptions } from './options/fields.js';
import { renamesKeys } from './options/table.js';
import { ANY_KEY, type PatternOption } from './patterns/syntax.js';
import { isLast, matchStep, type PatternNode, patternTree, type Step, stepsMatching } from './patterns/tree.js';
import type { PreparedSchema, SchemaMember, SchemaNode } from './schema-node.js';

/** A position in the document, as far as any rule cares. Without patterns, depth or schema there is only one. */
export interface Scope {
  /** Scopes that behave alike have the same id, also after the table of scopes has been emptied. */
  readonly id: string;
  /** Whether nothing can change here or below, so that a walker need not ask about the keys. */
  readonly inert: boolean;
  /** The parts of the patterns that are in force here. */
  readonly nodes: readonly PatternNode[];
  /** How many more levels of objects may change. */
  readonly levels: number;
  /** Whether a member is dropped here unless a `pick` pattern wants it. */
  readonly picking: boolean;
  /** Whether a pattern such as `--keep 'rates.*'` says that the object here is a dictionary. */
  readonly isKeptDictionary: boolean;
  /** Whether `keep`, `depth` or a dictionary of the schema leaves every key here as it is. */
  readonly keepsAllKeys: boolean;
  readonly schema?: SchemaNode | undefined;
  /** Under `unwrap`: whether this is an object around the array, which is left out of the output. */
  readonly isWrapper?: boolean;
  /** For a rewrite in place: the scope that a second run would have here. */
  readonly secondRun?: Scope;
}

/** What happens inside a value. An array passes its context on to its elements. */
export interface Context {
  readonly scope: Scope;
  /** Whether strings change case. */
  readonly recases: boolean;
  /** Under `unwrap`: whether the value lies on the way to the array, or must be that array. */
  readonly unwraps?: 'object' | 'array';
}

/** What happens to a member, and the context of its value. */
export interface Outcome extends Context, Named {
  /** The other spelling that patterns see: the key after the style or map alone, and never an encode code. */
  readonly converted: string;
  readonly dropped: boolean;
  /** Whether only `converted` matches a drop, as "ETag" under `--to snake --drop e_tag`. A kept key would remain. */
  readonly isDroppedByNewName?: boolean;
  /** Whether `keep`, `only`, `depth` and `schema` let the key change. */
  readonly selected: boolean;
  /** Under a schema: what the schema takes the key for. */
  readonly schemaRole?: SchemaMember['role'] | undefined;
}

export const INERT: Scope = {
  id: 'inert',
  inert: true,
  nodes: [],
  levels: 0,
  picking: false,
  isKeptDictionary: false,
  keepsAllKeys: true,
};

/** The outcome for a key that no rule acts on. */
export const untouched = (key: string, inside: Context): Outcome => ({
  ...inside,
  name: key,
  converted: key,
  dropped: false,
  selected: false,
});

/** Patterns can reach exponentially many scopes, so the table is emptied when it is this large. */
export const MAX_SCOPES = 4096;

const ANY_KEY_TEXT = JSON.stringify(ANY_KEY);
const NO_STEPS: readonly Step[] = [];

const keepsAnyKey = ({ option, steps }: PatternNode): boolean =>
  option === 'keep' && steps.get(ANY_KEY_TEXT)?.ends !== undefined;

/** Whether a pattern of this option ends with one of the steps. With `spelling`, that step must match this one text. */
const endsPattern = (steps: readonly Step[], option: PatternOption, spelling?: string): boolean =>
  steps.some(
    (step) => step.node.option === option && isLast(step) && (spelling === undefined || matchStep(step, spelling)),
  );

/** The rules as a state machine. Its states are scopes, which are made as the data reaches them. */
export class Scopes {
  readonly top: Context;
  readonly naming: Naming;
  readonly table = new Map<string, Scope>();
  readonly #followsAll: boolean;
  readonly #hasOnly: boolean;
  readonly #recases: boolean;
  readonly #changesSelected: boolean;

  /** With `followsAll`, no scope is inert except inside a dropped member, so that a walker sees every key. */
  constructor(rules: TextOptions, { followsAll = false } = {}) {
    this.#followsAll = followsAll || rules.duplicates !== undefined || rules.flatten !== undefined;
    this.naming = compileNaming(rules);
    this.#hasOnly = Boolean(rules.only?.length);
    this.#recases = Boolean(rules.values);
    this.#changesSelected = this.#recases || renamesKeys(rules);
    const scope = this.#scopeOf(patternTree(rules, this.naming.convert).top, {
      levels: rules.depth ?? Infinity,
      picking: Boolean(rules.pick?.length),
      schema: topSchemaNode(rules),
    });
    this.top = { scope, recases: this.#recases && !this.#hasOnly };
  }

  /** Throws a `CoreError` for a key that the map refuses. */
  decide(scope: Scope, key: string): Outcome {
    return this.#outcomeOf(scope, key, this.naming.nameOf);
  }

  /** All of an outcome but the name, which is still the key. Unlike `decide`, it never throws. */
  match(scope: Scope, key: string): Outcome {
    return this.#outcomeOf(scope, key, () => ({ name: key }));
  }

  /** The scope inside an array. Patterns and `depth` see through arrays, so only a schema can tell it from its own. */
  elementsOf(scope: Scope): Scope {
    return scope.schema ? this.#scopeOf(scope.nodes, { ...scope, schema: scope.schema.elements }) : scope;
  }

  #outcomeOf(scope: Scope, key: string, nameOf: Naming['nameOf']): Outcome {
    if (scope.inert) return untouched(key, { scope, recases: false });
    const styled = this.naming.convert(key);
    const steps = scope.nodes.length > 0 ? stepsMatching(scope.nodes, key, styled) : NO_STEPS;
    const member = scope.schema?.member(key);
    const selected =
      !scope.keepsAllKeys &&
      (!member || member.role === 'name') &&
      (!this.#hasOnly || endsPattern(steps, 'only')) &&
      !endsPattern(steps, 'keep', key);
    const converted = selected ? styled : key;

    const picking = scope.picking && !endsPattern(steps, 'pick');
    const isDroppedAsItIs =
      (picking && !steps.some(({ node }) => node.option === 'pick')) || endsPattern(steps, 'drop', key);
    const dropped = isDroppedAsItIs || endsPattern(steps, 'drop', converted);
    const changes = selected && !dropped;
    const { name, isEdited = false }: Named = changes ? nameOf(key, steps, converted) : { name: key };
    return {
      name,
      isEdited,
      converted,
      dropped,
      isDroppedByNewName: dropped && !isDroppedAsItIs,
      selected,
      schemaRole: member?.role,
      recases: this.#recases && changes,
      scope: dropped ? INERT : this.#scopeInside(scope, steps, { picking, schema: member?.inside }),
    };
  }

  #scopeInside(outer: Scope, steps: readonly Step[], { picking, schema }: Pick<Scope, 'picking' | 'schema'>): Scope {
    // Most keys move no pattern on, and then the scope stays the same.
    const movesNoPattern = steps.every(({ next }) => next.length === 0) && outer.nodes.every(({ floats }) => floats);
    if (movesNoPattern && outer.levels === Infinity && picking === outer.picking && !schema) return outer;
    const nodes = [...outer.nodes.filter(({ floats }) => floats), ...steps.flatMap(({ next }) => next)];
    return this.#scopeOf(nodes, { levels: outer.levels - 1, picking, schema });
  }

  #scopeOf(reached: readonly PatternNode[], state: Pick<Scope, 'levels' | 'picking' | 'schema'>): Scope {
    const { picking, schema } = state;
    const reaches = (option: PatternOption): boolean => reached.some((node) => node.option === option);
    const keeping = reached.filter(keepsAnyKey);
    const canSelect =
      this.#followsAll ||
      (this.#changesSelected &&
        state.levels > 0 &&
        !keeping.some(({ floats }) => floats) &&
        (!this.#hasOnly || reaches('only')));
    if (!canSelect && !picking && !reaches('drop')) return INERT;

    const nodes = reached
      .filter(({ option }) => option !== 'pick' || picking)
      .sort((a, b) => a.id - b.id)
      .filter((node, index, sorted) => node.id !== sorted[index - 1]?.id);
    const levels = canSelect ? Math.max(0, state.levels) : 0;
    const id = `${levels} ${picking} ${nodes.map((node) => node.id)} ${schema?.id}`;
    let scope = this.table.get(id);
    if (!scope) {
      if (this.table.size >= MAX_SCOPES) this.table.clear();
      const isKeptDictionary = keeping.some(({ floats }) => !floats);
      const keepsAllKeys = levels === 0 || keeping.length > 0 || Boolean(schema?.isDictionary);
      scope = { id, inert: false, nodes, levels, picking, schema, isKeptDictionary, keepsAllKeys };
      this.table.set(id, scope);
    }
    return scope;
  }
}

/** The command line and the library have prepared the schema by now. */
const topSchemaNode = (rules: Rules): SchemaNode | undefined =>
  (rules.schema as PreparedSchema | undefined)?.topNode(rules);
