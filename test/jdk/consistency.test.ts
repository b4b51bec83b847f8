import { expect, test } from "vitest";
import { findInconsistencies } from "../../scripts/manifest/consistency.ts";
import { findLoadOrderFaults } from "../../scripts/manifest/load-order.ts";
import { loadModules } from "../../scripts/manifest/modules.ts";
import { describeRuntime } from "../../scripts/runtime-manifest.ts";
import { createMethodNames } from "../../src/jdk/method-names.ts";
import { jdk, readData } from "../support/jdk.ts";
import { sampleManifest } from "./sample-runtime.ts";

test("the runtime agrees with the JDK index", () => {
  expect(findInconsistencies(describeRuntime(readData), jdk)).toEqual([]);
}, 30_000);

test("no module of the runtime needs its own import cycle to load", () => {
  expect(findLoadOrderFaults(loadModules(readData))).toEqual([]);
});

test("a supertype or constant from the same import cycle is noticed, unless it is read later", () => {
  const files = {
    "runtime/index.ts": `export * from "./a.ts";`,
    "runtime/a.ts": `import "./b.ts"; export class A {} export class B {} export const C = 1; export const D = 2;`,
    "runtime/b.ts": `import { A, B, C, D } from "./a.ts";
      class E extends A { static c = C; d = D; }
      class F extends later(() => B) implements B {}`,
  };
  const faults = findLoadOrderFaults(loadModules((path) => files[path]));
  expect(faults.map((line) => line.split(" ")[2])).toEqual(["A", "C"]);
});

test("each kind of disagreement is noticed", () => {
  const manifest = sampleManifest({
    "lang/Runnable": `export const Runnable = javaInterface("java.lang.Runnable");`,
    "util/Collection": `
      export interface Collection<E> extends JavaObject { clear(): void; }
      export const Collection = javaInterface("java.util.Collection");`,
    "util/RandomAccess": `export const RandomAccess = javaInterface("java.util.RandomAccess");`,
    "util/ArrayList": `
      export class ArrayList<E> extends JavaObject { remove_Object(o: unknown): boolean {} grow(): void {} $fine = 1; }
      defineClass(ArrayList, "java.util.ArrayList", { implements: [Collection, Runnable] });`,
    "util/BitSet": `export class BitSet extends JavaObject {} defineClass(BitSet, "java.util.Bitset");`,
  });
  expect(findInconsistencies(manifest, jdk).map((line) => line.replace(/.*?: /, ""))).toEqual([
    "ArrayList does not implement clear",
    "ArrayList is not registered as a subtype of java.util.RandomAccess",
    "ArrayList is registered as a subtype of java.lang.Runnable, which it is not in the JDK",
    "ArrayList has remove_Object, which serves no Java overload; their names are remove_int, remove",
    "ArrayList has grow, which is not Java API and so must start with $",
    "ArrayList keeps Object's equals, which ArrayList overrides",
    "ArrayList keeps Object's hashCode, which ArrayList overrides",
    "ArrayList keeps Object's toString, which AbstractCollection overrides",
    "BitSet is defined as java.util.Bitset, not java.util.BitSet",
  ]);
});

test("in java.base, the naming rule gives two methods one name only where docs/runtime.md says", () => {
  const names = createMethodNames(jdk);
  const classes = jdk
    .modulePackages("java.base")!
    .flatMap((name) => jdk.classNames(name).map((each) => jdk.findClass(`${name}.${each}`)!));
  const clashes: string[] = [];
  for (const symbol of classes) {
    classes.push(...symbol.memberClasses);
    for (const javaName of new Set(names.supertypes(symbol).flatMap((each) => each.methods.map(({ name }) => name)))) {
      const given = names.families(symbol, javaName).flatMap((family) => [...new Set(family.flatMap(names.namesOf))]);
      if (new Set(given).size < given.length) clashes.push(`${symbol.name}.${javaName}`);
    }
  }
  expect(clashes).toEqual(["LongSummaryStatistics.accept", "LongSummaryStatistics.andThen"]);
}, 30_000);
