import { expect, test } from "vitest";
import type { Module } from "../../src/emit/tree.ts";
import { IncrementalChecker } from "../../src/incremental/check-again.ts";
import { createLoweringSteps } from "../../src/incremental/lower-again.ts";
import { createRecall } from "../../src/incremental/recall.ts";
import { compile } from "../../src/project/compile.ts";
import { NO_SHORTCUTS, type Shortcuts } from "../../src/project/shortcuts.ts";

test("an edit is followed to its users and to changed answers, and no further", async () => {
  const checker = new IncrementalChecker();
  const recall = createRecall();
  let translated: string[] = [];
  const shortcuts: Shortcuts = {
    ...NO_SHORTCUTS,
    check: checker.check,
    lowering: createLoweringSteps(() => checker.users),
    recall: (subject, step, report, work) =>
      recall(subject, step, report, (own) => {
        if (step.startsWith("emit")) translated.push((subject as Module).path);
        return work(own);
      }),
  };
  const files = new Map<string, { path: string; text: string }>();
  async function after(bodies: Record<string, string>) {
    for (const [name, body] of Object.entries(bodies))
      files.set(name, { path: `${name}.java`, text: `class ${name} { ${body} }` });
    translated = [];
    const sources = [...files.values()];
    expect(await compile(sources, "unformatted", { shortcuts })).toEqual(await compile(sources, "unformatted"));
    return translated;
  }

  await after({ Low: "static void take(String s) {}", High: 'void f() { Low.take("a"); }', Apart: "int n;" });
  expect(await after({})).toEqual([]);
  expect(await after({ High: 'void f() { Low.take("b"); }' })).toEqual(["High.ts"]);
  expect(await after({ High: "void f() { Low.take(null); }" })).toEqual(["Low.ts", "High.ts"]);
  expect(await after({ Low: "static void take(Object s) {}" })).toEqual(["Low.ts", "High.ts"]);
  expect(await after({ Added: "" })).toEqual(["Added.ts"]);
  expect(await after({ Added: "Object f(Class<?> c) { return c.getFields(); }" })).toContain("Apart.ts");
});

test("an edit that makes a method start or stop suspending reaches all that it changes", async () => {
  const NAP = "try { Thread.sleep(1); } catch (InterruptedException e) {}";
  const steps = [
    {
      Low: "public class Low { static volatile boolean done; public void step() {} static boolean isDone() { return false; } }",
      Sub: "public class Sub extends Low { @Override public void step() {} }",
      Mid: "public class Mid { public static synchronized void go(Low low) { low.step(); } }",
      High: "public class High { public void f() { Mid.go(new Low()); } public void g() { synchronized (Mid.class) {} } }",
      Poll: "public class Poll { public int f(int n) { while (!Low.isDone()) n++; return n; } }",
      Runs: "public class Runs { public static void run(Runnable task) { task.run(); } }",
      Start: "class Start {}",
    },
    { Sub: `public class Sub extends Low { @Override public void step() { ${NAP} } }` },
    { Start: "class Start { void f() { new Thread(() -> new High().f()).start(); } }" },
    {
      Low: "public class Low { static volatile boolean done; public void step() {} static boolean isDone() { return done; } }",
    },
    { Start: "class Start { void f() { Runs.run(() -> new High().f()); } }" },
    { Sub: "public class Sub extends Low { @Override public void step() {} }" },
  ];
  const checker = new IncrementalChecker();
  const lowering = createLoweringSteps(() => checker.users);
  const shortcuts = { ...NO_SHORTCUTS, check: checker.check, lowering, recall: createRecall() };
  const files = new Map();
  const suspending = [];
  for (const step of steps) {
    for (const [name, text] of Object.entries(step)) files.set(name, { path: `${name}.java`, text });
    const cold = await compile([...files.values()], "unformatted");
    expect(await compile([...files.values()], "unformatted", { shortcuts })).toEqual(cold);
    suspending.push(
      cold.modules.flatMap(({ path, text }) => (text.includes("yield*") ? path.slice(0, -3) : [])).join(),
    );
  }
  expect(suspending).toEqual([
    "",
    "Sub,Mid,High",
    "Sub,Mid,High,Start",
    "Sub,Mid,High,Poll,Start",
    "Sub,Mid,High,Runs,Start",
    "",
  ]);
});

test("tests, Lombok and libraries come out of a session as they do cold", async () => {
  const library = { name: "boxes" };
  const box = { path: "Box.java", text: "package lib; public class Box { public String get() { return null; } }" };
  const { manifest } = await compile([box], "unformatted", { linkage: { library } });
  const steps = [
    { Bean: "@lombok.Getter public class Bean { String s = new lib.Box().get(); }", Other: "class Other {}" },
    { Check: "class Check { @org.junit.jupiter.api.Test void reads() { new Bean().getS().trim(); } }" },
    { Bean: '@lombok.Getter public class Bean { String s = "a"; }' },
    { Other: "class Other { Object o = new Check(); }" },
  ];
  for (const linkage of [{ library: { name: "beans" }, manifests: [JSON.parse(manifest!)] }, undefined]) {
    const checker = new IncrementalChecker();
    const lowering = createLoweringSteps(() => checker.users);
    const shortcuts = { ...NO_SHORTCUTS, check: checker.check, lowering, recall: createRecall() };
    const files = new Map(linkage ? [] : [["Box", box]]);
    for (const step of steps) {
      for (const [name, text] of Object.entries(step)) files.set(name, { path: `${name}.java`, text });
      const cold = await compile([...files.values()], "unformatted", { linkage });
      expect(cold.diagnostics).toEqual([]);
      expect(await compile([...files.values()], "unformatted", { linkage, shortcuts })).toEqual(cold);
    }
  }
});
