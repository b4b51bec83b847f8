// The cases in conformance/snippets prove how fragments behave. These pin their look, their errors and their limits.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { transpile } from "../../src/index.ts";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { compile } from "../../src/project/compile.ts";
import { expectGolden } from "../support/golden.ts";

const javats = (input: string, ...args: string[]) =>
  spawnSync(process.execPath, [join(ROOT, "bin/javats.js"), ...args], { input, encoding: "utf8" });

async function converted(text: string) {
  const { modules, diagnostics } = await transpile([{ path: "<stdin>", text }]);
  expect(diagnostics).toEqual([]);
  return modules[0].text;
}

test("one statement converts to one line", () => {
  expect(javats("int x = 7 / 2;\n", "convert", "-")).toMatchObject({
    stdout: "const x = (7 / 2) | 0;\n",
    stderr: "",
    status: 0,
  });
});

test("run passes the arguments, and a stack trace has the pasted lines", () => {
  const text = "int half(int n) {\n  return 1 / n;\n}\nSystem.out.println(args[0]);\nhalf(0);";
  const { stdout, stderr, status } = javats(text, "run", "-", "--", "first");
  expect([stdout, status]).toEqual(["first\n", 1]);
  expect(stderr).toContain("/ by zero\n\tat Main.half(<stdin>:2)\n\tat Main.main(<stdin>:5)\n");
});

test.each([
  ["7 / 2", "(7 / 2) | 0;\n"],
  ["int a = 1; return a + 1;", "const a = 1;\na + 1;\n"],
  ['String name = "x"', 'const name = "x";\n\nexport {};\n'],
  ["abstract boolean isEmpty();", "declare function isEmpty(): boolean;\n"],
  ["Thread.sleep(10);", 'import { promised, Thread } from "javats/runtime";\n\nawait promised(Thread.sleep$(10n));\n'],
  ["void main() {}", "export function main(): void {}\n"],
])("%s converts", async (java, typescript) => expect(await converted(java)).toBe(typescript));

test.each(["void main() { IO.println(this); }", "int a = f(); static int b = 5; int f() { return b; } void main() {}"])(
  "a compact file that could tell stays a class: %s",
  async (java) => expect(await converted(java)).toContain("class Main"),
);

test.each([
  ["int x = 1\nint y = 2;", "1:10 JT1201"],
  ["int x = 1; x + 1; x++;", "1:12 JT1205"],
  ["foo(1,", "1:7 JT1202"],
  ['String s = "a";\nvoid f() {\n  int n = s;\n}', "3:11 JT2101"],
  ["class A { void f() { int x = 1 } }", "1:31 JT1201"],
  ["class A { void f() { } } }", "1:26 JT1201"],
  ["public static main(String[] args) {}", "1:15 JT1211"],
  ["System.out.println(this);", "1:20 JT1302"],
  ["class A { List<Date> dates; }", "1:7 JT1301"],
  ["import java.util.List; class A { List<Date> dates; }", "1:39 JT2002"],
])("run of %j reports %s", async (text, expected) => {
  const { diagnostics } = await compile([{ path: "<stdin>", text }], "diagnostics", { fragments: "run" });
  expect(diagnostics.map(({ location, code }) => `${location?.line}:${location?.column} ${code}`)).toEqual([expected]);
});

test("a constructor alone shows its fields and its superclass", async () => {
  const text = "Shape(int sides, String name) { super(name); this.sides = sides; }";
  const options = { fragments: "convert", allowUnknown: true } as const;
  const { modules } = await compile([{ path: "<stdin>", text }], "formatted", options);
  expect(modules[0].text).toMatch(/class Shape extends ShapeBase {\n  sides: int/);
});

test("a file in a folder is no fragment", async () => {
  const folder = mkdtempSync(join(tmpdir(), "javats-fragment-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "Main.java");
  writeFileSync(file, "System.out.println(1);");
  const count = async (path: string) =>
    (await compilePaths([path], "diagnostics", { fragments: "run" })).diagnostics.length;
  expect([await count(file), await count(folder)]).toEqual([0, 1]);
});

test("the look of a fragment", () =>
  expectGolden(
    "fragment",
    `// Counts words.
    private static final int LIMIT = 2;
    Map<String, Integer> counts = new TreeMap<>(); // by word
    int skipped;

    /** Adds one word. */
    public void add(String word) {
        if (word.length() < LIMIT) skipped++;
        else this.counts.merge(word, 1, Integer::sum);
    }

    for (String word : args) add(word);
    if (skipped > 0) return;
    System.out.println(counts);`,
  ));
