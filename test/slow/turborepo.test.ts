import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, TSC } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { folderWith } from "../support/folders.ts";

/** A copy of the example, with the links that `npm install` would make. */
function installedExample() {
  const cwd = folderWith({ "package-lock.json": '{ "lockfileVersion": 3, "packages": {} }' });
  const filter = (path) => !/[/\\](node_modules|dist|\.turbo|package-lock\.json)$/.test(path);
  cpSync(join(ROOT, "examples/turborepo"), cwd, { recursive: true, filter });
  for (const folder of [".bin", "@example"]) mkdirSync(join(cwd, "node_modules", folder), { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/javats"), "junction");
  symlinkSync(join(cwd, "packages/pricing"), join(cwd, "node_modules/@example/pricing"), "junction");
  const launcher = join(cwd, "node_modules/.bin/javats");
  writeFileSync(launcher, `#!/bin/sh\nexec node "${join(ROOT, "bin/javats.js")}" "$@"\n`);
  chmodSync(launcher, 0o755);
  return cwd;
}

test("Turborepo caches each module, and an edit to the application leaves the library cached", async () => {
  const cwd = installedExample();
  const env = {
    ...process.env,
    PATH: join(cwd, "node_modules/.bin") + delimiter + process.env.PATH,
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
    DO_NOT_TRACK: "1",
    NO_COLOR: "1",
    FORCE_COLOR: "0",
    npm_config_update_notifier: "false",
  };
  const node = (...args) => runProcess(process.execPath, args, { cwd, env });
  async function build() {
    const flags = ["--cache=local:rw", "--log-order=stream", "--env-mode=loose"];
    const { stdout, stderr, status } = await node(join(ROOT, "node_modules/turbo/bin/turbo"), "run", "build", ...flags);
    expect(status, stdout + stderr).toBe(0);
    return Array.from(stdout.matchAll(/@example\/(\w+):build: cache (hit|miss)/g), ([, name, how]) => `${name} ${how}`);
  }
  const start = async () => (await node("apps/till/start.js")).stdout;
  const edit = (path, from, to) =>
    writeFileSync(join(cwd, path), readFileSync(join(cwd, path), "utf8").replace(from, to));

  expect(await build()).toEqual(["pricing miss", "till miss"]);
  expect(await start()).toBe("Total: 5.97\n");

  for (const module of ["packages/pricing", "apps/till"]) rmSync(join(cwd, module, "dist"), { recursive: true });
  expect(await build()).toEqual(["pricing hit", "till hit"]);
  expect(await start()).toBe("Total: 5.97\n");

  edit("apps/till/src/main/java/till/Till.java", "450", "550");
  expect(await build()).toEqual(["pricing hit", "till miss"]);
  expect(await start()).toBe("Total: 6.87\n");

  edit("packages/pricing/src/main/java/pricing/Discount.java", "100 - percent", "100 - 2 * percent");
  expect(await build()).toEqual(["pricing miss", "till miss"]);
  expect(await start()).toBe("Total: 6.00\n");

  const options = ["--strict", "--noEmit", "--checkJs", "--module", "nodenext", "--target", "es2022"];
  expect(await node(TSC, ...options, "apps/till/start.js")).toEqual({ stdout: "", stderr: "", status: 0 });
});
