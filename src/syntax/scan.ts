/**
 * Splits text into tokens and comments (JLS §3). java-parser's own lexer knows no Unicode escapes outside literals,
 * refuses some valid literals, and cannot say what is wrong with an invalid one.
 */
import { fileTooLarge, tooManyTokens } from "../diagnostics/limits.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { hashForAt, markdownFence, typographicDash, typographicQuotes, unusualSpaces } from "../diagnostics/paste.ts";
import {
  badCharacterLiteral,
  badEscape,
  badTextBlockOpening,
  illegalCharacter,
  unclosed,
} from "../diagnostics/syntax.ts";
import { fail } from "./failure.ts";
import { MAX_FILE_BYTES, MAX_TOKENS } from "./limits.ts";
import { unfence } from "./paste/markdown.ts";
import { CurledLiterals, isCurledQuote } from "./paste/quotes.ts";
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
/** Takes malformed numbers too, so that they are reported whole. */
const NUMBER =
  /0x[\da-f_]*(?:\.[\da-f_]*)?(?:p[+-]?[\d_]*)?[lfd]?|0b[\d_]*l?|[\d_]*(?:\.[\d_]*)?(?:e[+-]?[\d_]*)?[lfd]?/iy;
const SYMBOL = /\.{3,}|\.|::?|->|\+\+|--|&&|\|\||<<=?|>>>?=|[-+*/%&|^!=<>]=?/y;
const UNUSUAL_SPACE = /[\p{Z}\u180E\u200B-\u200F\u2060\uFEFF\xAD]/uy;
const HASHED_ANNOTATION = /#(?=[A-Z]|interface\b|(?:[a-z]+\.)+[A-Z])[\w.]+/y;
const LINE_COMMENT = /[^\r\n]*/y;
const TEXT_BLOCK_OPENING = /"""[ \t\f]*/y;

type Sort = "space" | "letter" | "digit" | "separator" | "other";

function sortOf(character: string): Sort {
  if (" \n\r\t\f".includes(character)) return "space";
  if (/[A-Za-z_$]/.test(character)) return "letter";
  if (/\d/.test(character)) return "digit";
  return "(){}[];,@~?".includes(character) ? "separator" : "other";
}

/** By the code of an ASCII character. */
const SORTS: readonly Sort[] = Array.from({ length: 128 }, (_, code) => sortOf(String.fromCharCode(code)));

export function isIdentifier(text: string): boolean {
  WORD.lastIndex = 0;
  return WORD.exec(text)?.[0] === text && !KEYWORDS.has(text);
}

/** `report` takes a warning for each piece of paste damage that is mended. */
export function scan(file: SourceFile, report: Report = () => {}): ScannedFile {
  if (file.text.length > MAX_FILE_BYTES) fail(fileTooLarge(file.path, MAX_FILE_BYTES));
  return new Scanner(file, report).scan();
}

const isDigit = (character: string): boolean => character >= "0" && character <= "9";
const isLineEnd = (character: string): boolean => character === "\n" || character === "\r";

class Scanner {
  private readonly file: SourceFile;
  private readonly text: string;
  private readonly originalOffset: TranslatedText["originalOffset"];
  private readonly tokens: Token[] = [];
  private readonly comments: ScannedComment[] = [];
  private readonly report: Report;
  private readonly curled: CurledLiterals;
  private readonly unusualSpaces: number[] = [];
  /** The engine interns the keys of an object, which makes names quick to compare in every later stage. */
  private readonly words: Record<string, Pick<Token, "kind" | "text"> | undefined> = Object.create(null);

  constructor(file: SourceFile, report: Report) {
    const { text, originalOffset } = translateUnicodeEscapes(file);
    this.file = file;
    this.originalOffset = originalOffset;
    this.report = report;
    const unfenced = unfence(text);
    if (unfenced) report(markdownFence(this.span(unfenced.start, unfenced.end), unfenced.hasProse));
    const code = unfenced?.text ?? text;
    this.text = code.endsWith("\x1A") ? code.slice(0, -1) : code;
    this.curled = new CurledLiterals(this.text);
  }

  scan(): ScannedFile {
    let offset = this.text.startsWith("\uFEFF") ? 1 : 0;
    while (offset < this.text.length) offset = this.next(offset);
    this.add("end", offset, offset);
    const { 0: space, length } = this.unusualSpaces;
    if (length > 0) this.report(unusualSpaces(this.span(space, space + 1), this.text.charCodeAt(space), length));
    return { file: this.file, tokens: this.tokens, comments: this.comments };
  }

  /** Reads what begins at `start`, and returns its end. */
  private next(start: number): number {
    const code = this.text.charCodeAt(start);
    const sort = code < SORTS.length ? SORTS[code] : undefined;
    if (sort === "space") return this.skip(start, "space", "space");
    if (sort === "letter") return this.word(start);
    const character = this.text[start];
    if (sort === "separator") return this.add("symbol", start, start + 1, character);
    switch (character) {
      case "/":
        if (this.text[start + 1] === "/") return this.comment(start, this.match(LINE_COMMENT, start));
        if (this.text[start + 1] === "*") return this.blockComment(start);
        break;
      case "'":
        return this.curledLiteral(start) ?? this.character(start);
      case '"':
        if (this.text.startsWith('"""', start)) return this.textBlock(start);
        return this.curledLiteral(start) ?? this.string(start);
    }
    if (sort === "digit" || (character === "." && isDigit(this.text[start + 1]))) {
      return this.add("number", start, this.match(NUMBER, start));
    }
    const end = this.match(SYMBOL, start);
    if (character === "." && end > start + 1) return this.add("symbol", start, end, "...");
    return end > start ? this.add("symbol", start, end) : this.word(start);
  }

  private word(start: number): number {
    let end = this.skip(start, "letter", "digit");
    let text = this.text.slice(start, end);
    const following = end < this.text.length ? this.text[end] : " ";
    if (end === start || following > "~" || (following < " " && !isLineEnd(following))) {
      end = this.match(WORD, start);
      if (end === start) return this.damage(start);
      text = this.text.slice(start, end).replace(IGNORABLES, "");
    }
    const { kind, text: shared } = (this.words[text] ??= { kind: KEYWORDS.has(text) ? "symbol" : "identifier", text });
    return this.add(kind, start, end, shared);
  }

  /** The end of a run of ASCII characters of these sorts. */
  private skip(start: number, one: Sort, other: Sort): number {
    const { text } = this;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= SORTS.length || (SORTS[code] !== one && SORTS[code] !== other)) break;
    }
    return end;
  }

  /** Reads a character that Java does not allow here, if it is clear what a web page or an editor made it from. */
  private damage(start: number): number {
    const character = this.text[start];
    const span = this.span(start, start + 1);
    if (this.match(UNUSUAL_SPACE, start) > start) {
      this.unusualSpaces.push(start);
      return start + 1;
    }
    if (character === "…" || character === "⋮") return this.add("symbol", start, this.match(/[…⋮.]+/y, start), "...");
    if (this.match(HASHED_ANNOTATION, start) > start) {
      this.report(hashForAt(span, this.text.slice(start + 1, this.match(HASHED_ANNOTATION, start))));
      return this.add("symbol", start, start + 1, "@");
    }
    // Blogs make one dash of both `a - b` and `i--`. In `–i` it could be either.
    const operator = this.match(/[–—](?=\s*[;)\]])/y, start) > start ? "--" : "-";
    if (operator === "--" || this.match(/−|(?<=\s)–(?=\s)|–(?=\d)/y, start) > start) {
      this.report(typographicDash(span, operator));
      return this.add("symbol", start, start + 1, operator);
    }
    const end = isCurledQuote(character) ? this.curledLiteral(start) : undefined;
    return end ?? fail(illegalCharacter(span, this.text.codePointAt(start) ?? 0));
  }

  private curledLiteral(start: number): number | undefined {
    const literal = this.curled.at(start);
    if (literal === undefined) return undefined;
    const span = this.span(start, literal.end);
    if (/\\(?![bstnfr"'0-7\r\n])/.test(literal.text.replaceAll("\\\\", ""))) fail(badEscape(span));
    this.report(typographicQuotes(span, literal.text));
    return this.add(literal.kind, start, literal.end, literal.text);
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
