/**
 * Times translated Java against hand-written JavaScript. Both sides are harnesses in the manner of "Are We Fast Yet":
 * `Harness NAME ITERATIONS INNER` prints `runtime: 123us` for each iteration, and fails on a wrong result.
 */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { compileInWorker } from "../src/project/workers.ts";
import { buildParts } from "./support/build-parts.ts";
import { runProcess } from "./support/processes.ts";
import { LAUNCHER, stage } from "./support/run-case.ts";
import { median } from "./support/statistics.ts";

const USAGE = "npm run bench -- JAVA_FOLDER HARNESS_JS [NAME[=INNER]...] [--rounds N] [--iterations N] [--main CLASS]";

/** Inner iterations: a tenth of the suite's own, or the nearest size whose result the benchmark can check. */
const SIZES: Readonly<Record<string, number>> = {
  Bounce: 150,
  CD: 100,
  DeltaBlue: 1200,
  Havlak: 150,
  Json: 10,
  List: 150,
  Mandelbrot: 500,
  NBody: 250_000,
  Permute: 100,
  Queens: 100,
  Richards: 10,
  Sieve: 300,
  Storage: 100,
  Towers: 60,
};

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    iterations: { type: "string", default: "20" },
    main: { type: "string", default: "Harness" },
  },
});
const [javaFolder, harness] = positionals.slice(0, 2).map((path) => resolve(process.env.INIT_CWD ?? ".", path));
const [rounds, iterations] = [Number(options.rounds), Number(options.iterations)];
const benchmarks = (positionals.length > 2 ? positionals.slice(2) : Object.keys(SIZES)).map((text) => {
  const [name, inner] = text.split("=");
  return { name, inner: Number(inner ?? SIZES[name]) };
});
const counts = [rounds, iterations, ...benchmarks.map(({ inner }) => inner)];
if (harness === undefined || !counts.every((count) => Number.isInteger(count) && count > 0)) {
  console.error(`Usage: ${USAGE}`);
  process.exit(2);
}

/** The median of the later half of one process's iterations, in milliseconds. */
async function warmTime(program: readonly string[], name: string, inner: number): Promise<number> {
  const { stdout, stderr, status } = await runProcess(process.execPath, [
    ...program,
    name,
    `${iterations}`,
    `${inner}`,
  ]);
  const times = Array.from(stdout.matchAll(/runtime: (\d+)us/g), (match) => Number(match[1]) / 1000);
  if (status !== 0 || times.length !== iterations) throw new Error(`${name} failed (exit ${status}): ${stderr}`);
  return median(times.slice(iterations >> 1));
}

/** The sides take turns to go first, so that a drift in the machine's speed falls on both. */
async function measure(programs: readonly (readonly string[])[], name: string, inner: number): Promise<number[][]> {
  const times: number[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 === 0 ? [0, 1] : [1, 0]) times[side].push(await warmTime(programs[side], name, inner));
  }
  return times;
}

await buildParts(["lib", "runtime", "manifest"]);
const folder = mkdtempSync(join(tmpdir(), "javats-bench-"));
try {
  const obstacle = await stage(
    folder,
    await compileInWorker({ paths: [javaFolder], goal: "unformatted", options: {} }),
    options.main,
  );
  if (obstacle !== undefined) throw new Error(obstacle);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; ${rounds} rounds of ${iterations} iterations\n`,
  );
  console.log(
    "| Benchmark | Inner | javats (ms) | JavaScript (ms) | Ratio | Range |\n| --- | --: | --: | --: | --: | --: |",
  );
  let logSum = 0;
  for (const { name, inner } of benchmarks) {
    const [ours, theirs] = await measure([[LAUNCHER, folder], [harness]], name, inner);
    const ratios = ours.map((time, round) => time / theirs[round]);
    logSum += Math.log(median(ratios));
    const range = `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`;
    const cells = [name, inner, median(ours).toFixed(1), median(theirs).toFixed(1), median(ratios).toFixed(2), range];
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log(`\nGeometric mean: ${Math.exp(logSum / benchmarks.length).toFixed(2)}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
