import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import webpack from "webpack";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { builtCompilePaths } from "../../scripts/support/built-compiler.ts";
import { findCases } from "../../scripts/support/cases.ts";
import { launchChromium } from "../support/chromium.ts";
import { launcherOf } from "../support/program-files.ts";

const folder = mkdtempSync(join(tmpdir(), "javats-browser-"));
const server = createServer(({ url }, response) => {
  if (url.endsWith(".js")) response.setHeader("content-type", "text/javascript").end(readFileSync(join(folder, url)));
  else response.setHeader("content-type", "text/html").end("<!doctype html>");
});
let browser;

beforeAll(async () => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/javats"), "junction");
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  browser = await launchChromium();
  await prepare("tour", join(ROOT, "test/slow/browser/tour"));
});

afterAll(async () => {
  await browser?.close();
  server.close();
  rmSync(folder, { recursive: true });
});

/** Leaves the program as JavaScript, with an entry that offers `run` and `captureOutput` to a page or a worker. */
async function prepare(name, path, runner = "runMain") {
  const compilation = await (await builtCompilePaths())([path], "unformatted");
  expect(compilation.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const entry = `${launcherOf(compilation, "javats/runtime", [], runner).replace("export const run", "const run")}
    import { captureOutput } from "javats/runtime";
    Object.assign(globalThis, { run, captureOutput });`;
  for (const { path, text } of [...compilation.modules, { path: "entry.ts", text: entry }]) {
    const file = join(folder, name, path.replace(/ts$/, "js"));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, esbuild.transformSync(text, { loader: "ts", target: "es2022" }).code);
  }
}

/** Each bundles `entry.js` into `out/main.js` with its defaults, and gives its warnings. */
const BUNDLERS = {
  async esbuild(root) {
    const options = { entryPoints: [join(root, "entry.js")], outfile: join(root, "out/main.js"), bundle: true };
    return (await esbuild.build(options)).warnings;
  },
  async vite(root) {
    const warnings = [];
    const warn = (message) => warnings.push(message);
    const customLogger = { ...vite.createLogger("silent"), warn, warnOnce: warn };
    const rollupOptions = { input: join(root, "entry.js"), output: { entryFileNames: "main.js" } };
    await vite.build({
      root,
      configFile: false,
      customLogger,
      logLevel: "warn",
      build: { outDir: "out", rollupOptions },
    });
    return warnings;
  },
  async rollup(root) {
    const warnings = [];
    const onwarn = ({ code, message }) => code === "CIRCULAR_DEPENDENCY" || warnings.push(message);
    const bundle = await rollup({ input: join(root, "entry.js"), plugins: [nodeResolve()], onwarn });
    await bundle.write({ file: join(root, "out/main.js") });
    return warnings;
  },
  async webpack(root) {
    const options = { mode: "production", context: root, entry: "./entry.js", output: { path: join(root, "out") } };
    const stats = await new Promise((resolve, reject) =>
      webpack(options, (error, result) => (error ? reject(error) : resolve(result))),
    );
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    return [...errors, ...warnings].map(({ message }) => message);
  },
};

async function openPage() {
  const page = await browser.newPage({ locale: "en-US", timezoneId: "UTC" });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}

async function runInWorker(name) {
  const page = await openPage();
  writeFileSync(
    join(folder, name, "worker.js"),
    `import "./out/main.js";
     const text = { out: "", err: "" };
     captureOutput((piece, stream) => (text[stream] += piece));
     const status = run();
     postMessage({ ...text, status });`,
  );
  return page.evaluate(`new Promise((resolve, reject) => Object.assign(new Worker("/${name}/worker.js", { type: "module" }), {
    onmessage: ({ data }) => resolve(data),
    onerror: ({ message }) => reject(new Error(message)),
  }))`);
}

const [TOUR] = findCases(join(ROOT, "test/slow/browser/tour"));
const NO_FILES = ["absent (No file system in this environment)", "absent: No file system in this environment"];

test.each(Object.keys(BUNDLERS))("a bundle from %s runs in a page and in a worker", async (bundler) => {
  const warnings = await BUNDLERS[bundler](join(folder, "tour"));
  // The tour takes the tables of every charset, which puts it over the size at which these bundlers give advice.
  expect(warnings.filter((text) => !/size limit|performance recommendations|chunks are larger/.test(text))).toEqual([]);

  const page = await openPage();
  const lines = { log: [], error: [] };
  page.on("console", (message) => lines[message.type()].push(message.text()));
  expect(await page.evaluate('import("/tour/out/main.js").then(() => run())')).toBe(TOUR.expectedStatus);
  await expect.poll(() => lines).toEqual({ log: TOUR.expectedOutput.split("\n"), error: NO_FILES });

  expect(await runInWorker("tour")).toEqual({
    out: TOUR.expectedOutput,
    err: `${NO_FILES.join("\n")}\n`,
    status: TOUR.expectedStatus,
  });
});

test("a small program stays under the size at which webpack gives advice", async () => {
  await prepare("basket", join(ROOT, "examples/Basket.java"));
  const options = { entryPoints: [join(folder, "basket/entry.js")], bundle: true, minify: true, write: false };
  expect((await esbuild.build(options)).outputFiles[0].contents.length).toBeLessThan(244 * 1024);
});

test.each(["library/time-zones-formatting", "library/class-names", "runtime-crypto/Ciphers"])(
  "%s prints in a worker what it prints on the JVM",
  async (name) => {
    const [{ path, expectedOutput }] = findCases(join(ROOT, "test/conformance", name));
    await prepare(name, path);
    expect(await BUNDLERS.esbuild(join(folder, name))).toEqual([]);
    expect(await runInWorker(name)).toMatchObject({ out: expectedOutput, status: 0 });
  },
);

test.each(["bounded-queue", "executors-scheduled", "completable-future-chain", "form-in-place"])(
  "threads/%s prints in a page what it prints on the JVM",
  async (name) => {
    const [{ path, expectedOutput }] = findCases(join(ROOT, "test/conformance/threads", name));
    await prepare(name, path, "runModule");
    expect(await BUNDLERS.esbuild(join(folder, name))).toEqual([]);
    const page = await openPage();
    const result = await page.evaluate(`import("/${name}/out/main.js").then(async () => {
      let out = "";
      captureOutput((piece) => (out += piece));
      return { status: await run(), out };
    })`);
    expect(result).toEqual({ out: expectedOutput, status: 0 });
  },
);

test("a page goes on while its threads sleep", async () => {
  const path = join(folder, "Main.java");
  writeFileSync(
    path,
    `public class Main {
      public static void main(String[] args) throws InterruptedException {
        System.out.print("asleep,");
        Thread.sleep(100);
        System.out.print("awake");
      }
    }`,
  );
  await prepare("sleep", path, "runModule");
  await BUNDLERS.esbuild(join(folder, "sleep"));
  const page = await openPage();
  const text = await page.evaluate(`import("/sleep/out/main.js").then(() => {
    let out = "";
    captureOutput((piece) => (out += piece));
    setTimeout(() => (out += "page,"));
    return run().then(() => out);
  })`);
  expect(text).toBe("asleep,page,awake");
});
