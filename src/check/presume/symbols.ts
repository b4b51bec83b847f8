/**
 * Declarations for what the checker cannot see. Each is made up to fit its use, so the tree that holds them is
 * well typed, and lowering takes them for declarations of some other module.
 */
import type { ClassSymbol, FieldSymbol, MethodSymbol, Modifier } from "../symbols.ts";
import { rawType } from "../types.ts";
import type { ClassType, JavaType, TypeArgument, TypeVariable } from "../types.ts";
import { ancestors, classParts } from "../typing/hierarchy.ts";

const ON_INSTANCE: ReadonlySet<Modifier> = new Set(["public"]);
const ON_CLASS: ReadonlySet<Modifier> = new Set(["public", "static"]);

/** It lists no members, and may have any supertype that is not final. */
export class PresumedClass implements ClassSymbol {
  readonly kind = "class";
  readonly origin = "source";
  readonly isPresumed = true;
  readonly name: string;
  readonly packageName: string;
  readonly enclosingClass?: ClassSymbol;
  readonly binaryName: string;
  readonly nesting: ClassSymbol["nesting"];
  readonly modifiers = ON_CLASS;
  readonly hasOuterInstance = false;
  readonly interfaces = [];
  readonly permitted = [];
  readonly fields = [];
  readonly methods = [];
  readonly constructors = [];
  readonly memberClasses = [];
  readonly recordComponents = [];
  /** Learnt from the first use that shows them. */
  typeParameters: readonly TypeVariable[] = [];
  form: "class" | "interface" = "class";
  private readonly base?: ClassType;

  constructor(home: string | ClassSymbol, name: string, base?: ClassType) {
    const isTop = typeof home === "string";
    this.name = name;
    this.packageName = isTop ? home : home.packageName;
    this.enclosingClass = isTop ? undefined : home;
    this.nesting = isTop ? "top" : "member";
    this.binaryName = isTop ? [home, name].filter(Boolean).join(".") : `${home.binaryName}$${name}`;
    this.base = base;
  }

  get superclass(): ClassType | undefined {
    return this.form === "class" ? this.base : undefined;
  }

  learnArity(count: number, object: ClassType): void {
    if (this.typeParameters.length > 0) return;
    this.typeParameters = Array.from({ length: count }, (_, index) => ({
      kind: "variable",
      name: `T${index + 1}`,
      bounds: [object],
      owner: this,
    }));
  }
}

/** The type of a value about which nothing is known, not even whether it is a reference. Its context settles it. */
export const UNKNOWN: ClassType = rawType(new PresumedClass("", "unknown"));

/** Owns the names that a fragment takes from surroundings that were not pasted. They are written bare. */
export const SURROUNDINGS: ClassSymbol = Object.assign(new PresumedClass("", "surroundings"), { isFragment: true });

export const isUnknown = (type: TypeArgument): boolean => type.kind === "class" && type.symbol === UNKNOWN.symbol;

export const isPresumedClass = (type: JavaType): boolean => type.kind === "class" && !!type.symbol.isPresumed;

const presumedAncestors = new WeakMap<ClassSymbol, ClassSymbol | null>();

/** The presumed class that a class is or extends, nearest first. */
export function presumedAncestor(symbol: ClassSymbol): ClassSymbol | undefined {
  if (symbol.origin === "jdk") return undefined;
  let found = presumedAncestors.get(symbol);
  if (found === undefined) {
    found = [...ancestors(symbol)].find(({ isPresumed }) => isPresumed) ?? null;
    presumedAncestors.set(symbol, found);
  }
  return found ?? undefined;
}

/** The presumed class that may give a type members and supertypes beyond the visible ones. */
export const openPart = (type: JavaType): ClassSymbol | undefined =>
  type.kind === "class"
    ? presumedAncestor(type.symbol)
    : classParts(type)
        .map(({ symbol }) => presumedAncestor(symbol))
        .find((symbol) => symbol);

/** Whether a class that is not seen to extend `sup` may do so all the same. */
export const mayExtend = (sub: JavaType, sup: ClassSymbol): boolean =>
  sub.kind === "class" && !sup.modifiers.has("final") && sup.form !== "enum" && !!presumedAncestor(sub.symbol);

export const presumedField = (owner: ClassSymbol, name: string, isStatic: boolean): FieldSymbol => ({
  kind: "field",
  name,
  owner,
  modifiers: isStatic ? ON_CLASS : ON_INSTANCE,
  type: UNKNOWN,
  isEnumConstant: false,
});

export const presumedMethod = (
  owner: ClassSymbol,
  name: string,
  isStatic: boolean,
  parameterTypes: readonly JavaType[],
  returnType: JavaType,
): MethodSymbol => ({
  kind: "method",
  name,
  owner,
  modifiers: isStatic ? ON_CLASS : ON_INSTANCE,
  typeParameters: [],
  parameterTypes,
  isVarargs: false,
  returnType,
  thrownTypes: [],
});
