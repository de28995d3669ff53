// `--as-schema`: converts schema files together, so that it does not matter which of them is written first.

import { CoreError } from '../errors/core-error.js';
import { remembered } from '../lists.js';
import { SchemaGraph } from './graph.js';
import { holdsNames } from './keywords.js';
import { type Leftover, leftoversIn } from './leftovers.js';
import { type Location, outwardFrom, type SchemaDocument, SchemaError } from './locations.js';
import { type DocumentReader, withDocuments } from './prepare.js';
import { Renaming } from './renaming.js';
import { Strays } from './strays.js';
import { placesIn, unfollowedReferencesAt } from './survey.js';
import { type SchemaFile, spliced } from './syntax/file.js';

export interface ConvertedSchemas {
  /** Why the files cannot be converted. Each error is at a location in a file, which need not be one of the inputs. */
  readonly errors: readonly SchemaError[];
  /** The new text of an input. No input has one if there is any error. */
  textOf(file: SchemaFile): string | undefined;
  /** The documents that are no inputs, and in which references lead to names that the rules change. */
  readonly unconverted: ReadonlySet<SchemaDocument>;
  /** Each declaration of a name that changes. */
  renamedIn(file: SchemaFile): { readonly name: string; readonly newName: string; readonly location: Location }[];
  leftoversIn(file: SchemaFile): Leftover[];
}

/**
 * A schema repeats few names many times, so the answers are kept. `newName` is `nameOrThrow`, except that a key which
 * the rules refuse stays as it is.
 */
function namingBy(nameFor: (key: string) => string): Record<'nameOrThrow' | 'newName', (key: string) => string> {
  const known = new Map<string, string>();
  const nameOrThrow = (key: string): string => remembered(known, key, () => nameFor(key));
  return {
    nameOrThrow,
    newName(key) {
      try {
        return nameOrThrow(key);
      } catch (error) {
        if (!(error instanceof CoreError)) throw error;
        return key;
      }
    },
  };
}

/** Renames the pointers that the graph does not follow, such as those in extensions, and splices in all changes. */
function newTextOf(file: SchemaFile, graph: SchemaGraph, renaming: Renaming): string | SchemaError {
  const asides = new Set<unknown>();
  for (const place of placesIn(graph, file)) {
    if (place.aside) asides.add(place.location.value);
    for (const location of unfollowedReferencesAt(place)) {
      const reference = graph.resolver.peek(location);
      if (reference) renaming.renameSegments(reference);
    }
  }
  return spliced(file, renaming, (container) => asides.has(container));
}

/** A subschema is checked under each node that it serves, so one error can be found many times. */
function distinct(errors: readonly SchemaError[]): SchemaError[] {
  const byDocument = new Map<SchemaDocument, Map<string, SchemaError>>();
  for (const error of errors) {
    const { document } = error.location;
    const known = byDocument.get(document) ?? new Map<string, SchemaError>();
    if (!known.has(error.message)) byDocument.set(document, known.set(error.message, error));
  }
  return [...byDocument.values()].flatMap((byMessage) => [...byMessage.values()]);
}

/** `nameFor` gives what the rules make of a key. It throws a `CoreError` for one that they refuse. */
export async function convertSchemas(
  files: readonly SchemaFile[],
  nameFor: (key: string) => string,
  read: DocumentReader,
): Promise<ConvertedSchemas> {
  const { nameOrThrow, newName } = namingBy(nameFor);
  const inputs = new Set<SchemaDocument>(files);
  const graph = new SchemaGraph(newName);
  for (const top of files.flatMap((file) => graph.add(file) ?? []))
    await withDocuments(graph.follow(top, { includesUnused: true }), read);
  const strayErrors = await withDocuments(new Strays(graph, newName).adoptAll(inputs), read);
  const renaming = new Renaming(graph, newName, nameOrThrow);
  const texts = new Map(files.map((file) => [file, newTextOf(file, graph, renaming)]));
  const textErrors = [...texts.values()].filter((text) => text instanceof SchemaError);
  const errors = distinct([...graph.errors, ...strayErrors, ...renaming.errors, ...textErrors]);

  const { keys, strings } = renaming;
  const renamed = graph.parts
    .flatMap(({ declarations }) => declarations)
    .map(({ name, location }) => ({ name, newName: newName(name), location }))
    .filter((declaration) => declaration.newName !== declaration.name);
  const oldNames = new Set(renamed.map(({ name }) => name));
  // A pointer may pass through a property on its way, in a schema that the graph has no other use for.
  const passed = graph.references
    .flatMap(({ target }) => (inputs.has(target.document) ? [] : [...outwardFrom(target)]))
    .filter(({ parent, key }) => parent && holdsNames(parent) && newName(key) !== key);
  const changed = [...keys.locations(), ...strings.locations(), ...passed];
  return {
    errors,
    textOf: (file) => (errors.length > 0 ? undefined : (texts.get(file) as string)),
    unconverted: new Set(changed.map(({ document }) => document).filter((document) => !inputs.has(document))),
    renamedIn: (file) => renamed.filter(({ location }) => location.document === file),
    leftoversIn: (file) => leftoversIn(graph, file, { newName, oldNames, keys, strings }),
  };
}
