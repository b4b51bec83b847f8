import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { TSC } from "../../scripts/support/build-parts.ts";
import { edit, installInto, node, shopWith } from "../support/applications.ts";

const PATIENCE = { timeout: 90_000, interval: 100 };

/** Each writes out/main.js, prints its warnings and errors, and with `watch` prints "built" after every build. */
const BUILDS = {
  rollup: `import { rollup, watch } from "rollup";
    import { nodeResolve } from "@rollup/plugin-node-resolve";
    import javats from "javats/rollup";
    const options = { input: "main.js", plugins: [javats(own), nodeResolve()], external: (id) => id.includes("node_modules"), makeAbsoluteExternalsRelative: false };
    const output = { dir: "out", sourcemap: true };
    if (isWatching) {
      watch({ ...options, output }).on("event", ({ code, error }) => {
        if (error) console.log(error.loc.file + ":" + error.loc.line, error.message, error.frame);
        if (code === "END") console.log("built");
      });
    } else await (await rollup(options)).write(output);`,
  vite: `import { build } from "vite";
    import javats from "javats/vite";
    const watcher = await build({
      plugins: [javats(own)],
      logLevel: "warn",
      build: { ssr: "main.js", outDir: "out", sourcemap: true, watch: isWatching ? {} : null },
    });
    if (isWatching) watcher.on("event", ({ code }) => code === "END" && console.log("built"));`,
  esbuild: `import { build, context } from "esbuild";
    import javats from "javats/esbuild";
    const options = { entryPoints: ["main.js"], bundle: true, platform: "node", format: "esm", outdir: "out", sourcemap: true };
    const tell = { name: "tell", setup: (build) => build.onEnd(() => console.log("built")) };
    if (isWatching) await (await context({ ...options, plugins: [javats(own), tell] })).watch();
    else await build({ ...options, plugins: [javats(own)] });`,
  webpack: `import webpack from "webpack";
    import javats from "javats/plugin";
    const options = { entry: "./main.js", mode: "development", target: "node", devtool: "source-map", watch: isWatching };
    const output = { path: process.cwd() + "/out", module: true, chunkFormat: "module", filename: "main.js" };
    webpack({ ...options, output, experiments: { outputModule: true }, plugins: [javats.webpack(own)] }, (error, stats) => {
      console.error(error ?? stats.toString("errors-warnings"));
      if (isWatching) console.log("built");
    });`,
};

function shopFor(bundler, files = {}) {
  const preamble = 'const isWatching = process.argv[2] === "watch", own = { types: false };\n';
  const shop = shopWith({ "build.js": preamble + BUILDS[bundler], ...files });
  installInto(shop.app);
  return shop;
}

function start(cwd, ...args) {
  const child = spawn(process.execPath, args, { cwd, env: { PATH: process.env.PATH, NO_COLOR: "1" } });
  let text = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (text += chunk));
  const exited = once(child, "exit");
  onTestFinished(async () => void (child.kill("SIGKILL"), await exited));
  return {
    /** Gives what was printed since the last call. */
    async until(expected) {
      await expect.poll(() => text, PATIENCE).toMatch(expected);
      const seen = stripVTControlCharacters(text);
      text = "";
      return seen;
    },
  };
}

test.each(Object.keys(BUILDS))("%s builds with warnings, resources and source maps, and then exits", (bundler) => {
  const { app } = shopFor(bundler);
  const built = node(app, "build.js");
  expect(built).toMatchObject({ status: 0, stderr: expect.stringContaining("JT4001") });
  expect(node(app, "out/main.js").stdout).toBe("Assam 500 long\n");
  expect(node(app, "--enable-source-maps", "out/main.js", "-1").stderr).toMatch(/at .*shop[/\\]Basket\.java:6:/);
  const map = JSON.parse(readFileSync(join(app, "out/main.js.map"), "utf8"));
  expect(map.sourcesContent).toContainEqual(expect.stringContaining("public class Basket {"));
});

test.each(Object.keys(BUILDS))(
  "%s watches other files, new files and resources, and gets over errors",
  async (bundler) => {
    const { app, java } = shopFor(bundler);
    const watcher = start(app, "build.js", "watch");
    const prints = (text) => expect.poll(() => node(app, "out/main.js").stdout, PATIENCE).toBe(text);
    await watcher.until("built");

    // The overload changes the call in Basket, which is not touched.
    edit(
      java("Prices.java"),
      "static boolean same",
      "static String kind(int count) { return Kinds.INT; }\nstatic boolean same",
    );
    expect(await watcher.until(/JT2[^]*built/)).toMatch(/Prices\.java:7/);
    writeFileSync(java("Kinds.java"), 'package shop; class Kinds { static String INT = "int"; }');
    await prints("Assam 500 int\n");
    writeFileSync(java("../../resources/shop/tea.txt"), "Sencha\n");
    await prints("Sencha 500 int\n");
  },
);

test("Vite's server loads Java for SSR, and follows its configuration", () => {
  const { app } = shopFor("vite", {
    "javats.config.json": '{ "sources": "../backend", "warningsAsErrors": true }',
    "serve.js": `import { writeFileSync } from "node:fs";
      import { setTimeout } from "node:timers/promises";
      import { createServer } from "vite";
      import javats from "javats/vite";
      const server = await createServer({ plugins: [javats({ types: false })], logLevel: "silent", server: { middlewareMode: true, ws: false } });
      const load = () => server.ssrLoadModule("/main.js");
      await load().catch((error) => console.log(error.pluginCode, error.loc.line));
      do {
        writeFileSync("javats.config.json", '{ "sources": "../backend" }');
        await setTimeout(200);
      } while (!(await load().catch(() => false)));
      await server.close();`,
  });
  expect(node(app, "serve.js")).toMatchObject({ status: 0, stdout: "JT4001 7\nAssam 500 long\n" });
});

test("Vitest runs tests of Java, shows its lines, and runs them again after a change", async () => {
  const { app, java } = shopFor("vite", {
    "vite.config.js": 'import javats from "javats/vite"; export default { plugins: [javats({ types: false })] };',
    "basket.test.js": `import { expect, test } from "vitest";
      import { Basket } from "../backend/src/main/java/shop/Basket.java";
      test("total", () => expect(Basket.describe(2)).toBe("Assam 500 long"));
      test("negative", () => Basket.describe(-1));`,
  });
  const vitest = start(app, "node_modules/vitest/vitest.mjs", "--watch");
  const first = await vitest.until(/Tests .*\(2\)[^]*Watching/);
  expect(first).toMatch(/1 failed \| 1 passed/);
  expect(first).toMatch(/Basket\.java:6:/);
  edit(java("Prices.java"), "250", "300");
  await vitest.until("Assam 600 long");
});

test("a method that can suspend gives a promise, in the bundle and in its declaration", () => {
  const compilerOptions = { rootDirs: ["..", ".javats/types"], allowArbitraryExtensions: true, strict: true };
  const { app, java } = shopFor("esbuild", {
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...compilerOptions, module: "preserve", target: "es2022", noEmit: true, types: [] },
    }),
    "main.js": 'import "./use.ts";',
    "use.ts": `import { Kettle } from "../backend/src/main/java/shop/Kettle.java";
      const cups: Promise<number> = Kettle.boil(2);
      console.log("boiling");
      console.log(await cups, await Kettle.later());`,
  });
  writeFileSync(
    java("Kettle.java"),
    `package shop;
    import java.util.concurrent.CompletableFuture;
    public class Kettle {
      public static int boil(int cups) throws InterruptedException { Thread.sleep(5); System.out.println("hot"); return cups; }
      public static CompletableFuture<String> later() { return CompletableFuture.supplyAsync(() -> "tea"); }
    }`,
  );
  edit(join(app, "build.js"), "{ types: false }", "{}");
  expect(node(app, "build.js").status).toBe(0);
  expect(node(app, "out/main.js")).toEqual({ status: 0, stdout: "boiling\nhot\n2 tea\n", stderr: "" });
  expect(node(app, TSC, "-p", ".")).toMatchObject({ status: 0, stdout: "" });
});

test("tsc knows the types of imported Java", () => {
  const compilerOptions = { rootDirs: ["..", ".javats/types"], allowArbitraryExtensions: true, strict: true };
  const { app, java } = shopFor("esbuild", {
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...compilerOptions, module: "preserve", noEmit: true, types: [] },
    }),
    "javats.config.json": '{ "sources": "../backend" }',
    "use.ts": `import { Basket } from "../backend/src/main/java/shop/Basket.java";
      import { Order } from "../backend/src/main/java/shop/Order.java";
      import { Size } from "../backend/src/main/java/shop/Size.java";
      export const text: string = Basket.describe(2) + new Order(Size.SMALL).size().name();
      Basket.describe("two");
      export const size: number = new Order(Size.SMALL).size();
      Size.SMALL.nothing();`,
  });
  writeFileSync(java("Size.java"), "package shop; public enum Size { SMALL }");
  writeFileSync(java("Order.java"), "package shop; public record Order(Size size) {}");
  expect(node(app, "node_modules/javats/bin/javats.js", "types").status).toBe(0);
  const { stdout } = node(app, TSC, "-p", ".");
  expect(stdout.match(/^.*error TS\d+/gm)).toEqual([
    "use.ts(5,23): error TS2345",
    "use.ts(6,20): error TS2322",
    "use.ts(7,18): error TS2339",
  ]);

  // The plugin keeps them too.
  rmSync(java("Order.java"));
  edit(java("Basket.java"), "describe(int count)", "describe(long count)");
  edit(join(app, "build.js"), "{ types: false }", "{}");
  expect(node(app, "build.js").status).toBe(0);
  const types = join(app, ".javats/types/backend/src/main/java/shop");
  expect(readFileSync(join(types, "Basket.d.java.ts"), "utf8")).toContain("describe(count: long): string");
  expect(existsSync(join(types, "Order.d.java.ts"))).toBe(false);
});
