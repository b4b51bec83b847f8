import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeModules } from "../../src/project/write-modules.ts";
import { folderWith } from "../support/folders.ts";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const modules = (...paths: string[]) => paths.map((path) => ({ path, text: "new" }));

test("makes folders, replaces changed files and leaves the others alone", () => {
  const folder = folderWith({ "A.ts": "old", "Same.ts": "new", "notes.txt": "mine" });
  const { ino } = statSync(join(folder, "Same.ts"));
  expect(writeModules(folder, modules("A.ts", "Same.ts", "p/q/B.ts"))).toBeUndefined();
  expect(["A.ts", "p/q/B.ts", "notes.txt"].map((path) => read(folder, path))).toEqual(["new", "new", "mine"]);
  expect(statSync(join(folder, "Same.ts")).ino).toBe(ino);
});

test.each(["B.ts", "file/C.ts"])("changes no file when it cannot write %s", (path) => {
  const folder = folderWith({ "A.ts": "old", "B.ts/inside": "", file: "" });
  expect(writeModules(folder, modules("A.ts", path))?.code).toBe("JT5009");
  expect(read(folder, "A.ts")).toBe("old");
  expect(readdirSync(folder).sort()).toEqual(["A.ts", "B.ts", "file"]);
});

test("writes nothing outside the folder", () => {
  const folder = folderWith({ "out/keep": "", "other/A.ts": "old" });
  symlinkSync(join(folder, "other"), join(folder, "out/link"));
  symlinkSync(join(folder, "other/A.ts"), join(folder, "out/A.ts"));
  for (const path of ["../other/A.ts", "link/A.ts", "link/deeper/A.ts"]) {
    expect(writeModules(join(folder, "out"), modules(path))?.message).toContain("outside the output folder");
  }
  expect(writeModules(join(folder, "out"), modules("A.ts"))).toBeUndefined();
  expect(readdirSync(join(folder, "other"))).toEqual(["A.ts"]);
  expect(read(folder, "other/A.ts")).toBe("old");
});

test.each(["Aux.ts", "con/A.ts", "p/COM1.ts"])("says that Windows cannot hold %s", (path) => {
  const folder = folderWith({});
  expect(writeModules(folder, modules("Console.ts", path), "win32")?.message).toContain("for a device");
  expect(readdirSync(folder)).toEqual([]);
  expect(writeModules(folder, modules("Console.ts", "auxiliary/Null.ts"), "win32")).toBeUndefined();
});
