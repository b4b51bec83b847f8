/** Reads JUnit XML, as JUnit's console launcher, Surefire, Gradle and `javats test` write it. */
import { parseXml, XmlElement } from "@rgrove/parse-xml";

export interface ReportedTest {
  readonly className: string;
  readonly name: string;
  readonly status: "passed" | "failed" | "skipped";
  /** The exception's class and message, or the reason for a skip. */
  readonly type: string;
  readonly message: string;
}

/** JUnit copies control characters from a test's output into its report, though XML forbids them. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const childrenOf = (element: XmlElement): XmlElement[] =>
  element.children.filter((child) => child instanceof XmlElement);

function testsIn(element: XmlElement): ReportedTest[] {
  if (element.name !== "testcase") return childrenOf(element).flatMap(testsIn);
  const { classname: className = "", name = "" } = element.attributes;
  const verdict = childrenOf(element).find((child) => ["failure", "error", "skipped"].includes(child.name));
  const status = verdict === undefined ? "passed" : verdict.name === "skipped" ? "skipped" : "failed";
  const { type = "", message = "" } = verdict?.attributes ?? {};
  return [{ className, name, status, type, message }];
}

export function readReport(xml: string): ReportedTest[] {
  const { root } = parseXml(xml.replace(NOT_XML, "?"));
  return root ? testsIn(root) : [];
}

/** Reports differ in whether they qualify parameter types, and in whether they write empty parentheses. */
export function keyOf({ className, name }: ReportedTest): string {
  const method = name.replace(/\((.*?)\)/, (_, types: string) =>
    types === "" ? "" : `(${types.replace(/[\w$]+[.$](?=\w)|\s/g, "")})`,
  );
  return `${className}#${method}`;
}
