// The declarations that the compiler writes for a user's inferred types. A second program then uses them.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/available.js';
import { COMPILERS, startProject, typeErrors } from '../support/compilers.js';

const LIBRARY = `
import { convertKeys, type Style, transform } from 'jsonkeys';
import { hidden } from './hidden.js';
declare function some<Value>(): Value;

export const page = <T,>(rows: T[]) => convertKeys({ row_list: rows }, { to: 'camel', rename: { _id: 'id' } });
export const dropping = <T,>(rows: T[]) => convertKeys({ row_list: rows }, { to: 'camel', drop: ['_*'] });
export const keeping = <T,>(row: T) => convertKeys({ a_b: { c_d: row } }, { to: 'camel', keep: ['.a_b.c_d.*'] });
export const picking = <T,>(row: T) => convertKeys({ a_b: row, c: 1 }, { pick: ['a_b.x'], rename: { '.a_b.x': 'y' } });
export const shallow = <T,>(row?: T) => transform({ a_b: row }, { to: 'camel', depth: 2 });
export const shouting = <T,>(row: T) => convertKeys({ a: row }, { values: 'upper' });
export const pair = <A, B>(both: [A, B], rest: [A, ...B[]], list: readonly A[]) =>
  convertKeys({ both, rest, list }, { to: 'camel', drop: ['_*'] });
export const entity = <T,>(row: T) => convertKeys({ a_b: row }, { to: 'camel', instances: true });
export const byName = <T,>(rows: Record<string, T>) => convertKeys(rows, { to: 'camel', drop: ['_*'] });
export const styled = <S extends Style>(to: S) => convertKeys({ a_b: 1 }, { to });
export const without = <K extends string>(key: K) => convertKeys({ a: 1, b: 2 }, { drop: [key] });

export interface Tree { node_id: number; _id: 1; child_nodes: Tree[]; parent_node?: Tree }
export interface Chain<T> { the_value: T; next_link: Chain<T> | null }
export interface Author { all_posts: Post[] }
export interface Post { post_id: number; the_author: Author }
export type Json = string | null | Json[] | { [key: string]: Json };
export type Nested = { a_b: 1 } | Nested[];
export type Sum = { a_b: 1 } | ['add', Sum, Sum];
export const tree = convertKeys(some<Tree>(), { to: 'camel' });
export const children = tree.childNodes;
export const renamedTree = convertKeys(some<{ the_root: Tree }>(), { to: 'camel', rename: { '.the_root.**._id': 'id' } });
export const blindTree = convertKeys(some<Tree>(), { to: some<Style>() });
export const chain = <T,>(link: Chain<T>) => convertKeys(link, { to: 'camel' });
export const author = convertKeys(some<Author>(), { to: 'camel' });
export const json = convertKeys(some<Json>(), { to: 'camel' });
export const nested = convertKeys(some<Nested>(), { to: 'camel' });
export const sum = convertKeys(some<Sum>(), { to: 'camel' });
export const deep = convertKeys(${'{ a_b: '.repeat(14)}1${' }'.repeat(14)}, { to: 'camel' });
export const plain = convertKeys(hidden, { to: 'camel' });
`;

const HIDDEN = `interface Hidden { a_b: { c_d: number }[] }
export declare const hidden: Hidden;
interface HiddenDeep { a_b: ${'{ a_b: '.repeat(10)}1${' }'.repeat(10)} }
export declare const hiddenDeep: HiddenDeep;`;

const USER = `
import * as library from './out/library.js';
import { some, typeOf } from './exactly.js';
const row = some<{ _id: 1; a_b: 'x' }>();

typeOf(library.page([row])).is<{ rowList: { id: 1; aB: 'x' }[] }>();
typeOf(library.dropping([row])).is<{ rowList: { aB: 'x' }[] }>();
typeOf(library.keeping(row)).is<{ aB: { cD: { _id: 1; a_b: 'x' } } }>();
typeOf(library.picking(some<{ x: 1; z: 2 }>())).is<{ a_b: { y: 1 } }>();
typeOf(library.shallow(some<{ c_d: { e_f: 1 } }>()).aB).is<{ cD: { e_f: 1 } } | undefined>();
typeOf(library.shouting(some<'x'>()).a).is<'X'>();
typeOf(library.pair([row, row], [row], [row]).both[1]).is<{ aB: 'x' }>();
typeOf(library.entity(row).aB.aB).is<'x'>();
typeOf(library.byName({ row }).row).is<{ aB: 'x' }>();
typeOf(library.styled('kebab')).is<{ 'a-b': number }>();
typeOf(library.without('a')).is<{ b: number }>();

typeOf(library.tree.childNodes[0].childNodes[0].parentNode?.nodeId).is<number | undefined>();
typeOf(library.children[0].childNodes[0].nodeId).is<number>();
typeOf(library.renamedTree.theRoot.childNodes[0].childNodes[0].id).is<1>();
typeOf(library.chain(some<library.Chain<typeof row>>()).nextLink!.nextLink!.theValue.aB).is<'x'>();
typeOf(library.author.allPosts[0].theAuthor.allPosts[0].postId).is<number>();
typeOf(library.deep${'.aB'.repeat(14)}).is<number>();
library.json satisfies library.Json;
[[[{ aB: 1 }]]] satisfies typeof library.nested;
// @ts-expect-error the old key is gone at any depth
[[[{ a_b: 1 }]]] satisfies typeof library.nested;
['add', { aB: 1 }, ['add', { aB: 1 }, { aB: 1 }]] satisfies typeof library.sum;
`;

const NESTED_LIBRARY = `
import { type CamelKeys, convertKeys, transform } from 'jsonkeys';
import { hidden, hiddenDeep } from './hidden.js';
declare function some<Value>(): Value;

export interface Tree { node_id: number; child_nodes: Tree[] }
const tree = convertKeys(some<Tree>(), { to: 'camel' });
export const forest = convertKeys(some<Tree[]>(), { to: 'camel' });
export const response = transform(some<{ the_data: { all_trees: Tree[]; a_pair: [Tree, Tree] } }>(), { to: 'camel' });
export const grandchild = tree.childNodes[0].childNodes[0];
export interface Shelf { best_book: CamelKeys<Book> }
export interface Book { book_id: 1; on_shelves: Shelf[] }
export const bookId = convertKeys(some<Shelf>(), { to: 'camel' }).bestBook.bookId;
export const plainDeep = convertKeys(hiddenDeep, { to: 'camel' });
export const plainInside = convertKeys({ a_tree: some<Tree>(), hidden }, { to: 'camel' });
`;

const NESTED_USER = `
import * as library from './out/library.js';
import { typeOf } from './exactly.js';

typeOf(library.plainDeep${'.aB'.repeat(11)}).is<1>();
typeOf(library.plainInside.hidden).is<{ aB: { cD: number }[] }>();
typeOf(library.forest[0].childNodes[0].childNodes[0].nodeId).is<number>();
typeOf(library.response.theData.aPair[1].childNodes[0].childNodes[0].nodeId).is<number>();
typeOf(library.grandchild.childNodes[0].childNodes[0].nodeId).is<number>();
typeOf(library.bookId).is<1>();
`;

describe.each(Object.entries(COMPILERS))('%s', (_, compiler) => {
  test.each([
    ['generic and recursive results', LIBRARY, USER],
    ['recursive types inside others, beside types that are not exported,', NESTED_LIBRARY, NESTED_USER],
  ])('%s are declared under public names, and keep their types', (_name, library, user) => {
    startProject({ 'library.ts': library, 'hidden.ts': HIDDEN });
    expect(
      typeErrors(compiler, { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' }),
    ).toEqual([]);
    const declarations = fs.readFileSync('out/library.d.ts', 'utf8');
    expect(declarations).not.toMatch(/\bany\b|node_modules/);
    // A type that is written out in full takes megabytes and minutes.
    expect(declarations.length).toBeLessThan(10_000);

    fs.rmSync('library.ts');
    fs.writeFileSync('user.ts', user);
    fs.copyFileSync(path.join(ROOT, 'test/types/exactly.ts'), 'exactly.ts');
    expect(typeErrors(compiler)).toEqual([]);
  });
});
