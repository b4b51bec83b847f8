/** What `test` prints. */
import { countOf, testName, type TestResult } from "../test-run/results.ts";

const MOST_TRACE_LINES = 30;
const LABELS = { passed: "PASS", failed: "FAIL", skipped: "SKIP" } as const;

const indented = (text: string): string => `${text.trimEnd().replace(/^(?=.)/gm, "  ")}\n`;

/** Empty for a test that did not fail, unless `isVerbose`. */
export function describeResult(result: TestResult, isVerbose: boolean): string {
  if (result.status !== "failed" && !isVerbose) return "";
  const reason = result.status === "skipped" && result.reason ? `: ${result.reason}` : "";
  const heading = `${LABELS[result.status]} ${result.className}#${testName(result)}${reason}\n`;
  const output = result.output === "" ? "" : indented(`Output:\n${indented(result.output)}`);
  if (result.status !== "failed") return heading + output;
  const lines = result.failure.trace.replaceAll("\n\t", "\n    ").split("\n");
  const rest = isVerbose ? [] : lines.splice(MOST_TRACE_LINES);
  if (rest.length > 0) lines.push(`    ... ${rest.length} more lines, which --verbose shows`);
  return `${heading}${indented(lines.join("\n"))}${output}\n`;
}

export const summarizeResults = (results: readonly TestResult[]): string =>
  `${(["passed", "failed", "skipped"] as const).map((status) => `${countOf(results, status)} ${status}`).join(", ")}\n`;
