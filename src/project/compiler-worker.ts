import { parentPort, workerData } from "node:worker_threads";
import { compilePaths } from "./compile-paths.ts";
import { compileTexts } from "./compile-texts.ts";
import type { CompilerJob, TextJob } from "./workers.ts";

const job = workerData as CompilerJob | TextJob;
parentPort?.postMessage(await ("sources" in job ? compileTexts(job) : compilePaths(job.paths, job.goal, job.options)));
