/** Times whole processes in turns, and words the results as ratios. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runProcess, type RunOptions } from "../support/processes.ts";
import { median } from "../support/statistics.ts";

/** What every benchmark is given. */
export interface Bench {
  readonly rounds: number;
  /** An empty folder, which is removed afterwards. */
  readonly scratch: string;
  /** Where the other translators are installed, if they are to be measured. */
  readonly peers?: string;
}

export interface Sample {
  readonly millis: number;
  readonly megabytes?: number;
  readonly stdout: string;
}

export interface Side {
  readonly name: string;
  run(): Promise<Sample>;
}

interface TimedOptions extends RunOptions {
  /** Tells whether the work was done in spite of an exit status of 1. */
  readonly isDone?: () => boolean;
}

const GNU_TIME = "/usr/bin/time";
const knowsMemory = process.platform === "linux" && existsSync(GNU_TIME);

/** Runs a command that must succeed. */
export async function timed({ scratch }: Bench, command: readonly string[], options?: TimedOptions): Promise<Sample> {
  const report = join(scratch, "peak.txt");
  const [program, ...args] = knowsMemory ? [GNU_TIME, "-q", "-f", "%M", "-o", report, ...command] : command;
  const start = performance.now();
  const { stdout, stderr, status } = await runProcess(program, args, options);
  const millis = performance.now() - start;
  if (status !== 0 && !(status === 1 && options?.isDone?.()))
    throw new Error(`${command[0]} failed (exit ${status}):\n${`${stdout}${stderr}`.slice(0, 2000)}`);
  return { millis, stdout, megabytes: knowsMemory ? Number(readFileSync(report, "utf8")) / 1024 : undefined };
}

/** Each round starts with another side, so that a drift in the machine's speed falls on all. */
export async function inTurns({ rounds }: Bench, sides: readonly Side[]): Promise<Sample[][]> {
  const samples = sides.map((): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < sides.length; turn++) {
      const side = (round + turn) % sides.length;
      samples[side].push(await sides[side].run());
    }
  }
  return samples;
}

export const ratiosOf = (ours: readonly Sample[], theirs: readonly Sample[]): number[] =>
  ours.map(({ millis }, round) => millis / theirs[round].millis);

export const withSpread = (ratios: readonly number[]): string =>
  `${median(ratios).toFixed(2)} (${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)})`;

export const medianMillis = (samples: readonly Sample[]): number => median(samples.map(({ millis }) => millis));

export const peakOf = (samples: readonly Sample[]): number =>
  Math.max(...samples.map(({ megabytes }) => megabytes ?? NaN));

export const shown = (value: number, digits: number = 0): string => (Number.isNaN(value) ? "?" : value.toFixed(digits));

export const printRow = (cells: readonly (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

export function printHead(title: string, columns: readonly string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(columns);
  printRow(columns.map((_, index) => (index === 0 ? "---" : "--:")));
}

/** Runs the sides, and prints a row for each with its ratios to the sides named as `bases`. */
export async function compareSides(
  bench: Bench,
  title: string,
  sides: readonly Side[],
  bases: readonly Side[],
): Promise<Sample[][]> {
  const samples = await inTurns(bench, sides);
  printHead(title, ["Command", "Seconds", "Peak MB", ...bases.map(({ name }) => `÷ ${name}`)]);
  for (const [index, side] of sides.entries()) {
    const own = samples[index];
    const ratios = bases.map((base) => (base === side ? "1" : withSpread(ratiosOf(own, samples[sides.indexOf(base)]))));
    printRow([side.name, shown(medianMillis(own) / 1000, 2), shown(peakOf(own)), ...ratios]);
  }
  return samples;
}
