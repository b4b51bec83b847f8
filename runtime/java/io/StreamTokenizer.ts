import { defineClass } from "../../core/define.ts";
import { doubleToString } from "../../core/float-text.ts";
import { nonNull } from "../../core/nulls.ts";
import type { double, int } from "../../core/primitives.ts";
import { char } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { InputStream } from "./InputStream.ts";
import type { Reader } from "./Reader.ts";

const WHITESPACE = 1;
const DIGIT = 2;
const WORD = 4;
const QUOTE = 8;
const COMMENT = 16;

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const NO_TOKEN = -4;
const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

export class StreamTokenizer extends JavaObject {
  static readonly TT_EOF: int = -1;
  static readonly TT_EOL: int = LINE_FEED;
  static readonly TT_NUMBER: int = -2;
  static readonly TT_WORD: int = -3;

  ttype: int = NO_TOKEN;
  sval: string | null = null;
  nval: double = 0;

  private readonly $read: () => int;
  /** The roles of each character below 256. All others are parts of words. */
  private readonly $roles = new Uint8Array(256);
  /** A character that was read and belongs to the next token. */
  private $peeked: int | undefined;
  private $skipsLineFeed = false;
  private $isPushedBack = false;
  private $line: int = 1;
  private $reportsLineEnds = false;
  private $hasLineComments = false;
  private $hasBlockComments = false;
  private $lowersCase = false;

  constructor(source: Reader | InputStream) {
    super();
    nonNull(source);
    this.$read = source instanceof InputStream ? () => source.read() : () => source.read_void();
    this.wordChars(char("a"), char("z"));
    this.wordChars(char("A"), char("Z"));
    this.wordChars(0xa0, 0xff);
    this.whitespaceChars(0, char(" "));
    this.commentChar(char("/"));
    this.quoteChar(char('"'));
    this.quoteChar(char("'"));
    this.parseNumbers();
  }

  resetSyntax(): void {
    this.$roles.fill(0);
  }

  wordChars(low: int, high: int): void {
    for (let c = Math.max(low, 0); c <= Math.min(high, 0xff); c++) this.$roles[c] |= WORD;
  }

  whitespaceChars(low: int, high: int): void {
    this.$assign(WHITESPACE, low, high);
  }

  ordinaryChars(low: int, high: int): void {
    this.$assign(0, low, high);
  }

  ordinaryChar(c: int): void {
    this.$assign(0, c, c);
  }

  commentChar(c: int): void {
    this.$assign(COMMENT, c, c);
  }

  quoteChar(c: int): void {
    this.$assign(QUOTE, c, c);
  }

  parseNumbers(): void {
    for (const c of "0123456789.-") this.$roles[char(c)] |= DIGIT;
  }

  eolIsSignificant(isOn: boolean): void {
    this.$reportsLineEnds = isOn;
  }

  slashStarComments(isOn: boolean): void {
    this.$hasBlockComments = isOn;
  }

  slashSlashComments(isOn: boolean): void {
    this.$hasLineComments = isOn;
  }

  lowerCaseMode(isOn: boolean): void {
    this.$lowersCase = isOn;
  }

  nextToken(): int {
    if (!this.$isPushedBack) {
      this.sval = null;
      let type: int | undefined;
      while (type === undefined) type = this.$scan();
      this.ttype = type;
    }
    this.$isPushedBack = false;
    return this.ttype;
  }

  pushBack(): void {
    if (this.ttype !== NO_TOKEN) this.$isPushedBack = true;
  }

  lineno(): int {
    return this.$line;
  }

  override toString(): string {
    return `Token[${this.$describe()}], line ${this.$line}`;
  }

  private $describe(): string | null {
    const { ttype } = this;
    if (ttype === StreamTokenizer.TT_EOF) return "EOF";
    if (ttype === StreamTokenizer.TT_EOL) return "EOL";
    if (ttype === StreamTokenizer.TT_NUMBER) return `n=${doubleToString(this.nval)}`;
    if (ttype === NO_TOKEN) return "NOTHING";
    return ttype === StreamTokenizer.TT_WORD || this.$rolesOf(ttype) & QUOTE
      ? this.sval
      : `'${String.fromCharCode(ttype)}'`;
  }

  private $assign(role: int, low: int, high: int): void {
    this.$roles.fill(role, Math.max(low, 0), Math.max(high + 1, 0));
  }

  private $rolesOf(c: int): int {
    return c < 0 ? 0 : c > 0xff ? WORD : this.$roles[c];
  }

  /** Keeps a character for later. The end of the input is not kept, since more may come. */
  private $peek(c: int): void {
    this.$peeked = c < 0 ? undefined : c;
  }

  private $next(): int {
    const c = this.$peeked ?? this.$read();
    this.$peeked = undefined;
    return c;
  }

  /** Gives undefined after white space or a comment. */
  private $scan(): int | undefined {
    let c = this.$next();
    if (this.$skipsLineFeed && c === LINE_FEED) c = this.$read();
    this.$skipsLineFeed = false;
    if (c < 0) return StreamTokenizer.TT_EOF;
    const roles = this.$rolesOf(c);
    if (roles & WHITESPACE) return this.$scanWhitespace(c);
    if (roles & DIGIT) return this.$scanNumber(c);
    if (roles & WORD) return this.$scanWord(c);
    if (roles & QUOTE) return this.$scanString(c);
    if (c === char("/") && (this.$hasLineComments || this.$hasBlockComments)) return this.$scanSlash();
    return roles & COMMENT ? this.$skipLine() : c;
  }

  private $scanWhitespace(c: int): int | undefined {
    if (c !== LINE_FEED && c !== CARRIAGE_RETURN) return undefined;
    this.$line++;
    this.$skipsLineFeed = c === CARRIAGE_RETURN;
    return this.$reportsLineEnds ? StreamTokenizer.TT_EOL : undefined;
  }

  private $scanNumber(first: int): int {
    const isNegative = first === char("-");
    let c = isNegative ? this.$read() : first;
    if (isNegative && c !== char(".") && !isDigit(c, 10)) {
      this.$peek(c);
      return first;
    }
    let digits = 0;
    /** Zero until the decimal point. */
    let divisor = 0;
    for (; isDigit(c, 10) || (c === char(".") && divisor === 0); c = this.$read()) {
      if (c === char(".")) divisor = 1;
      else {
        digits = digits * 10 + (c - char("0"));
        divisor *= 10;
      }
    }
    this.$peek(c);
    this.nval = (isNegative ? -digits : digits) / (divisor || 1);
    return StreamTokenizer.TT_NUMBER;
  }

  private $scanWord(first: int): int {
    let word = "";
    let c = first;
    for (; this.$rolesOf(c) & (WORD | DIGIT); c = this.$read()) word += String.fromCharCode(c);
    this.$peek(c);
    this.sval = this.$lowersCase ? word.toLowerCase() : word;
    return StreamTokenizer.TT_WORD;
  }

  private $scanString(quote: int): int {
    let text = "";
    let c = this.$read();
    for (; c !== quote && !endsLine(c); c = this.$next())
      text += c === char("\\") ? this.$scanEscape() : String.fromCharCode(c);
    if (c !== quote) this.$peek(c);
    this.sval = text;
    return quote;
  }

  private $scanEscape(): string {
    const first = this.$read();
    const letter = String.fromCharCode(first);
    if (!isDigit(first, 8)) return ESCAPES[letter] ?? letter;
    let value = first - char("0");
    for (let left = value <= 3 ? 2 : 1; left > 0 && this.$peeked === undefined; left--) {
      const c = this.$read();
      if (isDigit(c, 8)) value = value * 8 + c - char("0");
      else this.$peeked = c;
    }
    return String.fromCharCode(value);
  }

  private $scanSlash(): int | undefined {
    const c = this.$read();
    if (c === char("*") && this.$hasBlockComments) return this.$skipBlock();
    if ((c === char("/") && this.$hasLineComments) || this.$roles[char("/")] & COMMENT) return this.$skipLine();
    this.$peek(c);
    return char("/");
  }

  private $skipLine(): undefined {
    let c = this.$read();
    while (!endsLine(c)) c = this.$read();
    this.$peek(c);
  }

  private $skipBlock(): int | undefined {
    for (
      let previous = 0, c = this.$read();
      previous !== char("*") || c !== char("/");
      previous = c, c = this.$read()
    ) {
      if (c === CARRIAGE_RETURN || c === LINE_FEED) {
        // As on the JVM, the character after a line end is not looked at as one.
        this.$line++;
        const isReturn = c === CARRIAGE_RETURN;
        c = this.$read();
        if (isReturn && c === LINE_FEED) c = this.$read();
      }
      if (c < 0) return StreamTokenizer.TT_EOF;
    }
    return undefined;
  }
}
defineClass(StreamTokenizer, "java.io.StreamTokenizer");

function isDigit(c: int, radix: int): boolean {
  return c >= 0x30 && c < 0x30 + radix;
}

function endsLine(c: int): boolean {
  return c < 0 || c === LINE_FEED || c === CARRIAGE_RETURN;
}
