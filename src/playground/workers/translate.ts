/** Gives the page what it shows and what it runs. */
import { decode } from "@jridgewell/sourcemap-codec";
import { ts } from "ts-morph";
import type { LocatedDiagnostic } from "../../diagnostics/locate.ts";
import { hasErrors } from "../../diagnostics/locate.ts";
import { chooseMain } from "../../project/choose-main.ts";
import type { CompiledModule } from "../../project/compilation.ts";
import { compile } from "../../project/compile.ts";
import { lineStarts } from "../../syntax/lines.ts";
import type { Answers, Problem, Range, Script, Translation } from "../messages.ts";
import { type EditorFile, splitFiles } from "./files.ts";

/** The editor has half a window. */
const FORMAT = { printWidth: 72 };

const shift = ([start, end]: Range, offset: number): Range => [start + offset, end + offset];
const scriptPath = (modulePath: string): string => modulePath.replace(/\.ts$/, ".js");

export async function translate(source: string): Promise<Translation> {
  if (source.trim() === "") return { typescript: "", problems: [], links: [], explanations: [] };
  const files = splitFiles(source);
  const options = { fragments: "run", explain: true } as const;
  const { modules, diagnostics } = await compile(files, "formatted", options, [], async () => FORMAT);
  const links: Translation["links"][number][] = [];
  const explanations: Translation["explanations"][number][] = [];
  let text = "";
  for (const module of modules) {
    if (modules.length > 1) text += `${text && "\n"}// File: ${module.path}\n`;
    const offset = files.find(({ path }) => path === module.sourcePath)?.offset ?? 0;
    for (const { java, typescript } of module.links ?? []) {
      links.push({ java: shift(java, offset), typescript: shift(typescript, text.length) });
    }
    for (const { java, rule } of module.explanations ?? []) explanations.push({ java: shift(java, offset), rule });
    text += module.text;
  }
  const problems = diagnostics.map((each) => problemOf(each, files));
  return { typescript: hasErrors(diagnostics) ? undefined : text, problems, links, explanations };
}

export async function prepare(source: string): Promise<Answers["prepare"]> {
  const files = splitFiles(source);
  const compilation = await compile(files, "unformatted", { fragments: "run" });
  const { modules, diagnostics } = compilation;
  if (hasErrors(diagnostics)) return { problems: diagnostics.map((each) => problemOf(each, files)) };
  const main = chooseMain(compilation);
  if ("code" in main) return { problems: [problemOf(main, files)] };
  return {
    program: { scripts: modules.map(scriptOf), main: { ...main, path: scriptPath(main.modulePath) } },
    problems: [],
  };
}

function problemOf(
  { code, severity, message, hint, location }: LocatedDiagnostic,
  files: readonly EditorFile[],
): Problem {
  const file = files.find(({ path }) => path === location?.file);
  if (!location || !file) return { code, severity, message, hint };
  const offsetOf = (line: number, column: number): number => file.offset + lineStarts(file)[line - 1] + column - 1;
  const java: Range = [offsetOf(location.line, location.column), offsetOf(location.endLine, location.endColumn)];
  return { code, severity, message, hint, java };
}

function scriptOf({ path, text, javaLines = [] }: CompiledModule): Script {
  const { outputText, sourceMapText = "" } = ts.transpileModule(text, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      useDefineForClassFields: true,
      sourceMap: true,
    },
  });
  const lines = decode((JSON.parse(sourceMapText) as { mappings: string }).mappings);
  return {
    path: scriptPath(path),
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""),
    javaLines: lines.map((segments) => javaLines[segments[0]?.[2] ?? -1] ?? 0),
  };
}
