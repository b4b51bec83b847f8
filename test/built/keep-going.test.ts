import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { typeErrors, typeEscapes, writeProject } from "../../scripts/support/typecheck-output.ts";
import { transpile } from "../../src/index.ts";
import { expressionPass } from "../../src/lower/pass.ts";
import { warnStringIdentity } from "../../src/lower/passes/expressions/warn-string-identity.ts";
import { folderWith } from "../support/folders.ts";

const javats = (args: string[], cwd: string) =>
  runProcess(process.execPath, [join(ROOT, "bin/javats.js"), ...args], { cwd });

/** Each expression, and its text or that it reaches a stub. */
const STUB = "stub";
const PROBES: Record<string, string> = {
  GOOD: "4",
  MISSING: STUB,
  THROUGH_CALL: STUB,
  HALF_FILLED: STUB,
  SIZE: STUB,
  NONE: STUB,
  LATER: "5",
  "reset = 3": "3",
  "branch(false)": "7",
  "branch(true)": STUB,
  "false ? java.sql.DriverManager.getLoginTimeout() : 8": "8",
  "unassigned(true)": STUB,
  "unparsed()": STUB,
  "outside()": STUB,
  "take(null, null)": "2",
  "Coin.GOLD": "GOLD",
  "Coin.LEAD": STUB,
  "Coin.values()": STUB,
  "Panel.size()": "3",
  "new Panel()": STUB,
  'new Refusal("no")': STUB,
  "java.rmi.NotBoundException.class.getName()": STUB,
  "new Thawer()": STUB,
  '(Object) "text" instanceof java.rmi.NotBoundException': "false",
  "(Object) new Exception() instanceof java.rmi.NotBoundException": STUB,
  "new Task().get()": "ran",
  "new Unfinished()": STUB,
  "new Point(1, null)": "Point[x=1, owner=null]",
  "new Point(-1, null)": STUB,
  "new Main().new Heir()": STUB,
  "Registrar.NAME.length() + Registrar.count": STUB,
  "passOver()": "state",
  "swallow()": STUB,
  "Lost.go()": STUB,
  "Math.abs(-1)": STUB,
};

const FILES = {
  "a/Lost.java": "package a;\nclass Lost { static int go( { } }\n",
  "a/Math.java": "package a;\nclass Math { static int abs(int i) { return 0; } int }\n",
  "a/Main.java": `package a;
import java.util.*;
import java.util.function.Supplier;
import org.acme.*;
import java.nowhere.Gone;

public class Main {
  static final int GOOD = Integer.parseInt("4");
  static final Object MISSING = java.sql.DriverManager.getDrivers();
  static final Object THROUGH_CALL = make();
  static final Map<String, Object> HALF_FILLED = new HashMap<>();
  static { HALF_FILLED.put("a", 1); HALF_FILLED.put("b", Factory.make()); }
  static final int SIZE = HALF_FILLED.size();
  static final java.sql.Blob[] NONE = {};
  static int reset = outside();
  static final int LATER = GOOD + 1;
  static Gone gone;

  static Object make() { return Factory.make(); }
  static int take(Gone gone) { return 1; }
  static int take(Widget one, List<Widget> more) { return 2; }
  static int branch(boolean b) { if (b) { int x = nmae; return x; } return 7; }
  static int unassigned(boolean b) { int x; if (b) x = 1; return x; }
  static int unparsed() { return 1 +; }
  static native int outside();
  static String passOver() {
    try { throw new IllegalStateException("state"); }
    catch (WidgetException e) { return "widget"; }
    catch (RuntimeException e) { return e.getMessage(); }
  }
  static int swallow() { try { return outside(); } catch (Throwable t) { return 0; } }

  enum Coin { GOLD(1), LEAD(weight); Coin(int i) {} }
  static class Panel extends Widget { static int size() { return 3; } @Override public void draw() { super.draw(); } }
  static class Refusal extends java.rmi.NotBoundException { Refusal(String reason) { super(reason); } }
  static class Task implements java.rmi.Remote, Listener, Supplier<String> { public String get() { return "ran"; } }
  static class Thawer extends javax.sound.sampled.AudioInputStream { Thawer() { super(null); } }
  static class Unfinished implements Runnable {}
  record Point(int x, Widget owner) { Point { if (x < 0) { complain(); } } }
  class Base { Base(int x) {} }
  class Heir extends Base { Heir() { super("s"); } }
  static class Registry { static final List<Object> ALL = new ArrayList<>(); }
  static class Registrar {
    static final String NAME = "r";
    static int count = Integer.parseInt("1");
    static { Registry.ALL.add(Factory.make()); }
  }

  static void show(Supplier<Object> probe) {
    Object result = "${STUB}";
    try { result = probe.get(); } catch (Throwable t) { result = t; } finally { System.out.println(result); return; }
  }
${Object.keys(PROBES)
  .map((probe, i) => `  static Object probe${i}() { return ${probe}; }`)
  .join("\n")}
  public static void main(String[] args) {
${Object.keys(PROBES)
  .map((_, i) => `    show(Main::probe${i});`)
  .join("\n")}
  }
}
`,
};

describe("a source set with every kind of error", () => {
  let result: Awaited<ReturnType<typeof transpile>>;
  beforeAll(async () => {
    const sources = Object.entries(FILES).map(([path, text]) => ({ path, text }));
    result = await transpile(sources, { keepGoing: true, format: false });
  }, 60_000);

  test("runs up to each stub, and fails though the program discards the errors", async () => {
    const { status, stdout, stderr } = await javats(["run", ".", "--keep-going"], folderWith(FILES));
    const lines = stdout.split("\n");
    expect(Object.fromEntries(Object.keys(PROBES).map((probe, i) => [probe, lines[i]]))).toEqual(PROBES);
    expect(stderr).toContain("  a.Main.branch(boolean): JT2001 Cannot find the name nmae.\n");
    expect(stderr).toMatch(/reached untranslated code: Main.java:9: error JT3001: .*getDrivers\(\)\.\n$/);
    expect(status).toBe(1);
  });

  test("passes tsc", async () => {
    const folder = folderWith();
    writeProject(folder, result.modules);
    expect([...(await typeErrors(folder)), ...typeEscapes(result.modules)]).toEqual([]);
  });

  test("lists the stubs and the lost files, and no member that is whole", () => {
    const codes = Object.fromEntries(result.untranslated!.map(({ name, diagnostic }) => [name, diagnostic.code]));
    expect(codes).toMatchObject({
      "a/Lost.java": "JT1201",
      "a.Main.MISSING": "JT3001",
      "a.Main static {}": "JT3570",
      "a.Main.unparsed()": "JT1201",
      "a.Main.Unfinished": "JT2810",
      "new a.Main.Heir()": "JT2201",
    });
    expect(Object.keys(codes).filter((name) => /GOOD|passOver|take\(Widget/.test(name))).toEqual([]);
  });
});

test("a stub that another thread reaches ends the program, and stubs that can suspend pass tsc", async () => {
  const text = `public class Main {
    static class Base { public int f() throws Exception { Thread.sleep(1); return 1; } }
    static class Unparsed extends Base { public int f() throws Exception { return 1 +; } }
    static int broken() throws Exception { Thread.sleep(1); return Missing.value(); }
    public static void main(String[] args) throws Exception {
      System.out.println(new Base().f());
      try { java.util.concurrent.Executors.newCachedThreadPool().submit(Main::broken).get(); }
      catch (Throwable t) { System.out.println("swallowed"); }
    }
  }`;
  const { status, stdout, stderr } = await javats(["run", ".", "--keep-going"], folderWith({ "Main.java": text }));
  expect([status, stdout]).toEqual([1, "1\n"]);
  expect(stderr).toContain("reached untranslated code: Main.java:4: error JT3570");
  const folder = folderWith();
  writeProject(folder, (await transpile([{ path: "Main.java", text }], { keepGoing: true, format: false })).modules);
  expect(await typeErrors(folder)).toEqual([]);
});

test("code without errors comes out as it does otherwise", async () => {
  const text = `import java.util.*;
    class A { static final List<String> ALL = new ArrayList<>(List.of("a")); static int n = Math.max(ALL.size(), 2); }`;
  const sources = [{ path: "A.java", text }];
  const plain = await transpile(sources, { format: false });
  expect(await transpile(sources, { format: false, keepGoing: true })).toEqual({ ...plain, untranslated: [] });
});

test("a failure of the compiler costs one member", async () => {
  const text = `class A { boolean bad(String s) { return s == s.trim(); } int good() { return 12; } }`;
  const failing = expressionPass("failing", {}, (e) => {
    if (e.kind === "binary") throw new Error("Out of order");
    return e;
  });
  const spy = vi.spyOn(warnStringIdentity, "run").mockImplementation(failing.run);
  onTestFinished(() => spy.mockRestore());
  const { modules, untranslated } = await transpile([{ path: "A.java", text }], { format: false, keepGoing: true });
  expect(untranslated?.map(({ name, diagnostic }) => [name, diagnostic.code])).toEqual([["A.bad(String)", "JT3571"]]);
  expect(modules[0].text).toMatch(/throw untranslated\(.*Out of order[^]*return 12;/);
});

test("build writes all and exits 1, but stops at a missing path", async () => {
  const cwd = folderWith({ "A.java": "class A { int f() { return g(); } }" });
  const stopped = await javats(["build", "A.java", "Gone.java", "-o", "out", "--keep-going"], cwd);
  expect([stopped.status, existsSync(join(cwd, "out/A.ts"))]).toEqual([1, false]);
  const kept = await javats(["build", "A.java", "-o", "out", "--keep-going", "--no-format"], cwd);
  expect([kept.status, existsSync(join(cwd, "out/A.ts"))]).toEqual([1, true]);
});
