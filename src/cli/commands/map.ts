import { CommandError, inFile } from '../../errors/command-error.js';
import { invalidOption } from '../../errors/core-error.js';
import { changedCodesWarning, newEntriesFor } from '../../inspect/map-file.js';
import { withEntries } from '../../inspect/map-text.js';
import { mapView } from '../../inspect/views.js';
import { type Chunks, inChunks, oneChunk, readAll } from '../../io/bytes/chunks.js';
import { openChunks } from '../../io/bytes/descriptors.js';
import { type StorageFormat, storeAs } from '../../io/bytes/source.js';
import { namesByCode } from '../../rules/key-map.js';
import { checkValue } from '../../rules/options/check-value.js';
import { OPTIONS, renamesKeys } from '../../rules/options/table.js';
import { compile } from '../../rules/plan.js';
import { deliver } from '../flow/all-inputs.js';
import { openRuleFile, plainJsonOf } from '../flow/read-json.js';
import type { Job } from '../job.js';
import { readInput } from './read-input.js';

interface StoredMap {
  readonly text: string;
  readonly isList: boolean;
  readonly names: ReadonlyMap<string, string>;
  readonly format?: StorageFormat;
}

/** A larger file that `--output` names is taken for data, and is not read to compare its codes. */
const LARGEST_MAP = 64 * 1024 * 1024;

const readMap = (file: string, { encoding }: Job): Promise<StoredMap> =>
  inFile(file, async () => {
    const source = await openRuleFile(await openChunks(file), encoding);
    const bytes = await readAll(source.text);
    const map = JSON.parse(await plainJsonOf({ ...source, text: oneChunk(bytes) }, compile({ duplicates: 'error' })));
    checkValue('The map', OPTIONS.map.kind, map);
    return { text: bytes.toString(), isList: Array.isArray(map), names: namesByCode(map), format: source.format };
  });

/** The map to add to: the one that `--extend` names, or an empty one. */
async function baseMap(job: Job): Promise<StoredMap> {
  const file = job.flags.extend;
  const isUndoMap = renamesKeys(job.options);
  if (file === undefined) return { text: isUndoMap ? '{}\n' : '[]\n', isList: !isUndoMap, names: new Map() };
  const stored = await readMap(file, job);
  if (stored.isList !== isUndoMap) return stored;
  throw isUndoMap
    ? new CommandError(
        'This map is a list of keys, but the rules make an undo map',
        'To extend it, leave out the rules that rename keys.',
        file,
      )
    : new CommandError(
        'This map is an object, but without a style the new entries are a list of keys',
        'For an undo map, give the rules that made it, such as --to camel. Add codes of your own by hand.',
        file,
      );
}

/** The codes of the map that `--output` would replace. Any other file has none. */
async function replacedCodes(job: Job): Promise<StoredMap['names']> {
  const { output } = job;
  if (output?.kind !== 'file' || !output.stats || output.stats.size > LARGEST_MAP) return new Map();
  return readMap(output.name, job).then(
    ({ names }) => names,
    () => new Map(),
  );
}

async function* mapText(job: Job): Chunks {
  const { options, output, reporter } = job;
  const base = await baseMap(job);
  const view = mapView(options);
  const { entries, names, note } = newEntriesFor((await readInput(job, view)).top, view.plan, base.names);
  if (note) reporter.note(note);
  if (output) reporter.printWarning(changedCodesWarning(output.name, await replacedCodes(job), names));
  const text = inChunks([await withEntries(base.text, entries)]);
  // The name of the output says whether it is compressed.
  yield* output && base.format ? storeAs(text, { encoding: base.format.encoding, hasBom: base.format.hasBom }) : text;
}

export function run(job: Job): Promise<void> {
  if (job.options.flatten !== undefined)
    throw invalidOption(
      "jsonkeys map can't be used with --flatten",
      'A map renames single keys, so leave --flatten out.',
    );
  return deliver(job, mapText(job));
}
