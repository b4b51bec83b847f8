import type { Span } from "../syntax/source.ts";
import type { MappedRange } from "./ranges.ts";

export interface OpenRange {
  start: number;
  end: number;
  readonly span: Span;
}

/** Writes indented lines and remembers the Java behind each. */
export class Output {
  readonly lineSpans: (Span | undefined)[] = [];
  private readonly opened: OpenRange[] = [];
  /** How many of `opened` have begun. A range begins with its first text, after the indentation. */
  private begun = 0;
  private length = 0;
  private readonly parts: string[] = [];
  private readonly keepsRanges: boolean;
  private depth = 0;
  private span: Span | undefined;
  private pending: "nothing" | "lineBreak" | "blankLine" = "lineBreak";
  private isAtBlockStart = true;
  private isContinuing = false;
  private isAfterGap = false;

  constructor(keepsRanges: boolean) {
    this.keepsRanges = keepsRanges;
  }

  /** `text` holds no line break. */
  write(text: string): void {
    const isContinuation = this.pending !== "nothing" && this.isContinuing;
    if (this.pending !== "nothing") this.beginLine();
    if (isContinuation) this.append("  ");
    while (this.begun < this.opened.length) this.opened[this.begun++].start = this.length;
    this.append(isContinuation ? text.replace(/^ (?!\*)/, "") : text);
    this.isContinuing = false;
    this.isAfterGap = text.endsWith(" ") || text.endsWith("(");
  }

  /** Writes after a space, or without one at the start of a line. */
  writeSpaced(text: string): void {
    this.write(this.pending === "nothing" && !this.isAfterGap ? ` ${text}` : text);
  }

  /** What is written next begins a line. */
  breakLine(): void {
    if (this.pending === "nothing") this.pending = "lineBreak";
  }

  /** Like `breakLine`, but leaves one empty line, except at either end of a block. */
  blankLine(): void {
    this.pending = this.isAtBlockStart ? "lineBreak" : "blankLine";
  }

  /** An empty line inside a comment, where several may follow each other. */
  emptyLine(): void {
    this.append("\n");
    this.lineSpans.push(undefined);
  }

  /** Lines that `print` begins or leaves to begin go on with the current statement, and are indented further. */
  continued(print: () => void): void {
    this.depth++;
    print();
    this.depth--;
    this.isContinuing = this.pending !== "nothing";
  }

  indented(print: () => void): void {
    this.depth++;
    this.pending = "lineBreak";
    this.isAtBlockStart = true;
    print();
    this.depth--;
    this.pending = "lineBreak";
  }

  /** Lines that `print` begins come from `span`, or else from the enclosing node. */
  from(span: Span | undefined, print: () => void): void {
    const outer = this.span;
    this.span = span ?? outer;
    const range = this.open(span);
    print();
    this.close(range);
    this.span = outer;
  }

  /** What is written from now until `close` comes from `span`. */
  open(span: Span | undefined): OpenRange | undefined {
    if (!span || !this.keepsRanges) return undefined;
    const range = { start: Infinity, end: 0, span };
    this.opened.push(range);
    return range;
  }

  close(range: OpenRange | undefined): void {
    if (range) range.end = this.length;
  }

  ranges(): MappedRange[] {
    return this.opened.filter(({ start, end }) => start < end);
  }

  /** Gives the line in progress to `span`, as `} else if (...)` belongs to the inner `if`. */
  claimLine(span: Span | undefined): void {
    if (span !== undefined) this.lineSpans[this.lineSpans.length - 1] = span;
  }

  finish(): string {
    if (this.lineSpans.length > 0) this.append("\n");
    return this.parts.join("");
  }

  private append(text: string): void {
    this.parts.push(text);
    this.length += text.length;
  }

  private beginLine(): void {
    if (this.pending === "blankLine") this.emptyLine();
    this.append((this.lineSpans.length > 0 ? "\n" : "") + "  ".repeat(this.depth));
    this.lineSpans.push(this.span);
    this.pending = "nothing";
    this.isAtBlockStart = false;
  }
}
