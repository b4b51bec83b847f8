/**
 * Runs test files with Vitest's runner, one after another. Node loads them itself, without Vite, and they share their
 * modules as the test classes of one JVM do.
 */
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import { fileOf, javaLinesIn } from "../project/staged-modules.ts";
import { describeFailure } from "./failures.ts";
import { FileRunner, type VitestApi } from "./file-runner.ts";
import { parseFilter } from "./filter.ts";
import type { MethodLines } from "./method-lines.ts";
import type { FileJob, ProcessJob } from "./protocol.ts";
import { sendEvent } from "./send-event.ts";

type Runtime = typeof import("../../runtime/index.ts");

const { folder, filters } = workerData as ProcessJob;
const root = realpathSync(folder);
const filter = parseFilter(filters);
const runtime = (await import(pathToFileURL(join(root, "runtime.js")).href)) as Runtime;
// The copy that the tests' `describe` and `test` come from.
const runnerPath = createRequire(realpathSync(join(root, "node_modules/vitest/package.json"))).resolve(
  "@vitest/runner",
);
const vitest = (await import(pathToFileURL(runnerPath).href)) as VitestApi;

// Loaded now, so that the first file's time limit does not pay for it.
await import(pathToFileURL(join(root, "vitest.js")).href);

const jobsByUrl = new Map<string, FileJob>();

function javaMethod(url: string, line: number): (MethodLines & { sourceFile: string }) | undefined {
  const job = jobsByUrl.get(url);
  const method = job?.methods.find(({ first, last }) => first <= line && line <= last);
  return job && method && { ...method, sourceFile: job.sourceFile };
}

// The options outlast the call. Output is not buffered after it, so none is lost with the process.
runtime.runMain(() => {}, [], { enableAssertions: true, javaLine: javaLinesIn(root), javaMethod, pausesThreads: true });
Error.stackTraceLimit = 100;

parentPort?.on("message", async (job: FileJob | "stop") => {
  if (job === "stop") process.exit();
  const path = join(root, fileOf(job.modulePath));
  jobsByUrl.set(pathToFileURL(path).href, job);
  const runner = new FileRunner(vitest, root, job, filter, (thrown) => describeFailure(runtime, thrown));
  await vitest.startTests([path], runner);
  // What a file reached while it loaded is not the next file's failure.
  runtime.takeUntranslated();
  sendEvent({ kind: "finished" });
});
sendEvent({ kind: "ready" });
