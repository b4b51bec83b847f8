import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT, TSC } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";

const base = mkdtempSync(join(tmpdir(), "javats-install-"));
afterAll(() => rmSync(base, { recursive: true, force: true }));

async function succeed(command, args, options) {
  const { stdout, stderr, status } = await runProcess(command, args, options);
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** npm reaches its registry as it does for the caller. */
const npm = (args, cwd) => succeed("npm", args, { cwd, env: { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS } });

async function tarball() {
  const packed = await npm(["pack", "--silent", "--pack-destination", base], ROOT);
  return join(base, packed.trim().split("\n").at(-1));
}

/** A repository of the files as they are now, committed or not. It has no dist/, so npm must build it. */
async function gitUrl() {
  const clone = join(base, "repository");
  const listed = await succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  for (const path of listed.split("\0")) {
    if (path !== "" && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(clone, path));
  }
  const git = (...args) =>
    succeed("git", ["-c", "user.name=test", "-c", "user.email=test@localhost", ...args], { cwd: clone });
  await git("init", "-q");
  await git("add", ".");
  await git("commit", "-q", "--no-gpg-sign", "-m", "Test");
  return `git+${pathToFileURL(clone).href}`;
}

const FILES = {
  "package.json": '{ "private": true, "type": "module" }',
  "java/src/main/java/shop/Price.java": `package shop;
    public class Price {
      public static int withTax(int cents) { return cents * 119 / 100; }
      public static void main(String[] args) { System.out.printf("%,d%n", withTax(100_000)); }
    }`,
  "java/src/test/java/shop/PriceTest.java": `package shop;
    import static org.junit.jupiter.api.Assertions.assertEquals;
    class PriceTest { @org.junit.jupiter.api.Test void addsTax() { assertEquals(119, Price.withTax(100)); } }`,
  "app.js": 'import { Price } from "./js/shop/Price.js"; Price.main([]);',
  "registered.js": 'import { Price } from "./java/src/main/java/shop/Price.java"; Price.main([]);',
  "api.js": `import { transpile } from "javats";
    console.log((await transpile([{ path: "A.java", text: "class A {}" }])).modules[0].path);`,
  "trace.js": `import { register } from "node:module"; register("./trace-hooks.js", import.meta.url);`,
  "trace-hooks.js": `import { appendFileSync } from "node:fs";
    export function load(url, context, next) { appendFileSync("loaded.txt", url + "\\n"); return next(url, context); }`,
};

describe.each([
  ["a tarball", tarball],
  ["a git URL", gitUrl],
])("installed from %s", (name, source) => {
  const cwd = join(base, `from ${name} é`);
  // A path with Node alone on it: no JDK, and none of this checkout's tools.
  const env = {
    PATH: join(cwd, "path"),
    JAVA_HOME: undefined,
    LC_ALL: "en_US.UTF-8",
    JAVATS_CACHE_DIR: join(cwd, "cache"),
  };
  const node = (...args) => succeed(process.execPath, args, { cwd, env });
  const javats = (...args) => succeed(join(cwd, "node_modules/.bin/javats"), args, { cwd, env });

  beforeAll(async () => {
    for (const [path, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    mkdirSync(env.PATH);
    symlinkSync(process.execPath, join(env.PATH, "node"));
    await npm(["install", "--no-audit", "--no-fund", "--prefer-offline", await source()], cwd);
  });

  test("it runs a program", async () => {
    expect(await javats("run", "java/src/main/java")).toBe("119,000\n");
  });

  test("it runs JUnit tests", async () => {
    expect(await javats("test", "java")).toContain("1 passed, 0 failed");
  });

  test("what it builds passes tsc, and runs without loading the compiler", async () => {
    await javats("build", "java/src/main/java", "-o", "ts");
    await node(TSC, "--strict", "--module", "nodenext", "--rootDir", "ts", "--outDir", "js", "ts/shop/Price.ts");
    expect(await node("--import", "./trace.js", "app.js")).toBe("119,000\n");
    const loaded = readFileSync(join(cwd, "loaded.txt"), "utf8").match(/(?<=\/node_modules\/).*/g);
    expect(loaded).toContain("javats/dist/runtime/java/lang/System.js");
    expect(loaded.filter((path) => !/^(javats\/dist\/runtime|@noble)\//.test(path))).toEqual([]);
  });

  test("it vendors the runtime", async () => {
    await javats("build", "java/src/main/java", "-o", "vendored", "--vendor-runtime");
    await node(TSC, "--strict", "--module", "nodenext", "--noEmit", "vendored/shop/Price.ts");
    expect(readFileSync(join(cwd, "vendored/shop/Price.ts"), "utf8")).toContain('"../javats-runtime/index.js"');
  });

  test("the API and register work", async () => {
    expect(await node("api.js")).toBe("A.ts\n");
    expect(await node("--import", "javats/register", "registered.js")).toBe("119,000\n");
  });

  test("every export loads and has types", async () => {
    const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    const names = Object.keys(exports)
      .filter((key) => exports[key].default)
      .map((key) => `javats${key.slice(1)}`);
    const imports = names.map((each, index) => `export * as m${index} from "${each}";\n`).join("");
    writeFileSync(join(cwd, "all.ts"), imports);
    await node(TSC, "--strict", "--module", "nodenext", "--skipLibCheck", "all.ts");
    await node("all.js");
  });
});
