import { isInstance } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { byte, double, float, int, long, short } from "../../core/primitives.ts";
import { Closeable } from "../io/Closeable.ts";
import type { JavaFile } from "../io/File.ts";
import type { InputStream } from "../io/InputStream.ts";
import { IOException } from "../io/IOException.ts";
import { doubleFormat, floatFormat, parseFloating } from "../lang/floating-point.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { parseInt32, parseInt64, parseNarrow } from "../lang/integer-text.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { JavaObject } from "../lang/Object.ts";
import type { Readable, ReadableLike } from "../lang/Readable.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { BigDecimal } from "../math/BigDecimal.ts";
import { BigInteger } from "../math/BigInteger.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import type { Path } from "../nio/file/Path.ts";
import { InputMismatchException } from "./InputMismatchException.ts";
import { JavaIterator } from "./Iterator.ts";
import { Locale } from "./Locale.ts";
import { LocaleCategory } from "./locale-enums.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { failFastStream } from "./regex/fail-fast-stream.ts";
import { MatchSnapshot } from "./regex/match-results.ts";
import type { MatchResult } from "./regex/MatchResult.ts";
import { Pattern } from "./regex/Pattern.ts";
import { compile, type Program } from "./regex/program.ts";
import { BoundedMatch, type Match } from "./regex/search.ts";
import { ScannerInput, WHITESPACE } from "./scanner-input.ts";
import { NumberGrammar, spellSeparator } from "./scanner-numbers.ts";
import { openSource, textOf, type ScannerSource } from "./scanner-source.ts";
import type { Stream } from "./stream/Stream.ts";

type ValueKind = "integer" | "decimal" | "floating" | "boolean";
type Parse<T> = (text: string, radix: int) => T;

interface Peeked {
  readonly parse: Parse<unknown> | "line";
  readonly value: unknown;
  end: int;
}

const parseByte: Parse<byte> = (text, radix) => parseNarrow(text, radix, 0x7f);
const parseShort: Parse<short> = (text, radix) => parseNarrow(text, radix, 0x7fff);
const parseBigInteger: Parse<BigInteger> = (text, radix) => new BigInteger(text, radix);
const parseFloat32: Parse<float> = (text) => parseFloating(text, floatFormat);
const parseFloat64: Parse<double> = (text) => parseFloating(text, doubleFormat);
const parseBigDecimal: Parse<BigDecimal> = (text) => new BigDecimal(text);
const parseBoolean: Parse<boolean> = (text) => /^true$/i.test(text);

function programOf(pattern: string | Pattern): Program {
  return typeof pattern === "string" ? compile(pattern) : pattern.$program;
}

function checkRadix(radix: int): int {
  if (radix < 2 || radix > 36) throw new IllegalArgumentException(`radix:${radix}`);
  return radix;
}

export interface Scanner extends Closeable, JavaIterator<string> {}
export class Scanner extends JavaObject implements JavaIterator<string>, Closeable {
  private readonly source: Readable | string;
  private readonly input: ScannerInput;
  private delimiterPattern: Pattern | undefined;
  private currentLocale = Locale.getDefault(LocaleCategory.FORMAT);
  private numbers: NumberGrammar | undefined;
  private defaultRadix: int = 10;
  private lastRadix: int = 10;
  private closed = false;
  private lastException: IOException | null = null;
  private lastMatch: Match | null = null;
  /** The pattern of the last match, or its source; only its groups matter. */
  private lastPattern: Program | string = "";
  /** What `hasNextInt` or its kin has parsed. `nextInt` takes it even if a setting has changed since, as on the JVM. */
  private peeked: Peeked | undefined;
  /** The JVM reads a `BigDecimal` in the syntax of the last floating-point number, even after `useLocale`. */
  private decimalSyntax: NumberGrammar | undefined;
  /** Grows with each operation, so that a stream can tell when it has been disturbed. */
  private changes = 0;

  constructor(source: string | ReadableLike | InputStream | JavaFile | Path);
  constructor(source: InputStream | JavaFile | Path, encoding: string | Charset);
  constructor(source: ScannerSource, encoding?: string | Charset) {
    super();
    this.source = openSource(source, encoding);
    const read = textOf(this.source);
    this.input = new ScannerInput((size) => this.keepingIOException(() => read(size)));
  }

  close(): void {
    const { source } = this;
    if (!this.closed && isInstance(source, Closeable)) this.keepingIOException(() => source.close());
    this.closed = this.input.exhausted = true;
  }

  ioException(): IOException | null {
    return this.lastException;
  }

  delimiter(): Pattern {
    return (this.delimiterPattern ??= Pattern.compile(WHITESPACE));
  }

  useDelimiter(pattern: string | Pattern): Scanner {
    this.changes++;
    this.delimiterPattern = typeof pattern === "string" ? Pattern.compile(pattern) : pattern;
    this.input.delimiter = this.delimiterPattern.$program;
    return this;
  }

  locale(): Locale {
    return this.currentLocale;
  }

  useLocale(locale: Locale): Scanner {
    if (locale.equals(this.currentLocale)) return this;
    this.changes++;
    this.currentLocale = locale;
    this.numbers = undefined;
    return this;
  }

  radix(): int {
    return this.defaultRadix;
  }

  useRadix(radix: int): Scanner {
    if (checkRadix(radix) === this.defaultRadix) return this;
    this.changes++;
    this.defaultRadix = radix;
    return this;
  }

  reset(): Scanner {
    this.changes++;
    this.delimiterPattern = this.input.delimiter = this.peeked = undefined;
    return this.useLocale(Locale.getDefault(LocaleCategory.FORMAT)).useRadix(10);
  }

  match(): MatchResult {
    if (this.lastMatch === null) throw new IllegalStateException("No match result available");
    const { syntax } = typeof this.lastPattern === "string" ? compile(this.lastPattern) : this.lastPattern;
    return new MatchSnapshot(syntax, this.lastMatch);
  }

  hasNext(pattern?: string | Pattern): boolean {
    const position = this.begin();
    const found = this.token(pattern) !== null;
    this.input.position = position;
    if (pattern === undefined) this.lastMatch = null;
    else this.notePeek();
    return found;
  }

  next(pattern?: string | Pattern): string {
    this.beginMove();
    return this.consume(this.token(pattern) ?? this.failForToken());
  }

  remove(): void {
    throw new UnsupportedOperationException();
  }

  hasNextLine(): boolean {
    this.begin();
    const line = this.remember(this.input.findLine(), "()");
    if (line === null) return false;
    const value = this.input.text.slice(line.start, line.bound(2) < 0 ? line.end : line.bound(2));
    this.peeked = { parse: "line", value, end: line.end };
    return true;
  }

  nextLine(): string {
    if (this.peeked?.parse !== "line" && !this.hasNextLine()) throw new NoSuchElementException("No line found");
    return this.takePeeked() as string;
  }

  findInLine(pattern: string | Pattern): string | null {
    const position = this.beginMove();
    const program = programOf(pattern);
    const length = this.input.lineEnd() - position;
    this.lastMatch = null;
    return length === 0 ? null : this.find(program, length);
  }

  findWithinHorizon(pattern: string | Pattern, horizon: int): string | null {
    this.begin();
    const program = programOf(pattern);
    if (horizon < 0) throw new IllegalArgumentException("horizon < 0");
    this.peeked = undefined;
    return this.find(program, horizon || Infinity);
  }

  skip(pattern: string | Pattern): Scanner {
    this.beginMove();
    const program = programOf(pattern);
    const match = this.remember(this.input.matchHere(program, true), program);
    if (match === null) throw new NoSuchElementException();
    this.consume(match);
    return this;
  }

  hasNextByte(radix: int = this.defaultRadix): boolean {
    return this.hasValue("integer", parseByte, checkRadix(radix));
  }

  nextByte(radix: int = this.defaultRadix): byte {
    return this.nextValue("integer", parseByte, checkRadix(radix));
  }

  hasNextShort(radix: int = this.defaultRadix): boolean {
    return this.hasValue("integer", parseShort, checkRadix(radix));
  }

  nextShort(radix: int = this.defaultRadix): short {
    return this.nextValue("integer", parseShort, checkRadix(radix));
  }

  hasNextInt(radix: int = this.defaultRadix): boolean {
    return this.hasValue("integer", parseInt32, checkRadix(radix));
  }

  nextInt(radix: int = this.defaultRadix): int {
    return this.nextValue("integer", parseInt32, checkRadix(radix));
  }

  hasNextLong(radix: int = this.defaultRadix): boolean {
    return this.hasValue("integer", parseInt64, checkRadix(radix));
  }

  nextLong(radix: int = this.defaultRadix): long {
    return this.nextValue("integer", parseInt64, checkRadix(radix));
  }

  hasNextBigInteger(radix: int = this.defaultRadix): boolean {
    return this.hasValue("integer", parseBigInteger, checkRadix(radix));
  }

  nextBigInteger(radix: int = this.defaultRadix): BigInteger {
    return this.nextValue("integer", parseBigInteger, checkRadix(radix));
  }

  hasNextFloat(): boolean {
    return this.hasValue("floating", parseFloat32);
  }

  nextFloat(): float {
    return this.nextValue("floating", parseFloat32);
  }

  hasNextDouble(): boolean {
    return this.hasValue("floating", parseFloat64);
  }

  nextDouble(): double {
    return this.nextValue("floating", parseFloat64);
  }

  hasNextBigDecimal(): boolean {
    return this.hasValue("decimal", parseBigDecimal);
  }

  nextBigDecimal(): BigDecimal {
    return this.nextValue("decimal", parseBigDecimal);
  }

  hasNextBoolean(): boolean {
    return this.hasValue("boolean", parseBoolean);
  }

  nextBoolean(): boolean {
    return this.nextValue("boolean", parseBoolean);
  }

  tokens(): Stream<string> {
    return this.streamOf(() => (this.hasNext() ? this.next() : null));
  }

  findAll(pattern: string | Pattern): Stream<MatchResult> {
    const program = programOf(pattern);
    let wasEmpty = false;
    return this.streamOf(() => {
      this.beginMove();
      if (wasEmpty && !this.input.skipChar()) return null;
      const found = this.find(program, Infinity);
      wasEmpty = found === "";
      return found === null ? null : this.match();
    });
  }

  override toString(): string {
    const { grouping, point } = this.grammar();
    return (
      `java.util.Scanner[delimiters=${this.delimiter()}][position=${this.input.position}]` +
      `[match valid=${this.lastMatch !== null}][need input=false][source closed=${this.input.exhausted}]` +
      `[skipped=false][group separator=${spellSeparator(grouping, "x")}]` +
      `[decimal separator=${spellSeparator(point, "x")}][positive prefix=][negative prefix=\\Q-\\E]` +
      "[positive suffix=][negative suffix=][NaN string=\\QNaN\\E][infinity string=\\Q∞\\E]"
    );
  }

  private streamOf<T>(next: () => T | null): Stream<T> {
    this.begin();
    return failFastStream(next, () => this.changes).onClose(() => this.close());
  }

  /** A failure of the source counts as its end. */
  private keepingIOException<T>(action: () => T): T | null {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.lastException = error;
      return null;
    }
  }

  /** Starts an operation, and gives the position. */
  private begin(): int {
    if (this.closed) throw new IllegalStateException("Scanner closed");
    this.changes++;
    if (this.peeked === undefined) this.input.compact();
    return this.input.position;
  }

  /** Starts an operation that moves on. */
  private beginMove(): int {
    this.peeked = undefined;
    return this.begin();
  }

  private remember(match: Match | null, pattern: Program | string): Match | null {
    this.lastPattern = pattern;
    return (this.lastMatch = match);
  }

  private consume(match: Match): string {
    this.input.position = match.end;
    return match.group(0) as string;
  }

  /** Moves to the next token, and gives it if it matches. */
  private token(pattern?: string | Pattern): Match | null {
    const { input } = this;
    const program = pattern === undefined ? undefined : programOf(pattern);
    const end = input.findToken();
    if (end < 0) return this.remember(null, "");
    if (program !== undefined) return this.remember(input.matchToken(program, end), program);
    return this.remember(new BoundedMatch(input.text, input.position, end), "");
  }

  private failForToken(): never {
    this.lastMatch = null;
    throw this.input.position === this.input.text.length ? new NoSuchElementException() : new InputMismatchException();
  }

  /** After a look at the next token, a peeked line is forgotten, and a peeked value ends where that token does. */
  private notePeek(): void {
    if (this.peeked?.parse === "line") this.peeked = undefined;
    else if (this.peeked !== undefined && this.lastMatch !== null) this.peeked.end = this.lastMatch.end;
  }

  private takePeeked(): unknown {
    const { value, end } = this.peeked as Peeked;
    this.begin();
    this.input.position = end;
    this.peeked = undefined;
    return value;
  }

  private find(program: Program, horizon: number): string | null {
    const match = this.remember(this.input.find(program, horizon), program);
    return match && this.consume(match);
  }

  private grammar(): NumberGrammar {
    return (this.numbers ??= new NumberGrammar(this.currentLocale.toLanguageTag()));
  }

  /** Moves to the next token, and gives its plain form if it is of a kind. */
  private valueText(kind: ValueKind, radix: int): string | undefined {
    if (kind !== "boolean") this.lastRadix = radix;
    const token = this.token()?.group(0) ?? "";
    const text = this.plainForm(token, kind, radix);
    if (text === undefined) this.lastMatch = null;
    return text;
  }

  private plainForm(token: string, kind: ValueKind, radix: int): string | undefined {
    const grammar = this.grammar();
    switch (kind) {
      case "integer":
        return grammar.integer(token, radix);
      case "floating":
        return (this.decimalSyntax = grammar).floating(token);
      case "decimal":
        return (this.decimalSyntax ??= grammar).isDecimal(token) ? grammar.plain(token) : undefined;
      case "boolean":
        return /^(?:true|false)$/i.test(token) ? token : undefined;
    }
  }

  private hasValue(kind: ValueKind, parse: Parse<unknown>, radix: int = 10): boolean {
    const position = this.begin();
    const text = this.valueText(kind, radix);
    this.input.position = position;
    this.notePeek();
    if (text === undefined) return false;
    try {
      const value = parse(text, radix);
      if (kind !== "boolean") this.peeked = { parse, value, end: nonNull(this.lastMatch).end };
      return true;
    } catch (error) {
      if (error instanceof NumberFormatException) return false;
      throw error;
    }
  }

  private nextValue<T>(kind: ValueKind, parse: Parse<T>, radix: int = 10): T {
    if (this.peeked?.parse === parse && (kind !== "integer" || this.lastRadix === radix)) return this.takePeeked() as T;
    this.beginMove();
    const text = this.valueText(kind, radix) ?? this.failForToken();
    try {
      const value = parse(text, radix);
      this.input.position = nonNull(this.lastMatch).end;
      return value;
    } catch (error) {
      throw error instanceof NumberFormatException ? new InputMismatchException(error.getMessage()) : error;
    }
  }
}
defineClass(Scanner, "java.util.Scanner", { implements: [JavaIterator, Closeable] });
