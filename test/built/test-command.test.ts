import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { keyOf, readReport } from "../../scripts/compare-tests/reports.ts";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { runProcess, type RunOptions } from "../../scripts/support/processes.ts";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { folderWith } from "../support/folders.ts";

const OUTCOMES = join(ROOT, "test/test-run/outcomes");
const EXAMPLE = join(ROOT, "examples/maven");

const javats = (args: string[], options?: RunOptions) =>
  runProcess(process.execPath, [join(ROOT, "bin/javats.js"), ...args], options);
const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
const verdicts = (path) =>
  Object.fromEntries(readReport(readFileSync(path, "utf8")).map((each) => [keyOf(each), each.type || each.status]));
const testClass = (name, members) => `import org.junit.jupiter.api.*;\nclass ${name} {\n${members}\n}\n`;

test("gives each test the outcome that JUnit gives it, and points at the Java", async () => {
  const cwd = folderWith();
  const before = filesIn(OUTCOMES);
  const { status, stdout, stderr } = await javats(["test", OUTCOMES, "--junit-xml", "out/report.xml"], { cwd });
  expect(stderr).toBe("");
  expect(verdicts(join(cwd, "out/report.xml"))).toEqual(verdicts(join(OUTCOMES, "recorded.xml")));
  expect([status, stdout.split("\n").at(-2)]).toEqual([1, "11 passed, 15 failed, 5 skipped"]);
  expect(stdout).toContain(`FAIL till.TillTest#throwsFromMainCode()
  java.lang.ArithmeticException: / by zero
      at till.Till.share(Till.java:12)
      at till.TillTest.throwsFromMainCode(TillTest.java:28)

`);
  expect(stdout).toContain(`
      at till.TillTest.failsAnAssertion(TillTest.java:23)
  Output:
    counting <coins> & notes
`);
  expect(filesIn(OUTCOMES)).toEqual(before);
});

test("goes on after an exit, a full heap and code that was not translated", async () => {
  const cwd = folderWith({
    "vitest.config.js": "throw new Error('The configuration was read.');",
    "src/test/java/ATest.java": testClass(
      "ATest",
      `@Test void exits() { System.exit(0); }
      @Test void hoards() { var all = new java.util.ArrayList<Object[]>(); while (true) all.add(new Object[100000]); }
      @Test void swallows() { try { new javax.swing.JFrame(); } catch (Throwable ignored) {} }
      @Test void passes() {}`,
    ),
    "src/test/java/BTest.java": testClass("BTest", "@BeforeAll static void up() { System.exit(1); } @Test void a() {}"),
    "src/test/java/CTest.java": testClass(
      "CTest",
      "@AfterAll static void down() { throw new Error(); } @Test void a() {}",
    ),
    "src/test/java/ETest.java": "class ETest extends org.gone.BaseTest {}",
    "src/test/java/FTest.java": "class FTest { @org.testng.annotations.Test void a() {} }",
    "src/test/java/DTest.java": "class DTest { @org.junit.jupiter.api.Test void ( }",
  });
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=200" };
  const { status, stderr } = await javats(["test", ".", "--junit-xml", "report.xml"], { cwd, env });
  expect(stderr).toContain("FTest.java:1:15: warning JT3512: javats does not run TestNG tests.");
  expect(status).toBe(1);
  expect(verdicts(join(cwd, "report.xml"))).toEqual({
    "ATest#exits": "JT5504",
    "ATest#hoards": "JT5503",
    "ATest#swallows": "UntranslatedError",
    "ATest#passes": "passed",
    "BTest#a": "JT5504",
    "CTest#a": "passed",
    "CTest#initializationError": "java.lang.Error",
    "ETest#initializationError": "JT3570",
    "DTest#initializationError": expect.stringMatching(/^JT1/),
  });
});

test("does not blame a test for the state that untranslated code has left", async () => {
  const members = `static boolean isBusy;
    @Test void a() { isBusy = true; org.gone.Log.write(); isBusy = false; }
    @Test void b() { Assertions.assertFalse(isBusy); }
    @Test void c() { org.gone.Log.write(); }
    @Test void d() { Assertions.fail(); }`;
  const cwd = folderWith({ "ATest.java": testClass("ATest", members) });
  await javats(["test", "ATest.java", "--junit-xml", "report.xml"], { cwd });
  expect(verdicts(join(cwd, "report.xml"))).toEqual({
    "ATest#a": "UntranslatedError",
    "ATest#b": "passed",
    "ATest#c": "UntranslatedError",
    "ATest#d": "org.opentest4j.AssertionFailedError",
  });
});

test("stops a test that loops, and runs the rest", async () => {
  const members = "@Test void a() {}\n@Test void b() { while (true) {} }\n@Test void c() {}";
  const cwd = folderWith({ "ATest.java": testClass("ATest", members) });
  const { stdout } = await javats(["test", "ATest.java", "--timeout", "2"], { cwd });
  expect(stdout).toMatch(
    /^FAIL ATest#b\(\)\n.*JT5502.*\n +at ATest.b\(ATest.java:4\)[^]*\n2 passed, 1 failed, 0 skipped\n$/,
  );
});

test("translates only what the filter's tests need, dependencies included", async () => {
  const cwd = folderWith({
    "app/src/test/java/ATest.java": testClass(
      "ATest",
      "@Test void one() { Assertions.assertEquals(1, lib.One.get()); } @Test void two() { Assertions.fail(); }",
    ),
    "app/src/test/java/BTest.java": testClass("BTest", "@Test void one() { missing(); }"),
    "lib/src/main/java/lib/One.java": `package lib;
      public class One { public static int get() { return 1; } void show() { new javax.swing.JFrame(); } }`,
  });
  expect(await javats(["test", "app", "--source-path", "lib", "--filter", "A*#one"], { cwd })).toEqual({
    status: 0,
    stdout: "1 passed, 0 failed, 0 skipped\n",
    stderr: "",
  });
});

test.each([
  ["JT5500", ["examples/Basket.java"]],
  ["JT5501", [OUTCOMES, "--filter", "Nothing"]],
  ["JT5002", ["gone"]],
])("finding no test is error %s", async (code, args) => {
  const outcome = await javats(["test", ...args], { cwd: ROOT });
  expect(outcome).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(code) });
});

test("the Maven example is current, and passes under plain Vitest", async () => {
  const { modules, diagnostics } = await compilePaths([join(EXAMPLE, "java")], "formatted", { tests: "include" });
  expect(diagnostics).toEqual([]);
  for (const { path, text } of modules) await expect(text).toMatchFileSnapshot(join(EXAMPLE, "typescript", path));
  const paths = modules.map(({ path }) => join(path)).sort();
  expect(filesIn(join(EXAMPLE, "typescript")).filter((path) => path.endsWith(".ts"))).toEqual(paths);

  const files = Object.fromEntries(modules.map(({ path, text }) => [path, text]));
  // Vitest leaves an installed package to Node, but would transform every module of a linked one.
  const config = "export default { test: { server: { deps: { external: [/dist.(runtime|testing)/] } } } };";
  const cwd = folderWith({ ...files, "package.json": '{ "type": "module" }', "vitest.config.js": config });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/javats"), "junction");
  symlinkSync(join(ROOT, "node_modules/vitest"), join(cwd, "node_modules/vitest"), "junction");
  const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
  const { status, stdout } = await runProcess(process.execPath, [vitest, "run", "--reporter=json"], { cwd });
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { numPassedTests: 5, numTotalTests: 5 }]);
});

test("build --no-tests writes only the main sources", async () => {
  const cwd = folderWith();
  await javats(["build", join(EXAMPLE, "java"), "-o", ".", "--no-tests", "--no-format"], { cwd });
  expect(filesIn(cwd)).toEqual([".javats-output.json", "bowling", join("bowling", "Game.ts")]);
});
