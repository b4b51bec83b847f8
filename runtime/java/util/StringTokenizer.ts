import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { Enumeration } from "./Enumeration.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";

const WHITESPACE = " \t\n\r\f";

export interface StringTokenizer extends Enumeration<unknown> {}
export class StringTokenizer extends JavaObject implements Enumeration<unknown> {
  private readonly $text: string;
  private readonly $returnsDelimiters: boolean;
  private $delimiters: string | null;
  private $position: int = 0;

  constructor(text: string, delimiters: string | null = WHITESPACE, returnsDelimiters: boolean = false) {
    super();
    this.$text = nonNull(text);
    this.$delimiters = delimiters;
    this.$returnsDelimiters = returnsDelimiters;
  }

  hasMoreTokens(): boolean {
    return this.$tokenStart(this.$position) < this.$text.length;
  }

  nextToken(): string {
    const start = (this.$position = this.$tokenStart(this.$position));
    if (start >= this.$text.length) throw new NoSuchElementException();
    return this.$text.slice(start, (this.$position = this.$tokenEnd(start)));
  }

  nextToken_String(delimiters: string): string {
    this.$delimiters = delimiters;
    return this.nextToken();
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): unknown {
    return this.nextToken();
  }

  countTokens(): int {
    let count = 0;
    for (let at = this.$position; at < this.$text.length; count++) {
      at = this.$tokenStart(at);
      if (at >= this.$text.length) break;
      at = this.$tokenEnd(at);
    }
    return count;
  }

  /** The length of the delimiter at an index, or 0. */
  private $delimiterAt(index: int): int {
    const delimiters = this.$delimiters as string;
    const unit = this.$text.charCodeAt(index);
    if (delimiters === WHITESPACE && unit > 32) return 0;
    if (unit >> 11 !== 0x1b) return delimiters.includes(this.$text[index]) ? 1 : 0;
    // The second half of a pair is no character of its own.
    if ((this.$text.codePointAt(index - 1) ?? 0) > 0xffff) return 0;
    const character = String.fromCodePoint(this.$text.codePointAt(index) as int);
    return [...delimiters].includes(character) ? character.length : 0;
  }

  private $tokenStart(from: int): int {
    nonNull(this.$delimiters);
    let at = from;
    while (!this.$returnsDelimiters && at < this.$text.length) {
      const length = this.$delimiterAt(at);
      if (length === 0) break;
      at += length;
    }
    return at;
  }

  private $tokenEnd(start: int): int {
    let at = start;
    while (at < this.$text.length && this.$delimiterAt(at) === 0) at++;
    return at === start ? at + this.$delimiterAt(at) : at;
  }
}
defineClass(StringTokenizer, "java.util.StringTokenizer", { implements: [Enumeration] });
