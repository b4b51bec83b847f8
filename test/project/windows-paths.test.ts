import { createRequire } from "node:module";
import { win32 } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);

/** A private copy of a module, which sees Windows' `node:path` and platform. */
function onWindows(module) {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(`../../${module}`, import.meta.url))],
    bundle: true,
    platform: "node",
    packages: "external",
    define: { "import.meta.url": JSON.stringify(import.meta.url), globalThis: "windows" },
    write: false,
  });
  const load = (name) => (/^(?:node:)?path$/.test(name) ? win32 : require(name));
  const windows = { process: { platform: "win32", versions: process.versions, getBuiltinModule: load } };
  const loaded = { exports: {} };
  new Function("module", "require", "windows", outputFiles[0].text)(loaded, load, windows);
  return loaded.exports;
}

test("globs match paths with backslashes, a drive in either case, and another drive", () => {
  const { excludedBy } = onWindows("src/config/exclusions.ts");
  const isExcluded = excludedBy({ root: "C:\\shop", globs: ["src/legacy", "*Draft.java"] });
  const paths = ["C:\\shop\\src\\legacy\\A.java", "c:/shop/src/legacy/A.java", "D:\\lib\\ADraft.java"];
  expect(paths.filter(isExcluded)).toEqual(paths);
  expect(["C:\\shop\\src\\A.java", "D:\\shop\\src\\legacy\\A.java"].filter(isExcluded)).toEqual([]);
});

test.each([
  ["C:\\shop\\java src\\shop\\A.java", "../../java%20src/shop/A.java"],
  ["D:\\java\\shop\\A.java", "A.java"],
  ["\\\\server\\share\\shop\\A.java", "A.java"],
])("a source map names %s as %s", (sourcePath, expected) => {
  const { withMapFiles } = onWindows("src/build/map-files.ts");
  const [, map] = withMapFiles([{ path: "shop/A.ts", text: "", sourcePath, mappings: "AAAA" }], "C:\\shop\\out");
  expect(JSON.parse(map.text).sources).toEqual([expected]);
});

test("the plugin's imports have forward slashes, and a folder holds nothing of another drive", () => {
  const { isWithin, specifierOf } = onWindows("src/plugin/paths.ts");
  expect(specifierOf("C:/shop/java/a/A.java", "C:\\shop\\java")).toBe("./a/A.java");
  expect(specifierOf("C:\\shop\\java\\b\\B.java", "c:\\shop\\java\\a")).toBe("../b/B.java");
  const paths = ["c:\\Shop\\A.java", "C:\\shop2\\A.java", "D:\\shop\\A.java"];
  expect(paths.map((path) => isWithin(path, "C:\\shop"))).toEqual([true, false, false]);
});

test("the runtime knows drives and shares", () => {
  const { isAbsolutePath, normalPath, parentOf, tidyPath } = onWindows("runtime/java/io/path-syntax.ts");
  expect(tidyPath("C:/shop//java/")).toBe("C:\\shop\\java");
  expect(["C:\\a", "\\\\server\\share\\a", "C:a", "\\a"].map(isAbsolutePath)).toEqual([true, true, false, false]);
  expect([parentOf("C:\\a"), parentOf("C:\\"), normalPath("C:\\a\\..\\..\\b")]).toEqual(["C:\\", null, "C:\\b"]);
});
