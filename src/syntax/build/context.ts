import type { Report } from "../../diagnostics/diagnostic.ts";
import { expected, reservedName } from "../../diagnostics/syntax.ts";
import type { Annotation, Name, Placed } from "../ast.ts";
import { fail } from "../failure.ts";
import { all, type Cst, type TokenRange } from "../grammar/cst.ts";
import type { ScannedFile, Token } from "../scan.ts";
import type { SourceFile, Span, Trivia } from "../source.ts";
import { Comments } from "./comments.ts";

/** What building one file's tree needs at every node. */
export class Context {
  readonly file: SourceFile;
  readonly tokens: readonly Token[];
  readonly comments: Comments;
  /** For warnings. */
  readonly report: Report;

  constructor(scanned: ScannedFile, report: Report) {
    this.report = report;
    this.file = scanned.file;
    this.tokens = scanned.tokens;
    this.comments = new Comments(scanned);
  }

  span(from: TokenRange, to: TokenRange = from): Span {
    return { file: this.file, start: this.tokens[from.first].start, end: this.tokens[to.last].end };
  }

  tokenSpan(index: number): Span {
    const { start, end } = this.tokens[index];
    return { file: this.file, start, end };
  }

  text(index: number): string {
    return this.tokens[index].text;
  }

  /** The token as a name, even if it is a keyword. */
  word(index: number): Name {
    return { text: this.text(index), span: this.tokenSpan(index) };
  }

  name(index: number): Name {
    const name = this.word(index);
    // The grammar takes these for names before a parenthesis.
    if (name.text === "this" || name.text === "super") fail(reservedName(name.span, name.text, "a name"));
    return name;
  }

  /** The identifiers directly in a node. */
  names(node: Cst): Name[] {
    return all(node, "Identifier").map(({ first }) => this.name(first));
  }

  /** Reports what the grammar lets through, though Java wants something else at this token. */
  expected(what: string, index: number): never {
    return fail(expected(this.tokenSpan(index), what, `'${this.text(index)}'`));
  }

  /** Builds a node and gives it the comments around it. */
  placed<T extends Placed>(range: TokenRange, build: () => T): T {
    const opening = this.comments.open(range.first);
    const node = build();
    const trivia = this.comments.close(opening, range);
    // The node is new, and a copy would be slow to make and of a shape of its own.
    const open: { trivia?: Trivia; readonly annotations?: readonly Annotation[] } = node;
    if (open.annotations?.some(isDeprecation))
      open.trivia = { ...opening, trailing: [], ...trivia, isDeprecated: true };
    else if (trivia !== undefined) open.trivia = trivia;
    return node;
  }
}

const isDeprecation = ({ span }: Annotation): boolean =>
  /^@\s*(?:java\.lang\.)?Deprecated\s*(?:\(|$)/.test(span.file.text.slice(span.start, span.end));

export function joinSpans(from: Span, to: Span): Span {
  return { file: from.file, start: from.start, end: to.end };
}
