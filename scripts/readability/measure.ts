/** Counts what a reader of one translated file meets. */
import { ts } from "ts-morph";
import { scan } from "../../src/syntax/scan.ts";
import type { SourceFile } from "../../src/syntax/source.ts";

export interface Measures {
  readonly javaTokens: number;
  readonly tokens: number;
  /** Those with code, imports aside. */
  readonly lines: number;
  readonly nonNullAssertions: number;
  readonly typeAssertions: number;
  readonly comments: number;
  readonly lostComments: readonly string[];
}

/** A comment is kept if one in the output has this share of its words. */
const KEPT_SHARE = 0.9;

export function measure(source: SourceFile, typescript: string): Measures {
  const java = scan(source);
  const javaComments = java.comments.map(({ text }) => text);
  const { comments, ...counts } = readTypeScript(typescript);
  let isInImport = false;
  const javaTokens = java.tokens.filter(({ kind, text }) => {
    const wasInImport = isInImport || text === "import" || text === "package";
    isInImport = wasInImport && text !== ";";
    return !wasInImport && kind !== "end";
  }).length;
  return { ...counts, javaTokens, comments: javaComments.length, lostComments: lost(javaComments, comments) };
}

type TypeScriptCounts = Pick<Measures, "tokens" | "lines" | "nonNullAssertions" | "typeAssertions">;

function readTypeScript(text: string): TypeScriptCounts & { comments: string[] } {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile("module.ts", text, options, true);
  const counts = { tokens: 0, nonNullAssertions: 0, typeAssertions: 0 };
  const lines = new Set<number>();
  const comments = new Map<number, string>();
  const noteComment = (start: number, end: number): void => void comments.set(start, text.slice(start, end));
  const visit = (node: ts.Node, isCounted: boolean): void => {
    if (ts.isNonNullExpression(node)) counts.nonNullAssertions++;
    if (ts.isAsExpression(node)) counts.typeAssertions++;
    const children = node.getChildren(file);
    for (const child of children) visit(child, isCounted && !ts.isImportDeclaration(child));
    if (children.length > 0) return;
    ts.forEachLeadingCommentRange(text, node.pos, noteComment);
    ts.forEachTrailingCommentRange(text, node.end, noteComment);
    if (!isCounted || node.getWidth(file) === 0) return;
    counts.tokens++;
    lines.add(file.getLineAndCharacterOfPosition(node.getStart(file)).line);
  };
  visit(file, true);
  return { ...counts, lines: lines.size, comments: [...comments].sort(([a], [b]) => a - b).map(([, each]) => each) };
}

/** Markup, which may be rewritten, is no word. */
const wordsOf = (comment: string): string[] =>
  comment.replace(/<\/?[a-z][a-z\d]*(?:\s+[\w-]+\s*=[^>]*)?\s*\/?>|&#?\w+;|@\w+/gi, " ").match(/[\p{L}\p{N}]+/gu) ?? [];

/** Each comment of the output stands for one of the Java's. */
function lost(javaComments: readonly string[], comments: readonly string[]): string[] {
  const unclaimed = comments.map((comment) => new Set(comment.match(/[\p{L}\p{N}]+/gu)));
  return javaComments.filter((comment) => {
    const words = wordsOf(comment);
    const foundIn = (candidate: Set<string>): number => words.filter((word) => candidate.has(word)).length;
    const matches = unclaimed.filter((candidate) => foundIn(candidate) >= words.length * KEPT_SHARE);
    const closest = matches.sort((a, b) => foundIn(b) - foundIn(a) || a.size - b.size).at(0);
    if (closest) unclaimed.splice(unclaimed.indexOf(closest), 1);
    return closest === undefined;
  });
}
