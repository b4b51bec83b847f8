import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { folderWith } from "./folders.ts";

/** Gives a folder a node_modules with our dependencies, and javats as a copy, since bundlers treat a link otherwise. */
export function installInto(folder: string): void {
  const modules = join(folder, "node_modules");
  mkdirSync(join(modules, "javats"), { recursive: true });
  for (const name of readdirSync(join(ROOT, "node_modules")).filter((each) => !each.startsWith("."))) {
    symlinkSync(join(ROOT, "node_modules", name), join(modules, name), "junction");
  }
  for (const path of ["package.json", "bin", "dist/lib", "dist/runtime", "dist/runtime-manifest.json"]) {
    cpSync(join(ROOT, path), join(modules, "javats", path), { recursive: true });
  }
  for (const path of ["data", "dist/types"]) symlinkSync(join(ROOT, path), join(modules, "javats", path), "junction");
}

/** A Maven module in `backend`, from which no node_modules can be reached, and an application in `app`. */
export function shopWith(files: Record<string, string> = {}): { app: string; java: (name: string) => string } {
  const folder = realpathSync(
    folderWith({
      "backend/src/main/java/shop/Basket.java": `package shop;

public class Basket {
    public static String describe(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("negative");
        }
        return Names.tea() + " " + count * Prices.TEA + " " + Prices.kind(count);
    }
}
`,
      "backend/src/main/java/shop/Prices.java": `package shop;

class Prices {
    static final int TEA = 250;

    static String kind(long count) { return "long"; }
    static boolean same(String a, String b) { return a == b; }
}
`,
      "backend/src/main/java/shop/Names.java": `package shop;

class Names {
    static String tea() {
        return new java.util.Scanner(Names.class.getResourceAsStream("tea.txt")).nextLine();
    }
}
`,
      "backend/src/main/resources/shop/tea.txt": "Assam\n",
      "backend/package.json": '{ "sideEffects": false }',
      "app/package.json": '{ "type": "module" }',
      "app/main.js": `import { Basket } from "../backend/src/main/java/shop/Basket.java";
console.log(Basket.describe(Number(process.argv[2] ?? 2)));
`,
      ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/${path}`, text])),
    }),
  );
  return { app: join(folder, "app"), java: (name) => join(folder, "backend/src/main/java/shop", name) };
}

export function edit(path: string, from: string, to: string): void {
  const text = readFileSync(path, "utf8");
  if (!text.includes(from)) throw new Error(`${path} lacks ${from}`);
  writeFileSync(path, text.replace(from, to));
}

/** A worker that outlived its build would make this time out, and the status null. */
export function node(cwd: string, ...args: string[]): { status: number | null; stdout: string; stderr: string } {
  const env = { PATH: process.env.PATH, NO_COLOR: "1" };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: "utf8",
    timeout: 120_000,
  });
  return { status, stdout, stderr };
}
