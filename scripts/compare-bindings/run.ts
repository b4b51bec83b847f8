/** Compares the method and type of every call in a source set with javac's. */
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { check } from "../../src/check/check.ts";
import type { Diagnostic, Report } from "../../src/diagnostics/diagnostic.ts";
import { createJdkClassPath } from "../../src/jdk/class-path.ts";
import { readPackageFile } from "../../src/project/package.ts";
import { readSources } from "../../src/project/read-sources.ts";
import { lineAndColumn } from "../../src/syntax/lines.ts";
import { parse } from "../../src/syntax/parse.ts";
import type { SourceFile } from "../../src/syntax/source.ts";
import { javaOrExit } from "../support/find-java.ts";
import { runProcess } from "../support/processes.ts";
import { compareSites } from "./differences.ts";
import type { Comparison } from "./differences.ts";
import { sitesOf } from "./sites.ts";
import type { Site } from "./sites.ts";

const REQUIRED_SHARE = 0.999;
const EXAMPLES = 10;

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

const place = (file: SourceFile, offset: number): string => `${file.path}:${lineAndColumn(file, offset).line}`;

const showDiagnostic = ({ span, code, message }: Diagnostic): string =>
  `${span ? `${place(span.file, span.start)}: ` : ""}${code} ${message}`;

async function askJavac(sources: readonly SourceFile[]): Promise<Site[]> {
  const program = fileURLToPath(new URL("JavacBindings.java", import.meta.url));
  const input = sources.map(({ path }) => `${path}\n`).join("");
  const args = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss16m", program];
  const { stdout, stderr, status } = await runProcess(javaOrExit(), args, { input, timeoutMs: 1_800_000 });
  if (status !== 0) stop(`${stderr}\njavac could not analyse these sources.`);
  // A library from before JDK 21 may clash with methods added since, and still have every call bound.
  if (stderr) console.log(`javac reports errors:\n${stderr.trimEnd().replace(/^/gm, "  ")}`);
  return stdout
    .split("\n")
    .filter(Boolean)
    .map((row) => {
      const [file, end, kind, method, type] = row.split("\t");
      return { file: sources[Number(file)], end: Number(end), kind, method, type };
    });
}

function print({ total, sameMethod, sameMethodAndType, differences }: Comparison, limit: number): void {
  const share = (count: number): string => `${count} (${((100 * count) / total).toFixed(3)}%)`;
  console.log(`${total} sites; same method: ${share(sameMethod)}; same method and type: ${share(sameMethodAndType)}`);
  const show = (site: Site | undefined): string => (site ? `${site.method}: ${site.type}` : "nothing");
  for (const kind of new Set(differences.map((each) => each.kind))) {
    const group = differences.filter((each) => each.kind === kind);
    console.log(`\n${kind}: ${group.length}`);
    for (const { site, javac, javats } of group.slice(0, limit)) {
      console.log(`  ${place(site.file, site.end)} ${site.kind}`);
      console.log(`    javac   ${show(javac)}\n    javats  ${show(javats)}`);
    }
  }
}

const args = process.argv.slice(2);
const paths = args.filter((arg) => arg !== "--all");
if (paths.length === 0) stop("Usage: npm run compare:bindings -- [--all] FOLDER...");
const errors: Diagnostic[] = [];
const report: Report = (diagnostic) => {
  if (diagnostic.severity === "error") errors.push(diagnostic);
};
// Without their descriptors, javac takes the sources of several modules as one set.
const sources = readSources(paths, report).filter(({ path }) => basename(path) !== "module-info.java");
if (errors.length > 0) stop(errors.map(showDiagnostic).join("\n"));

const ofJavac = await askJavac(sources);
const parsed = sources.flatMap((source) => parse(source, report) ?? []);
const { units } = check(parsed, createJdkClassPath(readPackageFile), report);
const comparison = compareSites(ofJavac, units.flatMap(sitesOf));
if (comparison.total === 0) stop("These sources hold no call to compare.");

const limit = args.includes("--all") ? Infinity : EXAMPLES;
console.log(`${sources.length} files; errors that javats reports: ${errors.length}`);
for (const error of errors.slice(0, limit)) console.log(`  ${showDiagnostic(error)}`);
print(comparison, limit);
if (errors.length > 0 || comparison.sameMethodAndType < REQUIRED_SHARE * comparison.total) process.exitCode = 1;
