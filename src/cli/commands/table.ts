import { existsSync } from 'node:fs';
import type { Kind } from '../../rules/options/kinds.js';
import type { Job } from '../job.js';

export interface Flag {
  /** In camelCase, as in `Flags`. */
  readonly name: string;
  readonly short?: string;
  /** What the help calls its value. A switch has none. */
  readonly argument?: string;
  readonly help: string;
  readonly fromFlag?: Kind['fromFlag'];
  readonly conflicts?: readonly string[];
}

export interface Command {
  /** The word that calls it. The rewrite has none. */
  readonly name?: string;
  readonly summary: string;
  readonly ownFlags?: readonly Flag[];
  readonly takesLayout?: true;
  /** A script may name a file with this word, from before it was a command. */
  readonly yieldsToFile?: true;
  /** Each command loads its own libraries. `run` gives true if it found a change that should fail a check. */
  load(): Promise<{ run(job: Job): Promise<unknown> }>;
}

const ELSEWHERE = ['output', 'outDir', 'rejects'];

export const REWRITE: Command = {
  summary: 'rewrite the keys of JSON, and change nothing else',
  takesLayout: true,
  ownFlags: [
    {
      name: 'outDir',
      argument: 'folder',
      help: 'write a file for each input, below this folder',
      conflicts: ['output'],
    },
    { name: 'write', short: 'w', help: 'rewrite files in place', conflicts: [...ELSEWHERE, 'check', 'diff'] },
    { name: 'check', help: 'print the names of files that would change', conflicts: ELSEWHERE },
    { name: 'diff', help: 'print a unified diff of what would change', conflicts: ELSEWHERE },
  ],
  load: () => import('./rewrite.js'),
};

/** The commands that only look at the data. */
export const INSPECTIONS: readonly Command[] = [
  {
    name: 'list',
    summary: 'show every key and what would happen to it',
    ownFlags: [{ name: 'json', help: 'print one JSON object a line' }],
    load: () => import('../inspect/list.js'),
  },
  {
    name: 'suggest',
    summary: 'print a config that keeps keys which look like data, and settles collisions',
    yieldsToFile: true,
    takesLayout: true,
    load: () => import('../inspect/suggest.js'),
  },
  { name: 'map', summary: 'build a keys.json from data', load: () => import('../inspect/map.js') },
  {
    name: 'types',
    summary: 'print TypeScript types for the rewritten data',
    ownFlags: [{ name: 'name', argument: 'name', help: 'the name of the top type (default: Root)' }],
    load: () => import('../inspect/types.js'),
  },
];

export const commandNamed = (word: string | undefined): Command | undefined =>
  INSPECTIONS.find(({ name, yieldsToFile }) => name === word && !(yieldsToFile && existsSync(word as string)));

export const calledAs = ({ name }: Command): string => (name ? `jsonkeys ${name}` : 'jsonkeys');
