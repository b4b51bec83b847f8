import { parentPort, workerData } from "node:worker_threads";
import type { JavaScriptJob } from "../build/javascript.ts";
import { compileTests, type TestJob } from "../test-run/compile-tests.ts";
import { compilePaths } from "./compile-paths.ts";
import { compileTexts } from "./compile-texts.ts";
import type { CompilerJob, TextJob } from "./workers.ts";

const job = workerData as CompilerJob | TextJob | TestJob | JavaScriptJob;
if ("sources" in job) parentPort?.postMessage(await compileTexts(job));
else if ("filters" in job) parentPort?.postMessage(await compileTests(job));
else if ("files" in job) parentPort?.postMessage(await (await import("../build/javascript.ts")).asJavaScript(job));
else parentPort?.postMessage(await compilePaths(job.paths, job.goal, job.options));
