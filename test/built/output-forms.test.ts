import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, TSC } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { writeOutput } from "../../src/build/build.ts";
import { withImportStyle } from "../../src/build/import-style.ts";
import { compileOptionsOf, loadSettings } from "../../src/config/settings.ts";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { folderWith } from "../support/folders.ts";

async function build(configuration: object, files: Record<string, string>) {
  const root = folderWith({ ...files, "javats.config.json": JSON.stringify({ sources: "src", ...configuration }) });
  const settings = { ...(await loadSettings({ folder: root })).settings!, output: join(root, "out") };
  const compilation = await compilePaths(settings.sources, "formatted", compileOptionsOf(settings));
  const written = compilation.modules.length > 0 ? await writeOutput(compilation, settings) : undefined;
  const diagnostics = [...compilation.diagnostics, ...(written?.diagnostics ?? [])];
  return {
    root,
    written: written?.written ?? [],
    codes: diagnostics.map(({ severity, code }) => `${severity} ${code}`),
    read: (path: string) => readFileSync(join(root, "out", path), "utf8"),
  };
}

const SHAPE = `package geo;

/** A figure. */
public abstract class Shape<T extends Comparable<T>> {
  public enum Unit { CM, INCH }
  public interface Tag {}

  private String name; // null until it is named

  /** Only declared. */
  public abstract long area();

  /** The unit square. */
  public static Shape<String> unit() { return new Square(); }

  public int share(Object parts) {
    // Unboxing may fail.
    int count = (Integer) parts;

    if (count < 0)
      throw new IllegalArgumentException(name);
    return 12 / count;
  }
}
`;

test("JavaScript runs, maps to the Java, keeps its comments, and has declarations that tsc holds callers to", async () => {
  const { root, codes, read } = await build(
    { language: "javascript", barrel: true, sourceMaps: true },
    {
      "src/geo/Shape.java": SHAPE,
      "src/geo/Square.java":
        "package geo; public class Square extends Shape<String> { public long area() { return 1; } }",
      "package.json": '{ "type": "module" }',
      ".prettierrc": '{ "semi": false, "singleQuote": true }',
      "use.js": `import { Integer } from "javats/runtime"; import { Shape, Unit } from "./out/index.js";
        console.log(Shape.unit().area(), Unit.INCH.name());
        try { Shape.unit().share(Integer.valueOf(-1)); } catch (error) { console.log(error.stack); }`,
      "typed.ts": `import { Square, Unit, type Tag } from "./out/index.js";
        export const fine: [bigint, Unit, Tag?] = [new Square().area(), Unit.CM];
        export const wrong: number = new Square().area();`,
    },
  );
  expect(codes).toEqual([]);
  expect(read("geo/Shape.js")).toContain(
    "    // Unboxing may fail.\n    const count = cast(parts, Integer).intValue()\n\n    if",
  );
  expect(read("geo/Shape.js")).toContain("name = null // null until it is named\n\n  /** The unit square. */");
  expect(read("geo/Shape.d.ts")).toContain("/** Only declared. */\n  abstract area(): long");

  mkdirSync(join(root, "node_modules"));
  symlinkSync(ROOT, join(root, "node_modules/javats"), "junction");
  const node = (...args: string[]) => runProcess(process.execPath, args, { cwd: root });
  const [ran, checked] = await Promise.all([
    node("--enable-source-maps", "use.js"),
    node(TSC, "--strict", "--noEmit", "--module", "nodenext", "typed.ts"),
  ]);
  expect(ran.stdout).toMatch(/^1n INCH\n[^]*Shape\.java:21\b/);
  expect(checked.stdout.match(/^\S+ error \w+/gm)).toEqual(["typed.ts(3,22): error TS2322"]);
});

test("the barrel exports public classes, and qualifies those that share a name", async () => {
  const { read } = await build(
    { barrel: "all.ts", importStyle: "none", exclude: ["*Servlet.java"] },
    {
      "src/a/Item.java": "package a; public class Item { public static class Cart {} static class Hidden {} }",
      "src/b/c/Item.java": "package b.c; public class Item {}",
      "src/b/Cart.java": "package b; public class Cart {} class Helper { public static class Inner {} }",
      "src/b/CartServlet.java": "broken",
      "src/b/CartTest.java": "package b; import org.junit.Test; public class CartTest { @Test public void a() {} }",
    },
  );
  expect(read("all.ts").split("\n")).toEqual([
    'export { Item as a_Item, Cart as a_Item_Cart } from "./a/Item";',
    'export { Cart } from "./b/Cart";',
    'export { Item as b_c_Item } from "./b/c/Item";',
    "",
  ]);
});

test("nothing is written if the barrel has a module's name, or all is excluded", async () => {
  const files = { "src/Index.java": "public class Index {}" };
  expect(await build({ barrel: true }, files)).toMatchObject({ codes: ["error JT5110"], written: [] });
  expect(await build({ exclude: ["src"] }, files)).toMatchObject({ codes: ["error JT5109"], written: [] });
});

test("the import style changes only imports of generated modules", () => {
  const text = (extension: string) =>
    `// from "./B.js"\nimport {\n  B,\n} from './B${extension}'\nimport { H } from "../hand/H.js";\nimport "./B${extension}";\n\nconst s = \`\nimport "./B.js";\`;\n`;
  const files = [
    { path: "p/A.ts", text: text(".js") },
    { path: "p/B.ts", text: "" },
  ];
  expect(withImportStyle(files, "ts")[0].text).toBe(text(".ts"));
  expect(withImportStyle(files, "none")[0].text).toBe(text(""));
});

test.each([
  [true, "error"],
  [["JT4001"], "error"],
  [["JT4002"], "warning"],
])("warningsAsErrors %j makes a warning an %s", async (warningsAsErrors, severity) => {
  const files = { "src/A.java": "class A { boolean same(String a, String b) { return a == b; } }" };
  const { codes, written } = await build({ warningsAsErrors }, files);
  expect([codes, written.includes("A.ts")]).toEqual([[`${severity} JT4001`], severity === "warning"]);
});

test("unchecked code has no check of an index, a store or a cast", async () => {
  const files = {
    "src/A.java":
      "class A { int f(int[] n, Object[] all, Object o, int i) { all[i] = o; n[i]++; return n[i + 1] ^ ((A) o).hashCode(); } }",
  };
  const checks = /\b(?:cast|setAt|intAt|setIntAt)\(/;
  expect((await build({}, files)).read("A.ts")).toMatch(checks);
  const text = (await build({ unchecked: true }, files)).read("A.ts");
  expect(text).not.toMatch(checks);
  expect(text).toContain("all[i] = o;");
  expect(text).toContain("(o as A)");
});
