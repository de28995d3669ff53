// What the `.gitignore` files of a repository ignore. They are read as git reads them, without the extras of `--ignore`.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Minimatch } from 'minimatch';
import { remembered } from '../../lists.js';
import { PLAIN_GLOB_OPTIONS } from './globs.js';
import { statOf } from './identity.js';
import type { IsIgnored } from './ignore.js';
import { parentInRepository, withSlashes } from './paths.js';

interface Rule {
  /** The folder of the rule's file, with a separator at its end. */
  readonly folder: string;
  readonly takesBack: boolean;
  readonly needsFolder: boolean;
  readonly pattern: Minimatch;
}

function ruleOf(line: string, folder: string): Rule {
  const glob = line.replace(/^!|\/$/g, '').replace(/\*{3,}/g, '**');
  const fromFolder = glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`;
  const pattern = new Minimatch(fromFolder, { ...PLAIN_GLOB_OPTIONS, dot: true, nobrace: true, noext: true });
  return { folder, takesBack: line.startsWith('!'), needsFolder: line.endsWith('/'), pattern };
}

function rulesIn(folder: string): Rule[] {
  const file = path.join(folder, '.gitignore');
  if (!statOf(file)?.isFile()) return [];
  const lines = readFileSync(file, 'utf8').split(/^\ufeff|(?<!\\) *(?:\r?\n|$)/);
  return lines.filter((line) => /^[^#]/.test(line)).map((line) => ruleOf(line, path.join(folder, path.sep)));
}

/** The test looks at the last name of a path alone, since a walk never enters an ignored folder. */
export function gitIgnores(): IsIgnored {
  const rulesByFolder = new Map<string, Rule[]>();
  function rulesDownTo(folder: string | undefined): Rule[] {
    if (folder === undefined) return [];
    return remembered(rulesByFolder, folder, () => [...rulesDownTo(parentInRepository(folder)), ...rulesIn(folder)]);
  }
  return (name, { isFolder }) => {
    const file = path.resolve(name);
    const matches = ({ folder, needsFolder, pattern }: Rule): boolean =>
      (isFolder || !needsFolder) && pattern.match(withSlashes(file.slice(folder.length)));
    return rulesDownTo(path.dirname(file)).findLast(matches)?.takesBack === false;
  };
}
