import { isPresumedVariable } from "../check/presume/names.ts";
import { isUnknown, mayExtend } from "../check/presume/symbols.ts";
import type { ClassSymbol } from "../check/symbols.ts";
import type { Member } from "../check/tree.ts";
import { NULL, arrayOf, erase, rawType } from "../check/types.ts";
import type { ClassType, JavaType, TypeArgument, TypeVariable } from "../check/types.ts";
import { mentions } from "../check/typing/substitution.ts";
import { fluentTypeOf } from "../jdk/matcher-libraries.ts";
import { memoized } from "./facts/source-set.ts";
import type { UnitContext } from "./pass.ts";
import { isStandIn, needsStandIn, recursThroughJdk, standInFor } from "./stand-ins.ts";
import { isObject, isStaticMember } from "./tree/queries.ts";

/**
 * Java's types as TypeScript will see them inside one member: no wildcards, captures or raw types, and `Object` for
 * whatever becomes `unknown`. The null type as a type argument stands for `never`.
 */
export interface TypeView {
  of(type: JavaType): JavaType;
  isUnknown(type: JavaType): boolean;
  isSame(a: JavaType, b: JavaType): boolean;
  /** Whether TypeScript accepts the assignment without `as`. Method syntax makes every type argument covariant. */
  isAssignable(from: JavaType, to: JavaType): boolean;
  /** For `allTypeParameters` of the class. */
  argumentsOf(type: ClassType): readonly JavaType[];
}

/** Interfaces that arrays implement and that have no members. */
export const MARKER_INTERFACES: ReadonlySet<string> = new Set(["java.io.Serializable", "java.lang.Cloneable"]);

const STRING_INTERFACES: ReadonlySet<string> = new Set(["java.lang.CharSequence", "java.lang.Comparable"]);

export const isStringInterface = (type: JavaType): boolean =>
  type.kind === "class" && STRING_INTERFACES.has(type.symbol.binaryName);

/** Whether a value of the type may be a JavaScript string or array, which lack Java's methods. */
export function mayBeNative(type: JavaType): boolean {
  switch (type.kind) {
    case "class": {
      const name = type.symbol.binaryName;
      return (
        isObject(type) ||
        isUnknown(type) ||
        name === "java.lang.String" ||
        isStringInterface(type) ||
        MARKER_INTERFACES.has(name) ||
        name.startsWith("java.lang.constant.Constant") ||
        name === "java.lang.constant.Constable"
      );
    }
    case "variable":
      return type.bounds.every(mayBeNative);
    case "intersection":
      return type.parts.every(mayBeNative);
    default:
      return true;
  }
}

/** A class that leaves its enclosing class takes the type parameters that were in scope there along. */
export function inheritedTypeParameters(symbol: ClassSymbol): readonly TypeVariable[] {
  const ofClass = symbol.hasOuterInstance ? allTypeParameters(symbol.enclosingClass!) : [];
  if (symbol.nesting === "member" || symbol.nesting === "top") return ofClass;
  const isStaticLocal = symbol.form !== "class";
  return isStaticLocal ? [] : [...ofClass, ...(symbol.enclosingMethod?.typeParameters ?? [])];
}

export const allTypeParameters = (symbol: ClassSymbol): readonly TypeVariable[] =>
  symbol.origin === "jdk" ? symbol.typeParameters : [...inheritedTypeParameters(symbol), ...symbol.typeParameters];

/** Stands for a type parameter that has no argument: the view replaces it by its bound. */
export const outOfScope = ({ name, bounds }: TypeVariable): TypeVariable => ({ kind: "variable", name, bounds });

function variablesInScope(owner: ClassSymbol, member: Member | undefined): readonly TypeVariable[] {
  const ofClass = member && isStaticMember(member) ? [] : allTypeParameters(owner);
  // A TypeScript constructor cannot have type parameters of its own.
  const isMethod = member?.kind === "methodDeclaration" && member.symbol.name !== "<init>";
  return isMethod ? ofClass.concat(member.symbol.typeParameters) : ofClass;
}

const objectTypeOf = memoized((types: UnitContext["types"]) => rawType(types.classNamed("java.lang.Object")));

export function createTypeView(
  { types, runtime, facts }: Pick<UnitContext, "types" | "runtime" | "facts">,
  owner: ClassSymbol,
  member?: Member,
): TypeView {
  const inScope = variablesInScope(owner, member);
  const unknown = objectTypeOf(types);
  const expanding: TypeVariable[] = [];

  function of(type: JavaType): JavaType {
    switch (type.kind) {
      case "class":
        return isErased(type.symbol) ? unknown : ofClass(type);
      case "array":
        return arrayOf(of(type.element));
      case "variable":
        if (inScope.includes(type) || isStandIn(type) || isPresumedVariable(type)) return type;
        return expand(type, unknown, () => (type.lowerBound ? of(type.lowerBound) : intersect(type.bounds)));
      case "intersection":
        return intersect(type.parts);
      case "error":
        return unknown;
      default:
        return type;
    }
  }

  function isErased(symbol: ClassSymbol): boolean {
    if (symbol.form === "annotation" && !facts.isReflected(symbol, "methods")) return true;
    if (fluentTypeOf(symbol)) return false;
    if (symbol.isPresumed && runtime.stubsMissing) return true;
    return symbol.origin === "jdk" && (MARKER_INTERFACES.has(symbol.binaryName) || !runtime.findClass(symbol));
  }

  function expand(variable: TypeVariable, whenCyclic: JavaType, compute: () => JavaType): JavaType {
    if (expanding.includes(variable)) return whenCyclic;
    expanding.push(variable);
    const result = compute();
    expanding.pop();
    return result;
  }

  function intersect(parts: readonly JavaType[]): JavaType {
    const known = parts.map(of).filter((part) => !isObject(part));
    return known.length > 1 ? { kind: "intersection", parts: known } : (known[0] ?? unknown);
  }

  function ofClass(type: ClassType): ClassType {
    const { symbol } = type;
    const outer = type.outer && ofClass(type.outer);
    if (symbol.typeParameters.length === 0 && !outer) return type;
    const args = symbol.typeParameters.map((parameter, i) => ofArgument(type.args[i], parameter, type));
    return { kind: "class", symbol, args, outer };
  }

  function ofArgument(argument: TypeArgument | undefined, parameter: TypeVariable, within?: ClassType): JavaType {
    const written = argument?.kind === "wildcard" ? (argument.upper ?? argument.lower) : argument;
    const viewed = written ? of(written) : unknown;
    const bound = erase(parameter);
    // The runtime leaves the bounds of class type parameters out.
    const isUnbounded = isObject(bound) || (parameter.owner?.kind === "class" && parameter.owner.origin === "jdk");
    if (isUnbounded || viewed === NULL || viewed.kind === "variable") return viewed;
    const isOpen = recursThroughJdk(parameter) && types.isSameType(erase(viewed), bound);
    if (!isOpen && types.isSubtype(erase(viewed), bound)) return viewed;
    if (needsStandIn(parameter)) return standInFor(parameter, types);
    return expand(parameter, NULL, () => intersect(parameter.bounds.map((each) => boundIn(within, each, parameter))));
  }

  /** A bound of `parameter`, with the type's other arguments in place of the parameters that it names. */
  function boundIn(type: ClassType | undefined, bound: JavaType, parameter: TypeVariable): JavaType {
    if (!type || bound.kind !== "class" || mentions(bound, [parameter, ...inheritedTypeParameters(type.symbol)]))
      return erase(bound);
    const { typeParameters } = type.symbol;
    const chosen = typeParameters.map((other, i) =>
      mentions(bound, [other]) ? ofArgument(type.args[i], other, type) : other,
    );
    return types.substitute(bound, typeParameters, chosen);
  }

  function argumentsOf(type: ClassType): readonly JavaType[] {
    const { symbol } = type;
    const own = ofClass(type).args as readonly JavaType[];
    if (symbol.origin === "jdk") return own;
    const inherited = inheritedTypeParameters(symbol);
    if (inherited.length === 0) return own;
    if (symbol.nesting !== "member") return [...inherited.map((p) => ofArgument(p, p)), ...own];
    return [...argumentsOf(type.outer ?? rawType(symbol.enclosingClass!)), ...own];
  }

  function isSame(a: JavaType, b: JavaType): boolean {
    return a === b || (isAssignable(a, b) && isAssignable(b, a));
  }

  function isAssignable(from: JavaType, to: JavaType): boolean {
    return from === to || fits(of(from), of(to), 0);
  }

  function fits(from: JavaType, to: JavaType, depth: number): boolean {
    if (from === to || isObject(to) || from === NULL || depth > 8 || isUnknown(from) || isUnknown(to)) return true;
    if (to.kind === "intersection") return to.parts.every((part) => fits(from, part, depth));
    if (to.kind === "variable" && isStandIn(to)) return to.bounds.every((bound) => fits(from, of(bound), depth + 2));
    if (from.kind === "intersection") return from.parts.some((part) => fits(part, to, depth));
    if (from.kind === "variable") return from.bounds.some((bound) => fits(of(bound), to, depth));
    if (from.kind === "array") return to.kind === "array" && fits(from.element, to.element, depth);
    if (from.kind !== "class" || to.kind !== "class") return false;
    const supertype = types.asSuper(from, to.symbol);
    if (!supertype) return mayExtend(from, to.symbol);
    // The type argument of a matcher is not used in its members.
    if (from.symbol.isPresumed || to.symbol.binaryName === "org.hamcrest.Matcher") return true;
    const wanted = argumentsOf(to);
    return argumentsOf(supertype).every((argument, i) => fits(argument, wanted[i], depth + 1));
  }

  return { of, isUnknown: (type) => isObject(of(type)), isSame, isAssignable, argumentsOf };
}
