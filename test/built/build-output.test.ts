import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build as bundle } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { folderWith } from "../support/folders.ts";
import { snapshotOf } from "../support/snapshot.ts";

const FIXTURES = join(ROOT, "test/build/fixtures");

test("built output is checked from another locale and time zone, guarded, and traced to its Java", async () => {
  const cwd = folderWith({ "main.ts": 'import { Trace } from "./out/shop/Trace.ts";\nTrace.main([]);\n' });
  copyFileSync(join(FIXTURES, "Trace.java"), join(cwd, "Trace.java"));
  const command = [join(ROOT, "bin/javats.js"), "build", "Trace.java", "-o", "out", "--source-maps"];
  const javats = (flags: string[], env?: NodeJS.ProcessEnv) =>
    runProcess(process.execPath, [...command, ...flags], { cwd, env });
  expect(await javats([], { LC_ALL: "C", TZ: "UTC" })).toEqual({ status: 0, stdout: "", stderr: "" });
  const elsewhere = { LC_ALL: "tr_TR.UTF-8", TZ: "Pacific/Kiritimati", JAVATS_CACHE_DIR: join(cwd, "other-cache") };
  expect(await javats(["--check"], elsewhere)).toEqual({ status: 0, stdout: "", stderr: "" });

  const before = snapshotOf(join(cwd, "out"));
  writeFileSync(join(cwd, "out/shop/Trace.ts"), "mine");
  expect(await javats([])).toMatchObject({ status: 1, stderr: expect.stringContaining("JT5151") });
  expect((await javats(["--force"])).status).toBe(0);
  expect(snapshotOf(join(cwd, "out"))).toEqual(before);

  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/javats"), "junction");
  const options = { bundle: true, sourcemap: true, format: "esm", packages: "external" } as const;
  await bundle({ ...options, absWorkingDir: cwd, entryPoints: ["main.ts"], outfile: "main.mjs" });
  const { stdout, stderr } = await runProcess(process.execPath, ["--enable-source-maps", "main.mjs"], { cwd });
  const [caught, uncaught] = readFileSync(join(FIXTURES, "Trace.out"), "utf8").split("Exception in thread");
  expect(stdout).toBe(caught);
  const places = (trace: string) => trace.match(/(?<=at .*)Trace\.java:\d+/g);
  expect(places(stderr)).toEqual(places(uncaught));
});
