import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { alignOutputs } from "../../src/compare/align.ts";
import { findJdk } from "../../src/compare/jdk.ts";
import { judge, type Run } from "../../src/compare/judge.ts";
import { showComparison } from "../../src/compare/terminal.ts";
import { folderWith } from "../support/folders.ts";

const run = (stdout: string | number[], more: Partial<Run> = {}): Run => ({
  stdout: Buffer.from(stdout as string),
  stderr: Buffer.alloc(0),
  status: 0,
  lineOfFrame: () => undefined,
  ...more,
});
const stopped = (stdout: string) => run(stdout, { status: undefined, stopped: "time" });
const threw = (text: string) =>
  run("", { status: 1, stderr: Buffer.from(`Exception in thread "main" ${text}\n\tat A.f(A.java:1)\n`) });

test.each([
  ["equal output", run("a\n"), run("a\n"), "same"],
  ["a missing line end", run("a\n"), run("a"), "different"],
  ["unlike invalid bytes", run([0xfe]), run([0xff]), "different"],
  ["a stop before a difference", run("ab"), stopped("a"), "inconclusive"],
  ["a stop after a difference", run("a"), stopped("ab"), "different"],
  ["two stops", stopped("a"), stopped("ab"), "inconclusive"],
  ["another message", threw("E: a\nb"), threw("E: a\nc"), "different"],
  [
    "the JVM's own message",
    threw('java.lang.NullPointerException: Cannot invoke "x"'),
    threw("java.lang.NullPointerException"),
    "same",
  ],
  [
    "a program's own message",
    threw("java.lang.NullPointerException: item"),
    threw("java.lang.NullPointerException"),
    "different",
  ],
  ["another class", threw('java.lang.NullPointerException: Cannot invoke "x"'), threw("java.lang.Error"), "different"],
])("%s", (_, jvm, typescript, verdict) => {
  expect(judge(jvm, typescript).verdict).toBe(verdict);
});

test("an added line does not shift those after it", () => {
  const rows = alignOutputs("a\nb\nc\nd\n", "a\nx\nb\nC\nd\n");
  expect(rows.map(({ left, right, isSame }) => `${left?.number ?? "-"}${isSame ? "=" : "!"}${right?.number}`)).toEqual([
    "1=1",
    "-!2",
    "2=3",
    "3!4",
    "4=5",
  ]);
});

test("the columns keep a late difference in sight, and spell out control characters", () => {
  const [jvm, typescript] = ["1", "2"].map((end) => run(`\x1B[2J\n${"x".repeat(200)}${end}\n`));
  const text = showComparison({ name: "a", args: [], diagnostics: [], ...judge(jvm, typescript) }, 25, {
    columns: 60,
    hasColor: false,
  });
  expect(text).toContain("\\u001b[2J");
  expect(text).toMatch(/^> 2 {2}…x+1 +│ …x+2$/m);
  expect(text).toContain("line 2, column 201");
});

test.skipIf(process.platform === "win32")("a JDK that is missing, old or without a compiler is refused", () => {
  const scripts = {
    old: "java.base@17.0.1\njdk.compiler@17.0.1",
    jre: "java.base@25",
    next: "java.base@26\njdk.compiler@26",
  };
  const folder = folderWith(
    Object.fromEntries(Object.entries(scripts).map(([name, text]) => [name, `#!/bin/sh\necho "${text}"`])),
  );
  for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755);
  const find = (...names: string[]) => findJdk(names.map((name) => join(folder, name)));
  expect(find("absent")).toMatchObject({ code: "JT5300" });
  expect(find("absent", "old")).toMatchObject({ code: "JT5301", message: expect.stringContaining("JDK 17") });
  expect(find("jre")).toMatchObject({ code: "JT5301", message: expect.stringContaining("without a compiler") });
  expect(find("old", "next")).toMatchObject({ version: 26 });
});
