// Runs a staged program as `javats run` does, in a process whose streams the caller can capture: launch.js FOLDER ARGS...
import { runInWorker } from "../../dist/lib/workers.js";

const [folder, ...args] = process.argv.slice(2);
process.exitCode = await runInWorker({ folder, args, enableAssertions: false });
