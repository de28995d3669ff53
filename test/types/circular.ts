// Types that lead back to their own converted type. The last release compiles this file too.
import {
  type CamelKeys,
  convertKeys,
  type SnakeKeys,
  type Transformed,
  type TransformResult,
  transform,
} from 'jsonkeys';
import { some, typeOf } from './exactly.js';

const camel = { to: 'camel' } as const;

// Through the types that people write.
interface Post {
  post_id: number;
  author: CamelKeys<User>;
  editors: CamelKeys<User[]>;
  pair: CamelKeys<[User, User]>;
  draft: Partial<CamelKeys<User>>;
  row: SnakeKeys<User>;
  cleaned: Transformed<User, { to: 'camel'; drop: ['_*'] }>;
  sent: TransformResult<User, { to: 'pascal' }>;
}
interface User {
  _token: string;
  post_list: Post[];
}
typeOf(some<Post>().author.postList.at(0)?.postId).is<number | undefined>();
typeOf(some<Post>().editors.at(0)?.postList.at(0)?.postId).is<number | undefined>();
typeOf(some<Post>().pair[1].postList.at(0)?.postId).is<number | undefined>();
typeOf(some<Post>().draft.postList?.at(0)?.postId).is<number | undefined>();
typeOf<keyof Post['cleaned']>().is<'postList'>();
typeOf(some<Post>().sent.PostList.at(0)?.PostId).is<number | undefined>();
typeOf(convertKeys(some<Post>(), camel).row.postList.at(0)?.postId).is<number | undefined>();

interface Article {
  author: CamelKeys<Writer>;
}
interface Writer {
  article_list: Article[];
}
typeOf(some<Article>().author.articleList).is<CamelKeys<Article>[]>();
({ author: convertKeys(some<Writer>(), camel) }) satisfies Article;

interface Link {
  link_id: 1;
  next_link?: { the_target: CamelKeys<Link> };
}
declare class Folder {
  folder_id: 1;
  parent_folder: CamelKeys<{ the_folder: Folder }> | null;
}
typeOf(some<Link>().next_link?.the_target.nextLink?.theTarget.linkId).is<1 | undefined>();
typeOf(convertKeys(some<Link>(), camel).nextLink?.theTarget.nextLink?.theTarget.linkId).is<1 | undefined>();
typeOf(some<Folder>().parent_folder?.theFolder.parentFolder?.theFolder.folderId).is<1 | undefined>();

// Through the result of a call.
const toDraft = (customer: Customer) => transform(customer, camel);
const toCustomer = (customer: Customer) => convertKeys(customer, camel);
interface Order {
  order_id: 1;
  the_customer: ReturnType<typeof toCustomer>;
  the_draft: Partial<ReturnType<typeof toDraft>>;
}
interface Customer {
  order_list: Order[];
}
typeOf(toCustomer(some()).orderList.at(0)?.theCustomer.orderList.at(0)?.orderId).is<1 | undefined>();
typeOf(some<Order>().the_draft.orderList?.at(0)?.theDraft.orderList?.at(0)?.orderId).is<1 | undefined>();

const menu = convertKeys(some<Menu>(), camel);
interface Menu {
  menu_id: 1;
  the_links: { sub_menu: typeof menu };
}
typeOf(menu.theLinks.subMenu.theLinks.subMenu.theLinks.subMenu.menuId).is<1>();

// Objects on the way have the same keys.
const toOuter = (outer: Outer) => convertKeys(outer, camel);
interface Inner {
  data: { data: ReturnType<typeof toOuter> };
}
interface Outer {
  data: Inner;
}
typeOf<keyof ReturnType<typeof toOuter>['data']>().is<'data'>();

// A result fits the written type in such a circle too.
interface Reply {
  the_thread?: CamelKeys<Thread>;
}
interface Thread {
  last_reply?: Reply;
}
convertKeys(some<Thread>(), camel) satisfies CamelKeys<Thread>;
toCustomer(some()) satisfies CamelKeys<Customer>;
toOuter(some()) satisfies CamelKeys<Outer>;

// The way leads through the cause of something like an error.
interface Failure extends Error {
  cause?: { cause: CamelKeys<Failure> };
}
typeOf<CamelKeys<Failure>['message']>().is<string>();
interface Chained extends Error {
  cause?: CamelKeys<Chained>;
  error_code: 1;
}
typeOf<CamelKeys<Chained>['error_code']>().is<1>();

class Team {
  team_data = some<{ team_id: 1; rival_team: Team }>();
  view = convertKeys(this.team_data, camel);
}
typeOf(new Team().view.rivalTeam.teamData.teamId).is<1>();

// The result of a call is the type that people write.
interface Tree {
  node_id: number;
  child_nodes: Tree[];
  parent_node?: Tree;
}
type Json = string | null | Json[] | { [key: string]: Json };
type Sum = { a_b: 1 } | ['add', Sum, Sum];
typeOf(convertKeys(some<Tree>(), camel)).is<CamelKeys<Tree>>();
typeOf(convertKeys(some<Tree[]>(), camel)).is<CamelKeys<Tree>[]>();
typeOf(transform(some<Tree>(), { to: 'kebab' })).is<Transformed<Tree, { to: 'kebab' }>>();
typeOf(convertKeys(some<Json>(), camel)).is<CamelKeys<Json>>();
typeOf(convertKeys(some<Sum>(), camel)).is<CamelKeys<Sum>>();
typeOf(convertKeys(some<Link>(), camel)).is<CamelKeys<Link>>();
typeOf<ReturnType<typeof convertKeys<Tree, typeof camel>>>().is<CamelKeys<Tree>>();
export function inGenericCode<T, const R extends { to: 'camel' }>(value: T, rules: R): void {
  typeOf(convertKeys(value, rules)).is<Transformed<T, R>>();
  typeOf(transform(value, rules)).is<TransformResult<T, R>>();
  convertKeys(value, camel) satisfies CamelKeys<T>;
  some<CamelKeys<T>>() satisfies ReturnType<typeof convertKeys<T, typeof camel>>;
  convertKeys({ a_b: value, c_d: [value], e_f: some<T | null>() }, camel) satisfies CamelKeys<{
    a_b: T;
    c_d: T[];
    e_f: T | null;
  }>;
}
