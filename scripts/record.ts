/** Records what JDK 25 prints for each case, as NAME.out and NAME.exit. */
import { rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { casesOrExit } from "./support/cases.ts";
import { javaOrExit } from "./support/find-java.ts";
import { withCompiledCases } from "./support/jvm-cases.ts";
import { forEachLimited } from "./support/processes.ts";

const args = process.argv.slice(2);
const isJar = (path: string): boolean => path.endsWith(".jar");
const jars = args.filter(isJar).map((path) => resolve(process.env.INIT_CWD ?? ".", path));
const cases = casesOrExit(
  args.filter((path) => !isJar(path)),
  "npm run record -- FOLDER_OR_CASE... [JAR...]",
);

await withCompiledCases(
  javaOrExit(),
  cases,
  (runOnJvm) =>
    forEachLimited(cases, availableParallelism(), async (testCase) => {
      const outcome = await runOnJvm(testCase);
      if (typeof outcome === "string") {
        // The old record stays.
        console.error(`FAIL ${testCase.name}: ${outcome}`);
        process.exitCode = 1;
        return;
      }
      const { stdout, status } = outcome;
      writeFileSync(`${testCase.stem}.out`, stdout);
      if (status === 0) rmSync(`${testCase.stem}.exit`, { force: true });
      else writeFileSync(`${testCase.stem}.exit`, `${status}\n`);
      console.log(`recorded ${testCase.name}${status === 0 ? "" : ` (exit ${status})`}`);
    }),
  jars,
);
