/** The long mutation test of the front end. See docs/testing.md. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { jdk, root } from "../test/support/jdk.ts";
import { runtimeLibrary } from "../test/support/runtime-library.ts";
import { runFrontEnd } from "./mutation/front-end.ts";
import { mutantOf, sourcesUnder } from "./mutation/mutants.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "2000" },
    keep: { type: "string" },
  },
});
const [seed, count] = [values.seed, values.count].map(Number);
const sources = (positionals.length > 0 ? positionals : [join(root, "test/conformance")]).flatMap(sourcesUnder);
if (!Number.isInteger(seed) || !Number.isInteger(count) || sources.length === 0) {
  console.error("Usage: npm run mutate -- [JAVA_FOLDER...] [--seed INTEGER] [--count INTEGER] [--keep DIR]");
  process.exit(2);
}

const tally = new Map<string, number>();
for (let index = 0; index < count; index++) {
  const { origin, mutation, bytes } = mutantOf(sources, seed, index);
  let verdict = "crash";
  try {
    ({ verdict } = runFrontEnd(bytes, { jdk, runtime: runtimeLibrary }));
  } catch (error) {
    const stack = String((error as Error).stack).split("\n");
    console.log(`Mutant ${index} of seed ${seed} (${mutation} in ${origin}):\n${stack.slice(0, 4).join("\n")}`);
    process.exitCode = 1;
  }
  tally.set(verdict, (tally.get(verdict) ?? 0) + 1);
  if (values.keep) {
    mkdirSync(join(values.keep, verdict), { recursive: true });
    writeFileSync(join(values.keep, verdict, `Mutant${seed}_${index}.java`), bytes);
  }
}
console.log([...tally].map(([verdict, total]) => `${verdict}: ${total}`).join(", "));
