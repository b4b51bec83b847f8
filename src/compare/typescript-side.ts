/** Runs a translation as `javats run` does, in a process that can be stopped. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../project/package.ts";
import type { ProgramJob } from "../project/workers.ts";
import type { Invocation } from "./jvm-side.ts";
import { type Finished, runLimited } from "./run-limited.ts";

/** For a folder that `stageProgram` has filled. */
export function runTranslation(folder: string, invocation: Invocation): Promise<Finished> {
  const job: ProgramJob = { folder, args: invocation.args, enableAssertions: invocation.enableAssertions };
  const script = join(folder, "launch.js");
  writeFileSync(
    script,
    `import { runInWorker } from ${JSON.stringify(packageFile("dist/lib/workers.js").href)};\n` +
      `process.exitCode = await runInWorker(${JSON.stringify(job)});\n`,
  );
  return runLimited(process.execPath, [script], invocation);
}
