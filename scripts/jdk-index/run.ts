/** Regenerates data/jdk with JDK 25. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { javaOrExit } from "../support/find-java.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const java = javaOrExit();

const result = spawnSync(java, [here("JdkIndex.java"), here("../../data/jdk")], { stdio: "inherit" });
if (result.error) console.error(`Could not start ${java}: ${result.error.message}`);
process.exitCode = result.status ?? 1;
