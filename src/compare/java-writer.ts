/** Writes Java from a file's mended tokens, and remembers the line that each came from. */
import { regroup } from "../syntax/grammar/token-fixes.ts";
import { lineAndColumn } from "../syntax/lines.ts";
import { mendElisions } from "../syntax/paste/elisions.ts";
import { scan, type Token } from "../syntax/scan.ts";
import type { SourceFile, Span } from "../syntax/source.ts";

export class JavaWriter {
  readonly tokens: readonly Token[];
  /** For each line written, the line of the file. */
  readonly lines: number[] = [1];
  /** Text to write in place of a token. */
  readonly replacements = new Map<Token, string>();
  private readonly file: SourceFile;
  private written = "";
  private previous: Token | undefined;

  /** The file must be one that parses. */
  constructor(file: SourceFile) {
    this.file = file;
    // `regroup` adds tokens without text for the parser's sake.
    this.tokens = regroup(mendElisions(scan(file), () => {}).tokens).filter(({ start, end }) => end > start);
  }

  /** In ASCII, since a literal may hold half a surrogate pair. */
  get text(): string {
    return this.written.replace(/[\x7F-\uFFFF]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  }

  within({ start, end }: Pick<Span, "start" | "end">): Token[] {
    return this.tokens.filter((token) => token.start >= start && token.end <= end);
  }

  /** Text is written as it is, and must be on one line. */
  write(...parts: readonly (string | Span | readonly Token[])[]): void {
    for (const part of parts) {
      if (typeof part === "string") {
        this.written += ` ${part}`;
        this.previous = undefined;
      } else for (const token of "start" in part ? this.within(part) : part) this.writeToken(token);
    }
  }

  /** Keeps the file's own line numbers as long as the order of the text allows. */
  moveTo(offset: number): void {
    const { line } = lineAndColumn(this.file, offset);
    if (line === this.lines.at(-1)) return;
    do {
      this.written += "\n";
      this.lines.push(line);
    } while (this.lines.length < line);
  }

  private writeToken(token: Token): void {
    this.moveTo(token.start);
    // The two tokens of `>>` must stay together.
    const isJoined = this.previous?.end === token.start && this.previous.text.startsWith(">");
    this.written += (isJoined ? "" : " ") + (this.replacements.get(token) ?? token.text);
    for (const _ of token.text.matchAll(/\r\n?|\n/g)) this.lines.push(this.lines[this.lines.length - 1] + 1);
    this.previous = token;
  }
}
