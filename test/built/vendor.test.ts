import { posix } from "node:path";
import { expect, test } from "vitest";
import { loadSettings } from "../../src/config/settings.ts";
import { exportsOf } from "../../src/vendor/runtime-files.ts";
import { referencesIn } from "../../src/vendor/statements.ts";
import { withVendoredRuntime } from "../../src/vendor/vendor-runtime.ts";
import { folderWith } from "../support/folders.ts";

function vendored(names, settings = {}) {
  const module = { path: "shop/cart/Basket.ts", text: `import {\n  ${names},\n} from 'javats/runtime'\n` };
  const files = withVendoredRuntime([module], { vendorRuntime: true, ...settings });
  return Object.fromEntries(files.map(({ path, text }) => [path.replace("javats-runtime/", ""), text]));
}

test("the table of the runtime's values is what it really exports", async () => {
  const values = exportsOf("runtime/index").filter(({ isType }) => !isType);
  const real = Object.keys(await import("../../dist/runtime-bundle.js"));
  expect(values.map(({ alias }) => alias).sort()).toEqual(real.sort());
});

test("only the files in use are copied, and a type brings only declarations", () => {
  const files = vendored("ArrayList, type LocalDate");
  expect(files["shop/cart/Basket.ts"]).toContain("from '../../javats-runtime/index.js'");
  expect(files).toHaveProperty(["runtime/java/util/ArrayList.ts"]);
  expect(files).toHaveProperty(["runtime/java/time/LocalDate.d.ts"]);
  expect(Object.keys(files).filter((path) => /(LocalDate|BigDecimal|TreeMap)\.ts|Cipher/.test(path))).toEqual([]);
  expect(files["README.md"]).toContain("They need no package.");
});

test("a string that looks like an import is left alone", () => {
  const body = '\nexport const text = `\nimport { Nothing } from "javats/runtime";`;';
  const text = `// A comment.\nimport * as other from "other";\nimport { JavaObject } from "javats/runtime";${body}`;
  const [module] = withVendoredRuntime([{ path: "A.ts", text }], {});
  expect(module.text).toBe(text.replace("javats/runtime", "./javats-runtime/index.js"));
});

test("the packages that the copies need are named", () => {
  expect(vendored("MessageDigest")["README.md"]).toMatch(/npm install "@noble\/hashes@\^1[\d.]+"\n/);
});

test("the configuration lists what hand-written code needs", async () => {
  expect(vendored("JavaObject")["index.ts"]).not.toContain("toJavaList");
  expect(vendored("JavaObject", { vendorRuntime: ["toJavaList"] })["index.ts"]).toContain("toJavaList");
  const folder = folderWith({ "javats.config.json": '{ "vendorRuntime": ["toJavaLits"] }' });
  expect((await loadSettings({ folder })).diagnostics[0].message).toContain("javats/runtime exports");
});

test("a library and its users cannot have a runtime each", async () => {
  const { settings, diagnostics } = await loadSettings({
    config: false,
    overrides: { vendorRuntime: true, library: true },
  });
  expect([settings, diagnostics.map(({ code }) => code)]).toEqual([undefined, ["JT5200"]]);
});

test.each([
  [{ importStyle: "js" }, ".js"],
  [{ importStyle: "ts" }, ".ts"],
  [{ importStyle: "none" }, ""],
  [{ language: "javascript" }, ".js"],
])("with %j, every import has the style and finds its file", (settings, extension) => {
  const files = vendored("ArrayList, type Optional", settings);
  const code = settings.language ? ".js" : ".ts";
  const references = Object.entries(files).flatMap(([path, text]) =>
    path.startsWith("shop/") ? [] : referencesIn(path, text).map((each) => ({ path, ...each })),
  );
  expect(references.length).toBeGreaterThan(100);
  const broken = references.filter(({ path, specifier, loads }) => {
    const stem = posix.join(posix.dirname(path), specifier).replace(/\.[jt]s$/, "");
    return posix.extname(specifier) !== extension || !(stem + code in files || (!loads && `${stem}.d.ts` in files));
  });
  expect(broken).toEqual([]);
});
