import type { Report } from "../diagnostics/diagnostic.ts";
import { stackExhausted } from "../diagnostics/limits.ts";
import type { CompilationUnit } from "./ast.ts";
import { Context } from "./build/context.ts";
import { compilationUnit } from "./build/unit.ts";
import { isStackOverflow, SyntaxFailure } from "./failure.ts";
import { fileOrFragment, type FragmentUse } from "./fragment/read.ts";
import { readGrammar } from "./grammar/read.ts";
import { regroup } from "./grammar/token-fixes.ts";
import { checkBrackets, checkDepth } from "./limits.ts";
import { mendElisions } from "./paste/elisions.ts";
import { scan } from "./scan.ts";
import type { SourceFile } from "./source.ts";

/** Gives a file's tree, or reports one syntax error and gives none. With `fragments`, it need not be a whole file. */
export function parse(file: SourceFile, report: Report, fragments?: FragmentUse): CompilationUnit | undefined {
  try {
    const { tokens, comments } = mendElisions(scan(file, report), report);
    const scanned = { file, tokens: regroup(tokens), comments };
    checkBrackets(scanned);
    const unit = fragments
      ? fileOrFragment(scanned, fragments, report)
      : compilationUnit(new Context(scanned, report), readGrammar(scanned));
    checkDepth(unit);
    return unit;
  } catch (error) {
    if (error instanceof SyntaxFailure) report(error.diagnostic);
    else if (isStackOverflow(error)) report(stackExhausted({ file, start: 0, end: 0 }));
    else throw error;
    return undefined;
  }
}
