// As launch.js, but the worker's code runs on this thread, where a startup snapshot has loaded the runtime.
const [folder, ...args] = process.argv.slice(2);
require("node:worker_threads").workerData = { folder, args, enableAssertions: false };
require("../../dist/lib/program-worker.cjs");
