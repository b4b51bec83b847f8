import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { builtCompilePaths } from "../../scripts/support/built-compiler.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { LAUNCHER, stage } from "../../scripts/support/run-case.ts";
import { snapshotArguments } from "../../scripts/support/snapshot.ts";

const work = mkdtempSync(join(tmpdir(), "javats-threads-"));
afterAll(() => rmSync(work, { recursive: true, force: true }));

const compilePaths = await builtCompilePaths();
const sourceOf = (name: string) => join(ROOT, "test/threads", `${name}.java`);

async function staged(name: string, ...helpers: string[]) {
  const folder = mkdtempSync(join(work, name));
  const obstacle = await stage(folder, await compilePaths([name, ...helpers].map(sourceOf), "unformatted"));
  if (obstacle !== undefined) throw new Error(obstacle);
  writeFileSync(
    join(folder, "host.mjs"),
    `import { runMain } from "./runtime.js";
     import { ${name} } from "./modules/${name}.js";
     process.exitCode = runMain((args) => ${name}.main(args), process.argv.slice(2));`,
  );
  return folder;
}

const folders: Record<string, string> = {
  Endings: await staged("Endings"),
  PlainMain: await staged("PlainMain"),
  Stuck: await staged("Stuck", "Worker"),
};

const LAUNCHERS = {
  "javats run and compare": (name: string) => [LAUNCHER, folders[name]],
  "the snapshot": (name: string) => [...snapshotArguments(ROOT), folders[name]],
  runMain: (name: string) => [join(folders[name], "host.mjs")],
  "node --import": (name: string) => [
    "--import",
    pathToFileURL(join(ROOT, "dist/lib/register.js")).href,
    sourceOf(name),
  ],
};

const run = (launcher: keyof typeof LAUNCHERS, name: string, ...args: string[]) =>
  runProcess(process.execPath, [...LAUNCHERS[launcher](name), ...args], { cwd: work, timeoutMs: 60_000 });

describe.each(Object.keys(LAUNCHERS) as (keyof typeof LAUNCHERS)[])("under %s", (launcher) => {
  test.each(["Endings", "PlainMain"])("%s outlives an exception in main, but not its last thread", async (name) => {
    expect(await run(launcher, name, "throw")).toEqual({
      status: 1,
      stdout: "late\nhook\n",
      stderr: expect.stringMatching(
        /^Exception in thread "main" java.lang.IllegalStateException: main\n\tat \w+\.main/,
      ),
    });
  });

  test("an exit in a pool's thread runs the hooks and no finally", async () => {
    expect(await run(launcher, "Endings", "exit")).toEqual({ status: 4, stdout: "hook\n", stderr: "" });
  });

  test("a deadlock is reported once, and runs no finally", async () => {
    expect(await run(launcher, "Endings", "deadlock")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(
        /^Deadlock: no thread can go on.\n {2}"main" waits for "main" to end\n {4}at .*\n$/,
      ),
    });
  });
});

test("a TypeScript caller's promise is rejected once the host too has nothing left to do", async () => {
  const script = join(folders.Endings, "caller.mjs");
  writeFileSync(
    script,
    `import { Endings } from "./modules/Endings.js";
     setTimeout(() => console.log("host"), 30);
     await Endings.main(["deadlock"]).catch((error) => console.log(error.name, error.message));
     await Endings.say(1, "still usable");`,
  );
  expect(await runProcess(process.execPath, [script])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^host\nDeadlockError .*\n {2}"main" waits for "main" to end\n.*\nstill usable\n$/),
    stderr: "",
  });
});

test("a fragment's top level has its line in a report", async () => {
  const fragment = join(work, "Main.java");
  writeFileSync(fragment, "Thread.sleep(1);\nThread.currentThread().join();\n");
  expect(await runProcess(process.execPath, [join(ROOT, "bin/javats.js"), "run", fragment])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"main" waits for "main" to end\n    at Main.main(Main.java:2)\n'),
  });
});

/** Writes each place as the comment that ends its line. */
function withLabels(text: string) {
  return text.replace(/(\w+)\.java:(\d+)/g, (place, name, line) => {
    const source = readFileSync(sourceOf(name), "utf8").split("\n")[line - 1];
    return /\/\/ (.*)/.exec(source)?.[1] ?? place;
  });
}

test.each(["monitors", "wait", "join", "locks", "pipe", "pool", "constructors", "trace"])(
  "standard error names the Java lines: %s",
  async (scenario) => {
    const { status, stdout, stderr } = await run("the snapshot", "Stuck", scenario);
    expect([status, stdout]).toEqual([1, "begun\n"]);
    await expect(withLabels(stderr)).toMatchFileSnapshot(`../threads/${scenario}.err`);
  },
);
