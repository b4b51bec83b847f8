/** Measures javats beside its peers. docs/performance.md gives the method. */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildParts, ROOT } from "../support/build-parts.ts";
import type { Bench } from "./measure.ts";
import { benchSize } from "./size.ts";
import { benchSpeed } from "./speed.ts";
import { benchStart } from "./start.ts";
import { benchScale, benchTranslation } from "./translation.ts";

const USAGE = `Usage: npm run bench -- [JAVA_FOLDER [HARNESS_JS] [NAME[=INNER]...]] [--measure translate,scale,start,speed,size]
  [--source-path PATH]... [--class-path JAR]... [--peers FOLDER] [--rounds N] [--iterations N] [--main CLASS]`;

const absolute = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

function countOf(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(USAGE);
  return Number(text);
}

async function main(scratch: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      measure: { type: "string" },
      "source-path": { type: "string", multiple: true, default: [] },
      "class-path": { type: "string", multiple: true, default: [] },
      peers: { type: "string" },
      rounds: { type: "string", default: "3" },
      iterations: { type: "string", default: "20" },
      main: { type: "string", default: "Harness" },
    },
  });
  const [given, ...rest] = positionals;
  const javaScript = /\.[cm]?js$/.test(rest[0] ?? "") ? absolute(rest.shift()!) : undefined;
  const folder = given === undefined ? join(ROOT, "bench/kernels") : absolute(given);
  const bench: Bench = { rounds: countOf(values.rounds), scratch, peers: values.peers && absolute(values.peers) };
  const input = {
    folder,
    sourcePath: values["source-path"].map(absolute),
    classPath: values["class-path"].map(absolute),
  };
  const suite = { folder, javaScript, main: values.main, benchmarks: rest, iterations: countOf(values.iterations) };
  const measures: Record<string, () => Promise<void>> = {
    translate: () => benchTranslation(bench, input),
    scale: () => benchScale(bench, input),
    start: () => benchStart(bench, join(ROOT, "bench/sizes/Hello.java")),
    speed: () => benchSpeed(bench, suite),
    size: () => benchSize(given === undefined ? undefined : [folder]),
  };
  const usual = given === undefined ? "start,speed,size" : positionals.length > 1 ? "speed" : "translate";
  const names = (values.measure ?? usual).split(",");
  if (!names.every((name) => Object.hasOwn(measures, name))) throw new Error(USAGE);
  await buildParts(["code-caches"]);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; ${bench.rounds} rounds`);
  for (const name of names) await measures[name]();
}

const scratch = mkdtempSync(join(tmpdir(), "javats-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
await main(scratch).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
