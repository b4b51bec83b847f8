import { expect, test } from "vitest";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { locateDiagnostics } from "../../src/diagnostics/locate.ts";
import { formatDiagnostic } from "../../src/diagnostics/render.ts";

function at(text: string, start: number, end: number, path = "A.java"): Diagnostic {
  return {
    code: "JT2001",
    severity: "error",
    message: "Bad.",
    hint: "Mend it.",
    span: { file: { path, text }, start, end },
  };
}

const render = (diagnostic: Diagnostic) => formatDiagnostic(locateDiagnostics([diagnostic])[0]).split("\n");

test("shows the place, the code, a frame and the hint", () => {
  expect(render(at("one\r\n\tint x = yy;\r\n", 14, 16))).toEqual([
    "A.java:2:10: error JT2001: Bad.",
    "  2 | \tint x = yy;",
    "    | \t        ^^",
    "  hint: Mend it.",
  ]);
});

test("marks the end of a file, and only the first line of a longer span", () => {
  expect(render(at("ab", 2, 2)).slice(1, 3)).toEqual(["  1 | ab", "    |   ^"]);
  expect(render(at("ab cd\nef", 3, 8)).slice(1, 3)).toEqual(["  1 | ab cd", "    |    ^^"]);
});

test("cuts a long line around the mark", () => {
  const [, shown, mark] = render(at(`${"x".repeat(5000)}Y${"x".repeat(5000)}`, 5000, 5001));
  expect(shown.length).toBeLessThan(200);
  expect(mark.indexOf("^")).toBe(shown.indexOf("Y"));
});

test("shows no control characters", () => {
  expect(render(at("\u001b[2J", 0, 1))[1]).toBe("  1 | \ufffd[2J");
});

test("sorts by file and position, and drops repeats", () => {
  const placeless: Diagnostic = { code: "JT5002", severity: "error", message: "Gone.", hint: "" };
  const sorted = locateDiagnostics([
    at("abc", 0, 1, "B.java"),
    at("abc", 2, 3),
    at("abc", 1, 2),
    at("abc", 2, 3),
    placeless,
  ]);
  expect(sorted.map((diagnostic) => formatDiagnostic(diagnostic).split(": ")[0])).toEqual([
    "javats",
    "A.java:1:2",
    "A.java:1:3",
    "B.java:1:1",
  ]);
});
