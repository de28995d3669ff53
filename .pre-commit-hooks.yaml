- id: jsonkeys
  name: jsonkeys
  description: Rewrites the keys of JSON files by the rules in jsonkeys.config.json, or in args.
  # A user's own `exclude` replaces the one below, so the command passes over the same files by itself.
  # It also knows the hooks by these two globs, and then takes a YAML file only where a config asks for it.
  entry: jsonkeys --write --ignore=.* --ignore=node_modules/
  language: node
  # Schemas that refer to each other must be converted in one run.
  require_serial: true
  files: &data-files (?i)\.(jsonc?|ndjson|jsonl|ya?ml)$
  # What a folder walk passes over: hidden entries, node_modules, and files whose keys belong to a tool.
  exclude: &not-data |
    (?xi)(^|/)(\.|node_modules/|(
      package|npm-shrinkwrap|composer|bower|deno|jsr|lerna|nx|turbo|rush|angular|nest-cli
      |biome|tslint|typedoc|api-extractor|renovate|cspell|nodemon|knip|pyrightconfig
      |vercel|firebase|wrangler|cdk|devcontainer|launchSettings|CMake(User)?Presets|vcpkg
      |[^/]*[-.]lock
      |(tsconfig|jsconfig)[^/]*
      |(babel|jest|stryker|jsonkeys)\.config
    )\.jsonc?$)

- id: jsonkeys-check
  name: jsonkeys (check)
  description: Fails on JSON files whose keys the rules in jsonkeys.config.json, or in args, would change.
  entry: jsonkeys --check --ignore=.* --ignore=node_modules/
  language: node
  require_serial: true
  files: *data-files
  exclude: *not-data
