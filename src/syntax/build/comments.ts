import type { TokenRange } from "../grammar/cst.ts";
import type { ScannedFile } from "../scan.ts";
import type { Comment, InnerPlace, Trivia } from "../source.ts";

const LINE_END = /[\r\n]/;
const BLANK_LINE = /(?:\n|\r(?!\n))[^\S\r\n]*[\r\n]/;
const BLANK_LINE_AHEAD = new RegExp(`\\s*?${BLANK_LINE.source}`, "y");

/** What stands above a node. */
export type Opening = Omit<Trivia, "trailing">;

/** Hands out each of a file's comments once. Nodes must ask in source order, the outer before the inner. */
export class Comments {
  private readonly scanned: ScannedFile;
  private readonly isTaken: Uint8Array;
  private carriedFrom: number | undefined;

  constructor(scanned: ScannedFile) {
    this.scanned = scanned;
    this.isTaken = new Uint8Array(scanned.comments.length);
  }

  /** Makes the next node, or closing brace, also take what is free from just before this token on. */
  carryFrom(token: number): void {
    this.carriedFrom ??= token;
  }

  /** Takes the comments just before a token. */
  before(token: number): Comment[] {
    const from = this.countBefore((this.carriedFrom ?? token) - 1);
    this.carriedFrom = undefined;
    return this.take(from, this.countBefore(token));
  }

  open(token: number): Opening {
    const { tokens, comments, file } = this.scanned;
    let gapStart = token > 0 ? tokens[token - 1].end : 0;
    let next = this.countBefore(token - 1);
    for (; next < this.countBefore(token) && this.isTaken[next]; next++) gapStart = comments[next].end;
    const gapEnd = next < this.countBefore(token) ? comments[next].start : tokens[token].start;
    return { blankLineBefore: BLANK_LINE.test(file.text.slice(gapStart, gapEnd)), leading: this.before(token) };
  }

  /** Ends a node, once the nodes inside it have taken theirs. */
  close({ blankLineBefore, leading }: Opening, { first, last }: TokenRange): Trivia | undefined {
    const inner = this.takeInside(first, last);
    const trailing = this.after(last);
    if (!blankLineBefore && leading.length + inner.length + trailing.length === 0) return undefined;
    return { blankLineBefore, leading: inner.length === 0 ? leading : [...leading, ...inner], trailing };
  }

  /** Takes the comments that end a token's line. Those with more code after them belong to that code. */
  after(token: number): Comment[] {
    const { tokens, comments, file } = this.scanned;
    const from = this.countBefore(token);
    const limit = this.countBefore(token + 1);
    if (from === limit) return [];
    const following = tokens[token + 1];
    const isOnLine = (offset: number): boolean => !LINE_END.test(file.text.slice(tokens[token].end, offset));
    if (isOnLine(following.start) && following.text !== "}" && following.kind !== "end") return [];
    let to = from;
    while (to < limit && isOnLine(comments[to].start)) to++;
    return this.take(from, to);
  }

  /** Takes the comments above a file's first declaration that a blank line sets apart from it, its Javadoc aside. */
  banner(): Comment[] {
    let to = this.countBefore(0);
    if (to > 0 && this.comment(to - 1).style === "doc") to--;
    while (to > 0 && !this.comment(to - 1).blankLineAfter) to--;
    return this.take(0, to);
  }

  /** Takes all that is still free before a token. */
  allBefore(token: number): Comment[] {
    return this.take(0, this.countBefore(token));
  }

  private takeInside(first: number, last: number): Comment[] {
    const taken: Comment[] = [];
    let next = first;
    for (let index = this.countBefore(first); index < this.countBefore(last); index++) {
      if (this.isTaken[index]) continue;
      this.isTaken[index] = 1;
      while (this.countBefore(next) <= index) next++;
      taken.push({ ...this.comment(index), inside: this.placeOf(index, next) });
    }
    return taken;
  }

  /** `next` is the token after the comment. An operand's span leaves out its parentheses. */
  private placeOf(index: number, next: number): InnerPlace {
    const { tokens, comments, file } = this.scanned;
    const before = [tokens[next].start];
    for (let at = next; tokens[at].text === "("; at++) before.push(tokens[at + 1].start);
    const after = [tokens[next - 1].end];
    for (let at = next - 1; tokens[at].text === "," || tokens[at].text === ")"; at--) after.push(tokens[at - 1].end);
    return {
      beginsLine: LINE_END.test(file.text.slice(tokens[next - 1].end, comments[index].start)),
      endsLine: LINE_END.test(file.text.slice(comments[index].end, tokens[next].start)),
      before,
      after,
    };
  }

  private countBefore(token: number): number {
    return token < 0 ? 0 : this.scanned.tokens[token].commentsBefore;
  }

  private take(from: number, to: number): Comment[] {
    const taken: Comment[] = [];
    for (let index = from; index < to; index++) {
      if (!this.isTaken[index]) taken.push(this.comment(index));
      this.isTaken[index] = 1;
    }
    return taken;
  }

  private comment(index: number): Comment {
    const { text, end } = this.scanned.comments[index];
    BLANK_LINE_AHEAD.lastIndex = end;
    return {
      style: text.startsWith("//") ? "line" : text.startsWith("/**") && text !== "/**/" ? "doc" : "block",
      text,
      blankLineAfter: BLANK_LINE_AHEAD.test(this.scanned.file.text),
    };
  }
}
