import { parentPort, workerData } from "node:worker_threads";
import { compilePaths } from "./compile-paths.ts";
import type { CompilerJob } from "./workers.ts";

const { paths, goal, options } = workerData as CompilerJob;
parentPort?.postMessage(await compilePaths(paths, goal, options));
