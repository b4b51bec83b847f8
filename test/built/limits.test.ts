import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { LAUNCHER, stage } from "../../scripts/support/run-case.ts";
import { typeErrors, writeProject } from "../../scripts/support/typecheck-output.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { transpile } from "../../src/index.ts";
import { compileOnAnyStack } from "../../src/project/compile-texts.ts";
import { readSources } from "../../src/project/read-sources.ts";
import { MAX_CALL_NESTING, MAX_CHAIN, MAX_FILE_BYTES, MAX_NESTING, MAX_TOKENS } from "../../src/syntax/limits.ts";
import { parse } from "../../src/syntax/parse.ts";
import { refusalOf } from "../../src/syntax/refusal.ts";
import { folderWith } from "../support/folders.ts";

const list = (count: number, item: (i: number) => string, separator: string) =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);

function codesOf(run: (report: (diagnostic: Diagnostic) => void) => unknown): string[] {
  const codes: string[] = [];
  run(({ code }) => codes.push(code));
  return codes;
}

const parsing = (code: string) =>
  codesOf((report) => parse({ path: "A.java", text: `class A { void f() { ${code} } }` }, report));

test.each([
  ["x = ", "(", "1", ")", ";"],
  ["", "{", "", "}", ""],
  ["", "if (b) ", ";", "", ""],
  ["", "a: ", ";", "", ""],
  ["x = ", "~", "1", "", ";"],
  ["x = ", "(int) ", "1", "", ";"],
  ["x = ", "b ? 1 : ", "1", "", ";"],
  ["", "x = ", "1", "", ";"],
  ["x = ", "a -> ", "1", "", ";"],
  ["", "List<", "A", ">", " x;"],
  ["int", "[]", "", "", " x;"],
  ["int[] x = ", "{", "", "}", ";"],
  ["", "class B {", "", "}", ""],
])("nesting has a limit: %s%s%s%s", (before, open, core, close, after) => {
  const nested = (depth: number) => parsing(before + open.repeat(depth) + core + close.repeat(depth) + after);
  expect(nested(100)).toEqual([]);
  expect(nested(MAX_NESTING + 1)).toEqual(["JT1221"]);
});

test("calls in arguments, chains, tokens and text have limits", () => {
  const calls = (depth: number) => parsing(`${"f(".repeat(depth)}1${")".repeat(depth)};`);
  expect([calls(MAX_CALL_NESTING), calls(MAX_CALL_NESTING + 1)]).toEqual([[], ["JT1221"]]);
  for (const chain of [(n = 0) => `x = 1${"+1".repeat(n)};`, (n = 0) => `a${".f()".repeat(n)};`]) {
    expect(parsing(chain(MAX_CHAIN + 1))).toEqual(["JT1404"]);
  }
  expect(parsing(`if (b);${"else if (b);".repeat(MAX_CHAIN + 1)}`)).toEqual(["JT1404"]);
  expect(parsing(";".repeat(MAX_TOKENS))).toEqual(["JT1403"]);
  expect(parsing(" ".repeat(MAX_FILE_BYTES))).toEqual(["JT1401"]);
});

test("a large or binary file is refused, and UTF-16 is not binary", () => {
  const folder = folderWith({ "Large.java": " ".repeat(MAX_FILE_BYTES + 1), "Zero.java": "\0".repeat(100) });
  expect(codesOf((report) => readSources([folder], report))).toEqual(["JT1401", "JT1402"]);
  expect(refusalOf("A.java", readFileSync(process.execPath).subarray(0, 10_000))?.code).toBe("JT1402");
  const wide = () => Buffer.from("class A { /* 一二三 */ }", "utf16le");
  for (const text of [wide(), wide().swap16(), Buffer.from("class A { char c = '\0'; }")]) {
    expect(refusalOf("A.java", text)).toBeUndefined();
  }
});

test.skipIf(process.platform === "win32")("input that never ends is refused", () => {
  const command = `yes "int x;" | "${process.execPath}" bin/javats.js check -`;
  expect(spawnSync(command, { shell: true, cwd: ROOT, encoding: "utf8" }).stderr).toContain("JT1401");
});

test("generated code is formatted, passes tsc and runs on an ordinary stack", async () => {
  const text = `class Main {
    static final int[] TABLE = {${list(50_000, String, ",")}};
    static int pick(int x) { ${list(2_001, (i) => `if (x == ${i}) return ${2 * i};`, " else ")} return -1; }
    public static void main(String[] args) {
      int x = args.length + 1;
      float f = x;
      System.out.println(${list(2_000, () => "x", " + ")});
      System.out.println(${list(400, () => "f", " + ")});
      System.out.println(new StringBuilder()${".append(x++)".repeat(1_000)}.indexOf("9991000"));
      System.out.println(${list(400, (i) => `x++ == ${1_200 + (i % 2) * 100}`, " || ")} ? x : -1);
      System.out.println(pick(1_999) + " " + TABLE[49_999]);
    }
  }`;
  const compilation = await compileOnAnyStack({
    sources: [{ path: "Main.java", text }],
    goal: "formatted",
    options: {},
  });
  expect(compilation.diagnostics).toEqual([]);
  const [typed, staged] = [folderWith({}), folderWith({})];
  writeProject(typed, compilation.modules);
  expect(await typeErrors(typed)).toEqual([]);
  expect(await stage(staged, compilation)).toBeUndefined();
  const { stdout } = spawnSync(process.execPath, [LAUNCHER, staged], { encoding: "utf8" });
  expect(stdout).toBe("2000\n400.0\n2886\n1301\n3998 49999\n");
});

test("the API translates code that is too deep for its caller's stack", () => {
  const script = `
    import { check } from ${JSON.stringify(pathToFileURL(join(ROOT, "dist/lib/index.js")))};
    const text = "class A { int x = " + "(".repeat(450) + "1" + ")".repeat(450) + "; }";
    console.log(JSON.stringify(await check([{ path: "A.java", text }])));`;
  const args = ["--stack-size=400", "--input-type=module", "-e", script];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout).toBe("[]\n");
});

test("comments instruct no tool, and nothing ends an HTML script", async () => {
  const directives = ["@ts-ignore", "@TS-NOCHECK", "/ <reference path='a' />", "# sourceMappingURL=a", "@__PURE__"];
  directives.push("prettier-ignore", "eslint-disable", "@jsx h", "</script>");
  const text = `${directives.map((directive) => `//${directive}\n/** ${directive} */\n`).join("")}
    class A { String f(int x) { return x > 0 ? "</SCRIPT><!--" : "<" + "/script>" + x; } }`;
  const { modules } = await transpile([{ path: "A.java", text }]);
  expect(modules[0].text).toContain("sourceMappingURL");
  expect(modules[0].text).not.toMatch(/@ts-|\/\/\/|# source|@__|-ignore\b(?<!ts-ignore)|-disable|@jsx|<\/script|<!--/i);
});

test("no file name leads out of the output folder, or onto another module", async () => {
  const { modules } = await transpile([
    { path: "../../...java", text: "class Up {}" },
    { path: "..\\..\\Case.java", text: "class Case {}" },
    { path: "/etc/CASE.java", text: "class CASE {}" },
  ]);
  expect(modules.map(({ path }) => path)).toEqual(["Up.ts", "Case2.ts", "CASE.ts"]);
});
