import type { Report } from "../diagnostics/diagnostic.ts";
import type { CompilationUnit } from "./ast.ts";
import type { SourceFile } from "./source.ts";

/** Gives no tree when it reports an error. */
export declare function parse(file: SourceFile, report: Report): CompilationUnit | undefined;
