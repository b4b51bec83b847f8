import { CLASS_FAILURE } from "../../src/test-run/results.ts";
import { keyOf, type ReportedTest } from "./reports.ts";

/** A test that passes on the JVM. */
export interface Verdict {
  readonly test: ReportedTest;
  /** Absent if it passes for us too. */
  readonly loss?: { readonly cause: string; readonly message: string };
}

export function groupBy<T>(items: readonly T[], keyFor: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyFor(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}

/** A diagnostic is its own cause. Other messages hold values, which differ from test to test. */
function causeOf({ status, type, message }: ReportedTest): string {
  if (status === "skipped") return "skipped";
  const diagnostic = /\bJT\d{4}\b.*/.exec(message)?.[0];
  if (diagnostic !== undefined) return diagnostic;
  const [line] = message.split("\n");
  if (/Assertion|ComparisonFailure|MultipleFailures/.test(type)) {
    const thrown = /(?:but was|thrown): <?((?:\w+\.)+\w+(?:Exception|Error))/.exec(line)?.[1];
    return thrown ? `assertion failed, on an unexpected ${thrown}` : "assertion failed";
  }
  return `${type}: ${line
    .replace(/"[^"]*"/g, '"…"')
    .replace(/-?\b\d+\b/g, "N")
    .slice(0, 160)}`;
}

/** Each of our results answers for one test of the JVM's at most, even where names repeat. */
export function compareTests(ours: readonly ReportedTest[], jvm: readonly ReportedTest[]): Verdict[] {
  const unmatched = groupBy(ours, keyOf);
  const failures = new Map(ours.filter(({ status }) => status === "failed").map((test) => [keyOf(test), test]));
  return jvm.flatMap((test): Verdict | [] => {
    const key = keyOf(test);
    const own = unmatched.get(key)?.shift();
    if (test.status !== "passed") return [];
    if (own?.status === "passed") return { test };
    // One failure may have kept all of a method's invocations, or a whole class, from being found.
    const method = key.replace(/(?:\[[^\]]*\])+$/, "");
    const classes = [test.className, test.className.split("$")[0]].map((name) => `${name}#${CLASS_FAILURE}`);
    const culprit = own ?? [method, ...classes].map((each) => failures.get(each)).find(Boolean);
    return { test, loss: { cause: culprit ? causeOf(culprit) : "not run", message: culprit?.message ?? "" } };
  });
}

/** Tests that pass for us and fail on the JVM. */
export function wronglyPassing(ours: readonly ReportedTest[], jvm: readonly ReportedTest[]): ReportedTest[] {
  const byKey = groupBy(jvm, keyOf);
  return ours.filter(
    (test) => test.status === "passed" && byKey.get(keyOf(test))?.every(({ status }) => status === "failed"),
  );
}
