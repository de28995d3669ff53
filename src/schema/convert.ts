// `--as-schema`: converts schema files together, so that it does not matter which of them is written first.
import { CoreError } from '../errors/core-error.js';
import { SchemaGraph } from './graph.js';
import type { SchemaDocument, SchemaError } from './locations.js';
import { type DocumentReader, withDocuments } from './prepare.js';
import { Renaming } from './renaming.js';
import { type SchemaFile, spliced } from './splice.js';

export interface ConvertedSchemas {
  /** Why files cannot be converted. Each error is at a location in a file, which need not be one of the inputs. */
  readonly errors: readonly SchemaError[];
  /** The new text of a file. There is none if it has an error, or is linked by references to a file that has. */
  textOf(file: SchemaFile): string | undefined;
}

/** The documents that references join with these, in either direction. */
function linkedWith(graph: SchemaGraph, documents: readonly SchemaDocument[]): Set<SchemaDocument> {
  const links = graph.references.filter(({ location, target }) => location.document !== target.document);
  const linked = new Set(documents);
  for (const document of linked) {
    for (const { location, target } of links)
      if (location.document === document || target.document === document)
        linked.add(location.document).add(target.document);
  }
  return linked;
}

/**
 * A schema repeats few names many times, so the answers are kept. `newName` is `nameOrThrow`, except that a key which
 * the rules refuse stays as it is.
 */
function namingBy(nameFor: (key: string) => string): Record<'nameOrThrow' | 'newName', (key: string) => string> {
  const known = new Map<string, string>();
  const nameOrThrow = (key: string): string => {
    if (!known.has(key)) known.set(key, nameFor(key));
    return known.get(key) as string;
  };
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

/** `nameFor` gives what the rules make of a key. It throws a `CoreError` for one that they refuse. */
export async function convertSchemas(
  files: readonly SchemaFile[],
  nameFor: (key: string) => string,
  read: DocumentReader,
): Promise<ConvertedSchemas> {
  const { nameOrThrow, newName } = namingBy(nameFor);
  const graph = new SchemaGraph(newName);
  for (const top of files.flatMap((file) => graph.add(file) ?? []))
    await withDocuments(graph.follow(top, { includesUnused: true }), read);
  const { keys, strings, errors: validityErrors } = new Renaming(graph, newName, nameOrThrow);

  // A subschema is checked under each node that it serves, so one error can be found many times.
  const errors = new Map<SchemaDocument, Map<string, SchemaError>>();
  for (const error of [...graph.errors, ...validityErrors]) {
    const { document } = error.location;
    const known = errors.get(document) ?? new Map<string, SchemaError>();
    if (!known.has(error.message)) errors.set(document, known.set(error.message, error));
  }
  const refused = linkedWith(graph, [...errors.keys()]);
  return {
    errors: [...errors.values()].flatMap((byMessage) => [...byMessage.values()]),
    textOf: (file) => (refused.has(file) ? undefined : spliced(file, keys, strings)),
  };
}
