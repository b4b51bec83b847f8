import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join, relative, sep } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { commitFiles, type WriteOptions } from "../../src/build/commit.ts";
import { LEDGER, WORK_FOLDER } from "../../src/build/ledger.ts";
import { folderWith } from "../support/folders.ts";
import { snapshotOf } from "../support/snapshot.ts";

type Texts = Record<string, string>;

const listOf = (texts: Texts) => Object.entries(texts).map(([path, text]) => ({ path, text }));
const commit = (folder: string, texts: Texts, options?: WriteOptions) => commitFiles(folder, listOf(texts), options);
const codes = async (...args: Parameters<typeof commit>) => (await commit(...args)).diagnostics.map(({ code }) => code);

async function built(texts: Texts, others: Texts = {}) {
  const folder = folderWith(others);
  expect(await codes(folder, texts)).toEqual([]);
  return folder;
}

function filesIn(folder: string) {
  const { [LEDGER]: _ledger, ...files } = snapshotOf(folder);
  return files;
}

/** Puts `around` around each of these functions of `fs`, but not around the calls that it makes. */
function intercept(names: string[], around: (call: (...args: unknown[]) => unknown, args: unknown[]) => unknown) {
  const originals = Object.fromEntries(names.map((name) => [name, Reflect.get(fs, name)]));
  let isInside = false;
  for (const name of names) {
    Reflect.set(fs, name, (...args: unknown[]) => {
      if (isInside) return originals[name](...args);
      isInside = true;
      try {
        return around(originals[name], args);
      } finally {
        isInside = false;
      }
    });
  }
  syncBuiltinESMExports();
  const restore = () => void (Object.assign(fs, originals), syncBuiltinESMExports());
  onTestFinished(restore);
  return restore;
}

const OLD = { "A.ts": "a\n", "Same.ts": "same\n", "gone/deep/B.ts": "b\n", "p/C.ts": "c\n" };
const NEW = { "A.ts": "a2\n", "Same.ts": "same\n", "fresh/deep/D.ts": "d\n", "p/C.ts": "c2\n" };

test("writes what changed, and removes stale files with the folders that they empty", async () => {
  const folder = await built(OLD, { "notes.txt": "mine", "p/mine.ts": "mine" });
  const { ino } = fs.statSync(join(folder, "Same.ts"));
  const written = ["A.ts", "fresh/deep/D.ts", "p/C.ts"];
  expect(await commit(folder, NEW)).toEqual({ diagnostics: [], written, removed: ["gone/deep/B.ts"] });
  expect(fs.statSync(join(folder, "Same.ts")).ino).toBe(ino);
  await commit(folder, {});
  expect(filesIn(folder)).toEqual({ "notes.txt": "mine", "p/mine.ts": "mine" });
});

test("the ledger depends on the files alone, and version 1 stays readable", async () => {
  const ledger = `{
  "version": 1,
  "files": {
    "A.ts": "ca978112ca1bbdcafac231b39a23dc4d",
    "p/B.ts": "3e23e8160039594a33894f6564e1b134"
  }
}
`;
  expect(snapshotOf(await built({ "p/B.ts": "b", "A.ts": "a" }))[LEDGER]).toBe(ledger);
  expect(filesIn(await built({}, { [LEDGER]: ledger, "A.ts": "a", "p/B.ts": "b" }))).toEqual({});
  const newer = folderWith({ [LEDGER]: '{ "version": 2 }' });
  expect(await codes(newer, OLD, { force: true })).toEqual(["JT5154"]);
});

describe("the user's work", () => {
  test.each([
    ["A.ts", "JT5151"],
    ["gone/deep/B.ts", "JT5151"],
    ["fresh/deep/D.ts", "JT5150"],
  ])("in %s stops the build, unless it is forced", async (path, code) => {
    const folder = await built(OLD, { "fresh/deep/keep": "" });
    fs.writeFileSync(join(folder, path), "mine");
    const before = snapshotOf(folder);
    expect((await commit(folder, NEW)).diagnostics).toMatchObject([{ code, message: expect.stringContaining(path) }]);
    expect(snapshotOf(folder)).toEqual(before);
    expect(await codes(folder, NEW, { force: true })).toEqual([]);
    expect(filesIn(folder)).toEqual({ ...NEW, "fresh/deep/keep": "" });
  });

  test("is not a file that already has the wanted text, or one that was deleted", async () => {
    const folder = await built(OLD, OLD);
    fs.rmSync(join(folder, "Same.ts"));
    expect(await codes(folder, NEW)).toEqual([]);
    expect(filesIn(folder)).toEqual(NEW);
  });

  test("is not a checkout's line endings", async () => {
    const entries = Object.entries(snapshotOf(await built(OLD)));
    const folder = folderWith(Object.fromEntries(entries.map(([path, text]) => [path, text.replaceAll("\n", "\r\n")])));
    expect(await codes(folder, OLD, { check: true })).toEqual([]);
    expect(await codes(folder, NEW)).toEqual([]);
    expect(filesIn(folder)).toEqual({ ...NEW, "Same.ts": "same\r\n" });
  });

  test("does not keep line endings that the options have changed", async () => {
    expect(filesIn(await built({ "A.ts": "a\n" }, snapshotOf(await built({ "A.ts": "a\r\n" }))))).toEqual({
      "A.ts": "a\n",
    });
  });

  test("is not either side of a merge conflict in the ledger", async () => {
    const [ours, theirs] = [snapshotOf(await built(OLD)), snapshotOf(await built(NEW))];
    const ledger = `<<<<<<< ours\n${ours[LEDGER]}=======\n${theirs[LEDGER]}>>>>>>> theirs\n`;
    const folder = await built({ "A.ts": "a3" }, { ...ours, ...theirs, "A.ts": OLD["A.ts"], [LEDGER]: ledger });
    expect(filesIn(folder)).toEqual({ "A.ts": "a3" });
  });

  test("outside the folder is safe from paths, links and the ledger", async () => {
    const folder = folderWith({ "other/A.ts": "old" });
    const out = join(folder, "out");
    await commit(out, { "link/A.ts": "old", "up/A.ts": "old" });
    fs.rmSync(join(out, "link"), { recursive: true });
    fs.writeFileSync(join(out, LEDGER), snapshotOf(out)[LEDGER].replace("up/", "../other/"));
    fs.symlinkSync(join(folder, "other"), join(out, "link"));
    fs.symlinkSync(join(folder, "other/A.ts"), join(out, "A.ts"));
    for (const path of ["../other/A.ts", "link/A.ts", "link/deeper/A.ts"]) {
      expect((await commit(out, { [path]: "new" })).diagnostics[0].message).toContain("outside the output folder");
    }
    expect(await codes(out, { "A.ts": "new" })).toEqual(["JT5150"]);
    expect(await codes(out, { "A.ts": "new" }, { force: true })).toEqual([]);
    expect(snapshotOf(join(folder, "other"))).toEqual({ "A.ts": "old" });
  });
});

describe("names", () => {
  test.each(["Aux.ts", "con/A.ts", "p/COM1.ts"])("Windows cannot hold %s", async (path) => {
    const folder = folderWith({});
    const onWindows = async (texts: Texts) => (await commitFiles(folder, listOf(texts), {}, "win32")).diagnostics;
    expect((await onWindows({ "Console.ts": "", [path]: "" }))[0].message).toContain("for a device");
    expect(snapshotOf(folder)).toEqual({});
    expect(await onWindows({ "Console.ts": "", "auxiliary/Null.ts": "" })).toEqual([]);
  });

  test("two that differ only in case are refused everywhere", async () => {
    expect(await codes(folderWith(), { "Index.ts": "", "index.ts": "" })).toEqual(["JT5153"]);
  });

  test.each(["a\n", "changed\n"])("one may change its case where the file system ignores that", async (text) => {
    const folder = await built({ "Shop/Url.ts": "a\n" });
    const asStored = (path: unknown) =>
      typeof path !== "string" || !path.startsWith(folder)
        ? path
        : relative(folder, path)
            .split(sep)
            .reduce((parent, name) => {
              const names = fs.existsSync(parent) ? fs.readdirSync(parent) : [];
              return join(parent, names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name);
            }, folder);
    const names = ["lstatSync", "readFileSync", "renameSync", "linkSync", "mkdirSync", "rmdirSync"];
    const restore = intercept(names, (call, args) => call(...args.map(asStored)));
    expect(await codes(folder, { "shop/URL.ts": text })).toEqual([]);
    restore();
    expect(filesIn(folder)).toEqual({ "shop/URL.ts": text });
  });
});

describe("a build that does not finish", () => {
  const WRITES = ["writeFileSync", "renameSync", "mkdirSync"];

  test.each(["B.ts", "file/C.ts"])("changes nothing when it cannot write %s", async (path) => {
    const folder = await built({ "A.ts": "old" }, { "B.ts/inside": "", file: "" });
    const before = snapshotOf(folder);
    expect(await codes(folder, { "A.ts": "new", [path]: "new" }, { force: true })).toEqual(["JT5009"]);
    expect(snapshotOf(folder)).toEqual(before);
  });

  test("leaves the old output, whichever write fails", async () => {
    const folder = await built(OLD);
    const before = snapshotOf(folder);
    let failing = 0;
    for (; ; failing++) {
      let count = 0;
      const restore = intercept(WRITES, (call, args) => {
        if (count++ === failing) throw new Error("ENOSPC: no space left on device, write");
        return call(...args);
      });
      const found = await codes(folder, NEW);
      restore();
      if (count <= failing) break;
      expect([found, snapshotOf(folder)]).toEqual([["JT5009"], before]);
    }
    expect([failing > 10, filesIn(folder)]).toEqual([true, NEW]);
  });

  /** A copy of the folder as it is before each change, with the build's claim long abandoned. */
  async function statesDuring(folder: string, texts: Texts) {
    const states: string[] = [];
    const restore = intercept([...WRITES, "linkSync", "rmSync", "rmdirSync"], (call, args) => {
      states.push(folderWith());
      fs.cpSync(folder, states.at(-1)!, { recursive: true });
      const work = join(states.at(-1)!, WORK_FOLDER);
      for (const name of fs.existsSync(work) ? fs.readdirSync(work) : []) fs.utimesSync(join(work, name), 0, 0);
      return call(...args);
    });
    expect(await codes(folder, texts)).toEqual([]);
    restore();
    return states;
  }

  test("is not taken for edits and leaves no litter, wherever it is killed, even twice", async () => {
    const once = await statesDuring(await built(OLD), NEW);
    const halfway = once.findIndex((state) => snapshotOf(state)["A.ts"] === NEW["A.ts"]);
    const twice = await statesDuring(once.splice(halfway, 1)[0], { "A.ts": "a3\n", "p/C.ts": "c3\n", "q/E.ts": "" });
    const clean = snapshotOf(await built(OLD));
    for (const state of [...once, ...twice]) {
      expect([await codes(state, OLD), snapshotOf(state)]).toEqual([[], clean]);
    }
  });

  test("is waited for while it may still be writing", async () => {
    const claim = `${WORK_FOLDER}/build-0-1-elsewhere`;
    const folder = folderWith({ [`${claim}/new-0`]: "" });
    const result = codes(folder, NEW);
    await setTimeout(100);
    expect(Object.keys(snapshotOf(folder))).toEqual([`${claim}/new-0`]);
    fs.rmSync(join(folder, claim), { recursive: true });
    expect([await result, filesIn(folder)]).toEqual([[], NEW]);
  });
});

test("a check lists what is out of date, and writes nothing", async () => {
  const folder = await built(OLD);
  expect(await codes(folder, OLD, { check: true })).toEqual([]);
  fs.writeFileSync(join(folder, "Same.ts"), "mine");
  const before = snapshotOf(folder);
  const [{ message }] = (await commit(folder, NEW, { check: true })).diagnostics;
  expect(message.replaceAll(folder + sep, "").split("\n    ")).toEqual([
    "5 files are out of date:",
    "A.ts (changed)",
    "Same.ts (edited)",
    "fresh/deep/D.ts (missing)",
    "gone/deep/B.ts (stale)",
    "p/C.ts (changed)",
  ]);
  expect(await codes(join(folder, "absent"), NEW, { check: true })).toEqual(["JT5152"]);
  expect(snapshotOf(folder)).toEqual(before);
  expect(await codes(folderWith(OLD), OLD, { check: true })).toEqual(["JT5152"]);
});
