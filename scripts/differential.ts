/** Runs seeded programs on JDK 25 and as TypeScript, with seeds other than the recorded one, and compares their output. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { compilePaths } from "../src/project/compile-paths.ts";
import { buildParts, ROOT } from "./support/build-parts.ts";
import { casesOrExit } from "./support/cases.ts";
import { javaOrExit } from "./support/find-java.ts";
import { withCompiledCases } from "./support/jvm-cases.ts";
import { linesOf, outcomeOf } from "./support/run-case.ts";

const USAGE = "npm run differential -- [CASE...] [--seed 2] [--count 2000] [--show 5] [--skip-without-jdk]";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "2" },
    count: { type: "string", default: "2000" },
    show: { type: "string", default: "5" },
    "skip-without-jdk": { type: "boolean" },
  },
});
const java = javaOrExit(options["skip-without-jdk"]);
const cases = casesOrExit(positionals.length > 0 ? positionals : [join(ROOT, "test/conformance/differential")], USAGE);
const args = [options.seed, options.count];
await buildParts(["lib", "manifest", "snapshot"]);

function fail(message: string): void {
  console.log(message);
  process.exitCode = 1;
}

await withCompiledCases(java, cases, async (runOnJvm) => {
  for (const testCase of cases) {
    const [expected, actual] = await Promise.all([
      runOnJvm(testCase, args),
      compilePaths([testCase.path], "unformatted").then((result) => outcomeOf({ ...testCase, args }, result, 600_000)),
    ]);
    if (typeof expected === "string" || typeof actual === "string") {
      fail(`FAIL ${testCase.name}: ${typeof expected === "string" ? expected : actual}`);
      continue;
    }
    const [ours, theirs] = [linesOf(actual.stdout), linesOf(expected.stdout)];
    const differing = [...(ours.length > theirs.length ? ours : theirs).keys()].filter((i) => ours[i] !== theirs[i]);
    console.log(`${testCase.name}: ${theirs.length} lines, ${differing.length} differ`);
    if (differing.length > 0 || theirs.length === 0) process.exitCode = 1;
    for (const index of differing.slice(0, Number(options.show))) {
      const start = [...(theirs[index] ?? "")].findIndex((character, i) => character !== ours[index]?.[i]);
      const show = (line: string = "(the end)"): string =>
        JSON.stringify(line.slice(Math.max(0, start - 200), start + 200));
      console.log(`  line ${index + 1}\n    JVM:    ${show(theirs[index])}\n    javats: ${show(ours[index])}`);
    }
    for (const [side, { status, stderr }] of Object.entries({ JVM: expected, javats: actual })) {
      if (status !== 0) fail(`  ${side} ended with ${status}: ${stderr.split("\n", 4).join("\n  ")}`);
    }
  }
});
