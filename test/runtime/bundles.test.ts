import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const runtime = fileURLToPath(new URL("../../runtime", import.meta.url));

/** The modules that one module loads, whether or not a bundler could drop parts of them. */
function loadedBy(file) {
  const { metafile } = buildSync({
    entryPoints: [`${file}.ts`],
    absWorkingDir: runtime,
    bundle: true,
    platform: "node",
    format: "esm",
    metafile: true,
    write: false,
  });
  return metafile.inputs;
}

const HEAVY =
  /node_modules|^java\/(time|text|math|net|security|nio\/file|util\/(logging|concurrent|zip))\/|\/(class-model|Calendar|Scanner|Collectors|File)\.ts/;

test.each([
  "lang/System",
  "lang/String",
  "lang/StringBuilder",
  "lang/Math",
  "util/ArrayList",
  "util/HashMap",
  "util/Arrays",
  "util/Collections",
  "util/Formatter",
])("%s does not pull in the rest of the JDK", (file) => {
  const loaded = Object.keys(loadedBy(`java/${file}`));
  expect(loaded).toContain("core/define.ts");
  expect(loaded.filter((path) => HEAVY.test(path))).toEqual([]);
});

test("nothing imports from node:", () => {
  const importers = Object.entries(loadedBy("index"))
    .filter(([, { imports }]) => imports.some(({ path }) => path.startsWith("node:")))
    .map(([path]) => path);
  // The hash library has a file for Node, which a browser's bundle does not take.
  expect(importers.filter((path) => !path.includes("node_modules"))).toEqual([]);
});

test.each(["lang/System", "lang/String", "lang/IO", "io/InputStreamReader", "io/PrintWriter"])(
  "%s converts text without Charset or the buffers",
  (file) => {
    const loaded = Object.keys(loadedBy(`java/${file}`));
    expect(loaded).toContain("java/nio/charset/utf8.ts");
    expect(loaded.filter((path) => /^java\/nio\/(charset\/)?[A-Z]/.test(path))).toEqual([]);
  },
);
