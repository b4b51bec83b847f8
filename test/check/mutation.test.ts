import { join } from "node:path";
import { expect, test } from "vitest";
import { runFrontEnd } from "../../scripts/mutation/front-end.ts";
import { mutantOf, sourcesUnder } from "../../scripts/mutation/mutants.ts";
import { jdk, root } from "../support/jdk.ts";
import { runtimeLibrary } from "../support/runtime-library.ts";

const sources = sourcesUnder(join(root, "test/conformance/language"));

test("a seed and a number give the same mutant again", () => {
  expect(mutantOf(sources, 1, 7)).toEqual(mutantOf(sources, 1, 7));
  expect(mutantOf(sources, 1, 7)).not.toEqual(mutantOf(sources, 2, 7));
});

test("a changed program gives a result or a diagnostic, never a crash", { timeout: 120_000 }, () => {
  const verdicts = new Set<string>();
  const crashes: string[] = [];
  for (let index = 0; index < 150; index++) {
    const { origin, mutation, bytes } = mutantOf(sources, 1, index);
    try {
      verdicts.add(runFrontEnd(bytes, { jdk, runtime: runtimeLibrary }).verdict);
    } catch (error) {
      crashes.push(`Mutant ${index} (${mutation} in ${origin}): ${error}`);
    }
  }
  expect(crashes).toEqual([]);
  expect([...verdicts]).toEqual(expect.arrayContaining(["syntax", "check", "accepted"]));
});
