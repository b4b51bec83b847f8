/** Documentation comments, from Java's two forms to TypeScript's one. */
import type { Comment, Trivia } from "../syntax/source.ts";
import { toTsdoc } from "./tsdoc.ts";

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

const isMarkdown = ({ text }: Comment): boolean => /^\/\/\/(?!\/)/.test(text);

/** A row of stars is a banner. */
const isJavadoc = ({ style, text }: Comment): boolean => style === "doc" && /^\/\*\*(?!\*)/.test(text);

/** The comments above a node. Only above a declaration is a run of `///` lines documentation (JEP 467). */
export function leadingComments(trivia: Trivia | undefined, isDeclaration: boolean): readonly Comment[] {
  if (!trivia) return [];
  const { leading } = trivia;
  const comments: Comment[] = [];
  for (let at = 0; at < leading.length; at++) {
    const comment = leading[at];
    if (isDeclaration && isMarkdown(comment)) {
      const first = at;
      while (!leading[at].blankLineAfter && at + 1 < leading.length && isMarkdown(leading[at + 1])) at++;
      const text = leading.slice(first, at + 1).map((line) => line.text.replace(/^\/\/\/ ?/, ""));
      comments.push(docComment(toTsdoc(text.join("\n"), "markdown"), at === first, leading[at].blankLineAfter));
    } else if (isJavadoc(comment)) {
      const isOneLine = !LINE_BREAK.test(comment.text);
      comments.push(docComment(toTsdoc(contentOf(comment), "html"), isOneLine, comment.blankLineAfter));
    } else {
      comments.push(comment);
    }
  }
  return trivia.isDeprecated ? withDeprecation(comments) : comments;
}

function withDeprecation(comments: readonly Comment[]): readonly Comment[] {
  const at = comments.findLastIndex(isJavadoc);
  if (at < 0) return [...comments, docComment("@deprecated", true, false)];
  const content = contentOf(comments[at]).trim();
  if (/^@deprecated\b/m.test(content)) return comments;
  const marked = docComment(`${content}\n${/^@/m.test(content) ? "" : "\n"}@deprecated`.trim(), false, false);
  return comments.map((comment, i) => (i === at ? marked : comment));
}

function contentOf({ text }: Comment): string {
  const lines = text
    .slice(3)
    .replace(/\*+\/$/, "")
    .split(LINE_BREAK);
  return lines.map((line, i) => (i === 0 ? line.trimStart() : line.replace(/^\s*\*+ ?/, ""))).join("\n");
}

function docComment(content: string, prefersOneLine: boolean, blankLineAfter: boolean): Comment {
  const lines = content.replaceAll("*/", "*\\/").split(LINE_BREAK);
  const text =
    lines.length === 1 && (prefersOneLine || content === "")
      ? `/** ${lines[0]} */`
      : ["/**", ...lines.map((line) => ` * ${line}`), " */"].join("\n");
  return { style: "doc", text, blankLineAfter };
}
