import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { ClassDeclaration, CompilationUnit, MethodDeclaration } from "../../check/tree.ts";
import type { TypeSystem } from "../../check/type-system.ts";
import type { RuntimeLibrary } from "../../jdk/runtime-library.ts";
import { directSupertypes, isPrivate, isStatic } from "../tree/queries.ts";

/** Remembers a function's result for each object. */
export function memoized<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as V;
  };
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The class's own methods of that name. */
export const methodsNamed = (owner: ClassSymbol, name: string): readonly MethodSymbol[] =>
  methodsByName(owner).get(name) ?? [];

const methodsByName = memoized(({ methods }: ClassSymbol) => {
  const byName = new Map<string, MethodSymbol[]>();
  for (const method of methods) append(byName, method.name, method);
  return byName;
});

/** The class, then all of its supertypes, superclasses before interfaces. */
export const lineageOf: (symbol: ClassSymbol) => readonly ClassSymbol[] = memoized((symbol) => [
  ...new Set([symbol, ...directSupertypes(symbol).flatMap(lineageOf)]),
]);

/** The unit of analysis: every flattened class, indexed for the analyses that see all of them. */
export class SourceSet {
  readonly types: TypeSystem;
  readonly runtime: RuntimeLibrary;
  readonly units: readonly CompilationUnit[];
  /**
   * All files, where this set is only an island: files that neither use others nor are used by them. A fact that
   * crosses from island to island must be drawn from here, and be listed in `src/incremental/islands.ts`.
   */
  readonly whole: SourceSet;
  /** Supertypes come before their subtypes. */
  readonly classes: ClassDeclaration[] = [];
  private readonly unitsByClass = new Map<ClassSymbol, CompilationUnit>();
  private readonly classesBySymbol = new Map<ClassSymbol, ClassDeclaration>();
  private readonly methods = new Map<MethodSymbol, MethodDeclaration>();
  private readonly heirs = new Map<ClassSymbol, ClassSymbol[]>();

  constructor(units: readonly CompilationUnit[], types: TypeSystem, runtime: RuntimeLibrary, whole?: SourceSet) {
    this.whole = whole ?? this;
    this.units = units;
    this.types = types;
    this.runtime = runtime;
    for (const unit of units) {
      for (const declaration of unit.classes) {
        this.classes.push(declaration);
        this.unitsByClass.set(declaration.symbol, unit);
        this.classesBySymbol.set(declaration.symbol, declaration);
        for (const ancestor of lineageOf(declaration.symbol)) append(this.heirs, ancestor, declaration.symbol);
        for (const member of declaration.members) {
          if (member.kind === "methodDeclaration") this.methods.set(member.symbol, member);
        }
      }
    }
    // Names break ties, so that the order of the files never shows in the output.
    const depth = ({ symbol }: ClassDeclaration): number => lineageOf(symbol).length;
    this.classes.sort((a, b) => depth(a) - depth(b) || (a.symbol.binaryName < b.symbol.binaryName ? -1 : 1));
  }

  unitOf(symbol: ClassSymbol): CompilationUnit | undefined {
    return this.unitsByClass.get(symbol);
  }

  declarationOf(symbol: ClassSymbol): ClassDeclaration | undefined {
    return this.classesBySymbol.get(symbol);
  }

  methodOf(symbol: MethodSymbol): MethodDeclaration | undefined {
    return this.methods.get(symbol);
  }

  /** The class and its subtypes in the source set. */
  heirsOf(symbol: ClassSymbol): readonly ClassSymbol[] {
    return this.heirs.get(symbol) ?? [];
  }

  /** The instance methods that a class's supertypes declare, `Object`'s included, by name. */
  readonly inheritedMethods: (symbol: ClassSymbol) => ReadonlyMap<string, MethodSymbol[]> = memoized((symbol) => {
    const byName = new Map<string, MethodSymbol[]>();
    for (const ancestor of new Set([...lineageOf(symbol).slice(1), this.types.classNamed("java.lang.Object")])) {
      for (const method of ancestor.methods) {
        if (!isStatic(method) && !isPrivate(method)) append(byName, method.name, method);
      }
    }
    return byName;
  });

  /** What a method overrides from its own class, nearest first. */
  readonly overriddenBy: (method: MethodSymbol) => readonly MethodSymbol[] = memoized((method) => {
    if (isStatic(method) || isPrivate(method)) return [];
    const candidates = this.inheritedMethods(method.owner).get(method.name) ?? [];
    return candidates.filter((other) => this.types.overrides(method, other, method.owner));
  });

  /** Pairs of an inherited method and a method of this class's interfaces that it implements from here on. */
  readonly inheritedImplementations: (symbol: ClassSymbol) => readonly (readonly [MethodSymbol, MethodSymbol])[] =
    memoized((symbol) => {
      if (!symbol.superclass || symbol.interfaces.length === 0) return [];
      const above = new Set(lineageOf(symbol.superclass.symbol));
      const redeclared = new Set(symbol.methods.flatMap(this.overriddenBy));
      return [...this.inheritedMethods(symbol).values()].flatMap((methods) =>
        methods.flatMap((wanted) => {
          if (above.has(wanted.owner) || redeclared.has(wanted)) return [];
          const found = methods.find(
            (m) => above.has(m.owner) && m.owner.form !== "interface" && this.types.overrides(m, wanted, symbol),
          );
          return found ? [[found, wanted] as const] : [];
        }),
      );
    });
}
