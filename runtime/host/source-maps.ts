import { builtin, isNode, nodeProcess } from "./node-api.ts";

/** The Java line behind a position in a stack trace, where Node has loaded a source map that leads to Java. */
export function mappedJavaLine(file: string, line: number, column: number): number | undefined {
  // Something that read the trace first may have mapped it already. A URL is a module of `javats/register`.
  if (file.endsWith(".java") && !file.startsWith("file:")) return line;
  if (!isNode || nodeProcess.getBuiltinModule === undefined || file.startsWith("node:")) return undefined;
  const { originalSource, originalLine } =
    builtin("module")
      .findSourceMap?.(file)
      ?.findEntry(line - 1, column - 1) ?? {};
  return originalSource?.endsWith(".java") && originalLine !== undefined ? originalLine + 1 : undefined;
}
