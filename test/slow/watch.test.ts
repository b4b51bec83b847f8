import { execFile, spawn } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../support/folders.ts";

const BIN = fileURLToPath(new URL("../../bin/javats.js", import.meta.url));

const classWith = (name: string, value: string): string => `class ${name} { int f() { return ${value}; } }`;

const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 60_000, interval: 20 });

test("--watch follows edits, files, folders, errors and the configuration", async () => {
  const settings = { version: 1, sources: ["src"], output: "out" };
  const cwd = folderWith({ "src/A.java": classWith("A", "1"), "javats.config.json": JSON.stringify(settings) });
  const at = (path: string): string => join(cwd, path);
  const textOf = (path: string): string | undefined =>
    existsSync(at(path)) ? readFileSync(at(path), "utf8") : undefined;
  const child = spawn(process.execPath, [BIN, "build", "--watch", "--no-cache"], { cwd });
  onTestFinished(() => void child.kill());
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  await eventually(() => log).toMatch(/^Built in [\d.]+ s: 1 file written\. Watching for changes\.\n$/);

  // As editors save, and twice, since a watch on the first file would be lost.
  for (const value of ["2", "3"]) {
    writeFileSync(at("src/.A.java.tmp"), classWith("A", value));
    renameSync(at("src/.A.java.tmp"), at("src/A.java"));
    await eventually(() => textOf("out/A.ts")).toContain(`return ${value}`);
  }

  mkdirSync(at("src/new/deep"), { recursive: true });
  writeFileSync(at("src/new/deep/B.java"), classWith("B", "4"));
  await eventually(() => textOf("out/B.ts")).toContain("return 4");
  renameSync(at("src/new"), at("src/moved"));
  renameSync(at("src/moved/deep/B.java"), at("src/moved/deep/C.java"));
  await eventually(() => [textOf("out/B.ts"), !!textOf("out/C.ts")]).toEqual([undefined, true]);
  writeFileSync(at("src/moved/deep/C.java"), classWith("C", "nothing"));
  await eventually(() => log).toMatch(/C\.java:1:\d+: error [^]*Nothing was written\./);
  expect(textOf("out/C.ts")).toContain("return 4");

  rmSync(at("src"), { recursive: true });
  await eventually(() => log).toMatch(/error JT\d+: .*src/);
  mkdirSync(at("src"));
  writeFileSync(at("src/A.java"), classWith("A", "5"));
  await eventually(() => [textOf("out/A.ts")?.includes("return 5"), textOf("out/C.ts")]).toEqual([true, undefined]);

  writeFileSync(at(".prettierrc"), '{ "semi": false }');
  await eventually(() => textOf("out/A.ts")).toContain("return 5\n");
  writeFileSync(at("javats.config.json"), '{ "version": 1, "outptu": 1 }');
  await eventually(() => log).toContain("outptu");
  writeFileSync(at("javats.config.json"), JSON.stringify({ ...settings, output: "other" }));
  await eventually(() => textOf("other/A.ts")).toContain("return 5");
  expect(log).not.toContain("\u001b");
});

test("builds at once share a cache, a damaged one is rebuilt, and --no-cache leaves none", async () => {
  const cwd = folderWith({ "src/A.java": 'class A { boolean f(String s) { return s == "a"; } }' });
  const cache = join(cwd, "cache");
  async function build(...flags: string[]) {
    const options = { cwd, env: { ...process.env, JAVATS_CACHE_DIR: cache } };
    const { stderr } = await promisify(execFile)(
      process.execPath,
      [BIN, "build", "src", "-o", "out", ...flags],
      options,
    );
    return { stderr, text: readFileSync(join(cwd, "out/A.ts"), "utf8") };
  }

  const cold = await build("--no-cache");
  expect(cold.stderr).toContain("warning");
  expect(existsSync(cache)).toBe(false);
  expect(await Promise.all([build(), build(), build()])).toEqual([cold, cold, cold]);
  expect(readdirSync(cache)).toHaveLength(1);
  const path = join(cache, readdirSync(cache)[0]);
  const whole = readFileSync(path, "utf8");
  writeFileSync(path, whole.replaceAll("class A", "class B"));
  expect(await build()).toEqual(cold);
  expect(readFileSync(path, "utf8")).toBe(whole);
});
