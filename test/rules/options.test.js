import { testCases } from '../support/cases.js';

const camel = '--to camel';

testCases([
  ...[
    ['--keep a..b', 'empty segment'],
    ['--keep a**', '** inside'],
    ['--keep a\\b', 'backslash'],
    ['--pick a.**', 'path from the top'],
    ['--pick a[].b', 'see through arrays'],
    ['--drop a[*].b', 'see through arrays'],
    ['--depth 0', 'from 1'],
    ['--values title', 'lower, upper'],
    ['--acronyms ID,,URL', 'letters and digits'],
    ['--keep-unknown', '--to decode'],
    ['--indent 2 --compact', 'Choose one'],
    ['--indent 11', '0 to 10'],
  ].map(([flags, advice]) => ({
    name: `refuses ${flags}`,
    args: `${camel} ${flags}`,
    stdin: '{}',
    stdout: '',
    status: 2,
    stderr: [advice],
  })),
  {
    name: 'a word option needs a word style',
    args: '--to lower --split-digits',
    stdin: '{}',
    status: 2,
    stderr: ['--split-digits', 'camel'],
  },
]);
