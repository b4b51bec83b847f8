/** Times the two forms that a method that can suspend might take, as ratios to each other in one run. */
import { median } from "./support/statistics.ts";

const ROUNDS = 9;
const CALLS = 300_000;
const DEPTH = 4;
const THREADS = 100;

function* generator(depth: number, pause?: () => Generator<void, void>): Generator<void, number> {
  if (depth > 0) return (yield* generator(depth - 1, pause)) + 1;
  if (pause) yield* pause();
  return 0;
}

async function promise(depth: number, pause?: () => Promise<void>): Promise<number> {
  if (depth > 0) return (await promise(depth - 1, pause)) + 1;
  if (pause) await pause();
  return 0;
}

/** Threads take turns, and each makes its share of the calls. */
function runGenerators(threads: number, pauses: boolean): void {
  function* pause(): Generator<void, void> {
    yield;
  }
  function* thread(): Generator<void, void> {
    for (let i = 0; i < CALLS / threads; i++) yield* generator(DEPTH, pauses ? pause : undefined);
  }
  for (let ready = Array.from({ length: threads }, thread); ready.length > 0;)
    ready = ready.filter((each) => !each.next().done);
}

async function runPromises(threads: number, pauses: boolean): Promise<void> {
  const ready: (() => void)[] = [];
  const pause = (): Promise<void> =>
    new Promise((resume) => {
      ready.push(resume);
      ready.shift()!();
    });
  async function thread(index: number): Promise<void> {
    if (index > 0) await new Promise<void>((start) => ready.push(start));
    for (let i = 0; i < CALLS / threads; i++) await promise(DEPTH, pauses ? pause : undefined);
    ready.shift()?.();
  }
  await Promise.all(Array.from({ length: threads }, (_, i) => thread(threads - 1 - i)));
}

async function time(work: () => Promise<void> | void): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

for (const [name, threads, pauses] of [
  ["A call that does not wait", 1, false],
  ["A call that gives way to another thread", THREADS, true],
] as const) {
  const ratios: number[] = [];
  for (let round = 0; round < ROUNDS; round++)
    ratios.push((await time(() => runPromises(threads, pauses))) / (await time(() => runGenerators(threads, pauses))));
  const range = `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`;
  console.log(`${name}: async takes ${median(ratios).toFixed(2)} times as long as a generator (${range})`);
}
