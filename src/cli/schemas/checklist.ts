// What `--as-schema` renames and what it leaves: the rows of `jsonkeys list --as-schema`, and the notice of a run.
import type { ConvertedSchemas } from '../../schema/convert.js';
import { LEFTOVER_KINDS, type Leftover } from '../../schema/leftovers.js';
import type { Location } from '../../schema/locations.js';
import { offsetsOf } from '../../schema/syntax/file.js';
import { counted, literal, printable, quote } from '../../strings/quote.js';
import { alignerFor } from '../display/columns.js';
import type { Checklist } from '../job.js';
import type { NamedSchemaFile } from './schema-files.js';

/** A converted input. */
export interface Converted {
  readonly file: NamedSchemaFile;
  readonly conversion: ConvertedSchemas;
}

interface Row {
  readonly kind: 'property' | Leftover['kind'];
  readonly key: string;
  /** Where the old name stays, this is the key again. */
  readonly name: string;
  readonly file: string;
  readonly line: number;
}

type LeftoverRow = Row & Pick<Leftover, 'thing'>;

/** Gives each item its line, in the order of the text. What aliases repeat comes once. */
function withLines<Item extends { location: Location; name: string }>(
  file: NamedSchemaFile,
  items: readonly Item[],
): (Item & { line: number })[] {
  if (items.length === 0) return [];
  const offsets = offsetsOf(
    file,
    items.map(({ location }) => location),
  );
  const placed = items.map((item, index) => ({ item, offset: offsets[index] as number }));
  const distinct = new Map(placed.map((entry) => [`${entry.offset} ${entry.item.name}`, entry]));
  let [line, lineEnd] = [1, file.text.indexOf('\n')];
  return [...distinct.values()]
    .sort((a, b) => a.offset - b.offset)
    .map(({ item, offset }) => {
      for (; lineEnd >= 0 && lineEnd < offset; lineEnd = file.text.indexOf('\n', lineEnd + 1)) line++;
      return { ...item, line };
    });
}

/** Each property comes once, at its first declaration. */
function renamedRows(files: readonly Converted[]): Row[] {
  const rows = new Map<string, Row>();
  for (const { file, conversion } of files)
    for (const { name, newName, line } of withLines(file, conversion.renamedIn(file)))
      if (!rows.has(name)) rows.set(name, { kind: 'property', key: name, name: newName, file: file.name, line });
  return [...rows.values()];
}

function leftoverRows(files: readonly Converted[]): LeftoverRow[] {
  const rows = files.flatMap(({ file, conversion }) =>
    withLines(file, conversion.leftoversIn(file)).map(({ kind, name, line, thing }) => ({
      kind,
      key: name,
      name,
      file: file.name,
      line,
      thing,
    })),
  );
  return LEFTOVER_KINDS.flatMap((kind) => rows.filter((row) => row.kind === kind));
}

/** The rows are sorted by kind, so the example is a parameter if there is one. */
function noticeOn(rows: readonly LeftoverRow[]): string | undefined {
  const [first] = rows;
  if (!first) return undefined;
  const counts = LEFTOVER_KINDS.flatMap((kind) => {
    const { size } = new Set(rows.filter((row) => row.kind === kind).map(({ thing }) => thing));
    return size > 0 ? [counted(size, kind)] : [];
  });
  const example = `${quote(first.key)} at ${first.file}:${first.line}`;
  return `old names stay in ${counts.join(', ')}, such as ${example}. To see them all, run jsonkeys list --as-schema on the old schemas`;
}

const HEADER = ['KIND', 'KEY', 'NAME', 'PLACE'];

async function tableOf(rows: readonly Row[]): Promise<string[]> {
  const cells = rows.map(({ kind, key, name, file, line }) =>
    [kind, key, name === key ? '(stays)' : name, `${file}:${line}`].map(printable),
  );
  const aligned = await alignerFor(HEADER, cells);
  return [HEADER, ...cells].map((row) => `${aligned(row)}\n`);
}

const jsonLineOf = ({ kind, key, name, file, line }: Row): string => `${literal({ kind, key, name, file, line })}\n`;

export const checklistOf = (files: readonly Converted[]): Checklist => ({
  notice: () => noticeOn(leftoverRows(files)),
  async lines({ json }) {
    const rows = [...renamedRows(files), ...leftoverRows(files)];
    return json ? rows.map(jsonLineOf) : tableOf(rows);
  },
});
