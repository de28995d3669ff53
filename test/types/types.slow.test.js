// The public types, as they are built, under both compilers.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertKey, transform } from '../../src/index.js';
import { STYLES, WORD_STYLES } from '../../src/rules/casing/styles.js';
import { anyName, anyRules, anyValue, SEEDED } from '../support/arbitraries.js';
import { ROOT } from '../support/available.js';
import { CASINGS } from '../support/casing-table.js';
import { COMPILERS, startProject, typeErrors } from '../support/compilers.js';
import { attempt } from '../support/rewrite.js';

const TYPE_TESTS = path.join(ROOT, 'test/types');
const DECLARING = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' };
const STRICTEST = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
const IMPORTS =
  "import { type CamelKeys, type Transformed, convertKey, transform } from 'jsonkeys';\nimport { some, typeOf } from './exactly.js';\n";

const json = JSON.stringify;
const hasCaselessCharacter = (text) =>
  [...text].some((one) => one > '\x7f' && (one.length > 1 || one.toLowerCase() === one.toUpperCase()));

const mayWiden = ({ key, style, name }) =>
  hasCaselessCharacter(key + key.toLowerCase()) || (style === 'column' && (/[^ -~]/.test(key) || name.length === 63));

function errorsIn(compiler, lines, options = STRICTEST) {
  startProject({ 'generated.ts': IMPORTS + lines.join('\n') });
  fs.cpSync(TYPE_TESTS, '.', {
    recursive: true,
    filter: (file) => lines.length === 0 || !file.endsWith('.ts') || file.endsWith('exactly.ts'),
  });
  return typeErrors(compiler, options);
}

/** The exact type or, where that is allowed, one that holds the name. */
const keyCheck = ({ key, style, name }) =>
  mayWiden({ key, style, name })
    ? `{ const name = convertKey(${json(key)}, '${style}'); ${json(name)} satisfies typeof name; }`
    : `typeOf(convertKey(${json(key)}, '${style}')).is<${json(name)}>();`;

describe.each(Object.entries(COMPILERS))('%s', (_, compiler) => {
  test.each([DECLARING, STRICTEST])('the examples in test/types hold, with %j', (options) => {
    expect(errorsIn(compiler, [], options)).toEqual([]);
  });

  test('every row of the casing table holds', () => {
    expect(errorsIn(compiler, CASINGS.map(keyCheck))).toEqual([]);
  });

  test('generated keys have the type of their result', () => {
    const rows = fc
      .sample(anyName, { ...SEEDED, numRuns: 600 })
      .flatMap((key) => STYLES.map((style) => ({ key, style, name: convertKey(key, style) })));
    expect(errorsIn(compiler, rows.map(keyCheck))).toEqual([]);
  });

  test('generated keys have their exact name under acronyms and split digits', () => {
    const anyOptions = fc.record({
      to: fc.constantFrom(...WORD_STYLES, 'column'),
      acronyms: fc.subarray(['ID', 'URL', 'API', 'OAuth', 'iOS', 'X1', 'IDs', 'XY', 'A']),
      splitDigits: fc.boolean(),
    });
    const anyAsciiName = anyName.map((key) => key.replace(/[^ -~]/g, ''));
    const lines = fc.sample(fc.tuple(anyAsciiName, anyOptions), { ...SEEDED, numRuns: 2500 }).map(([key, rules]) => {
      const [value, result] = [{ [key]: 1 }, transform({ [key]: 1 }, rules)];
      const type = `Transformed<${json(value)}, ${json(rules)}>`;
      // Such a key can go round in a circle, from "1iOS" to "1IOS" and back, and then it widens.
      const mayCircle = rules.splitDigits && /\dios/i.test(key);
      return mayCircle ? `some<${json(result)}>() satisfies ${type};` : `typeOf<${type}>().is<${json(result)}>();`;
    });
    expect(errorsIn(compiler, lines)).toEqual([]);
  });

  test('the type holds the result of any spelling under anyCase', () => {
    const anyRespelling = fc.constantFrom(
      (key) => key.toUpperCase(),
      (key) => key.replace(/[-_ ]/g, ''),
      (key) => convertKey(key, 'kebab'),
      (key) => `*${convertKey(key, 'snake').slice(1)}`,
      (key) => `${convertKey(key, 'camel').slice(0, -1)}*`,
    );
    const anyCase = fc.tuple(anyName, anyRespelling).filter(([key]) => !key.includes('𐐀'));
    const lines = fc.sample(anyCase, { ...SEEDED, numRuns: 600 }).flatMap(([key, respell]) => {
      const rules = { anyCase: true, rename: { [respell(key).replaceAll('.', '\\.')]: 'renamed' } };
      const { value: result } = attempt(() => transform({ [key]: 1 }, rules));
      return result ? [`some<${json(result)}>() satisfies Transformed<${json({ [key]: 1 })}, ${json(rules)}>;`] : [];
    });
    expect(lines.length).toBeGreaterThan(400);
    expect(errorsIn(compiler, lines)).toEqual([]);
  });

  test('generated values and rules have the type of their result', () => {
    const lines = fc.sample(fc.tuple(anyValue, anyRules), { ...SEEDED, numRuns: 1200 }).flatMap(([value, rules]) => {
      const { value: result, error } = attempt(() => transform([value], { ...rules, allowCollisions: false }));
      const source = json([value, rules, result]);
      // The compilers differ on lone surrogates.
      if (error || source.includes('\\ud83d')) return [];
      const type = `Transformed<[${json(value)}], ${json(rules)}>`;
      const hasOrder = [rules.rename, rules.replace, rules.keepSeparator].some(
        (list) => Object.keys(list ?? {}).length > 1,
      );
      const isTweaked = rules.allKeys || rules.anyCase;
      const isExact = !mayWiden({ key: source, style: rules.to, name: '' }) && !isTweaked && !hasOrder;
      const holdsResult = `some<${json(result)}>() satisfies ${type};`;
      if (!isExact) return [holdsResult];
      // To the compilers, two empty object types in one tuple are never identical.
      const hasEmptyObject = json(result).includes('{}');
      return [
        hasEmptyObject
          ? `${holdsResult} some<${type}>() satisfies ${json(result)};`
          : `typeOf<${type}>().is<${json(result)}>();`,
      ];
    });
    expect(lines.length).toBeGreaterThan(500);
    expect(errorsIn(compiler, lines)).toEqual([]);
  });

  test('a call on generated values and rules returns the type that people write', () => {
    const lines = fc
      .sample(fc.tuple(anyValue, anyRules), { ...SEEDED, numRuns: 300 })
      .map(([value, rules]) => `[${json(value)}], ${json(rules)}`)
      // To the compilers, two empty object types in one tuple are never identical.
      .filter((types) => !types.includes('{}'))
      .map((types) => `typeOf(transform<${types}>(some(), some<never>())).is<Transformed<${types}>>();`);
    expect(lines.length).toBeGreaterThan(100);
    expect(errorsIn(compiler, lines)).toEqual([]);
  });

  test('before ES2022, data that looks like an error is converted too', () => {
    const line =
      'typeOf<keyof CamelKeys<{ name: string; message: string; stack?: string; a_b: 1 }>>().is<"name" | "message" | "stack" | "aB">();';
    expect(errorsIn(compiler, [line, 'typeOf<CamelKeys<Error>>().is<Error>();'], { target: 'es2020' })).toEqual([]);
  });

  test('300 keys nested 10 deep are not too deep', () => {
    const keys = Array.from({ length: 300 }, (_, at) => `field_number_${at}_name: string;`).join(' ');
    const type = Array.from({ length: 10 }).reduce((inner) => `{ ${keys} next_level: ${inner} }`, 'number');
    const lines = ["{ to: 'camel' }", "{ to: 'camel', keep: ['a.**'], drop: ['_*'], depth: 12 }"].map(
      (rules) => `typeOf(transform(some<Big>(), ${rules})${'.nextLevel'.repeat(9)}.fieldNumber299Name).is<string>();`,
    );
    expect(errorsIn(compiler, [`type Big = ${type};`, ...lines])).toEqual([]);
  });
});
