import { join } from "node:path";
import { expect, test } from "vitest";
import { jdkPage } from "../../scripts/coverage/page.ts";
import { describeRuntime } from "../../scripts/runtime-manifest.ts";
import { isTestLibrary } from "../../src/jdk/test-libraries.ts";
import { jdk, readData, root } from "../support/jdk.ts";
import { runtimeLibrary } from "../support/runtime-library.ts";

test("docs/jdk.md describes the runtime", async () => {
  const classes = describeRuntime(readData).classes.flatMap(({ binaryName }) => jdk.findClass(binaryName ?? "") ?? []);
  const packageNames = classes.map(({ packageName }) => packageName).filter((name) => !isTestLibrary(name));
  await expect(jdkPage(jdk, runtimeLibrary, packageNames)).toMatchFileSnapshot(join(root, "docs/jdk.md"));
});
