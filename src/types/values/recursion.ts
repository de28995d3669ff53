// Finds types that contain themselves, which the compiler can neither map at once nor write out in full.
import type { IsCertain, IsSame } from '../compiler.js';
import type { IsOpaque, Primitive } from './opaque.js';

/** `1[] | 2` => `1 | 2`. An array of objects then counts as one level, not as two. */
type ElementsOrSelf<Value> = Value extends readonly unknown[] ? Value[number] : Value;

/** The types one level down: `{ id: 1; tags: Tag[] }` => `1 | Tag`. */
type MembersOf<Value> = Value extends readonly unknown[]
  ? Value[number]
  : IsOpaque<Value> extends true
    ? never
    : ElementsOrSelf<Value[keyof Value]>;

/** `unknown` if a value has objects or arrays more than ten levels deep, and otherwise `never`. */
type DepthAnswer<Value, Levels extends 1[] = []> = Value extends Primitive
  ? never
  : unknown extends Value
    ? never
    : Levels['length'] extends 10
      ? unknown
      : DepthAnswer<MembersOf<Value>, [...Levels, 1]>;

/**
 * Whether a type is recursive, or has more than ten levels. In a declaration file, the compiler writes `any` for the
 * rest of such a type unless it has a name: `interface Tree { children: Tree[] }` => true.
 */
export type IsTooDeepToWrite<Value> = IsCertain<Value, DepthAnswer<Value>>;

/** `unknown` if `Tuple` is among the elements of `Value`, up to three arrays down, and otherwise `never`. */
type ContainsAnswer<Value, Tuple, Levels extends 1[] = []> = Value extends readonly (infer Element)[]
  ?
      | (Levels extends [] ? never : IsSame<Value, Tuple> extends true ? unknown : never)
      | (Levels['length'] extends 3 ? never : ContainsAnswer<Element, Tuple, [...Levels, 1]>)
  : never;

/** `type Sum = number | ['add', Sum, Sum]` has a tuple that contains itself. */
export type ContainsItself<Tuple> = IsCertain<Tuple, ContainsAnswer<Tuple, Tuple>>;
