/**
 * Has threads hand a token round a ring, and checks that time and memory grow linearly with their number.
 * `npm run bench:threads -- [THREADS...]` compares each ring with the one before it.
 */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildParts, ROOT } from "./support/build-parts.ts";
import { builtCompilePaths } from "./support/built-compiler.ts";
import { runProcess } from "./support/processes.ts";
import { LAUNCHER, stage } from "./support/run-case.ts";
import { median } from "./support/statistics.ts";

const PROGRAM = join(ROOT, "test/conformance/threads/thread-ring.java");
const HAND_OVERS = ["monitor", "queue"];
const LAPS = 20;
const RUNS = 5;
/** How much dearer a thread may be in the larger ring. The collector's steps are coarse. */
const TOLERANCE = 1.5;

/** Loaded into the program's process, where it prints the peak of resident memory in kilobytes. */
const METER = `data:text/javascript,${encodeURIComponent(`
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(process.resourceUsage().maxRSS));`)}`;

interface Cost {
  readonly millis: number;
  readonly megabytes: number;
}

const given = process.argv.slice(2);
const sizes = given.length === 0 ? [1000, 10_000] : given.map(Number);
if (sizes.length < 2 || !sizes.every((size, i) => Number.isInteger(size) && size > (sizes[i - 1] ?? 1))) {
  console.error("Usage: npm run bench:threads -- [THREADS...], with two or more numbers that rise from at least 2");
  process.exit(2);
}

async function measure(folder: string, threads: number, handOver: string): Promise<Cost> {
  const args = ["--import", METER, LAUNCHER, folder, String(threads), String(LAPS), handOver];
  const { status, stdout, stderr } = await runProcess(process.execPath, args);
  const millis = new RegExp(`^${handOver}: ${threads * LAPS} hops\\n(\\d+) ms\\n$`).exec(stdout)?.[1];
  if (status !== 0 || millis === undefined) throw new Error(`The ring of ${threads} failed:\n${stdout}${stderr}`);
  return { millis: Number(millis), megabytes: Number(stderr) / 1024 };
}

/** The sizes take turns, so that a busy spell of the machine slows them alike. */
async function medianCosts(folder: string, rings: readonly number[], handOver: string): Promise<Cost[]> {
  const samples = rings.map((): Cost[] => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, threads] of rings.entries()) samples[index].push(await measure(folder, threads, handOver));
  }
  return samples.map((costs) => ({
    millis: median(costs.map(({ millis }) => millis)),
    megabytes: median(costs.map(({ megabytes }) => megabytes)),
  }));
}

/** Growth is counted above a ring of one, which has the cost of Node and the runtime. */
async function report(folder: string, handOver: string): Promise<void> {
  const [base, ...costs] = await medianCosts(folder, [1, ...sizes], handOver);
  const shown = ({ millis, megabytes }: Cost): string => `${millis} ms, ${megabytes.toFixed(0)} MB at the peak`;
  console.log(`${handOver}, 1 thread: ${shown(base)}`);
  for (const [index, cost] of costs.entries()) {
    console.log(`${handOver}, ${sizes[index]} threads: ${shown(cost)}`);
    if (index === 0) continue;
    const growthOf = (key: keyof Cost): number =>
      (cost[key] - base[key]) / Math.max(1, costs[index - 1][key] - base[key]);
    const [threads, time, memory] = [sizes[index] / sizes[index - 1], growthOf("millis"), growthOf("megabytes")];
    const isLinear = Math.max(time, memory) <= threads * TOLERANCE;
    const growth = `${threads.toFixed(1)}× the threads: ${time.toFixed(1)}× the time, ${memory.toFixed(1)}× the memory`;
    console.log(`  ${growth}${isLinear ? "" : ", which is more than linear"}`);
    if (!isLinear) process.exitCode = 1;
  }
}

await buildParts(["lib", "manifest", "runtime"]);
const folder = mkdtempSync(join(tmpdir(), "javats-bench-"));
try {
  const compilePaths = await builtCompilePaths();
  const obstacle = await stage(folder, await compilePaths([PROGRAM], "unformatted"));
  if (obstacle !== undefined) throw new Error(obstacle);
  for (const handOver of HAND_OVERS) await report(folder, handOver);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
