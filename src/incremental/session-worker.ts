import { parentPort, workerData } from "node:worker_threads";
import { loadCompiler } from "../project/load-compiler.ts";
import { cacheFolder } from "./cache.ts";
import type { SessionJob, SessionReply, SessionRequest } from "./session.ts";

const { exports: compiler, keepCodeCache } = loadCompiler();
const job = workerData as SessionJob;
const reply = (message: SessionReply): void => parentPort?.postMessage(message);
const builder = new compiler.Builder(job, job.cache === false ? undefined : cacheFolder(), (progress) =>
  reply({ progress }),
);

/** While edits come, writing the cache would hold up the next of them. */
const SAVE_AFTER_MS = 2000;

let turn = Promise.resolve();
let saving: NodeJS.Timeout | undefined;

async function answer(request: SessionRequest): Promise<void> {
  clearTimeout(saving);
  const compilation = await builder.compile(request.changedPaths);
  if (job.isSingle) {
    reply({ compilation });
    builder.save();
    keepCodeCache();
    process.exit();
  }
  // The process may end as soon as it has the result.
  if (!job.expectsEdits || !saving) builder.save();
  keepCodeCache();
  reply({ compilation });
  if (!job.expectsEdits) return;
  await builder.warmUp();
  saving = setTimeout(() => builder.save(), SAVE_AFTER_MS);
}

parentPort?.on("message", (request: SessionRequest) => void (turn = turn.then(() => answer(request))));
