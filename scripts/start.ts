/** A first look: shows an example, translates it, and runs it. `npm start -- FILE` takes another file. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { buildParts, ROOT } from "./support/build-parts.ts";

const [chosen] = process.argv.slice(2);
const path = chosen ? resolve(process.env.INIT_CWD ?? ".", chosen) : join(ROOT, "examples/Basket.java");
const example = relative(".", path);

function heading(title: string): void {
  console.log(`\n── ${title} ${"─".repeat(Math.max(0, 76 - title.length))}\n`);
}

function javats(command: string): void {
  heading(`javats ${command} ${example}`);
  const { status } = spawnSync(process.execPath, [join(ROOT, "bin/javats.js"), command, example], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

await buildParts(["code-caches"]);
if (example.endsWith(".java") && existsSync(example)) {
  heading(example);
  console.log(readFileSync(example, "utf8").trimEnd());
}
javats("convert");
javats("run");
