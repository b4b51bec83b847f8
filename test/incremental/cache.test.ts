import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { clearConfigCache } from "prettier";
import { expect, test } from "vitest";
import { Builder } from "../../src/incremental/builder.ts";
import { CacheFile, cacheFolder } from "../../src/incremental/cache.ts";
import { folderWith } from "../support/folders.ts";

test("a damaged file, or one of another version, counts as missing", () => {
  const folder = folderWith();
  const cache = new CacheFile(folder, "key");
  cache.write({ text: "kept" });
  expect(cache.read()).toEqual({ text: "kept" });
  const path = join(folder, readdirSync(folder)[0]);
  const whole = readFileSync(path, "utf8");
  for (const text of ["", whole.slice(0, -3), whole.replace("kept", "kelp"), whole.replace("cache 1", "cache 2")]) {
    writeFileSync(path, text);
    expect(cache.read()).toBeUndefined();
  }
});

test("a folder that cannot be made is no error", () => {
  const cache = new CacheFile(join(folderWith({ file: "" }), "file/cache"), "key");
  cache.write(1);
  expect(cache.read()).toBeUndefined();
});

test("over the limit, the file used longest ago goes, and no one else's", () => {
  const folder = folderWith({ "notes.txt": "x".repeat(5000) });
  const [first, second, third] = ["1", "2", "3"].map((key) => new CacheFile(folder, key, 2500));
  for (const cache of [first, second]) cache.write("x".repeat(1000));
  for (const name of readdirSync(folder)) utimesSync(join(folder, name), 1, 1);
  first.read();
  third.write("x".repeat(1000));
  expect([first, second, third].map((cache) => cache.read() !== undefined)).toEqual([true, false, true]);
  expect(readdirSync(folder)).toContain("notes.txt");
});

test("JAVATS_CACHE_DIR goes before the user's cache folder", () => {
  const folder = folderWith();
  expect(cacheFolder({ JAVATS_CACHE_DIR: folder, XDG_CACHE_HOME: "other" })).toBe(folder);
  expect(cacheFolder({ XDG_CACHE_HOME: folder })).toBe(join(folder, "javats"));
});

test("an unchanged project is not compiled, and any other input is a change", async () => {
  const cache = folderWith();
  const folder = folderWith({
    "A.java": `@lombok.Getter class A { String s; boolean f() { return s == "a" && A.class.getResource("r") != null; } }`,
    r: "one",
  });
  async function build() {
    let didWork = false;
    const job = { paths: [folder], goal: "formatted", options: { outputFolder: join(folder, "out") } } as const;
    const builder = new Builder(job, cache, () => void (didWork = true));
    await clearConfigCache();
    const { modules, diagnostics } = await builder.compile();
    builder.save();
    return { didWork, texts: modules.map(({ text }) => text), diagnostics };
  }

  let last = await build();
  expect(last.diagnostics).toMatchObject([{ severity: "warning" }]);
  expect(await build()).toEqual({ ...last, didWork: false });
  const changes = { r: "two", ".prettierrc": '{ "tabWidth": 8 }', "lombok.config": "lombok.accessors.fluent = true" };
  for (const [name, text] of Object.entries(changes)) {
    writeFileSync(join(folder, name), text);
    const next = await build();
    expect([next.texts, next.diagnostics], name).not.toEqual([last.texts, last.diagnostics]);
    last = next;
  }
});
