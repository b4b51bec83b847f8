import { describe, expect, test } from "vitest";
import { transpile } from "../../src/index.ts";

const IMPORTS = ["util", "util.concurrent", "util.concurrent.atomic", "util.concurrent.locks"]
  .map((name) => `import java.${name}.*;`)
  .join("");
const START = "static void start() { new Thread().start(); }";
const NAP = "static void nap() { try { Thread.sleep(1); } catch (InterruptedException e) {} }";

/** The methods that have become generators, and the lines that have a warning. */
async function analyse(members, ...others) {
  const sources = [`${IMPORTS} public class A { ${members} }`, ...others].map((text, i) => ({
    path: `${"ABC"[i]}.java`,
    text,
  }));
  const { modules, diagnostics } = await transpile(sources, { format: false });
  expect(diagnostics.filter(({ code }) => code !== "JT4600")).toEqual([]);
  const text = modules.map((module) => module.text).join("");
  return {
    text,
    generators: [...text.matchAll(/\*(\w+)\$[<(]/g)].map(([, name]) => name).join(" "),
    warnings: diagnostics.length,
  };
}

describe("the methods that change form", () => {
  test.each([
    [
      "none, without a thread or a wait",
      `volatile boolean on; BlockingQueue<String> q; Lock lock;
       synchronized void f() throws Exception { while (!on) { q.put(q.take()); lock.lock(); Thread.yield(); } }`,
      "",
    ],
    ["none, where threads only start", `${START} synchronized int f() { return 1; }`, ""],
    ["a sleeper and its callers", `${NAP} void f() { nap(); } void g() { f(); } void h() {}`, "nap f g"],
    [
      "only the caller that a blocking Runnable reaches",
      `${NAP} void slow(Runnable r) { r.run(); } void quick(Runnable r) { r.run(); }
       void f() { slow(() -> nap()); } void g() { quick(() -> {}); new Thread(() -> nap()).start(); }`,
      "nap slow f",
    ],
    [
      "not the loops that advance by themselves, or look only at what no other thread can reach",
      `${START} static final Map<String, String> CACHE = new ConcurrentHashMap<>(); boolean end; A next;
       static boolean same(Object a, Object b) { return a.equals(b); } void share() { same(CACHE, this); }
       int find(Object[] all) { for (int i = 0; i < all.length; i++) if (same(all[i], this)) return i; return -1; }
       void walk(A a) { while (a != null) { CACHE.put("k", CACHE.get("k")); a = a.next; } }
       void drain() { Stack<A> own = new Stack<>(); while (!own.isEmpty()) own.pop(); }
       void step() { end = true; } void all() { while (!end) step(); }
       void poll() { while (CACHE.isEmpty()) step(); }`,
      "poll",
    ],
    [
      "not the override that cannot suspend",
      `${NAP} void f() { nap(); } static class B extends A { void f() {} } void g(B b) { b.f(); } void h(A a) { a.f(); }`,
      "nap f h",
    ],
    [
      "those that enter a monitor whose holder sleeps",
      `${NAP} final Object other = new Object(); synchronized void f() { nap(); } synchronized void g() {}
       static synchronized void h() {} void i() { synchronized (other) {} }`,
      "nap f g",
    ],
    [
      "not those whose monitor is given up to wait",
      `${START} synchronized void f() throws Exception { wait(); } synchronized void g() { notify(); }`,
      "f",
    ],
    [
      "those whose monitor is kept while waiting on another",
      `synchronized void f(String s) throws Exception { synchronized (s) { s.wait(); } } synchronized void g() {}`,
      "f g",
    ],
    [
      "those that take a lock whose holder sleeps",
      `${NAP} final Lock a = new ReentrantLock(), b = new ReentrantLock();
       void f() { a.lock(); try { nap(); } finally { a.unlock(); } } void g() { a.lock(); a.unlock(); }
       void h() { b.lock(); b.unlock(); }`,
      "nap f g",
    ],
    [
      "a loop that polls, and no other",
      `${START} volatile boolean on; AtomicInteger n; void f() { while (!on) {} }
       void g() { for (int i = 0; i < 9; i++) n.incrementAndGet(); } void h(int i) { while (i > 1) i /= 2; }
       void i() { int seen; do { seen = n.get(); } while (!n.compareAndSet(seen, seen * 2)); }`,
      "f",
    ],
    [
      "a forEach whose action sleeps, and no other",
      `${NAP} void f(List<String> all) { all.forEach(s -> nap()); } void g(List<String> all) { all.forEach(s -> {}); }`,
      "nap f",
    ],
  ])("are %s", async (_, members, expected) => {
    expect(await analyse(members)).toMatchObject({ generators: expected, warnings: 0 });
  });

  test("give no warning in a callback if they only may be polling", async () => {
    const { generators, warnings } = await analyse(
      `${START} volatile boolean on; int f() { while (!on) {} return 1; } void g(Optional<A> a) { a.map(A::f); }`,
    );
    expect([generators, warnings]).toEqual(["f", 0]);
  });

  test("are not in files that have nothing to do with the threads", async () => {
    const poller = "class B { volatile boolean on; void f() { while (!on) {} } }";
    expect((await analyse(START, poller)).generators).toBe("");
    expect((await analyse(`${START} void g() { new B().f(); }`, poller)).generators).toBe("g f");
  });
});

test.each([
  ["a constructor", "A() { nap(); }"],
  ["a static initializer", "static { nap(); }"],
  ["a field's initializer", "int n = f(); static int f() { nap(); return 1; }"],
  ["toString", 'public String toString() { nap(); return ""; }'],
  ["a callback", "void f(List<String> all) { all.removeIf(s -> { nap(); return true; }); }"],
])("waiting in %s is done in place, with a warning", async (_, members) => {
  const { text, warnings } = await analyse(`${NAP} ${members}`);
  expect(warnings).toBe(1);
  expect(text).toMatch(/blocking\(A\.\w+\$\(\)\)/);
});
