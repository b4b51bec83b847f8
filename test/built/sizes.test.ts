import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { transpile } from "../../dist/lib/index.js";
import { measureSize } from "../../scripts/bench/size.ts";
import { ROOT } from "../../scripts/support/build-parts.ts";

test.each([
  ["Hello", 10, "Hello, world!\n"],
  ["WordCount", 30, "not   1  16.7%\nbe    2  33.3%\nor    1  16.7%\nto    2  33.3%\n"],
])("the bundle of %s is at most %i KB", async (name, limit, expected) => {
  const { gzipped, output } = await measureSize(join(ROOT, `bench/sizes/${name}.java`));
  expect(output).toBe(expected);
  expect(gzipped).toBeLessThanOrEqual(limit * 1024);
});

test("the light exports behave as on the JVM", async () => {
  const stem = join(ROOT, "test/conformance/runtime-collections/light-containers");
  const { modules, output } = await measureSize(`${stem}.java`);
  expect(output).toBe(readFileSync(`${stem}.out`, "utf8"));
  const paths = modules.map(([path]) => path);
  expect(paths).toContain("light/java/util/HashSet.js");
  expect(paths.filter((path) => /\/(System|String|Stream)\.js|^java\/util\/Collection/.test(path))).toEqual([]);
});

async function bundled(contents) {
  const options = { bundle: true, minify: true, write: false, logLevel: "silent", format: "esm" } as const;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: ROOT }, ...options });
  return outputFiles[0].text;
}

test("an unused import costs nothing", async () => {
  const names = `import { ArrayList, System, Thread } from "javats/runtime";`;
  expect(await bundled(`${names} import * as all from "javats/runtime"; import "javats/runtime";`)).toBe("");
});

test("light exports share a bundle with the classes themselves", async () => {
  const code = await bundled(`
    import { ArrayList, ByteArrayOutputStream, Class, LightArrayList, PrintStream, System, TinySystem } from "javats/runtime";
    const bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes));
    TinySystem.out.println(new ArrayList().stream().count());
    TinySystem.out.println(Class.forName("java.util.ArrayList") === new ArrayList().getClass());
    export const printed = bytes.toString();
    export const misuse = () => new LightArrayList().stream();`);
  const { printed, misuse } = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  expect(printed).toBe("0\ntrue\n");
  expect(misuse).toThrow("Import ArrayList");
});

const LIST = "new ArrayList<String>()";

test.each([
  ["TinySystem", `System.err.print('a');`, ""],
  ["LightSystem", `System.out.printf("%d", 1);`, ""],
  ["", `System.out.printf("%d", 1).println();`, ""],
  ["", `Object out = System.out; System.out.println(out);`, ""],
  ["", `System.out.println(System.getProperty("a"));`, ""],
  ["LightString", `String.format("%d items", 1);`, ""],
  ["", `String.format("%1$tY", 1L);`, ""],
  ["", `String.format(args[0], 1L);`, ""],
  ["LightArrayList", `${LIST}.add("");`, "private List<String> kept; int size() { return 0; }"],
  ["", `${LIST}.stream();`, ""],
  ["", `Collections.sort(${LIST});`, ""],
  ["", `new ArrayList<String>() {};`, ""],
  ["", "", `static List<String> given() { return ${LIST}; }`],
  ["", "", `static Object given = ${LIST};`],
  ["", "", `static void give(java.util.function.Consumer<List<String>> taker) { taker.accept(${LIST}); }`],
  ["", `Other.take(${LIST});`, ""],
])("%j is imported for %s%s", async (expected, statements, members) => {
  const text = `import java.util.*; public class A { ${members} public static void main(String[] args) { ${statements} } }`;
  const sourcePath = [{ path: "Other.java", text: "class Other { static void take(Object list) {} }" }];
  const { modules } = await transpile([{ path: "A.java", text }], { format: false, sourcePath });
  expect(modules[0].text.match(/\b(Tiny|Light)\w+/g)?.join() ?? "").toBe(expected);
});
