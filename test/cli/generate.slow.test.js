// The completions in their real shells, and the man page in man.
import { describe, expect, test } from 'vitest';
import { has } from '../support/available.js';
import { scratch, shell } from '../support/cli.js';

/** What is typed before the tab key, and the word that it must become. */
const COMPLETIONS = [
  ['--split', '--split-digits'],
  ['--to sn', 'snake'],
  ['-t sn', 'snake'],
  ['sug', 'suggest'],
  ['help ty', 'types'],
  ['list --js', '--json'],
  ['types --to ke', 'kebab'],
  ['--generate fi', 'fish'],
  ['ord', 'orders.json'],
  ['list ord', 'orders.json'],
  ['--to camel ord', 'orders.json'],
  ['--map ord', 'orders.json'],
  ['--to=sn', '--to=snake'],
];
const EXPECTED = COMPLETIONS.map(([, word]) => word);

/** Types each line and a tab into an interactive shell, where `jsonkeys` only notes its last argument. */
function completedBy(command, setUp) {
  const typed = COMPLETIONS.map(([line]) => `jsonkeys ${line}\t\n`).join('');
  scratch({
    'orders.json': '{}',
    rc: `${setUp}\njsonkeys() { local last; for last; do :; done; echo "$last" >> completed; }\n`,
    'type.zsh': `zmodload zsh/zpty; zpty shell ${command}; zpty -w shell 'source ./rc; echo RE""ADY'
      zpty -r shell screen '*READY*'; zpty -w -n shell $'${typed}exit\n'; while zpty -r shell screen; do :; done`,
  });
  return shell('HOME=$PWD TERM=xterm timeout 60 zsh -f type.zsh; cat completed').stdout.trim().split('\n');
}

// zsh's zpty provides the terminal for both shells.
describe.skipIf(!has.zsh())('at a prompt', () => {
  test('bash completes', () => {
    expect(completedBy('bash --norc -i', 'eval "$(jsonkeys --generate bash)"')).toEqual(EXPECTED);
  });

  test.each([
    ['from fpath', 'mkdir f; jsonkeys --generate zsh > f/_jsonkeys; fpath=($PWD/f $fpath); compinit -uD'],
    ['when sourced', 'compinit -uD; source <(jsonkeys --generate zsh)'],
  ])('zsh completes %s', (_, setUp) => {
    expect(completedBy('zsh -fi', `autoload compinit; ${setUp}`)).toEqual(EXPECTED);
  });
});

test.skipIf(!has.fish())('fish completes', () => {
  const asked = COMPLETIONS.map(([line]) => `complete -C 'jsonkeys ${line}' | head -n 1 | cut -f 1`);
  scratch({ 'orders.json': '{}', 'ask.fish': ['jsonkeys --generate fish | source', ...asked].join('\n') });
  expect(shell('HOME=$PWD fish ask.fish')).toEqual({ status: 0, stdout: `${EXPECTED.join('\n')}\n`, stderr: '' });
});

test.skipIf(!has.man())('man shows the page without a warning', () => {
  scratch();
  const { stdout, ...rest } = shell('jsonkeys --generate man > page.1; MANWIDTH=80 man --warnings -l page.1 | cat');
  expect(rest).toEqual({ status: 0, stderr: '' });
  for (const text of ['--split-digits', '--json', '.user.name', "--keep 'rates.*'"]) expect(stdout).toContain(text);
});
