import { expect, test } from "vitest";
import { createRuntimeLibrary } from "../../src/jdk/create-runtime-library.ts";
import { formatManifest } from "../../src/jdk/manifest.ts";
import { jdk } from "../support/jdk.ts";
import { sampleManifest } from "./sample-runtime.ts";

test.each([
  ["/** @hidden */", undefined],
  ["", "constructor"],
])("a protected constructor after %j has the form %s", (comment, form) => {
  const manifest = sampleManifest({
    "lang/Thread": `export class Thread extends JavaObject {\n${comment}\nprotected constructor() {} }`,
  });
  const plain = jdk.findClass("java.lang.Thread").constructors.find((each) => each.parameterTypes.length === 0);
  expect(createRuntimeLibrary(() => formatManifest(manifest), jdk).findMethod(plain)?.form).toBe(form);
});
