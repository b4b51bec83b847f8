/** Translates any Java, and prints how the output compares: type errors, size, comments and assertions. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { check } from "../../src/check/check.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { hasErrors, locateDiagnostics } from "../../src/diagnostics/locate.ts";
import { formatDiagnostic } from "../../src/diagnostics/render.ts";
import { formatTypeScript } from "../../src/emit/format.ts";
import { printModule } from "../../src/emit/print.ts";
import { createJdkClassPath } from "../../src/jdk/class-path.ts";
import { createRuntimeLibrary } from "../../src/jdk/create-runtime-library.ts";
import { expandLombok } from "../../src/lombok/expand.ts";
import { lower } from "../../src/lower/lower.ts";
import { readPackageFile } from "../../src/project/package.ts";
import { readSources } from "../../src/project/read-sources.ts";
import { parse } from "../../src/syntax/parse.ts";
import type { SourceFile } from "../../src/syntax/source.ts";
import { buildParts } from "../support/build-parts.ts";
import { casesOrExit } from "../support/cases.ts";
import { typeErrors, typeEscapes, writeProject } from "../support/typecheck-output.ts";
import { measure, type Measures } from "./measure.ts";

const USAGE = "npm run readability -- PATH... [--cases] [--with PATH]... [--tsc] [--no-format] [--keep DIR] [--lost]";

interface Translated {
  readonly path: string;
  readonly text: string;
  readonly source: SourceFile;
  /** It is one of those asked for, and translates without an error. */
  readonly isMeasured: boolean;
}

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: "boolean" },
    with: { type: "string", multiple: true, default: [] },
    tsc: { type: "boolean" },
    "no-format": { type: "boolean" },
    keep: { type: "string" },
    lost: { type: "boolean" },
  },
});
const absolute = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

function stop(message: string): never {
  console.error(message);
  return process.exit(2);
}

if (positionals.length === 0) stop(`Usage: ${USAGE}`);
await buildParts(options.tsc ? ["manifest", "types"] : ["manifest"]);
const jdk = createJdkClassPath(readPackageFile);
const runtime = createRuntimeLibrary(readPackageFile, jdk);
let refused = 0;

/** A file with an error is still written, since others need its types. */
async function translate(paths: readonly string[], folder: string): Promise<Translated[]> {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const sources = readSources([...paths, ...options.with.map(absolute)], report);
  const units = sources.flatMap((source) => parse(source, report) ?? []);
  const program = hasErrors(diagnostics) ? undefined : check(expandLombok(units, report), jdk, report);
  if (!program || hasErrors(diagnostics)) stop(locateDiagnostics(diagnostics).map(formatDiagnostic).join("\n"));
  const { modules } = lower(program, runtime, report);
  const faulty = new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ span }) => span?.file));
  const translated: Translated[] = [];
  for (const { source, module } of modules) {
    const isAsked = paths.some((path) => source.path.startsWith(path));
    const isMeasured = isAsked && !faulty.has(source);
    if (isAsked && !isMeasured) refused++;
    const { text } = printModule(module);
    const isFormatted = isMeasured && !options["no-format"];
    translated.push({
      path: folder + module.path,
      text: isFormatted ? await formatTypeScript(text) : text,
      source,
      isMeasured,
    });
  }
  return translated;
}

const all: Translated[] = [];
if (options.cases) {
  for (const { path, name } of casesOrExit(positionals, USAGE)) all.push(...(await translate([path], `${name}/`)));
} else {
  all.push(...(await translate(positionals.map(absolute), "")));
}
const measured = all.filter(({ isMeasured }) => isMeasured);

if (options.tsc || options.keep !== undefined) {
  const folder = options.keep === undefined ? mkdtempSync(join(tmpdir(), "javats-tsc-")) : absolute(options.keep);
  writeProject(folder, all);
  if (options.tsc) {
    const isIgnored = (error: string): boolean =>
      all.some(({ path, isMeasured }) => !isMeasured && error.startsWith(`${path}(`));
    const problems = [...(await typeErrors(folder)).filter((error) => !isIgnored(error)), ...typeEscapes(measured)];
    for (const problem of problems) console.log(`TSC ${problem.split("\n")[0]}`);
    console.log(`Type errors: ${problems.length}`);
    process.exitCode = Number(problems.length > 0);
  }
  if (options.keep === undefined) rmSync(folder, { recursive: true });
}

const measures = measured.map(({ source, text }) => measure(source, text));
const sum = (key: Exclude<keyof Measures, "lostComments">): number =>
  measures.reduce((total, each) => total + each[key], 0);
const lost = measures.flatMap(({ lostComments }, i) =>
  lostComments.map((text) => `${measured[i].source.path}: ${text.split("\n", 2).join(" ")}`),
);
const per100Lines = (count: number): string =>
  `${count} (${((100 * count) / sum("lines")).toFixed(2)} for each 100 lines)`;
if (options.lost) for (const line of lost) console.log(`LOST ${line}`);
console.log(`Files: ${measured.length} translate, ${refused} do not; ${sum("lines")} lines of code`);
console.log(
  `Tokens: ${sum("tokens")} for ${sum("javaTokens")} of Java (${(sum("tokens") / sum("javaTokens")).toFixed(3)} times)`,
);
console.log(
  `Comments: ${lost.length} of ${sum("comments")} lost (${(100 - (100 * lost.length) / (sum("comments") || 1)).toFixed(2)}% kept)`,
);
console.log(`!: ${per100Lines(sum("nonNullAssertions"))}\nas: ${per100Lines(sum("typeAssertions"))}`);
