import { expect, test } from "vitest";
import { compareTests, wronglyPassing } from "../../scripts/compare-tests/compare.ts";
import { readReport } from "../../scripts/compare-tests/reports.ts";
import { junitXml } from "../../src/test-run/junit-xml.ts";

test("a report holds any message", () => {
  const failure = { type: "java.lang.Error", message: '<a & "b">\n\0\uD800😀', trace: "]]>" };
  const result = { className: "A", methodName: "f(int)", invocation: 2, seconds: 0, output: "\x1b" };
  expect(readReport(junitXml([{ ...result, status: "failed", failure }]))).toEqual([
    { className: "A", name: "f(int)[2]", status: "failed", type: failure.type, message: '<a & "b">\n\\u0000\\ud800😀' },
  ]);
});

test("a test that passes on the JVM counts only if its own result is a pass", () => {
  const reported = (id, status = "passed", message = "") => {
    const [className, name] = id.split("#");
    return { className, name, status, type: "Error", message };
  };
  const passing = ["A#f(List)", "A#twice", "A#twice", "A#skips()", "A#each(int)[1]", "B$In#g()", "C#h()"];
  const jvm = [...passing.map((id) => reported(id)), reported("A#fails()", "failed")];
  const ours = [
    reported("A#f(java.util.List)"),
    reported("A#twice()"),
    reported("A#skips()", "skipped"),
    reported("A#each(int)", "failed", "no row 7"),
    reported("B#initializationError", "failed", "B.java:1: JT1201: Expected more."),
    reported("A#fails()"),
  ];
  expect(compareTests(ours, jvm).map(({ loss }) => loss?.cause)).toEqual([
    undefined,
    undefined,
    "not run",
    "skipped",
    "Error: no row N",
    "JT1201: Expected more.",
    "not run",
  ]);
  expect(wronglyPassing(ours, jvm)).toEqual([ours.at(-1)]);
});
