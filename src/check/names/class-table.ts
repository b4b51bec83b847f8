import type { ClassPath, ClassSymbol } from "../symbols.ts";

/** The classes of the source set, in front of those of the class path. */
export class ClassTable implements ClassPath {
  private readonly classPath: ClassPath;
  private readonly sources = new Map<string, ClassSymbol>();
  private readonly packages = new Map<string, string[]>();

  constructor(classPath: ClassPath) {
    this.classPath = classPath;
  }

  /** Adds a top-level class with its member classes, unless the name is taken. */
  add(symbol: ClassSymbol): boolean {
    if (this.sources.has(symbol.binaryName)) return false;
    this.sources.set(symbol.binaryName, symbol);
    for (const member of symbol.memberClasses) this.add(member);
    if (symbol.nesting === "top") {
      const names = this.packages.get(symbol.packageName) ?? [];
      names.push(symbol.name);
      this.packages.set(symbol.packageName, names);
    }
    return true;
  }

  clear(): void {
    this.sources.clear();
    this.packages.clear();
  }

  findClass(binaryName: string): ClassSymbol | undefined {
    return this.sources.get(binaryName) ?? this.classPath.findClass(binaryName);
  }

  topLevelClass(packageName: string, name: string): ClassSymbol | undefined {
    const symbol = this.findClass(packageName ? `${packageName}.${name}` : name);
    return symbol?.nesting === "top" ? symbol : undefined;
  }

  hasPackage(packageName: string): boolean {
    return this.packages.has(packageName) || this.classPath.hasPackage(packageName);
  }

  classNames(packageName: string): readonly string[] {
    return (
      this.packages.get(packageName) ?? (this.hasPackage(packageName) ? this.classPath.classNames(packageName) : [])
    );
  }

  modulePackages(moduleName: string): readonly string[] | undefined {
    return this.classPath.modulePackages(moduleName);
  }

  /** A package that an import of `name` may have been meant for. */
  packageWith(name: string): string | undefined {
    const packages = [...this.packages.keys(), "java.util", ...(this.modulePackages("java.base") ?? [])];
    return packages.find((each) => each && this.topLevelClass(each, name)?.modifiers.has("public"));
  }
}
