/** Gives the share of the tests that pass on the JVM which pass under `javats test`, and why the others do not. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { parseFilter } from "../../src/test-run/filter.ts";
import { compareTests, groupBy, type Verdict, wronglyPassing } from "./compare.ts";
import { readReport, type ReportedTest } from "./reports.ts";

const USAGE = "Usage: npm run compare:tests -- OURS.xml JVM_XML_FOLDER [--filter PATTERN] [--share PATTERN] [--show N]";

function readReports(path: string): ReportedTest[] {
  if (!statSync(path).isDirectory()) return readReport(readFileSync(path, "utf8"));
  const names = readdirSync(path).filter((name) => name.endsWith(".xml"));
  return names.sort().flatMap((name) => readReports(join(path, name)));
}

function share(verdicts: readonly Verdict[]): string {
  const passed = verdicts.filter(({ loss }) => loss === undefined).length;
  // Rounded down, so that a share never seems to reach a mark that it misses.
  const percent = verdicts.length === 0 ? "" : ` (${(Math.floor((passed * 1e4) / verdicts.length) / 100).toFixed(2)}%)`;
  return `${passed} of ${verdicts.length}${percent}`;
}

const bySize = <T>(groups: Map<string, T[]>): [string, T[]][] => [...groups].sort((a, b) => b[1].length - a[1].length);

function printCauses(verdicts: readonly Verdict[], classesShown: number): void {
  const lost = verdicts.filter(({ loss }) => loss !== undefined);
  for (const [cause, group] of bySize(groupBy(lost, ({ loss }) => loss?.cause ?? ""))) {
    console.log(`${String(group.length).padStart(6)}  ${cause}`);
    const classes = bySize(groupBy(group, ({ test }) => test.className));
    for (const [className, [{ test, loss }, ...more]] of classes.slice(0, classesShown)) {
      const [line] = (loss?.message ?? "").split("\n");
      const detail = line === "" || line.includes(cause) || cause.includes(line) ? "" : `: ${line.slice(0, 160)}`;
      console.log(`          ${className}#${test.name}${more.length > 0 ? ` and ${more.length} more` : ""}${detail}`);
    }
    if (classes.length > classesShown) console.log(`          in ${classes.length - classesShown} more classes`);
  }
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      filter: { type: "string", multiple: true },
      share: { type: "string", multiple: true },
      show: { type: "string" },
    },
  });
  const classesShown = Number(values.show ?? 3);
  if (positionals.length !== 2 || !(classesShown >= 0)) throw new Error(USAGE);
  const matching = (patterns: readonly string[]): ((test: ReportedTest) => boolean) => {
    const filter = parseFilter(patterns);
    return ({ className, name }) => filter.wants(className, name);
  };
  const [ours, jvm] = positionals.map((path) => readReports(path).filter(matching(values.filter ?? [])));
  const verdicts = compareTests(ours, jvm);
  if (verdicts.length === 0) throw new Error(`${positionals[1]} reports no passing test to compare with.`);

  printCauses(verdicts, classesShown);
  for (const { className, name } of wronglyPassing(ours, jvm))
    console.log(`Passes, but fails on the JVM: ${className}#${name}`);
  for (const pattern of values.share ?? []) {
    const matches = matching([pattern]);
    console.log(`${pattern}: ${share(verdicts.filter(({ test }) => matches(test)))}`);
  }
  console.log(`Of the tests that pass on the JVM, ${share(verdicts)} pass.`);
}

try {
  main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
