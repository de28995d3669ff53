import { append } from '../../lists.js';
import { type Glob, globMatches } from './syntax.js';

/** Finds the globs that match a key without trying them all, so that thousands of rules cost little more than one. */
export class GlobIndex<Item extends { readonly glob: Glob }> {
  /** The items whose glob has no star, under its text and under its converted name. */
  readonly literals = new Map<string, Item[]>();
  /**
   * The other items, by the lengths of their glob's first and last text, and then by those texts: "x-*_id" => "x-_id".
   */
  readonly #starred = new Map<string, { start: number; end: number; items: Map<string, Item[]> }>();

  add(glob: Glob, item: Item, convert: (key: string) => string): void {
    const [first, last] = [glob[0], glob.at(-1)] as [string, string];
    if (glob.length === 1) {
      for (const spelling of new Set([first, convert(first)])) append(this.literals, spelling, item);
      return;
    }
    const lengths = `${first.length} ${last.length}`;
    const group = this.#starred.get(lengths) ?? { start: first.length, end: last.length, items: new Map() };
    append(group.items, first + last, item);
    this.#starred.set(lengths, group);
  }

  /** The items whose glob matches the key or its converted name. One that matches both may be listed twice. */
  find(key: string, converted: string): Item[] {
    const found = this.literals.get(converted)?.slice() ?? [];
    for (const { start, end, items } of this.#starred.values()) {
      for (const text of key === converted ? [key] : [key, converted]) {
        for (const item of items.get(text.slice(0, start) + text.slice(text.length - end)) ?? [])
          if (globMatches(item.glob, text)) found.push(item);
      }
    }
    return found;
  }
}
