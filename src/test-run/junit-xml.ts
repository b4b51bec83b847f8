/** The report format of Ant and Surefire, which build servers read. */
import { countOf, testName, type TestResult } from "./results.ts";

/** JUnit reports a failed assertion as a failure, and any other exception as an error. */
const ASSERTION = /Assertion(?:Failed)?Error$|ComparisonFailure$|MultipleFailuresError$/;
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const escaped = (text: string): string =>
  text
    .replace(NOT_XML, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/[&<>"]/g, (character) => ENTITIES[character]);

const attributes = (values: Readonly<Record<string, string | number>>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(String(value)).replace(/[\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`)}"`)
    .join("");

const isError = (result: TestResult): boolean => result.status === "failed" && !ASSERTION.test(result.failure.type);

function totals(results: readonly TestResult[]): Record<string, string | number> {
  const errors = results.filter(isError).length;
  return {
    tests: results.length,
    failures: countOf(results, "failed") - errors,
    errors,
    skipped: countOf(results, "skipped"),
    time: results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  };
}

function testCase(result: TestResult): string {
  const children: string[] = [];
  if (result.status === "skipped")
    children.push(`<skipped${result.reason ? attributes({ message: result.reason }) : ""}/>`);
  if (result.status === "failed") {
    const { type, message, trace } = result.failure;
    const tag = isError(result) ? "error" : "failure";
    children.push(`<${tag}${attributes({ message, type })}>${escaped(trace)}</${tag}>`);
  }
  if (result.output !== "") children.push(`<system-out>${escaped(result.output)}</system-out>`);
  const start = `    <testcase${attributes({ name: testName(result), classname: result.className, time: result.seconds.toFixed(3) })}`;
  if (children.length === 0) return `${start}/>\n`;
  return `${start}>\n${children.map((child) => `      ${child}\n`).join("")}    </testcase>\n`;
}

export function junitXml(results: readonly TestResult[]): string {
  const byClass = new Map<string, TestResult[]>();
  for (const result of results) {
    if (!byClass.has(result.className)) byClass.set(result.className, []);
    byClass.get(result.className)?.push(result);
  }
  const suites = [...byClass].map(
    ([name, own]) =>
      `  <testsuite${attributes({ name, ...totals(own) })}>\n${own.map(testCase).join("")}  </testsuite>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(totals(results))}>\n${suites.join("")}</testsuites>\n`;
}
