import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findJdk } from "../../src/compare/jdk.ts";
import type { MethodComparison } from "../../src/compare/method/compare-methods.ts";
import { folderWith } from "../support/folders.ts";
import { root } from "../support/jdk.ts";

const hasJdk = "java" in findJdk();
if (!hasJdk) console.warn("SKIPPED: the tests of compare --method need JDK 25. Set JAVA_HOME.");

const javats = (cwd: string, words: string) =>
  spawnSync(process.execPath, [join(root, "bin/javats.js"), ...words.split(" ")], { cwd, encoding: "utf8" });

function compare(cwd: string, words: string) {
  const { status, stdout } = javats(cwd, `compare --json --timeout 20 ${words}`);
  return { status, ...(JSON.parse(stdout) as MethodComparison) };
}

const MATHS = `class Maths {
  static int mid(int a, int b) { return (a + b) / 2; }
  static int hash(String s) {
    int h = 0;
    for (int i = 0; i < s.length(); i++) h = 31 * h + s.charAt(i);
    return h;
  }
}`;

const NAIVE = `export const mid = (a: number, b: number): number => Math.trunc((a + b) / 2);
export function hash(s: string): number {
  let h = 0;
  for (let i = 0; i < s.length; i++) h = 31 * h + s.charCodeAt(i);
  return h;
}`;

const KINDS = `import java.util.*;
class Kinds {
  enum Color { RED, DARK_GREEN }
  private static class Inner {
    private static long f(long a) { return a / 3; }
    static String f(char c, boolean twice) { return twice ? "" + c + c : "" + c; }
    static void f(int[] a, List<Integer> into, Color c) { Arrays.sort(a); into.add(c.ordinal()); System.out.println(a.length); }
    static Map<String, Double> f(double a, float b, Short c, String... keys) { return Map.of("" + keys.length, a * b + c); }
  }
}`;

const PLAIN_KINDS = `enum Color { Red, DarkGreen }
export class Inner {
  static f_long(a: number) { return Number(BigInt(a) / 3n); }
  static f(c: string, twice: boolean) { return c.repeat(twice ? 2 : 1); }
  static f_intArray_List_Color(a: number[], into: number[], c: Color) {
    a.sort((x, y) => x - y);
    if (c === null) throw new Error("no color");
    into.push(c);
    console.log(a.length);
  }
}
export function f(a: number, b: number, c: number | null, ...keys: string[]) {
  if (c === null) throw new Error("no number");
  return { [keys.length]: a * b + c };
}`;

describe.skipIf(!hasJdk)("compare --method", () => {
  test("finds and shrinks the overflow in a hand-written mean, as the manual shows", () => {
    const folder = folderWith({ "Maths.java": MATHS, "maths.ts": NAIVE });
    const words = "compare Maths.java --method Maths.mid --against maths.ts";
    const { status, stdout } = javats(folder, words);
    expect(status).toBe(1);
    expect(stdout).toContain("  mid(1, 2147483647)\n");
    expect(readFileSync(join(root, "docs/compare-method.md"), "utf8")).toContain(`$ javats ${words}\n${stdout}\`\`\``);
  });

  test("finds and shrinks a hash that lacks wrapping", () => {
    const folder = folderWith({ "Maths.java": MATHS, "maths.ts": NAIVE });
    const { status, methods } = compare(folder, "Maths.java --method Maths.hash --against maths.ts");
    expect(status).toBe(1);
    expect(methods[0].difference).toMatchObject({
      aspect: "result",
      arguments: ['"aaaaaa"'],
      java: { value: "-1425372064" },
      typescript: { value: "2869595232" },
    });
  });

  test.each(["mid", "hash"])("finds no fault in the translation of %s, made afresh or built", (name) => {
    const folder = folderWith({ "Maths.java": MATHS });
    expect(javats(folder, "build Maths.java -o out").status).toBe(0);
    for (const against of ["", " --against out/Maths.ts"]) {
      const result = compare(folder, `Maths.java --method Maths.${name}${against}`);
      expect(result).toMatchObject({ status: 0, methods: [{ compared: 1000, skipped: 0 }] });
    }
  });

  test("private overloads agree with their translation and with plain code, until an argument differs", () => {
    const folder = folderWith({ "Kinds.java": KINDS, "plain.ts": PLAIN_KINDS });
    expect(javats(folder, "build Kinds.java -o out").status).toBe(0);
    const aspects = (against: string) =>
      compare(folder, `Kinds.java --method Inner.f --count 200${against}`).methods.map(
        ({ compared, difference }) => difference?.aspect ?? compared,
      );
    expect(aspects("")).toEqual([200, 200, 200, 200]);
    expect(aspects(" --against out/Kinds.ts")).toEqual([200, 200, 200, 200]);
    expect(aspects(" --against plain.ts")).toEqual([200, 200, 200, 200]);
    writeFileSync(join(folder, "plain.ts"), PLAIN_KINDS.replace("(x, y) => x - y", "").replace("2 : 1", "2 : -1"));
    expect(aspects(" --against plain.ts")).toEqual([200, "exception", "arguments", 200]);
  });

  test("methods that can suspend agree, whether public, private or in a snippet", () => {
    const body = "{ return CompletableFuture.supplyAsync(() -> 100 / a).get(); }";
    const folder = folderWith({
      "Later.java": `import java.util.concurrent.*;
        public class Later {
          public static int f(int a) throws Exception ${body}
          private static long f(long a) throws Exception ${body}
        }`,
      "Snippet.java": `private int f(int a) throws Exception ${body}`,
    });
    const same = { compared: 30, skipped: 0 };
    expect(compare(folder, "Later.java --method f --count 30")).toMatchObject({ status: 0, methods: [same, same] });
    expect(compare(folder, "Snippet.java --method f --count 30")).toMatchObject({ status: 0, methods: [same] });
  });

  test("a snippet's statements run before its method", () => {
    const folder = folderWith({
      "s.java": "enum E { A, B }\nint[] t = {3, 4};\nt[0]++;\nint delete(E e, int i) { return t[i] + e.ordinal(); }",
    });
    expect(compare(folder, "s.java --method delete --count 50")).toMatchObject({
      status: 0,
      methods: [{ compared: 50 }],
    });
  });

  test("an endless loop is skipped in the Java, and a difference in the TypeScript alone", () => {
    const folder = folderWith({
      "A.java": "class A { static int f(byte b) { while (b == 0) {} return b; } }",
      "a.ts": "export function f(b: number) { while (b === 1); return b; }",
    });
    const { status, stdout } = javats(folder, "compare A.java --method A.f --against a.ts --timeout 3");
    expect(status).toBe(1);
    expect(stdout).toMatch(/f\(1\)\n.*returned 1\n.*did not end within the time limit\n {2}Skipped 1 input /);
  });

  test.each([
    ["--method A.g", "JT5330"],
    ["--method A.file", "JT5332"],
    ["--method A.any", "JT5333"],
    ["--method A.f --against other.ts", "JT5334"],
    ["--method A.f --against broken.ts", "JT5335"],
    ["--method A.f --against throws.ts", "JT5335"],
  ])("%s cannot be compared", (words, code) => {
    const folder = folderWith({
      "A.java": "class A { static void f() {} static void file(java.io.File f) {} static Object any() { return 1; } }",
      "other.ts": "export function g() {}",
      "broken.ts": "export function f( {",
      "throws.ts": "export function f() {} throw new Error('no');",
    });
    const { status, stderr } = javats(folder, `compare A.java ${words}`);
    expect([status, /JT\d+/.exec(stderr)?.[0]]).toEqual([2, code]);
  });
});
