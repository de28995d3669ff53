// Names for the interfaces that `jsonkeys types` declares.
import { invalidOption } from '../errors/core-error.js';
import { styleConverter } from '../rules/casing/styles.js';
import { quote } from '../strings/quote.js';
import { unicodePattern } from '../strings/unicode.js';

/** No built-in type ends like this, so a name made from a key can shadow none, in any environment. */
const SUFFIX = 'Json';
const LONGEST_STEM = 40;

/** These words can't name a type, or are built-in types that the declarations use. */
const RESERVED = new Set(
  `any as await bigint boolean break case catch class const continue debugger default delete do else enum export extends
  false finally for function if implements import in infer instanceof interface keyof let never new null number object
  package private protected public readonly return static string super switch symbol this throw true try typeof
  undefined unique unknown var void while with yield Array Object Record`.split(/\s+/),
);

const ANY_IDENTIFIER = unicodePattern('^[\\p{ID_Start}_$][\\p{ID_Continue}$]*$');

export const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

export function checkTypeName(name: string): void {
  if (ANY_IDENTIFIER().test(name) && !RESERVED.has(name)) return;
  throw invalidOption(
    `--name can't be ${quote(name)}`,
    'Give a TypeScript identifier that is not reserved, such as Order.',
  );
}

const pascal = styleConverter('pascal', { allKeys: true });

/** Makes a function that gives valid and distinct names: "line_item" => "LineItemJson", then "LineItemJson2". */
export function typeNamer(topName: string): (key: string) => string {
  const uses = new Map<string, number>();
  return (key) => {
    const letters = pascal(
      key
        .slice(0, LONGEST_STEM)
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, ''),
    ).replace(/[^A-Za-z\d]/g, '');
    const stem = /^[A-Za-z]/.test(letters) ? letters : `Item${letters}`;
    for (;;) {
      const use = (uses.get(stem) ?? 0) + 1;
      const name = `${stem}${SUFFIX}${use > 1 ? use : ''}`;
      uses.set(stem, use);
      if (name !== topName) return name;
    }
  };
}
