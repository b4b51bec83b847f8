import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import type { ComparisonReport } from "../../src/compare/comparison.ts";
import { findJdk } from "../../src/compare/jdk.ts";
import { launchChromium } from "../support/chromium.ts";
import { folderWith } from "../support/folders.ts";
import { root } from "../support/jdk.ts";

const hasJdk = "java" in findJdk();
if (!hasJdk) console.warn("SKIPPED: the tests of compare need JDK 25. Set JAVA_HOME.");

function compare(cwd: string, args: string[], input = "", env = {}) {
  const command = [join(root, "bin/javats.js"), "compare", ...args];
  return spawnSync(process.execPath, command, { cwd, input, env: { ...process.env, ...env }, encoding: "utf8" });
}

function report(cwd: string, args: string[], input?: string, env?: object) {
  const { status, stdout } = compare(cwd, ["--json", ...args], input, env);
  const { comparisons } = JSON.parse(stdout) as ComparisonReport;
  return { status, comparisons, byName: Object.fromEntries(comparisons.map((each) => [each.name, each])) };
}

const SNIPPETS: Record<string, [java: string, output: string]> = {
  "shared-var": [
    'var names = new ArrayList<String>();\nvar first = names;\nint size() { return first.size(); }\nnames.add("a");\nsize()',
    "1\n",
  ],
  "void-call": [
    "int[] a = {2, 1}, b = a;\nint head() { return this.a[0]; }\nArrays.sort(b);\nSystem.out.println(head() >> 0)",
    "1\n",
  ],
  array: ["char c[] = {'a', 'b'};\nc", "[a, b]\n"],
  returns: ["int n = 3;\nif (n > 2) return n * 2;\nreturn 0;", "6\n"],
  switch: ['switch (2) { case 2 -> "two"; default -> "other"; }', "two\n"],
  "class-name": [
    "private record P(long x) {}\nSystem.out.println(P.class.getName() + new P(5000000000L));",
    "PP[x=5000000000]\n",
  ],
  constructor: [
    "Box(int n) { this.n = n; }\nint twice() { return n * 2; }\nSystem.out.println(new Box(4).twice());",
    "8\n",
  ],
  checked: [
    '@Override public int read() { return new StringReader("a").read(); }\nfinal int K = 97;\nboolean is(int c) { switch (c) { case K: return true; } return false; }\nStream.of(1).map(i -> is(read())).toList()',
    "[true]\n",
  ],
  "then-main": ['System.out.println(args.length);\nstatic void main() { System.out.println("main"); }', "0\nmain\n"],
  elided: [
    "class A {\n  static int f() {\n    ...\n  }\n  public static void main(String[] x) { System.out.println(“é”); f(); }\n}",
    "é\n",
  ],
  "own-exception": ['class Oops extends Exception { Oops() { super("a\\nb"); } }\nthrow new Oops();', ""],
  "object-method": [
    '@SuppressWarnings(("x")) public String toString() { return "mine"; }\ntoString() + this.toString()',
    "minemine\n",
  ],
  threads: [
    "int slow(int n) { Thread.sleep(1); return n + 1; }\nvar t = new Thread(() -> System.out.println(1));\nt.start();\nt.join();\nslow(1)",
    "1\n2\n",
  ],
  "null-access": ["String s = null;\ns.length()", ""],
};

describe.skipIf(!hasJdk)("compare", () => {
  test("every form of snippet runs on the JVM", () => {
    const files = Object.fromEntries(Object.entries(SNIPPETS).map(([name, [java]]) => [`${name}.java`, java]));
    const { status, byName } = report(folderWith(files), ["."]);
    for (const [name, [, stdout]] of Object.entries(SNIPPETS)) {
      const errors = byName[`${name}.java`].diagnostics.filter(({ severity }) => severity === "error");
      expect
        .soft({ errors, ...byName[`${name}.java`] }, name)
        .toMatchObject({ errors: [], verdict: "same", jvm: { stdout } });
    }
    expect(byName["own-exception.java"].jvm).toMatchObject({ exception: "Oops: a\nb", status: 1 });
    expect(status).toBe(0);
  });

  test("both sides get the same arguments, input, locale and time zone", () => {
    const java = `var line = new Scanner(System.in).nextLine();
      System.out.printf("%s %s %.1f %s%n", line, args[0], 1.5, ZonedDateTime.now().getOffset());`;
    const elsewhere = { TZ: "Asia/Tokyo", LC_ALL: "de_DE.UTF-8" };
    const { status, comparisons } = report(folderWith({ "a.java": java }), ["a.java", "--", "-é x"], "ü\n", elsewhere);
    expect(comparisons[0].typescript?.stdout).toBe("ü -é x 1.5 Z\n");
    expect(status).toBe(0);
  });

  test("a difference names the line that printed it", () => {
    const java =
      'show("a");\nSystem.out.print("t=");\nshow("" + System.nanoTime());\nvoid show(String s) {\n  System.out.println(s);\n}';
    const { status, stdout } = compare(folderWith(), ["-"], java);
    expect(stdout).toMatch(/^ {2}1 {2}a +│ a\n> 2 {2}t=\d+ +│ t=\d+$/m);
    expect(stdout).toMatch(
      /Different\. The output first differs at line 2.*\n {2}Printed by .*:5: System\.out\.println\(s\);/,
    );
    expect(status).toBe(1);
  });

  test("a folder gives a verdict for each program", () => {
    const folder = folderWith({
      "echo.java": "IO.println(IO.readln() + args[1]);",
      "echo.in": "in\n",
      "echo.args": "a\nb c\n",
      "app/Main.java": "class Main { public static void main(String[] a) { System.exit(Code.THREE); } }",
      "app/Code.java": "class Code { static int THREE = 3; }",
      "Uses.java": "class Uses { void main() { System.out.println(Helper.N); } }",
      "Helper.java": "class Helper { static int N = 7; }",
      "throws.java": 'int n = 1;\nthrow new Error("" + System.nanoTime());',
      "status.java": 'System.exit(System.getProperty("java.class.path", "").endsWith("classes") ? 4 : 5);',
      "flood.java": 'while (true) System.out.println("y");',
      "invalid.java": 'int n = "a";',
    });
    const { status, comparisons, byName } = report(folder, [".", "--max-output", "1000"]);
    expect(comparisons.map(({ name, verdict }) => `${name} ${verdict}`)).toEqual([
      "Uses.java same",
      "app same",
      "echo.java same",
      "flood.java inconclusive",
      "invalid.java error",
      "status.java different",
      "throws.java different",
    ]);
    expect(byName["echo.java"].jvm?.stdout).toBe("inb c\n");
    expect(byName.app.typescript?.status).toBe(3);
    expect(byName["flood.java"].typescript).toMatchObject({ stopped: "output", stdout: "y\n".repeat(500) });
    expect(byName["throws.java"].differences).toMatchObject([{ kind: "exception", java: { line: 2 } }]);
    expect(byName["status.java"].differences).toEqual([{ kind: "status" }]);
    expect(status).toBe(1);
  });

  test("what cannot be compared exits 2", () => {
    const folder = folderWith({
      "loop.java": "while (true) {}",
      "bad.java": "int n = ;",
      "odd.java": "@Missing class A { void main() {} }",
    });
    const loop = compare(folder, ["loop.java", "--timeout", "1"]);
    expect(loop).toMatchObject({ status: 2, stdout: expect.stringContaining("Both were stopped at the time limit") });
    expect(compare(folder, ["bad.java"])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("bad.java:1:9"),
    });
    expect(compare(folder, ["odd.java"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/JT5302.*odd\.java:1/),
    });
    const noJdk = compare(folder, ["loop.java"], "", { JAVATS_JDK: folder });
    expect(noJdk).toMatchObject({ status: 2, stderr: expect.stringMatching(/JT5300[^]*JAVA_HOME/) });
  });

  test("the page shows markup as text, links lines, and fits a narrow screen", async () => {
    const markup = "</td></script><img src=x onerror=alert(1)><b id=bold>&amp;";
    const java = `int n = args.length + 70000;\nSystem.out.println("${markup}");\nSystem.out.println(n * n);\nthrow new Error(args[0]);`;
    const folder = folderWith({ "a&b.java": java });
    expect(compare(folder, ["a&b.java", "--html", "out/page.html", "--", markup]).status).toBe(0);
    const file = join(folder, "out/page.html");
    expect(readFileSync(file, "utf8")).not.toContain("<img");
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ viewport: { width: 380, height: 800 } });
      const events: string[] = [];
      page
        .on("console", (message) => events.push(message.text()))
        .on("pageerror", ({ message }) => events.push(message));
      page.on("request", (request) => events.push(request.url()));
      await page.goto(pathToFileURL(file).href);
      expect(await page.locator("tbody tr").first().locator("td").allTextContents()).toEqual([
        "1",
        markup,
        "1",
        markup,
      ]);
      expect(await page.locator("tfoot").textContent()).toContain(`java.lang.Error: ${markup}`);
      expect(await page.locator("img, #bold").count()).toBe(0);
      await page.locator("ol").first().locator("li").nth(2).click();
      expect(await page.locator("ol").last().locator(".chosen").allTextContents()).toEqual([
        expect.stringContaining("Math.imul(n, n)"),
      ]);
      expect((await page.locator(".card.chosen").allTextContents()).join()).toContain("15.17.1");
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(380);
      expect(events).toEqual([pathToFileURL(file).href]);
    } finally {
      await browser.close();
    }
  });
});
