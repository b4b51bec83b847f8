import type { ClassPath } from "../check/symbols.ts";
import { items, readIndexFile, type IndexFolder, type ReadData } from "./index-file.ts";
import { JdkClass, type JdkPackage } from "./symbols.ts";
import { isTestLibrary } from "./test-libraries.ts";

export type { ReadData };

interface JdkModule {
  readonly exports: readonly string[];
  readonly transitiveRequires: readonly string[];
}

/**
 * The classes of the JDK and the test libraries, read a package at a time. Its symbols never change, so it can serve
 * many compilations.
 */
export function createJdkClassPath(readData: ReadData): ClassPath {
  const modules = readModules(readData, "jdk");
  const packageNames = new Set([...modules.values()].flatMap((module) => module.exports));
  const packages = new Map<string, JdkPackage>();
  let testPackageNames: ReadonlySet<string> | undefined;

  function hasPackage(name: string): boolean {
    if (!isTestLibrary(name)) return packageNames.has(name);
    testPackageNames ??= new Set(readModules(readData, "testing").get("testing")?.exports);
    return testPackageNames.has(name);
  }

  function findPackage(name: string): JdkPackage | undefined {
    if (!packages.has(name) && hasPackage(name)) packages.set(name, readPackage(name));
    return packages.get(name);
  }

  function readPackage(name: string): JdkPackage {
    const classes = new Map<string, JdkClass>();
    const home: JdkPackage = { name, classes, classNamed: (spelling) => referencedClass(spelling, name) };
    const text = readIndexFile(readData, isTestLibrary(name) ? "testing" : "jdk", name);
    for (const paragraph of text.split("\n\n").filter(Boolean)) {
      const symbol = new JdkClass(home, paragraph);
      classes.set(symbol.nameInPackage, symbol);
    }
    return home;
  }

  function referencedClass(spelling: string, from: string): JdkClass {
    const prefix = spelling.startsWith(".") ? from : spelling.includes(".") ? "" : "java.lang.";
    const symbol = findClass(prefix + spelling);
    if (!symbol) throw new Error(`The JDK index lacks ${prefix}${spelling}, which ${from} refers to.`);
    return symbol;
  }

  function findClass(binaryName: string): JdkClass | undefined {
    const dot = binaryName.lastIndexOf(".");
    return dot < 0 ? undefined : findPackage(binaryName.slice(0, dot))?.classes.get(binaryName.slice(dot + 1));
  }

  function modulePackages(moduleName: string): string[] | undefined {
    const module = modules.get(moduleName);
    if (!module) return undefined;
    return [
      ...new Set([...module.exports, ...module.transitiveRequires.flatMap((name) => modulePackages(name) ?? [])]),
    ];
  }

  return {
    findClass,
    modulePackages,
    hasPackage,
    classNames: (name) => [...(findPackage(name)?.classes.keys() ?? [])].filter((each) => !each.includes("$")),
  };
}

function readModules(readData: ReadData, folder: IndexFolder): Map<string, JdkModule> {
  const modules = new Map<string, JdkModule>();
  for (const line of readIndexFile(readData, folder, "modules").split("\n")) {
    const [name, exports, requires] = line.split("\t");
    modules.set(name, { exports: items(exports), transitiveRequires: items(requires) });
  }
  return modules;
}
