import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";

const runtime = fileURLToPath(new URL("../../runtime", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "javats-runtime-"));
afterAll(() => rmSync(folder, { recursive: true }));

function run(source, { input = "", flags = [], inWorker = false } = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: runtime },
    bundle: true,
    platform: "node",
    write: false,
  });
  const script = join(folder, "program.cjs");
  writeFileSync(script, outputFiles[0].text);
  const worker = `new worker_threads.Worker(${JSON.stringify(script)}).on("exit", (status) => (process.exitCode = status))`;
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [...flags, ...(inWorker ? ["-e", worker] : [script])],
    { input, encoding: "utf8" },
  );
  return { stdout, stderr, status };
}

// Bundlers may start anywhere in the cycle of Object, Class, Throwable and the exceptions that they throw.
test.each([
  "java/lang/Object.ts",
  "java/lang/Class.ts",
  "java/lang/Throwable.ts",
  "java/lang/NullPointerException.ts",
  "core/arrays.ts",
  "java/lang/String.ts",
  "java/lang/System.ts",
  "java/lang/Double.ts",
])("the runtime loads with %s first", (first) => {
  const { stdout, stderr } = run(`
    import * as first from "./${first}";
    import { NullPointerException, Serializable, System } from "./index.ts";
    globalThis.kept = first;
    const exception = new NullPointerException("message");
    System.out.printf("%s %s %s", exception, exception instanceof Serializable, exception.getClass().getClass());`);
  expect(stdout + stderr).toBe("java.lang.NullPointerException: message true class java.lang.Class");
});

test("exit flushes output and skips finally blocks, in a worker too", () => {
  const source = `
    import { runMain, System } from "./index.ts";
    runMain(() => {
      try { System.out.print("a"); System.out.print("b"); System.exit(3); } finally { System.err.print("finally"); }
    }, []);`;
  expect(run(source)).toEqual({ stdout: "ab", stderr: "", status: 3 });
  expect(run(source, { inWorker: true })).toEqual({ stdout: "ab", stderr: "", status: 3 });
});

test("an uncaught exception prints as on the JVM, with Java lines", () => {
  const source = `
    import { defineClass, JavaObject, runMain } from "./index.ts";
    class Main extends JavaObject { static main(args) { args[0].length; null.field; } }
    defineClass(Main, "app.Main");
    process.exitCode = runMain(Main.main, ["x"], { javaLine: () => 12 });`;
  const stderr = 'Exception in thread "main" java.lang.NullPointerException\n\tat app.Main.main(Main.java:12)\n';
  expect(run(source)).toEqual({ stdout: "", stderr, status: 1 });
});

test("without runMain, output keeps its order with the host's", () => {
  const source = `
    import { IO } from "./index.ts";
    IO.println(IO.readln("> ")); console.log("host"); IO.println(IO.readln()); IO.println(IO.readln());`;
  expect(run(source, { input: "é\r\nlast" }).stdout).toBe("> é\nhost\nlast\nnull\n");
});

test("lambdas work where code generation is forbidden", () => {
  const source = `
    import { Runnable, System } from "./index.ts";
    const task = Runnable.lambda(() => System.out.print(task instanceof Runnable));
    task.run();`;
  expect(run(source, { flags: ["--disallow-code-generation-from-strings"] }).stdout).toBe("true");
});

test("records compare and hash where code generation is forbidden", () => {
  const source = `
    import { defineClass, JavaRecord, System } from "./index.ts";
    class Point extends JavaRecord {
      constructor(x, y) { super(); this._x = x; this._y = y; }
    }
    defineClass(Point, "Point", { components: ["x", "y: double"] });
    const point = new Point(2, 1);
    const others = [new Point(2, 1), new Point(2, 3), null];
    System.out.print([point.hashCode(), ...others.map((other) => point.equals(other))].join());`;
  const flags = ["--disallow-code-generation-from-strings"];
  expect(run(source, { flags }).stdout).toBe("1072693310,true,false,false");
});
