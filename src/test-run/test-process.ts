/** Only a process has its own working folder and standard streams, and only a worker in it can have a large stack. */
import { Worker } from "node:worker_threads";
import { packageFile } from "../project/package.ts";
import { isOutOfMemory, PROGRAM_STACK_MB } from "../project/workers.ts";
import { sendEvent } from "./send-event.ts";

const worker = new Worker(packageFile("dist/lib/test-worker.js"), {
  workerData: JSON.parse(process.argv[2]),
  resourceLimits: { stackSizeMb: PROGRAM_STACK_MB },
});
worker.on("error", (error) =>
  sendEvent(isOutOfMemory(error) ? { kind: "outOfMemory" } : { kind: "crashed", message: String(error) }),
);
worker.on("exit", (status) => process.exit(status));
process.on("message", (job) => worker.postMessage(job));
// However the command ends, a test that loops does not outlive it.
process.on("disconnect", () => process.exit());
