import type { ClassPath } from "../check/symbols.ts";
import { items, readIndexFile, type ReadData } from "./index-file.ts";
import { JdkClass, type JdkPackage } from "./symbols.ts";

export type { ReadData };

interface JdkModule {
  readonly exports: readonly string[];
  readonly transitiveRequires: readonly string[];
}

/** The JDK's classes, read a package at a time. Its symbols never change, so it can serve many compilations. */
export function createJdkClassPath(readData: ReadData): ClassPath {
  const modules = readModules(readData);
  const packageNames = new Set([...modules.values()].flatMap((module) => module.exports));
  const packages = new Map<string, JdkPackage>();

  function findPackage(name: string): JdkPackage | undefined {
    if (!packages.has(name) && packageNames.has(name)) packages.set(name, readPackage(name));
    return packages.get(name);
  }

  function readPackage(name: string): JdkPackage {
    const classes = new Map<string, JdkClass>();
    const home: JdkPackage = { name, classes, classNamed: (spelling) => referencedClass(spelling, name) };
    for (const paragraph of readIndexFile(readData, name).split("\n\n").filter(Boolean)) {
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
    hasPackage: (name) => packageNames.has(name),
    classNames: (name) => [...(findPackage(name)?.classes.keys() ?? [])].filter((each) => !each.includes("$")),
  };
}

function readModules(readData: ReadData): Map<string, JdkModule> {
  const modules = new Map<string, JdkModule>();
  for (const line of readIndexFile(readData, "modules").split("\n")) {
    const [name, exports, requires] = line.split("\t");
    modules.set(name, { exports: items(exports), transitiveRequires: items(requires) });
  }
  return modules;
}
