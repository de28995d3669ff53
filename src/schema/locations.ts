// Values inside schema documents, each of which knows where it stands, so that an error can point at it.
import { CoreError, type Path } from '../errors/core-error.js';
import type { ErrorCode } from '../errors/public-error.js';

export type JsonObject = Readonly<Record<string, unknown>>;

/** A parsed JSON Schema or OpenAPI document. */
export interface SchemaDocument {
  /** The address that relative references start from. */
  readonly url: string;
  readonly value: unknown;
}

/** A value in a document. The top of a document has no parent, and its key is empty. */
export interface Location {
  readonly document: SchemaDocument;
  readonly parent: Location | undefined;
  readonly key: string;
  readonly value: unknown;
}

export const isContainer = (value: unknown): value is JsonObject => typeof value === 'object' && value !== null;

export const isObject = (value: unknown): value is JsonObject => isContainer(value) && !Array.isArray(value);

/** Reads a member of an object or an array, and never an inherited one such as "constructor". */
export const memberOf = (value: unknown, key: string): unknown =>
  isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined;

export const topOf = (document: SchemaDocument): Location => ({
  document,
  parent: undefined,
  key: '',
  value: document.value,
});

export const childOf = (parent: Location, key: string): Location => ({
  document: parent.document,
  parent,
  key,
  value: memberOf(parent.value, key),
});

export const membersOf = (location: Location): Location[] =>
  isObject(location.value) ? Object.keys(location.value).map((key) => childOf(location, key)) : [];

export const childrenOf = (location: Location): Location[] =>
  isContainer(location.value) ? Object.keys(location.value).map((key) => childOf(location, key)) : [];

export const elementsOf = (location: Location): Location[] =>
  Array.isArray(location.value) ? location.value.map((_, index) => childOf(location, String(index))) : [];

/** A location, and then all that it holds, at any depth. */
export function allWithin(location: Location): Location[] {
  const all = [location];
  for (const outer of all) for (const inner of childrenOf(outer)) all.push(inner);
  return all;
}

/** A location, and then those around it, up to the top of its document. */
export function* outwardFrom(location: Location): Generator<Location> {
  for (let step: Location | undefined = location; step; step = step.parent) yield step;
}

export function pathOf(location: Location): Path {
  const path: (string | number)[] = [];
  for (let step = location; step.parent; step = step.parent)
    path.push(Array.isArray(step.parent.value) ? Number(step.key) : step.key);
  return path.reverse();
}

/** A map whose keys are members of objects and arrays. Two locations of one member are the same key. */
export class ByLocation<Value> {
  private readonly byContainer = new Map<unknown, Map<string, { location: Location; value: Value }>>();

  entryAt(container: unknown, key: string): { location: Location; value: Value } | undefined {
    return this.byContainer.get(container)?.get(key);
  }

  get(container: unknown, key: string): Value | undefined {
    return this.entryAt(container, key)?.value;
  }

  set(location: Location, value: Value): void {
    const container = location.parent?.value;
    this.byContainer.set(
      container,
      (this.byContainer.get(container) ?? new Map()).set(location.key, { location, value }),
    );
  }

  *locations(): Generator<Location> {
    for (const entries of this.byContainer.values()) for (const { location } of entries.values()) yield location;
  }

  /** Sets a value unless there is one already, and returns the one that holds. */
  settle(location: Location, value: Value): Value {
    const settled = this.get(location.parent?.value, location.key) ?? value;
    this.set(location, settled);
    return settled;
  }
}

/** An error at a location in a schema document. */
export class SchemaError extends CoreError {
  constructor(
    readonly location: Location,
    code: ErrorCode,
    reason: string,
    advice: string,
  ) {
    super(code, reason, advice);
    this.at(pathOf(location));
  }
}
