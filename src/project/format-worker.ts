/** A helper of `FormatPool`. */
import { setImmediate as nextTurn } from "node:timers/promises";
import { parentPort } from "node:worker_threads";
import { formatTypeScript } from "../emit/format.ts";
import type { FormatReply, FormatRequest } from "./format-pool.ts";
import { readPackageFile } from "./package.ts";

/** Prettier is several times slower until V8 has optimized it. These are at hand, and look like a translation. */
const PRACTICE = ["ArrayList", "HashMap", "ArrayDeque", "BitSet", "Arrays", "Collections", "Scanner"];

let hasWork = false;

async function warmUp(): Promise<void> {
  for (const name of PRACTICE) {
    await nextTurn();
    if (hasWork) return;
    await formatTypeScript(readPackageFile(`runtime/java/util/${name}.ts`));
  }
}

async function answer({ text, options }: FormatRequest): Promise<void> {
  const reply: FormatReply = await formatTypeScript(text, options).catch(() => null);
  parentPort?.postMessage(reply);
}

let turn = warmUp().catch(() => {});
parentPort?.on("message", (request: FormatRequest) => {
  hasWork = true;
  turn = turn.then(() => answer(request));
});
