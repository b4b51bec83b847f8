/**
 * Splits text into tokens and comments (JLS §3). java-parser's own lexer knows no Unicode escapes outside literals,
 * refuses some valid literals, and cannot say what is wrong with an invalid one.
 */
import { fileTooLarge, tooManyTokens } from "../diagnostics/limits.ts";
import {
  badCharacterLiteral,
  badEscape,
  badTextBlockOpening,
  illegalCharacter,
  unclosed,
} from "../diagnostics/syntax.ts";
import { fail } from "./failure.ts";
import { MAX_FILE_BYTES, MAX_TOKENS } from "./limits.ts";
import type { SourceFile, Span } from "./source.ts";
import { type TranslatedText, translateUnicodeEscapes } from "./unicode-escapes.ts";

/** A contextual keyword is an `identifier`; any other keyword, like an operator, is a `symbol`. */
export type TokenKind = "identifier" | "symbol" | "number" | "char" | "string" | "textBlock" | "end";

export interface Token {
  readonly kind: TokenKind;
  /** With Unicode escapes translated. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** How many of the file's comments come before it. */
  readonly commentsBefore: number;
}

export interface ScannedComment {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface ScannedFile {
  readonly file: SourceFile;
  /** The last is an `end`. Each `>` of a shift is a token, since it may close type arguments. */
  readonly tokens: readonly Token[];
  readonly comments: readonly ScannedComment[];
}

export const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const KEYWORDS = words(`abstract assert boolean break byte case catch char class const continue default do double else
  enum extends final finally float for goto if implements import instanceof int interface long native new package
  private protected public return short static strictfp super switch synchronized this throw throws transient try void
  volatile while _ true false null`);

const IGNORABLE = "\\x00-\\x08\\x0E-\\x1B\\x7F-\\x9F\\p{Cf}";
const LETTER = "\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}";
const WORD = new RegExp(`[${LETTER}][${LETTER}\\p{Nd}\\p{Mn}\\p{Mc}${IGNORABLE}]*`, "uy");
const IGNORABLES = new RegExp(`[${IGNORABLE}]`, "gu");
const ASCII_WORD = /[A-Za-z_$][\w$]*/y;
/** Takes malformed numbers too, so that they are reported whole. */
const NUMBER =
  /0x[\da-f_]*(?:\.[\da-f_]*)?(?:p[+-]?[\d_]*)?[lfd]?|0b[\d_]*l?|[\d_]*(?:\.[\d_]*)?(?:e[+-]?[\d_]*)?[lfd]?/iy;
const SYMBOL = /[(){}[\];,@~?]|\.\.\.|\.|::?|->|\+\+|--|&&|\|\||<<=?|>>>?=|[-+*/%&|^!=<>]=?/y;
const LINE_COMMENT = /[^\r\n]*/y;
const TEXT_BLOCK_OPENING = /"""[ \t\f]*/y;

export function isIdentifier(text: string): boolean {
  WORD.lastIndex = 0;
  return WORD.exec(text)?.[0] === text && !KEYWORDS.has(text);
}

export function scan(file: SourceFile): ScannedFile {
  if (file.text.length > MAX_FILE_BYTES) fail(fileTooLarge(file.path, MAX_FILE_BYTES));
  return new Scanner(file).scan();
}

const isDigit = (character: string): boolean => character >= "0" && character <= "9";
const isLineEnd = (character: string): boolean => character === "\n" || character === "\r";

class Scanner {
  private readonly file: SourceFile;
  private readonly text: string;
  private readonly originalOffset: TranslatedText["originalOffset"];
  private readonly tokens: Token[] = [];
  private readonly comments: ScannedComment[] = [];

  constructor(file: SourceFile) {
    const { text, originalOffset } = translateUnicodeEscapes(file);
    this.file = file;
    this.text = text.endsWith("\x1A") ? text.slice(0, -1) : text;
    this.originalOffset = originalOffset;
  }

  scan(): ScannedFile {
    let offset = this.text.startsWith("\uFEFF") ? 1 : 0;
    while (offset < this.text.length) offset = this.next(offset);
    this.add("end", offset, offset);
    return { file: this.file, tokens: this.tokens, comments: this.comments };
  }

  /** Reads what begins at `start`, and returns its end. */
  private next(start: number): number {
    const character = this.text[start];
    switch (character) {
      case " ":
      case "\n":
      case "\r":
      case "\t":
      case "\f":
        return start + 1;
      case "/":
        if (this.text[start + 1] === "/") return this.comment(start, this.match(LINE_COMMENT, start));
        if (this.text[start + 1] === "*") return this.blockComment(start);
        break;
      case "'":
        return this.character(start);
      case '"':
        return this.text.startsWith('"""', start) ? this.textBlock(start) : this.string(start);
    }
    if (isDigit(character) || (character === "." && isDigit(this.text[start + 1]))) {
      return this.add("number", start, this.match(NUMBER, start));
    }
    const end = this.match(SYMBOL, start);
    return end > start ? this.add("symbol", start, end) : this.word(start);
  }

  private word(start: number): number {
    let end = this.match(ASCII_WORD, start);
    let text = this.text.slice(start, end);
    const following = this.text[end];
    if (end === start || following > "~" || (following < " " && !isLineEnd(following))) {
      end = this.match(WORD, start);
      if (end === start) fail(illegalCharacter(this.span(start, start + 1), this.text.codePointAt(start) ?? 0));
      text = this.text.slice(start, end).replace(IGNORABLES, "");
    }
    return this.add(KEYWORDS.has(text) ? "symbol" : "identifier", start, end, text);
  }

  private blockComment(start: number): number {
    const close = this.text.indexOf("*/", start + 2);
    if (close < 0) fail(unclosed(this.span(start, start + 2), "comment"));
    return this.comment(start, close + 2);
  }

  private comment(from: number, to: number): number {
    const { start, end } = this.span(from, to);
    const written = this.file.text.slice(start, end);
    // Escapes stay as written, unless they spell the delimiters.
    const isDelimited = written.startsWith("//") || (written.startsWith("/*") && written.endsWith("*/"));
    this.comments.push({ text: isDelimited ? written : this.text.slice(from, to), start, end });
    return to;
  }

  private character(start: number): number {
    const end = this.quoted(start, start + 1, "'", "character literal");
    if (!/^'(?:[^\\]|\\[^0-7]|\\[0-3]?[0-7]{1,2})'$/.test(this.text.slice(start, end))) {
      fail(badCharacterLiteral(this.span(start, end)));
    }
    return this.add("char", start, end);
  }

  private string(start: number): number {
    return this.add("string", start, this.quoted(start, start + 1, '"', "string"));
  }

  private textBlock(start: number): number {
    const content = this.match(TEXT_BLOCK_OPENING, start);
    if (!isLineEnd(this.text[content])) fail(badTextBlockOpening(this.span(content, content)));
    return this.add("textBlock", start, this.quoted(start, content, '"""', "text block"));
  }

  /** Checks the escapes from `content` on, and returns the offset after the closing quote. */
  private quoted(start: number, content: number, quote: string, what: Parameters<typeof unclosed>[1]): number {
    const isMultiline = what === "text block";
    for (let offset = content; offset < this.text.length; offset++) {
      const character = this.text[offset];
      if (character === quote[0] && this.text.startsWith(quote, offset)) return offset + quote.length;
      if (isLineEnd(character) && !isMultiline) break;
      if (character === "\\" && ++offset < this.text.length) {
        const escaped = this.text[offset];
        const isValid = "bstnfr\"'\\01234567".includes(escaped) || (isMultiline && isLineEnd(escaped));
        if (!isValid) fail(badEscape(this.span(offset, offset + 1)));
      }
    }
    return fail(unclosed(this.span(start, start + quote.length), what));
  }

  private match(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }

  private add(kind: TokenKind, from: number, to: number, text: string = this.text.slice(from, to)): number {
    if (this.tokens.length > MAX_TOKENS) fail(tooManyTokens(this.span(from, to), MAX_TOKENS));
    const start = this.originalOffset(from);
    this.tokens.push({ kind, text, start, end: this.originalOffset(to), commentsBefore: this.comments.length });
    return to;
  }

  private span(from: number, to: number): Span {
    return { file: this.file, start: this.originalOffset(from), end: this.originalOffset(to) };
  }
}
