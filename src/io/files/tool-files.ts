import { basename } from 'node:path';

/**
 * Patterns for the names of files whose keys belong to a tool. `.pre-commit-hooks.yaml` repeats them, and a test keeps
 * the two lists alike.
 */
export const TOOL_FILE_NAMES: readonly string[] = [
  'package|npm-shrinkwrap|composer|bower|deno|jsr|lerna|nx|turbo|rush|angular|nest-cli',
  'biome|tslint|typedoc|api-extractor|renovate|cspell|nodemon|knip|pyrightconfig',
  'vercel|firebase|wrangler|cdk|devcontainer|launchSettings|CMake(User)?Presets|vcpkg',
  '[^/]*[-.]lock',
  '(tsconfig|jsconfig)[^/]*',
  '(babel|jest|stryker|jsonkeys)\\.config',
  '\\.[^/]*rc|\\.devcontainer|\\.markdownlint[^/]*',
];

const TOOL_FILE = new RegExp(`^(${TOOL_FILE_NAMES.join('|')})\\.jsonc?$|^\\.[^/.]*rc$|\\.lock$`, 'i');

export const isToolFile = (file: string): boolean => TOOL_FILE.test(basename(file));
