import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, TSC } from "../../scripts/support/build-parts.ts";
import { findCases } from "../../scripts/support/cases.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { failureOf } from "../../scripts/support/run-case.ts";
import { compileInLayers } from "../../scripts/support/split-case.ts";
import { typeErrors, writeProject } from "../../scripts/support/typecheck-output.ts";
import { folderWith } from "../support/folders.ts";

const SPLIT = ["libraries", "language/07-packages", "language/09-interfaces", "language/12-execution"];

test("cases that are built as a chain of libraries behave as the JVM does, and pass tsc --strict", async () => {
  const [failures, modules] = [[], []];
  for (const testCase of SPLIT.flatMap((folder) => findCases(join(ROOT, "test/conformance", folder)))) {
    const compilation = await compileInLayers(testCase.path);
    if (!compilation) continue;
    const failure = await failureOf(testCase, compilation, 50_000);
    if (failure) failures.push(`${testCase.name}: ${failure}`);
    modules.push(...compilation.modules.map(({ path, text }) => ({ path: `${testCase.name}/${path}`, text })));
  }
  expect(failures).toEqual([]);
  expect(modules.map(({ path }) => path)).toContain("libraries/edges/layer2/shop/Basket.ts");
  const folder = folderWith();
  writeProject(folder, modules);
  expect(await typeErrors(folder)).toEqual([]);
});

const MAPPED = {
  "lib/package.json": JSON.stringify({
    name: "shop",
    type: "module",
    exports: { "./*": "./out/*", "./*.js": "./out/*.ts" },
  }),
  "lib/javats.config.json": JSON.stringify({
    sources: ["java"],
    sourcePath: ["declarations"],
    output: "out",
    library: true,
    mappings: {
      "shop.Clock": "./hand/clock.ts",
      "shop.io.*": "./hand/*.ts",
      "shop.Paths": { module: "node:path", export: "*" },
      "shop.Shout": { module: "shout", export: "default" },
      "shop.Host#*": "./hand/host.ts",
      "shop.Host#pad(java.lang.String,int)": { module: "./hand/host.ts", export: "padText" },
    },
  }),
  "lib/java/shop/Clock.java": `package shop;
    import org.absent.Quartz;
    public class Clock {
      static { System.out.println("never runs"); }
      public Clock(long start) { Quartz.start(); }
      public long now() { return Quartz.read(); }
      public String show() { return "Java's"; }
      public String show(int width) { return "Java's"; }
    }`,
  "lib/java/shop/io/Store.java": `package shop.io; public class Store { public static int sum(int... all) { return 0; } }`,
  "lib/declarations/shop/Paths.java":
    "package shop; public class Paths { public static native String basename(String path); }",
  "lib/declarations/shop/Shout.java":
    "package shop; public class Shout { public static native String loud(String text); }",
  "lib/java/shop/Host.java": `package shop;
    public class Host {
      public String name = "host";
      public static native String pad(String text, int width);
      public static synchronized native long pad(long value);
      public native void rename(String suffix);
    }`,
  "lib/hand/clock.ts": `import { defineClass, JavaObject } from "javats/runtime";
    export class Clock extends JavaObject {
      private time: bigint;
      constructor(start: bigint) { super(); this.time = start; }
      now(): bigint { return this.time++; }
      show(): string { return "at " + this.now(); }
      show_int(width: number): string { return this.show().padStart(width); }
    }
    defineClass(Clock, "shop.Clock");`,
  "lib/hand/Store.ts": "export const Store = { sum: (all: Int32Array): number => all.reduce((a, b) => a + b, 0) };",
  "lib/hand/host.ts": `import { Host } from "../out/shop/Host.js";
    export const padText = (text: string, width: number): string => text.padStart(width, ".");
    export const pad = (value: bigint): bigint => value * 10n;
    export function rename(host: Host, suffix: string): void { host.name += suffix + (host instanceof Host); }`,
  "node_modules/shout/package.json": '{ "main": "index.js" }',
  "node_modules/shout/index.js": "module.exports = { loud: (text) => text.toUpperCase() };",
  "node_modules/shout/index.d.ts": "declare const shout: { loud(text: string): string }; export = shout;",
  "app/package.json": '{ "type": "module" }',
  "app/javats.config.json": '{ "output": "out", "libraries": ["shop"] }',
  "app/src/main/java/Main.java": `import shop.*;
    public class Main {
      static class Slow extends Clock {
        Slow() { super(8); }
        @Override public long now() { return super.now() / 2; }
      }
      public static void main(String[] args) {
        Host host = new Host();
        host.rename("!");
        Object clock = new Slow();
        System.out.println(((Clock) clock).show(6) + " " + clock.getClass().getSuperclass().getName() + " " + shop.io.Store.sum(1, 2));
        System.out.println(Shout.loud(Paths.basename("a/b.txt")) + Host.pad("x", 3) + Host.pad(4) + host.name);
      }
    }`,
  "app/src/test/java/MainTest.java": `class MainTest {
      @org.junit.jupiter.api.Test void pads() { org.junit.jupiter.api.Assertions.assertEquals(40, shop.Host.pad(4)); }
    }`,
};

test("a library with every kind of mapping serves build, run and test", async () => {
  const root = folderWith(MAPPED);
  symlinkSync(ROOT, join(root, "node_modules/javats"), "junction");
  symlinkSync(join(root, "lib"), join(root, "node_modules/shop"), "junction");
  symlinkSync(join(ROOT, "node_modules/@types"), join(root, "node_modules/@types"), "junction");
  const node = (folder, ...args) => runProcess(process.execPath, args, { cwd: join(root, folder) });
  const javats = (folder, ...args) => node(folder, join(ROOT, "bin/javats.js"), ...args);
  const quiet = { stdout: "", stderr: "", status: 0 };

  expect(await javats("lib", "build")).toEqual(quiet);
  expect(await javats("app", "build")).toEqual(quiet);
  expect(await javats("app", "run")).toEqual({ ...quiet, stdout: "  at 4 shop.Clock 3\nB.TXT..x40host!true\n" });
  expect((await javats("app", "test")).stdout).toContain("1 passed, 0 failed");
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "--types", "node"];
  expect(await node("app", TSC, ...options, "out/Main.ts")).toEqual(quiet);
});
