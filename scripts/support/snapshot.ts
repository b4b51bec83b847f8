/**
 * A startup snapshot of Node with the runtime loaded, which halves the time of a short case. A worker cannot start from
 * one, so the program runs on the main thread. The runtime must read nothing of its host while it loads.
 */
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PRELOADED } from "../../src/project/load-runtime.ts";
import { RUNTIME_SCRIPT } from "./runtime-script.ts";

export const SNAPSHOT = "dist/runtime.snapshot";

/** A snapshot holds only under the flags that made it. */
const flagsIn = (root: string): string[] => ["--stack-size=4000", "--snapshot-blob", join(root, SNAPSHOT)];

/** Node's arguments that run a staged program, given its folder and its own arguments after them. */
export function snapshotArguments(root: string): string[] {
  return [...flagsIn(root), join(root, "scripts/support/launch-here.cjs")];
}

export function buildSnapshot(root: string): void {
  const script = join(root, RUNTIME_SCRIPT);
  const builder = join(root, `${SNAPSHOT}.cjs`);
  // A snapshot cannot hold a vm.Script, hence eval.
  writeFileSync(
    builder,
    `const text = require("node:fs").readFileSync(${JSON.stringify(script)}, "latin1");
    const load = (0, eval)(text + ${JSON.stringify(`\n//# sourceURL=${pathToFileURL(script).href}`)});
    load((globalThis[Symbol.for("${PRELOADED}")] = {}), require);`,
  );
  // Node warns that node:tty is unproven in snapshots; the runtime takes only `isatty`, which has no state.
  execFileSync(process.execPath, [...flagsIn(root), "--build-snapshot", builder], { stdio: "pipe" });
  rmSync(builder);
}
