import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setImmediate, setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { Random } from "../../scripts/generate/random.ts";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { commitFiles } from "../../src/build/commit.ts";
import { ifPresent, LEDGER, WORK_FOLDER } from "../../src/build/ledger.ts";
import { folderWith } from "../support/folders.ts";
import { snapshotOf } from "../support/snapshot.ts";

const CLASSES = 120;
const VERSIONS = ["a", "b"];

/** Every other class is in both versions, with another text. The rest are in a package of one version alone. */
const pathOf = (version: string, index: number) => `${index % 2 === 0 ? "both" : version}/C${100 + index}`;
const sourceOf = (version: string, index: number) =>
  `package ${pathOf(version, index).split("/")[0]};\n/** ${version.repeat(1000)} */\nclass C${100 + index} {}\n`;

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

type Project = Awaited<ReturnType<typeof project>>;
type Landings = Record<"before" | "drafting" | "renaming" | "after", number>;

async function killBuilds({ cwd, build, start, expected }: Project, seed: number, rounds: number, landed: Landings) {
  const out = join(cwd, `out-${seed}`);
  const work = join(out, WORK_FOLDER);
  const random = new Random(seed);
  let current = "a";
  const began = performance.now();
  await build(current, out);
  const duration = performance.now() - began;

  for (let round = 0; round < rounds; round++) {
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
    const child = start(next, out);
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
    // Only the last step of a build looks at the output folder, so most rounds spare themselves the compiler.
    const files = Object.entries(expected[current]).flatMap(([path, text]) => (path === LEDGER ? [] : { path, text }));
    if (round % 5 === 0) await build(current, out);
    else expect((await commitFiles(out, files)).diagnostics).toEqual([]);
    expect(snapshotOf(out)).toEqual(expected[current]);
  }
}

test("a build that is killed at any of 50 moments leaves whole files, and the next one succeeds", async () => {
  const made = await project();
  const landed = { before: 0, drafting: 0, renaming: 0, after: 0 };
  await Promise.all([1, 2].map((seed) => killBuilds(made, seed, 25, landed)));
  console.log("Where the kills landed:", landed);
  expect(landed.drafting + landed.renaming).toBeGreaterThanOrEqual(10);
});

test("builds into one folder at once all succeed, and leave the whole output of one", async () => {
  const { cwd, build, expected } = await project();
  await Promise.all([...VERSIONS, ...VERSIONS].map((version) => build(version, "out")));
  expect(Object.values(expected)).toContainEqual(snapshotOf(join(cwd, "out")));
});
