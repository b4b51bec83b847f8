import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { runtimeFor } from "../../src/project/runtime-parts.ts";
import { folderWith } from "../support/folders.ts";

const program = (body) =>
  `public class Main {\n  public static void main(String[] args) throws Exception {\n${body}\n  }\n}\n`;

function project(files, env = {}) {
  const cwd = folderWith(files);
  const cache = join(cwd, ".cache");
  const paths = () => (existsSync(cache) ? readdirSync(cache).map((name) => join(cache, name)) : []);
  return {
    cwd,
    paths,
    /** An entry is replaced whole, so one that was only read keeps its inode. */
    entries: () => paths().map((path) => `${path} ${statSync(path).ino}`),
    run: (...args) =>
      runProcess(process.execPath, [join(ROOT, "bin/javats.js"), "run", ...args], {
        cwd,
        env: { JAVATS_CACHE_DIR: cache, ...env },
      }),
  };
}

test("a cached program gives the same warnings and trace, until it is edited or the entry is damaged", async () => {
  const body = 'System.out.println(args.length);\nthrow new IllegalStateException("one");';
  const { cwd, paths, entries, run } = project({ "Other.java": program(body) });
  const first = await run("Other.java", "--no-cache");
  expect(first.stderr).toMatch(/warning[^]*one\n\tat Main\.main\(\w+\.java:4\)/);
  expect(entries()).toEqual([]);

  expect(await Promise.all([run("Other.java"), run("Other.java")])).toEqual([first, first]);
  const written = entries();
  expect(written).toHaveLength(1);
  expect(await run("Other.java", "--", "a")).toEqual({ ...first, stdout: "1\n" });
  expect(entries()).toEqual(written);

  writeFileSync(paths()[0], readFileSync(paths()[0], "utf8").replaceAll("one", "bad"));
  expect(await run("Other.java")).toEqual(first);
  writeFileSync(join(cwd, "Other.java"), program(body.replace("one", "two")));
  expect((await run("Other.java")).stderr).toContain("IllegalStateException: two");
});

test("code caches that V8 rejects are made again in the user's folder, once", async () => {
  const files = { "Main.java": program('System.out.println("Hello");') };
  const { entries, run } = project(files, { NODE_OPTIONS: "--max-old-space-size=999" });
  const hello = { status: 0, stdout: "Hello\n", stderr: "" };
  expect(await run("Main.java")).toEqual(hello);
  // The command line, the compiler, the runtime and the program.
  const written = entries();
  expect(written).toHaveLength(4);
  expect(await run("Main.java")).toEqual(hello);
  expect(entries()).toEqual(written);
});

test("V8 accepts the package's code caches, although a run changes its flags", async () => {
  const { entries, run } = project({ "Main.java": program('System.out.println("Hello");') });
  expect((await run("Main.java")).stdout).toBe("Hello\n");
  // The program alone.
  expect(entries()).toHaveLength(1);
});

test("a program gets the smallest part of the runtime that it can use", async () => {
  const partFor = (names) =>
    /loadRuntime\("(\w+)"\)/.exec(runtimeFor([`import { ${names} } from "javats/runtime";`]))[1];
  expect(["TinySystem as System, at,\n", "System, HashMap", "Pattern", "LocalDate", "Class"].map(partFor)).toEqual([
    "tiny",
    "basic",
    "common",
    "whole",
    "whole",
  ]);
  expect(runtimeFor(['import * as all from "javats/runtime";'])).toBeUndefined();

  const body = 'System.out.println(Class.forName("java.time.Year").getSimpleName());';
  expect((await project({ "Main.java": program(body) }).run("Main.java")).stdout).toBe("Year\n");
});
