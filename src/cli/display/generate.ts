// `--generate`: the man page and the completions of three shells, made from the table of flags.
import { version } from '../../../package.json';
import { checkValue } from '../../rules/options/check-value.js';
import { oneOf } from '../../rules/options/kinds.js';
import { shellWord } from '../../strings/quote.js';
import {
  type Command,
  type Flag,
  flagsOf,
  GENERATED_FORMATS,
  HELP_COMMAND,
  INSPECTIONS,
  REWRITE,
  STYLE_SPELLINGS,
  takesPath,
  usageOf,
} from '../arguments/table.js';
import { EXAMPLES, EXIT_CODES, flagGroups, INPUTS, MORE_EXAMPLES, PATTERNS } from './help.js';

const COMMANDS = [...INSPECTIONS, HELP_COMMAND];
/** The rewrite comes last, since the shells match it with a star. */
const COMMANDS_WITH_FLAGS: readonly Command[] = [...INSPECTIONS, REWRITE];

const namesOf = (commands: readonly { name: string }[]): string => commands.map(({ name }) => name).join(' ');
const spellingsOf = ({ short, long }: Flag): string[] => (short ? [`-${short}`, long] : [long]);

/** Escapes text for a man page, so that flags can be copied from it: ".a --b" => "\&.a \-\-b". */
const roff = (text: string): string =>
  text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replaceAll("'", '\\(aq').replace(/^\./, '\\&.');

function manPage(): string {
  const entry = (term: string, meaning: string): string => `.TP\n\\fB${roff(term)}\\fR\n${roff(meaning)}`;
  const flagEntry = (flag: Flag): string => entry(usageOf(flag), flag.help);
  const flagsOnlyIn = (command: Command): Flag[] =>
    flagsOf(command).filter((flag) => !flagsOf(REWRITE).some(({ name }) => name === flag.name));
  return [
    `.TH JSONKEYS 1 "" "jsonkeys ${version}" "User Commands"`,
    '.nh\n.ad l',
    `.SH NAME\njsonkeys \\- ${roff(REWRITE.summary)}`,
    '.SH SYNOPSIS\n.B jsonkeys\n[\\fIcommand\\fR] [\\fIoptions\\fR] [\\fIinput\\fR...]',
    '.SH DESCRIPTION',
    'Without a command, jsonkeys renames the keys of its inputs, and writes the result to stdout.',
    'Numbers, strings, comments and white space stay as they are.',
    `.PP\nThe inputs are ${roff(INPUTS)}.`,
    '.SH COMMANDS',
    ...COMMANDS.map(({ name, summary }) => entry(name, summary)),
    '.SH OPTIONS',
    ...[...flagGroups(REWRITE)].flatMap(([heading, flags]) => [`.SS ${heading}`, ...flags.map(flagEntry)]),
    ...INSPECTIONS.filter((command) => flagsOnlyIn(command).length > 0).flatMap((command) => [
      `.SS Only for ${command.name}`,
      ...flagsOnlyIn(command).map(flagEntry),
    ]),
    `.PP\n${roff(`--to also takes ${[...STYLE_SPELLINGS.keys()].join(', ')}.`)}`,
    '.SH PATTERNS',
    ...PATTERNS.map(([pattern, meaning]) => entry(pattern, meaning)),
    '.SH EXIT STATUS',
    ...EXIT_CODES.map(([code, meaning]) => entry(code, meaning)),
    '.SH EXAMPLES\n.nf',
    ...[...EXAMPLES, ...MORE_EXAMPLES].map(roff),
    '.fi\n',
  ].join('\n');
}

function bashCompletions(): string {
  const offer = (words: string): string => `COMPREPLY=($(compgen -W '${words}' -- "$word"))`;
  // With `complete -o default`, bash offers files when the function offers nothing.
  const offerValues = ({ argument, choices }: Flag): string => {
    if (argument === 'file') return 'COMPREPLY=()';
    const offered = argument === 'folder' ? 'compopt -o dirnames' : offer(choices?.join(' ') ?? '');
    return `${offered}; compopt +o default`;
  };
  const flags = new Map(COMMANDS_WITH_FLAGS.flatMap(flagsOf).map((flag) => [flag.name, flag]));
  const valueCases = [...flags.values()]
    .filter(({ argument }) => argument)
    .map((flag) => `    ${spellingsOf(flag).join('|')}) ${offerValues(flag)}; return ;;`);
  const flagCases = COMMANDS_WITH_FLAGS.map(
    (command) => `      ${command.name ?? '*'}) ${offer(flagsOf(command).flatMap(spellingsOf).join(' '))} ;;`,
  );
  return `_jsonkeys() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} file
  # bash splits --to=camel into three words.
  if [[ $word == = ]]; then word=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  COMPREPLY=()
  case $previous in
${valueCases.join('\n')}
  esac
  if [[ $word == -* ]]; then
    case \${COMP_WORDS[1]} in
${flagCases.join('\n')}
    esac
  elif ((COMP_CWORD == 1)); then
    ${offer(namesOf(COMMANDS))}
    if ((\${#COMPREPLY[@]})); then
      while IFS= read -r file; do COMPREPLY+=("$file"); done < <(compgen -f -- "$word")
      compopt -o filenames
    fi
  elif [[ $COMP_CWORD == 2 && $previous == help ]]; then
    ${offer(namesOf(INSPECTIONS))}
  fi
} 2> /dev/null
complete -o default -F _jsonkeys jsonkeys
`;
}

function zshCompletions(): string {
  const escaped = (text: string): string => text.replace(/[\\[\]:]/g, '\\$&');
  const valuesOf = ({ argument, choices }: Flag): string =>
    choices ? `(${choices.join(' ')})` : argument === 'file' ? '_files' : argument === 'folder' ? '_files -/' : ' ';
  // "*--to=[help]:style:(camel snake)" is a flag that may be repeated, and whose value follows a space or an `=`.
  const specsOf = (flag: Flag): string[] =>
    spellingsOf(flag).map((spelling) => {
      const help = `[${escaped(flag.help)}]`;
      if (!flag.argument) return spelling + help;
      return `*${spelling}${spelling === flag.long ? '=' : '+'}${help}:${escaped(flag.argument)}:${valuesOf(flag)}`;
    });
  const cases = COMMANDS_WITH_FLAGS.map((command) => {
    const inputs = command.name ? '*:input:_files' : '*:input:_jsonkeys_command_or_file';
    const specs = [...flagsOf(command).flatMap(specsOf), inputs].map((spec) => `        ${shellWord(spec)}`);
    return `    ${command.name ?? '*'})\n      _arguments -s -S \\\n${specs.join(' \\\n')} ;;`;
  });
  const described = COMMANDS.map(({ name, summary }) => shellWord(`${name}:${summary}`));
  return `#compdef jsonkeys

_jsonkeys_command_or_file() {
  local -a names=(${described.join(' ')})
  ((CURRENT == 2)) && _describe command names
  _files
}

_jsonkeys() {
  local name=
  ((CURRENT > 2)) && name=$words[2]
  case $name in
    help) compadd ${namesOf(INSPECTIONS)} ;;
${cases.join('\n')}
  esac
}

# zsh either loads this file as the function _jsonkeys, or sources it.
if [[ $funcstack[1] == _jsonkeys ]]; then _jsonkeys "$@"; else compdef _jsonkeys jsonkeys; fi
`;
}

function fishCompletions(): string {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const valuesOf = (flag: Flag): string => {
    if (flag.argument === 'folder') return " -x -a '(__fish_complete_directories)'";
    if (takesPath(flag)) return ' -r -F';
    return flag.argument ? ` -x${flag.choices ? ` -a ${quoted(flag.choices.join(' '))}` : ''}` : '';
  };
  const flagLines = COMMANDS_WITH_FLAGS.flatMap((command) => {
    const when = command.name ? `__jsonkeys_runs ${command.name}` : `not __jsonkeys_runs ${namesOf(COMMANDS)}`;
    return flagsOf(command).map((flag) => {
      const names = `${flag.short ? `-s ${flag.short} ` : ''}-l ${flag.long.slice(2)}`;
      return `complete -c jsonkeys -n '${when}' ${names}${valuesOf(flag)} -d ${quoted(flag.help)}`;
    });
  });
  const commandLines = COMMANDS.map(
    ({ name, summary }) =>
      `complete -c jsonkeys -n 'test (count (commandline -opc)) = 1' -a ${name} -d ${quoted(summary)}`,
  );
  return `function __jsonkeys_runs
    set -l words (commandline -opc)
    contains -- "$words[2]" $argv
end

complete -c jsonkeys -n '__jsonkeys_runs help' -f -a '${namesOf(INSPECTIONS)}'
${[...commandLines, ...flagLines].join('\n')}
`;
}

const GENERATORS = { man: manPage, bash: bashCompletions, zsh: zshCompletions, fish: fishCompletions };

export function generate(format: string): string {
  checkValue('--generate', oneOf(GENERATED_FORMATS), format);
  return GENERATORS[format as (typeof GENERATED_FORMATS)[number]]();
}
