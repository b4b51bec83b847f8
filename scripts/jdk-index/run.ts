/** Regenerates data/jdk with the JDK that JAVA_HOME names, or else the one on the path. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";

const result = spawnSync(java, [here("JdkIndex.java"), here("../../data/jdk")], { stdio: "inherit" });
if (result.error) console.error(`Could not start ${java}: ${result.error.message}`);
if (result.status !== 0) console.error("The index needs JDK 25. Is JAVA_HOME set to one?");
process.exitCode = result.status ?? 1;
