import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { runProcess, type RunOptions } from "../../scripts/support/processes.ts";
import { folderWith } from "../support/folders.ts";

const BIN = join(ROOT, "bin/javats.js");

const javats = (args: string[], options?: RunOptions) => runProcess(process.execPath, [BIN, ...args], options);
const program = (body: string, members = "", name = "Main") =>
  `public class ${name} {\n  public static void main(String[] args) throws Exception {\n${body}\n  }\n${members}\n}\n`;

describe("usage", () => {
  test("--help and --version", async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(await javats(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
    expect(await javats(["run", "--help"])).toEqual({
      status: 0,
      stdout: expect.stringContaining("Usage:"),
      stderr: "",
    });
  });

  test.each([
    ["", "A command is missing"],
    ["constructor", "is not a command"],
    ["run", "needs a path"],
    ["run A.java x", "Put -- before"],
    ["run A.java --main", "--main needs a class name"],
    ["run A.java --json", "run has no option --json"],
    ["build A.java", "needs an output folder"],
    ["build A.java -o --no-format", "-o needs a folder"],
    ["check A.java --json=1", "takes no value"],
  ])("`%s` exits 2", async (line, message) => {
    const outcome = await javats(line.split(" ").filter(Boolean));
    expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

describe("check", () => {
  test("reports each bad path", async () => {
    const cwd = folderWith({ "empty/notes.txt": "", "lib.jar": "PK" });
    const { status, stderr } = await javats(["check", "Gone.java", "empty", "lib.jar"], { cwd });
    expect([status, stderr.match(/JT\d+/g)]).toEqual([1, ["JT1112", "JT5002", "JT5004"]]);
  });

  test.each([
    ["a syntax error", "int x = ;", 1],
    ["a type error", 'int x = "";', 2],
    ["a JDK member that the runtime lacks", "new javax.swing.JButton();", "[23]"],
  ])("%s gives a code and a frame, but no stack", async (_, line, kind) => {
    const { status, stdout, stderr } = await javats(["check", "."], {
      cwd: folderWith({ "Main.java": program(line) }),
    });
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(new RegExp(`^Main\\.java:3:\\d+: error JT${kind}\\d{3}: `));
    expect(stderr).toContain(`  3 | ${line}\n`);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test("--json", async () => {
    const { status, stdout, stderr } = await javats(["check", "-", "--json"], { input: program("gone();") });
    expect([status, stderr]).toEqual([1, ""]);
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, diagnostics: [{ location: { file: "<stdin>", line: 3 } }] });
  });

  test("ends with what the runtime lacks, most used first", async () => {
    const input = program(
      `java.awt.Toolkit.getDefaultToolkit().beep(); java.awt.Toolkit.getDefaultToolkit(); "a".trim();`,
    );
    const { status, stderr } = await javats(["check", "-"], { input });
    expect([status, stderr.split("\n").slice(-4)]).toEqual([
      1,
      [
        "The runtime serves 1 of 4 calls to the JDK. What it lacks, by uses:",
        "  2  java.awt.Toolkit.getDefaultToolkit()",
        "  1  java.awt.Toolkit.beep()",
        "",
      ],
    ]);
    expect(JSON.parse((await javats(["check", "-", "--json"], { input })).stdout)).toMatchObject({
      missing: [{ name: "java.awt.Toolkit.getDefaultToolkit()", uses: 2 }, { uses: 1 }],
      jdkCalls: { "java.awt": { total: 3, missing: 3 }, "java.lang": { total: 1, missing: 0 } },
    });
  });

  test("deep nesting, and a file that is named twice", async () => {
    const cwd = folderWith({ "Main.java": program(`int x = ${"(".repeat(450)}1${")".repeat(450)};`) });
    expect(await javats(["check", ".", "Main.java"], { cwd })).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

describe("build and convert", () => {
  test("build writes a module a file, and an error leaves them as they are", async () => {
    const cwd = folderWith({
      "src/Box.java": "package shop; public class Box {}",
      "Bad.java": "class Bad { Gone g; }",
    });
    expect((await javats(["build", "src", "Bad.java", "-o", "out"], { cwd })).status).toBe(1);
    expect(existsSync(join(cwd, "out"))).toBe(false);
    expect(await javats(["build", "src", "-o", "out"], { cwd })).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readdirSync(join(cwd, "out/shop"))).toEqual(["Box.ts"]);
    const { stdout } = await javats(["convert", "src/Box.java"], { cwd });
    expect(stdout).toContain("export class Box");
    expect(stdout).toBe(readFileSync(join(cwd, "out/shop/Box.ts"), "utf8"));
  });

  test("--no-format leaves long lines", async () => {
    const input = `class Wide { Wide self() { return this${".self()".repeat(30)}; } }`;
    expect((await javats(["convert", "-", "--no-format"], { input })).stdout).toMatch(/^.{200}/m);
    expect((await javats(["convert", "-"], { input })).stdout).toMatch(/^ +\.self\(\)$/m);
  });
});

describe("run", () => {
  test("passes arguments, output and status through, and leaves no files", async () => {
    const body = `for (String arg : args) System.out.println("[" + arg + "]");
      for (int i = 0; i < 200000; i++) System.out.print("é123456789");
      System.err.print("note");
      try { System.exit(42); } finally { System.out.print("never"); }`;
    const TMPDIR = folderWith();
    const args = ["run", "-", "--", "--help", "", "a b", "--"];
    const { status, stdout, stderr } = await javats(args, { input: program(body), env: { TMPDIR } });
    expect([status, stderr, readdirSync(TMPDIR)]).toEqual([42, "note", []]);
    expect(stdout === `[--help]\n[]\n[a b]\n[--]\n${"é123456789".repeat(200000)}`).toBe(true);
  });

  test("gives the program standard input", async () => {
    const cwd = folderWith({
      "Main.java": program("for (int c; (c = System.in.read()) >= 0; ) System.out.println(c);"),
    });
    expect(await javats(["run", "Main.java"], { cwd, input: "aé" })).toEqual({
      status: 0,
      stdout: "97\n195\n169\n",
      stderr: "",
    });
  });

  test("outlives a closed pipe, as the JVM does", async () => {
    const cwd = folderWith({
      "Main.java": program("for (int i = 0; i < 500000; i++) System.out.println(i); System.exit(7);"),
    });
    const child = spawn(process.execPath, [BIN, "run", "."], { cwd });
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await once(child, "exit")).toEqual([7, null]);
  });

  test("an uncaught exception names Java lines, from as deep as the JVM goes", async () => {
    const members = `static int depth(int n) { return n == 0 ? 0 : depth(n - 1) + 1; }
      static void fail(boolean really) {
        if (really)
          throw new IllegalStateException("boom");
      }`;
    const cwd = folderWith({ "Main.java": program("System.out.println(depth(40000));\nfail(true);", members) });
    expect(await javats(["run", "Main.java"], { cwd })).toEqual({
      status: 1,
      stdout: "40000\n",
      stderr:
        'Exception in thread "main" java.lang.IllegalStateException: boom\n' +
        "\tat Main.fail(Main.java:9)\n\tat Main.main(Main.java:4)\n",
    });
  });

  test("--main and -ea", async () => {
    const cwd = folderWith({ "A.java": program("", "", "A"), "B.java": program('assert false : "checked";', "", "B") });
    expect(await javats(["run", "."], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining("JT5008") });
    expect((await javats(["run", ".", "--main", "B"], { cwd })).status).toBe(0);
    const { status, stderr } = await javats(["run", "-ea", "--main=B", "."], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringContaining("java.lang.AssertionError: checked")]);
  });
});

test("a crash is one coded line, with its stack only on request", async () => {
  const sabotage = 'if (!require("node:worker_threads").isMainThread) throw new Error("broken");';
  const cwd = folderWith({ "Main.java": program(""), "sabotage.cjs": sabotage });
  const crash = (JAVATS_DEBUG: string) =>
    runProcess(process.execPath, ["--require", "./sabotage.cjs", BIN, "check", "."], { cwd, env: { JAVATS_DEBUG } });
  expect((await crash("")).stderr).toMatch(/^javats: error JT5000: internal error: .*\n$/);
  expect((await crash("1")).stderr).toMatch(/^\s+at /m);
});

describe("prettier configuration", () => {
  const source = { "Box.java": "class Box { int size() { return 1; } }" };

  test("build follows the output folder's, and convert the working folder's", async () => {
    const cwd = folderWith({
      ...source,
      ".editorconfig": "[*]\nindent_style = tab\n",
      "out/.prettierrc": '{ "overrides": [{ "files": "*.ts", "options": { "semi": false } }] }',
    });
    expect(await javats(["build", "Box.java", "-o", "out"], { cwd })).toMatchObject({ status: 0, stderr: "" });
    expect(readFileSync(join(cwd, "out/Box.ts"), "utf8")).toContain("\t\treturn 1\n");
    expect((await javats(["convert", "Box.java"], { cwd })).stdout).toContain("\t\treturn 1;\n");
  });

  test("one that cannot be read is an error, and nothing is written", async () => {
    const cwd = folderWith({ ...source, ".prettierrc.json": "{ semi" });
    const { status, stderr } = await javats(["build", "Box.java", "-o", "out"], { cwd });
    expect(status).toBe(1);
    expect(stderr).toMatch(/error JT5012: .*\.prettierrc\.json/);
    expect(existsSync(join(cwd, "out"))).toBe(false);
  });
});
