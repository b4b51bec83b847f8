import type { Comment } from "../syntax/source.ts";
import type { Output } from "./output.ts";

/** JavaScript ends a line comment at two characters more than Java does. */
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** Comments on lines of their own. */
export function printComments(out: Output, comments: readonly Comment[] = []): void {
  for (const comment of comments) {
    out.breakLine();
    printComment(out, comment);
    if (comment.blankLineAfter) out.blankLine();
    else out.breakLine();
  }
}

export function printTrailingComments(out: Output, comments: readonly Comment[] = []): void {
  for (const comment of comments) printComment(out, comment);
}

/** Comments in the middle of an expression, each on a line of its own if it had one. */
export function printInnerComments(out: Output, comments: readonly Comment[], side: "before" | "after"): void {
  if (comments.length === 0) return;
  out.continued(() => {
    for (const comment of comments) {
      if (comment.inside?.beginsLine) out.breakLine();
      printComment(out, comment);
      if (comment.inside?.endsLine) out.breakLine();
      else if (side === "before") out.write(" ");
    }
  });
}

function printComment(out: Output, comment: Comment): void {
  const text = comment.isDirective ? comment.text : withoutDirectives(comment.text);
  const isBlock = comment.style === "block" || (comment.style === "doc" && !text.startsWith("//"));
  const [first = "", ...rest] = isBlock ? blockLines(text) : slashedLines(text);
  out.writeSpaced(first);
  for (const line of rest) {
    out.breakLine();
    if (line === "") out.emptyLine();
    else out.write(line);
  }
  if (!isBlock) out.breakLine();
}

function slashedLines(text: string): string[] {
  return text.split(LINE_BREAK).map((line) => (line.trim().startsWith("//") ? line : `// ${line}`).trim());
}

function blockLines(text: string): string[] {
  const inside = text.replace(/^\/\*/, "").replace(/\*\/$/, "").replaceAll("*/", "* /");
  const [first = "", ...rest] = `/*${inside}*/`.split(LINE_BREAK).map((line) => line.trimEnd());
  if (rest.every((line) => line.trimStart().startsWith("*"))) {
    return [first, ...rest.map((line) => ` ${line.trimStart()}`)];
  }
  const isText = (line: string): boolean => line !== "" && line.trimStart() !== "*/";
  const margin = rest.filter(isText).reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return [first, ...rest.map((line) => (isText(line) ? `   ${line.slice(margin)}` : line && " */"))];
}

const MARKED_DIRECTIVE =
  /(?<![@#])[@#]+(?=ts-(?:ignore|expect-error|nocheck)|jsx|vite-ignore|__(?:PURE|NO_SIDE_EFFECTS|KEY|INLINE|NOINLINE)__|\s*(?:source(?:Mapping)?URL|debugId)=)/gi;

/** A Java comment is prose. It must not instruct tsc, a bundler, a formatter or a linter, or end an HTML script. */
function withoutDirectives(text: string): string {
  return text
    .replace(MARKED_DIRECTIVE, "")
    .replace(/(?<!\/)\/{3,}(?=\s*<(?:reference|amd-))/gi, "//")
    .replace(/\b(prettier|biome|eslint|oxlint)-(?=ignore|disable|enable)/g, "$1 ")
    .replace(/<\/(?=script)/gi, "<\\/");
}
