// What the rules need to know of a schema. `src/schema/` implements it, so that code which uses no schema loads none.
import type { Rules } from './options/fields.js';

/** What a schema says about one key of an object. */
export interface SchemaMember {
  /** `name` is a declared property, `entry` a key of a dictionary that the schema describes, and `unknown` neither. */
  readonly role: 'name' | 'entry' | 'unknown';
  /** The node for the key's value. */
  readonly inside: SchemaNode;
}

/** All the subschemas that can apply at one position in the data. */
export interface SchemaNode {
  /** Nodes that behave alike have the same id. */
  readonly id: string;
  member(key: string): SchemaMember;
  /** The node for the elements of an array that stands here. */
  readonly elements: SchemaNode;
  /** Whether the schema describes a dictionary here, and declares no name. */
  readonly isDictionary: boolean;
  readonly declaredNames: Iterable<string>;
  /** Whether all keys that are not names have the same node inside, as in a plain dictionary. */
  readonly treatsOtherKeysAlike: boolean;
}

/** A schema whose references have been followed. */
export interface PreparedSchema {
  /** The rules say which keys are other spellings of a declared name: those that they give the same name. */
  topNode(rules: Rules): SchemaNode;
}
