import { type KeyPath, type ValueAt, valueAt } from 'jsonkeys';
import { some, typeOf } from './exactly.js';

interface Config {
  db: { port: number; 'a.b': true; replica?: { host: string } | null };
  hosts: { name: string }[];
  pair: [1, { x: 2 }];
  limits: Record<string, number>;
  since: Date;
}
interface Tree {
  id: number;
  next?: Tree;
}
const config = some<Config>();

typeOf(valueAt({ db: { port: 5432 } }, 'db.port')).is<number>();
typeOf(valueAt(config, 'db.a\\.b')).is<true>();
typeOf(valueAt(config, 'db.replica.host')).is<string | undefined>();
typeOf(valueAt(config, 'hosts.0.name')).is<string | undefined>();
typeOf(valueAt(config, 'pair.1.x')).is<2>();
typeOf(valueAt(config, 'limits.cpu')).is<number | undefined>();
typeOf(valueAt(config, 'since')).is<Date>();
typeOf(valueAt(some<Tree>(), 'next.next.next.id')).is<number | undefined>();
typeOf<ValueAt<Config, 'db.port' | 'since'>>().is<number | Date>();
typeOf<KeyPath<{ db: { port: number }; list: { a: 1 }[]; at: Date }>>().is<
  'db' | 'db.port' | 'list' | `list.${number}` | `list.${number}.a` | 'at'
>();
typeOf<KeyPath<Tree>>().is<'id' | 'next' | `next.${string}`>();
valueAt(config, some<KeyPath<Config>>());

// @ts-expect-error no such key
valueAt(config, 'db.prot');
// @ts-expect-error a number has no keys
valueAt(config, 'db.port.x');
// @ts-expect-error past the end of a tuple
valueAt(config, 'pair.2');
// @ts-expect-error also where a type recurs
valueAt(some<Tree>(), 'next.next.di');
