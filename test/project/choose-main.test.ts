import { expect, test } from "vitest";
import { chooseMain } from "../../src/project/choose-main.ts";
import type { MainMethod } from "../../src/project/compilation.ts";

test.each([
  [["B", "Main"], 1, undefined, "B"],
  [["p.Tool"], 3, undefined, "p.Tool"],
  [["Tool", "p.Main"], 3, undefined, "p.Main"],
  [["p.Main", "Main"], 3, undefined, "Main"],
  [["A", "B"], 2, undefined, "JT5008"],
  [[], 1, undefined, "JT5006"],
  [["A", "p.B$C"], 2, "p.B.C", "p.B$C"],
  [["A", "p.B$C"], 2, "C", "p.B$C"],
  [["p.A", "q.A"], 2, "A", "JT5008"],
  [["p.BA"], 1, "A", "JT5007"],
])("%j in %i files, --main %s: %s", (classNames, sourceCount, name, expected) => {
  const mainMethods = classNames.map((className) => ({ className }) as MainMethod);
  const chosen = chooseMain({ mainMethods, sourceCount, modules: [], diagnostics: [] }, name);
  expect("code" in chosen ? chosen.code : chosen.className).toBe(expected);
});
