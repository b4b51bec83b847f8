import { parentPort, workerData } from "node:worker_threads";
import { compilePaths } from "../project/compile-paths.ts";
import type { SessionJob } from "./session.ts";

const { paths, goal, options } = workerData as SessionJob;
parentPort?.on("message", async () => parentPort?.postMessage(await compilePaths(paths, goal, options)));
