// The white space, comments and comma between two members, in tokens of JSONC. As in text, a dropped member takes one
// comma with it, and the comments on its own lines.
import type { JsoncToken as Token } from 'stream-json/core/jsonc/parser.js';

/** One comma, one run of white space, or one comment in all its tokens. A line comment holds its line end. */
type Item = Token[];

const KINDS: Readonly<Record<string, 'comma' | 'space' | 'comment'>> = {
  comma: 'comma',
  whitespace: 'space',
  startComment: 'comment',
  commentChunk: 'comment',
  endComment: 'comment',
  commentValue: 'comment',
};

export const isGapToken = ({ name }: Token): boolean => name in KINDS;

const kindOf = (item: Item | undefined): string | undefined => KINDS[item?.[0]?.name ?? ''];
const isComma = (item: Item): boolean => kindOf(item) === 'comma';
const isComment = (item: Item): boolean => kindOf(item) === 'comment';
const textOf = (item: Item): string => item.map((token) => ('value' in token ? token.value : '')).join('');
const endsLine = (item: Item): boolean => (isComment(item) ? /[\r\n]$/ : /[\r\n]/).test(textOf(item));

function withoutEndSpace(items: readonly Item[]): Item[] {
  return items.slice(0, items.findLastIndex((item) => kindOf(item) !== 'space') + 1);
}

/** Holds a gap until it is known whether the member after it stays. */
export class TokenGap {
  private items: Item[] = [];
  /** Where the items after a dropped member start. */
  private seam: number | undefined;
  /** Among the items before the seam: the index after the last comma or line end, and that comma. */
  private lineStart = 0;
  private comma: Item | undefined;

  private isFirst = false;

  /** Notes that the next gap follows an opening brace. */
  startObject(): void {
    this.isFirst = true;
  }

  add(token: Token, isRepeat: boolean): void {
    const continues = isRepeat || token.name === 'commentChunk' || token.name === 'endComment';
    if (continues) this.items.at(-1)?.push(token);
    else this.items.push([token]);
  }

  /** Called at the key of a member that is dropped. The comments that introduce the member go with it. */
  openSeam(): void {
    this.closeSeam(false);
    const { items } = this;
    for (let at = this.lineStart; at < items.length; at++) {
      const item = items[at] as Item;
      if (isComma(item)) this.comma = item;
      if (isComma(item) || endsLine(item)) this.lineStart = at + 1;
    }
    const lead = items.slice(this.lineStart).findIndex(isComment);
    // Where the parser leaves out commas, a comment on the line of an earlier member may be that one's.
    if (lead >= 0 && (this.lineStart > 0 || this.isFirst)) items.length = this.lineStart + lead;
    this.seam = items.length;
  }

  /** Returns the gap's tokens, at a key that stays or at the closing brace. */
  take(isClosing: boolean): Token[] {
    this.closeSeam(isClosing);
    const tokens = this.items.flat();
    this.items = [];
    this.lineStart = 0;
    this.comma = undefined;
    this.isFirst = false;
    return tokens;
  }

  private closeSeam(isClosing: boolean): void {
    if (this.seam === undefined) return;
    const right = this.items.splice(this.seam);
    this.seam = undefined;
    const lineEnd = right.findIndex(endsLine);
    const ownEnd = lineEnd >= 0 ? lineEnd + 1 : isClosing ? right.length : right.findIndex(isComma) + 1;
    const others = right.slice(ownEnd).filter((item) => !isComma(item));
    if (this.comma && !right.some(isComma)) this.items = this.items.filter((item) => item !== this.comma);

    // What comes next takes the member's place, except that the brace keeps the space that it had.
    const firstComment = others.findIndex(isComment);
    if (firstComment >= 0) for (const item of others.slice(firstComment)) this.items.push(item);
    else if (isClosing) this.items = [...withoutEndSpace(this.items), ...this.spaceBeforeBrace(right)];
  }

  private spaceBeforeBrace(right: readonly Item[]): Item[] {
    const space = right.slice(withoutEndSpace(right).length).map(textOf).join('');
    const hasLineEnd = [withoutEndSpace(this.items).at(-1) ?? [], withoutEndSpace(right).at(-1) ?? []].map(endsLine);
    const value = hasLineEnd[0] ? space.replace(/^[^\n]*\n/, '') : hasLineEnd[1] ? `\n${space}` : space;
    return value ? [[{ name: 'whitespace', value }]] : [];
  }
}
