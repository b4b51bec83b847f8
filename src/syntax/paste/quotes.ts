/** Finds the literals whose quotes an editor has curled, which it does to some and not others, and either way round. */

const CURLED = /[“”„‟″]/;
const CHARACTER = /['‘’‚‛′]([^\\\r\n]|\\[^0-7\r\n]|\\[0-3]?[0-7]{1,2})['‘’‚‛′]/y;
const TEXT_BLOCK = /["“”„‟″]{3}([ \t\f]*[\r\n](?:[^\\]|\\[^])*?)["“”„‟″]{3}/y;
/** What may follow a string. */
const CONTINUATION = /[^\S\r\n]*(?:[),;+:?}\]\r\n]|\.\s*[a-z]\w*\s*\(|[=!]=|->|&&|\|\||\/[/*]|$)/y;
const SOUND_PIECE =
  /[^"'“”„‟″/\r\n]+|\/\*.*?\*\/|\/(?![/*])|"(?!"")(?:[^"\\\r\n]|\\[^“”\r\n])*"|'(?:[^'\\\r\n]|\\.)+'/y;

export interface MendedLiteral {
  readonly kind: "char" | "string" | "textBlock";
  /** With straight quotes. */
  readonly text: string;
  readonly end: number;
}

export const isCurledQuote = (character: string): boolean => "“”„‟″‘’‚‛′".includes(character);

const straightEscapes = (content: string): string =>
  content.replace(/\\[^]/g, (escape) => (CURLED.test(escape) ? '\\"' : isCurledQuote(escape[1]) ? "\\'" : escape));

export class CurledLiterals {
  private readonly text: string;
  private readonly hasCurls: boolean;
  /** Up to here the quotes pair as they do in valid Java. */
  private soundUntil = 0;

  constructor(text: string) {
    this.text = text;
    this.hasCurls = /[“”„‟″‘’‚‛′]/.test(text);
  }

  /** The literal that begins at this quote, unless Java can read it as it stands. */
  at(start: number): MendedLiteral | undefined {
    if (!this.hasCurls) return undefined;
    const quote = this.text[start];
    if (quote !== '"' && !CURLED.test(quote)) return this.character(start);
    if (this.text.startsWith('"""', start)) return undefined;
    const block = this.match(TEXT_BLOCK, start);
    if (block) return { kind: "textBlock", text: `"""${straightEscapes(block[1])}"""`, end: start + block[0].length };
    return quote === '"' && this.isLineSound(start) ? undefined : this.string(start);
  }

  private character(start: number): MendedLiteral | undefined {
    const match = this.match(CHARACTER, start);
    const text = match && `'${straightEscapes(match[1])}'`;
    return text && text !== match[0] ? { kind: "char", text, end: start + match[0].length } : undefined;
  }

  /** It ends at the first quote that code could follow, and that closes no quotation inside it. */
  private string(start: number): MendedLiteral | undefined {
    const { text } = this;
    let depth = 0;
    let close: number | undefined;
    for (let offset = start + 1; offset < text.length && !"\r\n".includes(text[offset]); offset++) {
      const character = text[offset];
      if (character === "\\") offset++;
      if (character !== '"' && !CURLED.test(character)) continue;
      close = offset;
      if (character === '"' && text[start] === '"') break;
      if (character === "”" && depth > 0) depth--;
      else if (this.match(CONTINUATION, offset + 1)) break;
      else if (character === "“") depth++;
    }
    if (close === undefined) return undefined;
    const mended = `"${straightEscapes(text.slice(start + 1, close))}"`;
    return mended === text.slice(start, close + 1) ? undefined : { kind: "string", text: mended, end: close + 1 };
  }

  private isLineSound(start: number): boolean {
    if (start < this.soundUntil) return true;
    let offset = start;
    for (let piece; (piece = this.match(SOUND_PIECE, offset));) offset += piece[0].length;
    if (!/^(?:[/\r\n]|"""|$)/.test(this.text.slice(offset, offset + 3))) return false;
    this.soundUntil = offset;
    return true;
  }

  private match(pattern: RegExp, start: number): RegExpExecArray | null {
    pattern.lastIndex = start;
    return pattern.exec(this.text);
  }
}
