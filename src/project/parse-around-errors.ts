/** Parses a file without the method bodies that have a syntax error. */
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type * as ast from "../syntax/ast.ts";
import type { FragmentUse } from "../syntax/fragment/read.ts";
import { parse } from "../syntax/parse.ts";
import type { SourceFile } from "../syntax/source.ts";

const MOST_BODIES_BLANKED = 20;

/** Undefined if an error is outside any body. */
export function parseAroundErrors(
  original: SourceFile,
  report: Report,
  fragments?: FragmentUse,
): ast.CompilationUnit | undefined {
  let file = original;
  for (let count = 0; count < MOST_BODIES_BLANKED; count++) {
    const found: Diagnostic[] = [];
    const unit = parse(file, (each) => void found.push(each), fragments);
    const position = found.find(({ severity }) => severity === "error")?.span?.start;
    for (const each of found) report({ ...each, span: each.span && { ...each.span, file: original } });
    if (position === undefined) {
      // Blanking keeps every position, so the tree's spans hold for the whole text.
      if (file !== original) Object.assign(file, { text: original.text });
      return unit;
    }
    const text = withoutBodyAt(file.text, position);
    if (text === file.text) break;
    file = { ...file, text };
  }
  return undefined;
}

/** A comment or literal, a brace, or the end of a method's header with the brace that follows it. */
const LANDMARK =
  /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\)\s*(?:throws[\w\s.,]+)?\{|[{}]/g;

/** An endless loop suits any result type, so the empty body is no second error. */
const blanked = (body: string): string => body.replace(/\S/g, " ").replace(" ".repeat(8), "for(;;);");

function withoutBodyAt(text: string, position: number): string {
  let start = 0;
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(LANDMARK)) {
    if (depth === 0 && found.startsWith(")")) [start, depth] = [index + found.length, 1];
    else if (depth > 0 && /^[){]/.test(found)) depth++;
    else if (depth > 0 && found === "}" && --depth === 0 && start <= position && position <= index)
      return text.slice(0, start) + blanked(text.slice(start, index)) + text.slice(index);
  }
  return text;
}
