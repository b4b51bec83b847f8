// A scanner's text, and the searches in it. Each search reads only while more input could change its result.
import { isJavaWhitespace } from "../lang/unicode.ts";
import type { Program } from "./regex/program.ts";
import { BoundedMatch, Search, type Extent, type Match } from "./regex/search.ts";

/** Gives some more text, of about the size asked for if that much is ready, or null at the end. */
export type TextSource = (size: number) => string | null;

export const WHITESPACE = "\\p{javaWhitespace}+";

/** How much of the consumed text stays for lookbehinds. */
const KEPT = 1024;
const READ_SIZE = 8192;
const TERMINATOR = /[\n\r\u2028\u2029\x85]/g;

export class ScannerInput {
  text = "";
  position = 0;
  exhausted = false;
  /** Undefined for white space, which needs no pattern. */
  delimiter: Program | undefined;
  private readonly source: TextSource;

  constructor(source: TextSource) {
    this.source = source;
  }

  /** Drops consumed text. Indexes change, so this runs only between searches. */
  compact(): void {
    if (this.position < READ_SIZE || this.position < this.text.length / 2) return;
    this.text = this.text.slice(this.position - KEPT);
    this.position = KEPT;
  }

  /** Whether there was more to read. The size doubles along a long token, which keeps its searches linear in all. */
  private readMore(): boolean {
    const more = this.exhausted ? null : this.source(Math.max(READ_SIZE, this.text.length - this.position));
    if (more === null) this.exhausted = true;
    else this.text += more;
    return more !== null;
  }

  private has(index: number): boolean {
    while (index >= this.text.length) if (!this.readMore()) return false;
    return true;
  }

  skipChar(): boolean {
    if (!this.has(this.position)) return false;
    this.position++;
    return true;
  }

  private search(from: number, to: number, extent: Extent, start: number = from): Search {
    const search = new Search(this.text, start, extent);
    search.from = from;
    search.to = to;
    search.transparent = true;
    search.anchoring = false;
    return search;
  }

  /** Moves past one delimiter, and gives the end of the token that starts there, or -1 if none does. */
  findToken(): number {
    const { delimiter } = this;
    if (delimiter === undefined) {
      let at = this.position;
      while (this.has(at) && isJavaWhitespace(this.text.charCodeAt(at))) at++;
      this.position = at;
      while (this.has(at) && !isJavaWhitespace(this.text.charCodeAt(at))) at++;
      return at > this.position ? at : -1;
    }
    this.position = this.matchHere(delimiter, false)?.end ?? this.position;
    return this.has(this.position) ? this.tokenEnd(delimiter) : -1;
  }

  private tokenEnd(delimiter: Program): number {
    for (;;) {
      const { position, text } = this;
      let search = this.search(position, text.length, "anywhere");
      let match = delimiter.backtrack(search);
      if (match?.end === position) {
        search = this.search(position, text.length, "anywhere", position + 1);
        search.previousEnd = position;
        match = delimiter.backtrack(search);
      }
      const isOpen = match === null || (search.requireEnd && match.end === text.length);
      if (!isOpen || !this.readMore()) return match?.start ?? text.length;
    }
  }

  matchToken(program: Program, end: number): Match | null {
    return program.backtrack(this.search(this.position, end, "whole"));
  }

  /** A match at the position. If `insistent`, only the end of the input makes a failure final. */
  matchHere(program: Program, insistent: boolean): Match | null {
    for (;;) {
      const search = this.search(this.position, this.text.length, "prefix");
      const match = program.backtrack(search);
      const isOpen = match === null ? insistent || this.position === this.text.length : search.hitEnd;
      if (!isOpen || !this.readMore()) return match;
    }
  }

  /** The first match that ends within so many chars of the position. */
  find(program: Program, horizon: number): Match | null {
    for (const limit = this.position + horizon; ;) {
      const search = this.search(this.position, Math.min(limit, this.text.length), "anywhere");
      const match = program.backtrack(search);
      const isShort = search.to < limit;
      const isOpen = match === null ? isShort : search.hitEnd && (isShort || search.requireEnd);
      if (!isOpen || !this.readMore()) return match;
    }
  }

  /** Where the line at the position ends, before its terminator. */
  lineEnd(): number {
    for (let from = this.position; ;) {
      TERMINATOR.lastIndex = from;
      if (TERMINATOR.test(this.text)) return TERMINATOR.lastIndex - 1;
      from = this.text.length;
      if (!this.readMore()) return from;
    }
  }

  /** The rest of the line, with its terminator as group 1, or null at the end of the input. */
  findLine(): Match | null {
    const { position } = this;
    const end = this.lineEnd();
    if (end === this.text.length) return end === position ? null : new BoundedMatch(this.text, position, end);
    const after = this.text[end] === "\r" && this.has(end + 1) && this.text[end + 1] === "\n" ? end + 2 : end + 1;
    return new BoundedMatch(this.text, position, after, [position, after, end, after]);
  }
}
