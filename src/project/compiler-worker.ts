import { parentPort, workerData } from "node:worker_threads";
import { loadCompiler } from "./load-compiler.ts";

const { exports: compiler, keepCodeCache } = loadCompiler();

void compiler.answer(workerData).then((result) => {
  // The process may end as soon as it has the result.
  keepCodeCache();
  parentPort?.postMessage(result);
});
