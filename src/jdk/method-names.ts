/** The naming rule of docs/runtime.md, applied to the JDK's instance methods. */
import type { ClassPath, ClassSymbol, MethodSymbol } from "../check/symbols.ts";
import type { ClassType, TypeArgument, TypeVariable } from "../check/types.ts";
import { named } from "../check/typing/by-name.ts";
import { memoize } from "./memoize.ts";
import { longName } from "./overload-name.ts";

/** Methods that have one signature as members of some class: its own first, then its superclasses', then the rest. */
export type Family = readonly MethodSymbol[];

export interface MethodNames {
  /** The class itself, its superclasses, and then its interfaces. An interface has `Object` last. */
  supertypes(symbol: ClassSymbol): readonly ClassSymbol[];
  /** The instance methods with this Java name that a class declares or inherits. */
  families(symbol: ClassSymbol, javaName: string): readonly Family[];
  /** The methods that an instance method overrides, directly or not. */
  overridden(method: MethodSymbol): readonly MethodSymbol[];
  /** All names of an instance method. The Java name comes first, if it is one of them. */
  namesOf(method: MethodSymbol): readonly string[];
}

/** The erasure of what each type parameter of a supertype stands for. */
type Erasures = ReadonlyMap<TypeVariable, string>;

export function createMethodNames(classPath: ClassPath): MethodNames {
  const ancestry = memoize((symbol: ClassSymbol): ReadonlyMap<ClassSymbol, Erasures> => {
    const found = new Map<ClassSymbol, Erasures>([[symbol, new Map()]]);
    const visit = (type: ClassType, below: Erasures): void => {
      if (found.has(type.symbol)) return;
      const erasures = new Map(type.args.map((arg, i) => [type.symbol.typeParameters[i], erasureOf(arg, below)]));
      found.set(type.symbol, erasures);
      for (const each of directSupertypes(type.symbol)) visit(each, erasures);
    };
    for (const each of directSupertypes(symbol)) visit(each, new Map());
    const object = classPath.findClass("java.lang.Object");
    if (object && !found.has(object)) found.set(object, new Map());
    return found;
  });

  const families = memoize((symbol: ClassSymbol) =>
    memoize((javaName: string): readonly Family[] => {
      const bySignature = new Map<string, MethodSymbol[]>();
      for (const [owner, erasures] of ancestry(symbol)) {
        for (const method of named(owner.methods, javaName)) {
          if (method.modifiers.has("static")) continue;
          if (symbol.form === "interface" && !method.modifiers.has("public")) continue;
          const signature = method.parameterTypes.map((type) => erasureOf(type, erasures)).join();
          bySignature.set(signature, [...(bySignature.get(signature) ?? []), method]);
        }
      }
      return [...bySignature.values()];
    }),
  );

  const overridden = (method: MethodSymbol): readonly MethodSymbol[] =>
    families(method.owner)(method.name)
      .find((family) => family[0] === method)
      ?.slice(1) ?? [];

  const namesOf = memoize((method: MethodSymbol): readonly string[] => {
    const inherited = new Set(overridden(method).flatMap(namesOf));
    if (inherited.size === 0) return [keepsJavaName(method) ? method.name : longName(method)];
    return inherited.has(method.name) ? [...new Set([method.name, ...inherited])] : [...inherited];
  });

  function keepsJavaName(method: MethodSymbol): boolean {
    // Classes often implement it together with `FileFilter`, whose `accept` has fewer parameters.
    if (method.owner.binaryName === "java.io.FilenameFilter") return false;
    const rivals = families(method.owner)(method.name)
      .flat()
      .filter((other) => other !== method);
    return rivals.every(
      (other) => other.owner === method.owner && other.parameterTypes.length > method.parameterTypes.length,
    );
  }

  return {
    supertypes: (symbol) => [...ancestry(symbol).keys()],
    families: (symbol, javaName) => families(symbol)(javaName),
    overridden,
    namesOf,
  };
}

const directSupertypes = (symbol: ClassSymbol): readonly ClassType[] =>
  symbol.superclass ? [symbol.superclass, ...symbol.interfaces] : symbol.interfaces;

function erasureOf(type: TypeArgument, erasures: Erasures): string {
  if (type.kind === "class") return type.symbol.binaryName;
  if (type.kind === "array") return `${erasureOf(type.element, erasures)}[]`;
  if (type.kind === "variable") return erasures.get(type) ?? erasureOf(type.bounds[0], erasures);
  return type.kind === "primitive" ? type.name : type.kind;
}
