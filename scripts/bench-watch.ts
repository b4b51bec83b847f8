/**
 * Times edits under `build --watch` against a cold build of the same Java, and checks that the two agree in the end.
 * `npm run bench:watch -- FOLDER [EDITS] [BUILD FLAGS...]` works on a copy of the folder.
 */
import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { buildParts, ROOT } from "./support/build-parts.ts";

/** The first line of a method's body. */
const METHOD_START = /^\s+(?:public|private|protected|static) [\w<>[\], ?.]+ \w+\([^()]*\) \{$/m;

const [folder, count = "30", ...flags] = process.argv.slice(2);
if (folder === undefined || !/^[1-9]\d*$/.test(count)) {
  console.error("Usage: npm run bench:watch -- FOLDER [EDITS] [BUILD FLAGS...]");
  process.exit(2);
}
await buildParts(["code-caches"]);
const work = mkdtempSync(join(tmpdir(), "javats-bench-"));
const sources = join(work, "java");
const env = { ...process.env, JAVATS_CACHE_DIR: join(work, "cache") };
const commandFor = (output: string, ...own: string[]): string[] => [
  join(ROOT, "bin/javats.js"),
  "build",
  sources,
  "--no-config",
  "-o",
  join(work, output),
  ...own,
  ...flags,
];

function timeBuild(output: string, ...own: string[]): number {
  const start = performance.now();
  spawnSync(process.execPath, commandFor(output, ...own), { env, stdio: "ignore" });
  return performance.now() - start;
}

const filesIn = (root: string, extension: string): string[] =>
  readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(extension))
    .sort();

const contentsOf = (output: string): string =>
  filesIn(join(work, output), ".ts")
    .map((path) => `${path}\n${readFileSync(join(work, output, path), "utf8")}`)
    .join("\n");

/** Evenly spread over the files, so that none is chosen for being easy. */
function filesToEdit(): string[] {
  const all = filesIn(sources, ".java")
    .map((path) => join(sources, path))
    .filter((path) => METHOD_START.test(readFileSync(path, "utf8")));
  const wanted = Math.min(Number(count), all.length);
  return Array.from({ length: wanted }, (_, index) => all[Math.floor(((index + 0.5) * all.length) / wanted)]);
}

const withEdit = (path: string): string =>
  readFileSync(path, "utf8").replace(METHOD_START, '$&\n        System.out.println("edited");');

async function timeEdits(): Promise<{ name: string; time: number }[]> {
  const watcher = spawn(process.execPath, commandFor("watched", "--watch"), {
    env,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const lines = createInterface(watcher.stderr)[Symbol.asyncIterator]();
  async function nextBuild(): Promise<string> {
    for (let line = await lines.next(); !line.done; line = await lines.next())
      if (line.value.endsWith("Watching for changes.")) return line.value;
    throw new Error("The watcher stopped.");
  }
  try {
    if (!(await nextBuild()).startsWith("Built")) throw new Error("The folder has errors. Try --keep-going.");
    const edits = [];
    for (const path of filesToEdit()) {
      const text = withEdit(path);
      const start = performance.now();
      writeFileSync(path, text);
      const summary = await nextBuild();
      if (/: [1-9]\d* files? written/.test(summary))
        edits.push({ name: basename(path), time: performance.now() - start });
      else console.log(`Left out, since nothing was written: ${basename(path)}`);
    }
    // Time for the watcher to write its cache.
    await setTimeout(5000);
    return edits.sort((a, b) => a.time - b.time);
  } finally {
    watcher.kill();
  }
}

try {
  cpSync(folder, sources, { recursive: true });
  const edits = await timeEdits();
  const cold = timeBuild("cold", "--no-cache");
  const show = (label: string, time: number): void =>
    console.log(`${label.padEnd(56)}${time.toFixed(0).padStart(7)} ms${((100 * time) / cold).toFixed(1).padStart(7)}%`);
  show("Cold build", cold);
  for (const [label, share] of [
    ["median", 0.5],
    ["90th percentile", 0.9],
    ["slowest", 1],
  ] as const) {
    const { name, time } = edits[Math.ceil(share * edits.length) - 1];
    show(`Edit, ${label} (${name})`, time);
  }
  console.log(`${edits.filter(({ time }) => time <= 0.03 * cold).length} of ${edits.length} edits took at most 3%.`);
  if (contentsOf("watched") !== contentsOf("cold")) throw new Error("The watcher's output is not the cold build's.");
  console.log("The watcher's output equals the cold build's.");
  timeBuild("watched");
  show("Build from the cache, nothing changed", timeBuild("watched"));
  const [path] = filesToEdit();
  writeFileSync(path, withEdit(path));
  show("Build from the cache, one file changed", timeBuild("watched"));
} finally {
  rmSync(work, { recursive: true, force: true });
}
