/** Regenerates data/jdk with JDK 25 or, given the jars of the test libraries, data/testing. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { javaOrExit } from "../support/find-java.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const java = javaOrExit();

const jars = process.argv.slice(2);
const [program, folder] = jars.length > 0 ? ["TestingIndex", "testing"] : ["JdkIndex", "jdk"];

const result = spawnSync(java, [here(`${program}.java`), here(`../../data/${folder}`), ...jars], { stdio: "inherit" });
if (result.error) console.error(`Could not start ${java}: ${result.error.message}`);
process.exitCode = result.status ?? 1;
