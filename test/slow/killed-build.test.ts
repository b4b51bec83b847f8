import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setImmediate, setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { Random } from "../../scripts/generate/random.ts";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { ifPresent, WORK_FOLDER } from "../../src/build/ledger.ts";
import { folderWith } from "../support/folders.ts";
import { snapshotOf } from "../support/snapshot.ts";

const CLASSES = 200;
const VERSIONS = ["a", "b"];

/** Every other class is in both versions, with another text. The rest are in a package of one version alone. */
const pathOf = (version: string, index: number) => `${index % 2 === 0 ? "both" : version}/C${100 + index}`;
const sourceOf = (version: string, index: number) =>
  `package ${pathOf(version, index).split("/")[0]};\n/** ${version.repeat(4000)} */\nclass C${100 + index} {}\n`;

async function project() {
  const files = VERSIONS.flatMap((version) =>
    Array.from({ length: CLASSES }, (_, i) => [`${version}/${pathOf(version, i)}.java`, sourceOf(version, i)]),
  );
  const cwd = folderWith(Object.fromEntries(files));
  const env = { JAVATS_CACHE_DIR: join(cwd, "cache"), NODE_EXTRA_CA_CERTS: undefined };
  const args = (version: string, out: string) => [
    join(ROOT, "bin/javats.js"),
    "build",
    version,
    "-o",
    out,
    "--no-format",
  ];
  const build = async (version: string, out: string) =>
    expect(await runProcess(process.execPath, args(version, out), { cwd, env })).toMatchObject({
      status: 0,
      stderr: "",
    });
  const start = (version: string, out: string) =>
    spawn(process.execPath, args(version, out), { cwd, env: { ...process.env, ...env }, stdio: "ignore" });
  const expected: Record<string, Record<string, string>> = {};
  for (const version of VERSIONS) {
    await build(version, `clean-${version}`);
    expected[version] = snapshotOf(join(cwd, `clean-${version}`));
  }
  return { cwd, build, start, expected };
}

async function until(child: ChildProcess, isReached: () => boolean, pause: () => Promise<unknown>) {
  while (child.exitCode === null && !isReached()) await pause();
}

test("a build that is killed at any of 50 moments leaves whole files, and the next one succeeds", async () => {
  const { cwd, build, start, expected } = await project();
  const out = join(cwd, "out");
  const work = join(out, WORK_FOLDER);
  const random = new Random(8);
  const landed = { before: 0, drafting: 0, renaming: 0, after: 0 };
  let [current, duration] = ["a", 0];
  await build(current, "out");

  for (let round = 0; round < 50; round++) {
    const next = current === "a" ? "b" : "a";
    const index = random.below(CLASSES / 2) * 2 + 1;
    // Writing takes a small share of a build, so most moments are chosen by its progress rather than by the clock.
    const hasDraft = () =>
      ifPresent(() => readdirSync(work))?.some((name) => existsSync(join(work, name, `new-${index + CLASSES / 2}`)));
    const moment = random.pick([
      undefined,
      () => hasDraft() === true,
      () => !existsSync(join(out, `${pathOf(current, index)}.ts`)),
      () => existsSync(join(out, `${pathOf(next, index)}.ts`)),
    ]);
    const child = start(next, "out");
    const exited = once(child, "exit");
    if (moment === undefined) await setTimeout((duration * random.below(100)) / 100);
    else {
      await until(
        child,
        () => existsSync(work),
        () => setTimeout(1),
      );
      await until(child, moment, setImmediate);
    }
    child.kill("SIGKILL");
    await exited;

    const left = Object.entries(snapshotOf(out)).filter(
      ([path]) => !path.startsWith(WORK_FOLDER) && !path.endsWith("/"),
    );
    const isOf =
      (version: string) =>
      ([path, text]: [string, string]) =>
        expected[version][path] === text;
    expect(left.filter((file) => !isOf("a")(file) && !isOf("b")(file)).map(([path]) => path)).toEqual([]);
    const isAll = (version: string) => left.length === CLASSES + 1 && left.every(isOf(version));
    landed[isAll(next) ? "after" : !isAll(current) ? "renaming" : existsSync(work) ? "drafting" : "before"]++;

    current = random.pick(VERSIONS);
    const began = performance.now();
    await build(current, "out");
    duration = performance.now() - began;
    expect(snapshotOf(out)).toEqual(expected[current]);
  }
  console.log("Where the kills landed:", landed);
  expect(landed.drafting + landed.renaming).toBeGreaterThanOrEqual(10);
});

test("builds into one folder at once all succeed, and leave the whole output of one", async () => {
  const { cwd, build, expected } = await project();
  for (let round = 0; round < 2; round++) {
    await Promise.all([...VERSIONS, ...VERSIONS].map((version) => build(version, "out")));
    expect(Object.values(expected)).toContainEqual(snapshotOf(join(cwd, "out")));
  }
});
