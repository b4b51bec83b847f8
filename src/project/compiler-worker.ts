import { parentPort, workerData } from "node:worker_threads";
import { compileTests, type TestJob } from "../test-run/compile-tests.ts";
import { compilePaths } from "./compile-paths.ts";
import { compileTexts } from "./compile-texts.ts";
import type { CompilerJob, TextJob } from "./workers.ts";

const job = workerData as CompilerJob | TextJob | TestJob;
if ("sources" in job) parentPort?.postMessage(await compileTexts(job));
else if ("filters" in job) parentPort?.postMessage(await compileTests(job));
else parentPort?.postMessage(await compilePaths(job.paths, job.goal, job.options));
