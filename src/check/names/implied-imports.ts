import type { ClassSymbol } from "../symbols.ts";
import type { ClassTable } from "./class-table.ts";

/** The first that has a name supplies it, so `Date` is `java.util`'s. */
const PACKAGES = `java.util java.util.function java.util.stream java.util.concurrent java.util.concurrent.atomic
  java.util.concurrent.locks java.util.regex java.io java.nio java.nio.file java.nio.file.attribute java.nio.charset
  java.math java.time java.time.format java.time.temporal java.lang.annotation java.text java.net java.util.zip`.split(
  /\s+/,
);

/** From packages whose other names, such as `Key`, `Field` and `Type`, are more likely to be the user's own. */
const SINGLE_CLASSES: ReadonlyMap<string, string> = new Map([
  ["MessageDigest", "java.security"],
  ["NoSuchAlgorithmException", "java.security"],
  ["SecureRandom", "java.security"],
  ["WeakReference", "java.lang.ref"],
  ["SoftReference", "java.lang.ref"],
  ["InvocationTargetException", "java.lang.reflect"],
  ["RandomGenerator", "java.util.random"],
]);

/** Where to look for a name, in order. */
export function impliedPackages(name: string): readonly string[] {
  const single = SINGLE_CLASSES.get(name);
  return single ? [single] : PACKAGES;
}

/** The JDK class that pasted code means by a name that it does not import. */
export function impliedClass(table: ClassTable, name: string): ClassSymbol | undefined {
  if (name === "Entry") return impliedClass(table, "Map")?.memberClasses.find((member) => member.name === name);
  for (const packageName of impliedPackages(name)) {
    const symbol = table.topLevelClass(packageName, name);
    if (symbol?.modifiers.has("public")) return symbol;
  }
  return undefined;
}
