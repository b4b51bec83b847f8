import { expect, test } from "vitest";
import { createJdkClassPath } from "../../src/jdk/class-path.ts";
import { jdk, readData } from "../support/jdk.ts";
import { runtimeLibrary } from "../support/runtime-library.ts";

test("the index of test libraries is read only for a class of one", () => {
  const paths: string[] = [];
  const classPath = createJdkClassPath((path) => (paths.push(path), readData(path)));
  const read = () => paths.filter((path) => path.startsWith("data/testing"));
  classPath.findClass("java.util.List");
  classPath.findClass("org.junitx.Assert");
  expect(read()).toEqual([]);
  expect(classPath.findClass("org.junit.Assert")?.name).toBe("Assert");
  expect(read()).toEqual(["data/testing/modules.txt", "data/testing/org.junit.txt"]);
});

test.each([
  "org.junit.jupiter.api.Assertions",
  "org.junit.jupiter.api.Assumptions",
  "org.junit.jupiter.params.provider.Arguments",
  "org.junit.Assert",
  "org.junit.Assume",
  "junit.framework.Assert",
])("every method of %s is implemented", (name) => {
  const missing = jdk.findClass(name)!.methods.filter((method) => !runtimeLibrary.findMethod(method));
  expect(missing.map((method) => method.name)).toEqual([]);
});
