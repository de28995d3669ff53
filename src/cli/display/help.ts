// The parts of the help that do not come from the tables of options and commands.

export const EXAMPLES = `Examples:
  jsonkeys --to camel < in.json > out.json
  jsonkeys --to snake --keep 'rates.*' --drop '_*' events.ndjson.gz
  jsonkeys --to camel --write fixtures/
  jsonkeys --to decode --map keys.json short.json
  jsonkeys --to column --unwrap .features big.json -o out.ndjson.gz
  jsonkeys suggest --to camel dump.json -o rules.json

Patterns: user_id or *_id at any depth, rates.* directly inside rates,
metadata.** anywhere inside metadata, .user.name from the top.

Exit codes: 0 done, 1 --check or --diff found a change, 2 something went wrong.`;

export const SHORT_USAGE = `Usage: jsonkeys --to camel [input...]

Say what to do with --to, --map, --prefix, --drop, --indent or the like, and give it files or a pipe.
Run jsonkeys --help for all options.`;
