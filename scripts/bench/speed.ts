/**
 * Times translated Java when it is warm. Every side is a harness in the manner of "Are We Fast Yet":
 * `Harness NAME ITERATIONS INNER` prints `runtime: 123us` for each iteration, and fails on a wrong result.
 */
import { median } from "../support/statistics.ts";
import {
  inTurns,
  medianMillis,
  peakOf,
  printHead,
  printRow,
  ratiosOf,
  shown,
  timed,
  withSpread,
  type Bench,
  type Sample,
} from "./measure.ts";
import { teavm, unlessFailing } from "./peers.ts";
import { freshFolder, javacOf, JAVATS, jdkTool } from "./tools.ts";

export interface Suite {
  readonly folder: string;
  readonly main: string;
  /** The hand-written harness to compare with. Without one it is HotSpot. */
  readonly javaScript?: string;
  /** Each is `NAME` or `NAME=INNER`. */
  readonly benchmarks: readonly string[];
  readonly iterations: number;
}

interface Harness {
  readonly name: string;
  readonly command: readonly string[];
}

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

async function peersOf(bench: Bench, { folder, main, javaScript }: Suite): Promise<Harness[]> {
  const peers: Harness[] = [];
  if (javaScript === undefined) {
    const classes = freshFolder(bench);
    await javacOf(bench, folder)(classes);
    peers.push({ name: "HotSpot", command: [jdkTool("java"), "-cp", classes, main] });
  } else {
    peers.push({ name: "JavaScript", command: [process.execPath, javaScript] });
  }
  if (bench.peers === undefined) return peers;
  const commands = await unlessFailing("TeaVM", () => teavm(bench, folder, main));
  return [...peers, ...commands.map((command) => ({ name: "TeaVM", command }))];
}

/** A harness of ours lists its benchmarks when it has no arguments. */
async function benchmarksOf(bench: Bench, suite: Suite, peer: Harness): Promise<readonly string[]> {
  if (suite.benchmarks.length > 0) return suite.benchmarks;
  if (suite.javaScript !== undefined) return Object.keys(SIZES);
  return (await timed(bench, peer.command)).stdout.trim().split("\n");
}

/** The time is the median of the later half of one process's iterations. */
async function warmSample(bench: Bench, { command }: Harness, benchmark: string, iterations: number): Promise<Sample> {
  const [name, inner = SIZES[name] ?? 1] = benchmark.split("=");
  const env = { JAVATS_CACHE_DIR: bench.scratch };
  const sample = await timed(bench, [...command, name, `${iterations}`, `${inner}`], { env });
  const times = Array.from(sample.stdout.matchAll(/runtime: (\d+)us/g), (match) => Number(match[1]) / 1000);
  if (times.length !== iterations) throw new Error(`${name} gave ${times.length} times for ${iterations} iterations.`);
  return { ...sample, millis: median(times.slice(iterations >> 1)) };
}

export async function benchSpeed(bench: Bench, suite: Suite): Promise<void> {
  const ours: Harness = { name: "javats", command: [...JAVATS, "run", suite.folder, "--main", suite.main, "--"] };
  const peers = await peersOf(bench, suite);
  const benchmarks = await benchmarksOf(bench, suite, peers[0]);
  // Fills the cache, so that the peak of memory is the program's and not the compiler's.
  await warmSample(bench, ours, benchmarks[0], 1);
  const columns = peers.flatMap(({ name }) => [`÷ ${name}`, `${name} MB`]);
  printHead(`Running, ${suite.iterations} iterations a round`, ["Benchmark", "ms", "Peak MB", ...columns]);
  const logSums = peers.map(() => 0);
  for (const benchmark of benchmarks) {
    const sides = [ours, ...peers].map((harness) => ({
      name: harness.name,
      run: () => warmSample(bench, harness, benchmark, suite.iterations),
    }));
    const [own, ...others] = await inTurns(bench, sides);
    for (const [index, theirs] of others.entries()) logSums[index] += Math.log(median(ratiosOf(own, theirs)));
    const cells = others.flatMap((theirs) => [withSpread(ratiosOf(own, theirs)), shown(peakOf(theirs))]);
    printRow([benchmark, shown(medianMillis(own), 1), shown(peakOf(own)), ...cells]);
  }
  printRow(["Geometric mean", "", "", ...logSums.flatMap((sum) => [shown(Math.exp(sum / benchmarks.length), 2), ""])]);
}
