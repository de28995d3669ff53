import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertKeys, createWebStream, transform } from '../../src/index.js';
import { fuzz } from '../fuzz/reshape.js';
import { anyCuts, SEEDED } from '../support/arbitraries.js';
import { testCases } from '../support/cases.js';
import { GAPS, GAPS_WITH_BREAKS, objectWriter } from '../support/crowded.js';
import { upToError } from '../support/rewrite.js';

const raw = String.raw;
const gives = (name, args, stdin, line) => ({ name, args, stdin, stdout: `${line}\n` });
const stops = (name, args, stdin, ...stderr) => ({ name, args, stdin, status: 2, stderr });
const numbered = (count, item) => Array.from({ length: count }, (_, at) => item(at));

describe('--unflatten', () =>
  testCases([
    gives(
      'an object stands where its first member stood, and values keep their bytes',
      '--unflatten .',
      '{"a.b": 1.0, "z": 0, "a.c.d": 12345678901234567890}',
      '{"a":{"b":1.0,"c":{"d":12345678901234567890}},"z":0}',
    ),
    gives(
      'it joins an object that is there, at every depth',
      '--unflatten .',
      '{"log.level":1,"log":{"file":2},"rows":[{"a.b":3}]}',
      '{"log":{"level":1,"file":2},"rows":[{"a":{"b":3}}]}',
    ),
    gives('digits and empty parts', '--unflatten .', '{"a.0":1,".x":2,"b..c":3}', '{"a":{"0":1},".x":2,"b..c":3}'),
    gives('escapes', '--unflatten .', raw`{"a\u002eb":1,"\u0061":{"\u0063":2}}`, raw`{"a":{"b":1,"\u0063":2}}`),
    gives('a separator that is escaped', ['--unflatten', '"'], raw`{"a\"b":1}`, '{"a":{"b":1}}'),
    gives('a separator outside ASCII', '--unflatten →', '{"a→b":1}', '{"a":{"b":1}}'),
    gives(
      'kept keys stay whole, however their object is spelled',
      '--unflatten . --keep labels.*',
      '{"labels":{"a.b":1},"k.labels":[{"c.d":2}],"labels.e.f":3,"g.h":4}',
      '{"labels":{"a.b":1,"e.f":3},"k":{"labels":[{"c.d":2}]},"g":{"h":4}}',
    ),
    gives(
      'in any case too',
      '--unflatten . --any-case --keep labels.*',
      '{"Labels":{"a.b":1}}',
      '{"Labels":{"a.b":1}}',
    ),
    gives('--depth is for the rules', '--unflatten . --depth 1 --to upper', '{"a.b.c":1}', '{"A":{"b":{"c":1}}}'),
    gives(
      'both spellings reach one column',
      '--unflatten . --to column --flatten __',
      '{"http.statusCode":1}\n{"http":{"statusCode":2}}',
      '{"http__status_code":1}\n{"http__status_code":2}',
    ),
    gives(
      'and one drop, so that they are no collision',
      '--unflatten . --drop user.pin',
      '{"user.pin":1,"user":{"pin":2,"id":3}}',
      '{"user":{"id":3}}',
    ),
    stops('unless a move could save them', '--unflatten . --move .u=.v --drop u', '{"u.a":1,"u":{"a":2}}', '".u.a"'),
    stops(
      'a value where an object must go',
      '--unflatten .',
      '{}\n{"host":"a",\n "host.ip":"b"}\n',
      ':3:2: Under --unflatten, "host" and "host.ip" both need the place ".host"',
    ),
    stops('one path in both spellings', '--unflatten .', '{"a.b":1,"a":{"b":2}}', '".a.b"', '--duplicates'),
    {
      ...gives('settled', '--unflatten . --duplicates last', '{"a.b":1,"a":{"b":2}}', '{"a":{"b":2}}'),
      stderr: ['removed 1 member, such as "a.b"'],
    },
    gives('allowed', '--unflatten . --allow-collisions', '{"a.b":1,"a":2,"a.c":3}', '{"a":{"b":1,"c":3},"a":2}'),
    gives(
      'a repeated key passes',
      '--unflatten .',
      '{"a.b":1,"a.b":2,"c":{},"c":{}}',
      '{"a":{"b":1,"b":2},"c":{},"c":{}}',
    ),
    ...['{"a.z":1,"a":{},"a":{}}', '{"a":{},"a":{},"a.z":1}'].map((stdin) =>
      stops(`but takes in no members: ${stdin}`, '--unflatten .', stdin, '".a"'),
    ),
    gives(
      'repeats are settled first',
      '--unflatten . --duplicates last',
      '{"a":{"x":1},"a.z":2,"a":{"y":3}}',
      '{"a":{"z":2,"y":3}}',
    ),
    gives('a layout', '--unflatten . -S', '{"b":1, /* c */ "a.b":2,}', '{\n  "a": {\n    "b": 2\n  },\n  "b": 1\n}'),
    gives('line ends and blank lines', '--unflatten . --lines', '{"a.b":1}\r\n\n 2', '{"a":{"b":1}}\r\n\n2'),
    gives('a key on the way to the array', '--unflatten . --unwrap .a.b', '{"a.b":[{"c.d":1}]}', '{"c":{"d":1}}'),
    stops('a wrong path in a list of pages', '--unflatten . --unwrap .a.b', '[{"a":[{"c":[]}]}]', 'no array'),
    stops(
      'elements that are out already',
      '--unflatten . --unwrap .a.b --duplicates last',
      '{"a":{"b":[1]},"a.b":[2]}',
      'given out its elements',
    ),
    stops(
      'also from an object that has joined another',
      '--unflatten . --unwrap .a.b.c --duplicates last',
      '{"a.b.x":1,"a":{"b":{"c":[1]}},"a.b":2}',
      'given out its elements',
    ),
    {
      name: 'a reject keeps its bytes and is not counted, whichever stage refuses it',
      args: '--unflatten . --move .m=.n.o --to decode --map m.json --duplicates first --rejects bad',
      files: { 'm.json': '{"a":"x","b":"y"}' },
      stdin: '{"a.b": 1, "a": 2, "z": 3}\n{"a.b":1,"a.b":2}\n{"a":1,"a":1,"m":1, "n":2}\n{"a":1,"a":1,\n{"b":1,"b":2}',
      stdout: '{"x":{"y":1}}\n{"y":1}\n',
      after: { bad: '{"a.b": 1, "a": 2, "z": 3}\n{"a":1,"a":1,"m":1, "n":2}\n{"a":1,"a":1,\n' },
      stderr: [':1:20: The key "z"', ':3:14: --move', ':4:14: The record is cut', 'removed 2 members'],
    },
    {
      ...stops(
        'the elements before a fault come out',
        '--unflatten . --unwrap .',
        '[{"a.b":1},{"a":1,"a.b":2}]',
        ':1:19:',
      ),
      stdout: '{"a":{"b":1}}\n',
    },
    {
      name: 'list shows the result',
      args: 'list --unflatten __ --json',
      stdin: '{"a__b":1}',
      stdout: (text) => expect(text).toContain('a.b"'),
    },
  ]));

describe('--move', () =>
  testCases([
    gives('lifts', '--move .k.name=.pod', '{"k":{"name":"p"},"msg":1e3}', '{"k":{},"msg":1e3,"pod":"p"}'),
    gives(
      'nests, and makes the parents',
      '--move .ip=.source.ip --move .port=.source.port',
      '{"ip":"a","n":1,"port":2}',
      '{"n":1,"source":{"ip":"a","port":2}}',
    ),
    gives('into an object of its own name', '--move .a=.a.b', '{"a":1}', '{"a":{"b":1}}'),
    gives('nothing to move', '--move .a.b=.c.d', '{"x":1}\n{"a":null,"c":[]}', '{"x":1}\n{"a":null,"c":[]}'),
    gives('opens an envelope', '--move .p.after.*=.* --drop p', '{"op":1,"p":{"after":{"id":2}}}', '{"op":1,"id":2}'),
    gives('flattens one object', '--move .a.*=.a_*', '{"a":{"x":1},"b":{"y":2}}', '{"a":{},"b":{"y":2},"a_x":1}'),
    gives('dots and stars in keys', raw`--move .a\.b=.\*.c`, '{"a.b":1}', '{"*":{"c":1}}'),
    gives(
      'in each element of an array',
      '--move .rows.meta.id=.rows.id --move .id=.other --unwrap .rows',
      '{"rows":[{"meta":{"id":1}},{"meta":{"id":2}}]}',
      '{"meta":{},"id":1}\n{"meta":{},"id":2}',
    ),
    gives('the array that is unwrapped', '--move .a=.b --unwrap .b', '{"a":[1,2]}', '1\n2'),
    gives('onto that array', '--move .a=.b --unwrap .b --duplicates last', '{"b":[1],"a":[2]}', '2'),
    gives('a repeated key goes twice', '--move .a=.b', '{"a":1,"a":2}', '{"b":1,"b":2}'),
    stops('out of an array', '--move .rows.id=.id', '{"rows":[{"id":1}]}', 'an array at ".rows"'),
    stops('into an array', '--move .id=.rows.id', '{"id":1,"rows":[]}', 'an array at ".rows"'),
    stops(
      'a taken place',
      '--move .msg=.message',
      '{"msg":1,"message":2}',
      ':1:2:',
      '".message" taken',
      '--duplicates',
    ),
    gives('the moved member is the later', '--move .msg=.m --duplicates last', '{"msg":1,"m":2}', '{"m":1}'),
    stops('a parent that is no object', '--move .ip=.h.ip --duplicates last', '{"h":null,"ip":1}', 'an object at ".h"'),
    ...[
      ['a=.b', 'a path from the top in place of "a"'],
      ['.a=.', 'a path from the top in place of "."'],
      ['.*.a=.b', 'a star before its last key'],
      ['.a.**=.b', 'a star before its last key'],
      ['.a=.*', 'more stars'],
      ['.a..b=.c', 'an empty segment'],
    ].map(([move, reason]) => ({
      ...stops(`${move} is refused before any file is touched`, `--move ${move} -o out --rejects bad`, '{', reason),
      files: { out: 'old', bad: 'old' },
    })),
    {
      ...stops('even if no input is left', '--move a=.b --ignore a.json a.json', undefined, 'a path from the top'),
      files: { 'a.json': '{}' },
    },
    {
      ...stops('not in place', '--move .a=.b --write a.json', undefined, '--move'),
      files: { 'a.json': '{"a":1}' },
    },
    {
      name: 'types describe the result',
      args: 'types --move .a.b=.c --drop a',
      stdin: '{"a":{"b":1}}',
      stdout: (text) => expect(text).toContain('c: number'),
    },
  ]));

test('a run equals the stage and then the rules, and the stage equals a plain version of it', () => {
  fuzz({ seed: SEEDED.seed, count: 6000 });
});

test('with nothing to reshape, the stage is a compact layout, and errors keep their positions', () => {
  const anyOptions = fc.record({
    lines: fc.boolean(),
    to: fc.constantFrom(undefined, 'camel'),
    unwrap: fc.constantFrom(undefined, '.', '.rows'),
  });
  fc.assert(
    fc.property(anyOptions, fc.noBias(fc.nat()), anyCuts, (options, seed, cuts) => {
      const next = objectWriter(seed, options.lines ? GAPS : GAPS_WITH_BREAKS);
      const list = () => `[${numbered(3, () => next().text)}]`;
      const values = numbered(3, () => (options.unwrap === '.rows' ? `{"é":1,"rows":${list()},"z":2}` : list()));
      const text = `\ufeff\n${values.join(options.lines ? '\r\n' : '\n\x1e')}${seed % 3 ? '' : ' x'}`;
      const [plain, staged] = [{ compact: true }, { unflatten: '~' }].map((more) => {
        const rejects = [];
        const onReject = ({ message, position }, parts) =>
          rejects.push([message, position.line, position.column, Buffer.concat(parts).toString()]);
        const { output, error } = upToError(text, { ...options, ...more }, cuts, undefined, onReject);
        return error ? error.message : { output, rejects };
      });
      expect(staged).toEqual(plain);
    }),
    SEEDED,
  );
});

test('an error about a wrapper has its line, though the elements inside it are long gone', () => {
  const rows = `[\n${'{"a.b":1},\n'.repeat(5)}]`;
  const text = `{"pages":[{"rows":${rows}},\n{"x":1,"rows":${rows},\n"x.y":2,"z":[${'0, '.repeat(50)}]}]}`;
  for (let size = 1; size <= text.length; size++) {
    const { error } = upToError(text, { unflatten: '.', unwrap: '.pages.rows' }, [size]);
    expect(error).toMatchObject({ code: 'COLLISION', line: 15, column: 1 });
  }
});

test('open records and wrappers outlive the key cache', () => {
  const options = { unflatten: '.', keep: ['k.*'], move: { '.rows.a.*': '.rows.b.*' } };
  const input = `{"w.x":1,"k":{"rows":1},"rows":[${numbered(20_000, (at) => `{"a.${at}":1,"k":{"c.d":2}}`)}],"w":{}}`;
  const rows = numbered(20_000, (at) => `{"a":{},"k":{"c.d":2},"b":{"${at}":1}}`);
  expect(transform(input, options)).toBe(`{"w":{"x":1},"k":{"rows":1},"rows":[${rows}]}\n`);
  expect(transform(input, { ...options, unwrap: '.rows' })).toBe(`${rows.join('\n')}\n`);
});

test('the limit on nesting holds for the result', () => {
  const dotted = (depth) => `{"a${'.a'.repeat(depth - 1)}":1}`;
  expect(transform(dotted(10_000), { unflatten: '.' })).toBe(`${'{"a":'.repeat(10_000)}1${'}'.repeat(10_000)}\n`);
  for (const keep of [[], ['x']])
    expect(() => transform(dotted(10_001), { unflatten: '.', keep })).toThrow(/deeper than.*line 1, column 2/);
});

test('the library reshapes text and streams, and refuses objects and bad moves at once', async () => {
  const options = { unflatten: '.', move: { '.a.b': '.c' } };
  const stream = new Blob(['{"a.b":1}']).stream().pipeThrough(createWebStream(options));
  expect(await new Response(stream).text()).toBe('{"a":{},"c":1}\n');
  expect(() => convertKeys({}, options)).toThrow('works on text only');
  expect(() => createWebStream({ move: { a: '.b' } })).toThrow('a path from the top');
});
