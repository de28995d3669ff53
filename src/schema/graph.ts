// The parts of schema documents, linked by their references.
import {
  DEFINITION_KEYWORDS,
  declarationByKey,
  declarationsIn,
  isMapOfProperties,
  isReference,
  REFERENCES,
} from './keywords.js';
import { childOf, isObject, type Location, membersOf, SchemaError } from './locations.js';
import { type Part, PartIndex } from './parts.js';
import { badPattern, compilePattern } from './patterns.js';
import { splitReference } from './pointers.js';
import { type Loading, type Reference, Resolver } from './references.js';
import { Families, mappingOf, supertypeAround } from './subtypes.js';

export class SchemaGraph extends PartIndex {
  /** The references that have been followed. */
  readonly references: Reference[] = [];
  /** Errors are collected, so that one run shows them all. */
  readonly errors: SchemaError[] = [];
  readonly resolver: Resolver;
  private readonly families = new Families();
  private readonly followed = new Set<Part>();

  constructor(newName?: (key: string) => string) {
    super();
    this.resolver = new Resolver(this, newName);
  }

  /** Follows the references of all that `start` uses. With `includesUnused`, those of every other definition too. */
  *follow(start: Part, { includesUnused = false } = {}): Loading<void> {
    const queue = [start];
    const dynamic: Part[] = [];
    while (queue.length > 0) {
      for (const part of queue.splice(0)) {
        if (this.followed.has(part)) continue;
        this.followed.add(part);
        yield* this.link(part);
        if (part.keywords.$dynamicRef || part.keywords.$recursiveRef) dynamic.push(part);
        for (const link of part.links)
          if (includesUnused || !DEFINITION_KEYWORDS.has(link.keyword)) queue.push(link.part);
        for (const subtype of part.subtypes ?? []) queue.push(subtype);
      }
      if (queue.length === 0) queue.push(...dynamic.flatMap((part) => this.linkDynamicAnchors(part)));
    }
  }

  private *link(part: Part): Loading<void> {
    if (part.kind === 'properties') {
      part.declarations = membersOf(part.location).map(declarationByKey);
      return;
    }
    for (const keyword of REFERENCES) {
      const location = childOf(part.location, keyword);
      // A link has no say in validation, so one that leads nowhere is no error.
      const target = isReference(location) && (yield* this.resolve(location, { mayFail: part.kind === 'link' }));
      if (!target) continue;
      part.targets.push(target.value);
      const linked = this.partAt(target, part.kind);
      if (linked) part.links.push({ keyword, part: linked });
    }
    if (!part.concernsKeys) return;
    yield* this.linkProperties(part);
    part.declarations = declarationsIn(part.location);
    part.patterns = membersOf(childOf(part.location, 'patternProperties')).flatMap((location) => {
      const regExp = compilePattern(location.key);
      if (!regExp) this.errors.push(badPattern(location, location.key));
      return regExp ? [{ regExp, location }] : [];
    });
    if (part.keywords.discriminator) part.subtypes = yield* this.subtypesOf(part);
  }

  /** `"properties": {"$ref": …}` is not standard, but bundlers put the target in its place. */
  private *linkProperties({ location, links }: Part): Loading<void> {
    const reference = childOf(childOf(location, 'properties'), '$ref');
    const target = isReference(reference) && (yield* this.resolve(reference));
    // Some authors mean a whole schema by it, whose keywords are no names.
    const part = target && this.partAt(target, isMapOfProperties(target.value) ? 'properties' : 'schema');
    if (part) links.push({ keyword: '$ref', part });
  }

  /** Gives the target of a reference, and notes the reference or else its error. */
  private *resolve(location: Location, { mayFail = false } = {}): Loading<Location | undefined> {
    const found = yield* this.resolver.find(location);
    if (found instanceof SchemaError) {
      if (!mayFail) this.errors.push(found);
      return undefined;
    }
    this.references.push(found);
    return found.target;
  }

  /** The schemas that a discriminator's `mapping` names, and the definitions that extend its own schema. */
  private *subtypesOf({ location }: Part): Loading<Set<Part>> {
    const supertype = supertypeAround(location);
    const subtypes = this.families.descendantsOf(supertype);
    for (const entry of mappingOf(location)) {
      const name = entry.value as string;
      const named = childOf(supertype.parent ?? supertype, name);
      // A mapping has no say in validation, so one that leads nowhere is no error.
      const target = isObject(named.value)
        ? named
        : /[#./]/.test(name) && (yield* this.resolve(entry, { mayFail: true }));
      if (target) subtypes.push(target);
    }
    const others = subtypes.filter(({ value }) => value !== supertype.value);
    return new Set(others.flatMap((subtype) => this.partAt(subtype, 'schema') ?? []));
  }

  /** Where a dynamic reference leads depends on the way to it, so it is linked to every anchor that it could reach. */
  private linkDynamicAnchors({ keywords: { $dynamicRef, $recursiveRef }, links }: Part): Part[] {
    const anchor = typeof $dynamicRef === 'string' ? splitReference($dynamicRef)[1] : undefined;
    const targets = this.parts.filter(
      (part) =>
        part.kind === 'schema' &&
        ((anchor && part.keywords.$dynamicAnchor === anchor) || ($recursiveRef && part.keywords.$recursiveAnchor)) &&
        !links.some((link) => link.part === part && REFERENCES.includes(link.keyword)),
    );
    for (const part of targets) links.push({ keyword: '$dynamicRef', part });
    return targets;
  }
}
