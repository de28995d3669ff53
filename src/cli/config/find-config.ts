// Finds the config of a folder: the nearest one upward, as far as the top of its git repository.

import { lstatSync } from 'node:fs';
import path from 'node:path';
import { parentInRepository } from '../../io/files/paths.js';
import { remembered } from '../../lists.js';

export const CONFIG_NAME = 'jsonkeys.config.json';

/** Gives a function from a folder to the path of its config, which remembers what it has found. */
export function configFinder(): (folder: string) => string | undefined {
  const configsByFolder = new Map<string, string | undefined>();
  function nearest(folder: string | undefined): string | undefined {
    if (folder === undefined) return undefined;
    return remembered(configsByFolder, folder, () => {
      const own = path.join(folder, CONFIG_NAME);
      // A link to nothing counts too, so that it is an error, and the rules of a folder above don't take its place.
      return lstatSync(own, { throwIfNoEntry: false }) ? path.relative('.', own) : nearest(parentInRepository(folder));
    });
  }
  return (folder) => nearest(path.resolve(folder));
}
