// Chooses an overload by the run-time types of the arguments. Only hand-written callers come here.
import {
  arrayInfoOf,
  componentKey,
  definedTypes,
  infoOfValue,
  isInstanceOf,
  isSubtype,
  objectInfo,
  primitiveInfos,
  stringInfo,
  type PrimitiveName,
  type TaggedArray,
  type TypeInfo,
} from "../core/type-info.ts";

/** A parameter whose class no module has loaded has no type, and takes only null. */
interface Parameter {
  readonly type: TypeInfo | undefined;
  readonly takesArrow: boolean;
}

interface Overload {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly isVariadic: boolean;
}

/**
 * Calls the most specific method that takes `args`. `overloads` gives the parameter types of each, by name so that the
 * caller imports none: `"int, String[], shop.Item"`. A type that ends in `=>` also takes an arrow function, and one
 * that ends in `...` the rest of the arguments.
 */
export function dispatch(target: object, args: readonly unknown[], overloads: Record<string, string>): unknown {
  const applicable = Object.entries(overloads)
    .map(([name, types]) => parse(name, types, args.length))
    .filter(({ parameters }) => parameters.length === args.length && parameters.every((p, i) => takes(p, args[i])));
  const fixed = applicable.filter(({ isVariadic }) => !isVariadic);
  const rivals = fixed.length > 0 ? fixed : applicable;
  const best = rivals.filter((overload) => rivals.every((other) => isAsSpecific(overload, other)));
  if (best.length === 1) return Reflect.apply(Reflect.get(target, best[0].name) as () => unknown, target, args);
  const names = rivals.length > 0 ? rivals.map(({ name }) => name) : Object.keys(overloads);
  throw new TypeError(
    `${rivals.length > 0 ? "Several overloads take" : "No overload takes"} (${args.map(describe).join(", ")}). ` +
      `Call one by its own name: ${names.join(", ")}.`,
  );
}

function parse(name: string, types: string, argumentCount: number): Overload {
  const parameters = (types === "" ? [] : types.split(", ")).map((type): Parameter => ({
    type: typeNamed(type.replace(/(=>|\.\.\.)$/, "")),
    takesArrow: type.endsWith("=>"),
  }));
  const isVariadic = types.endsWith("...");
  const rest = isVariadic ? parameters.pop() : undefined;
  if (rest !== undefined) while (parameters.length < argumentCount) parameters.push(rest);
  return { name, parameters, isVariadic };
}

function typeNamed(name: string): TypeInfo | undefined {
  if (name.endsWith("[]")) {
    const component = typeNamed(name.slice(0, -2));
    return component && arrayInfoOf(component);
  }
  if (name === "String" || name === "Object") return name === "String" ? stringInfo : objectInfo;
  return Object.hasOwn(primitiveInfos, name) ? primitiveInfos[name as PrimitiveName] : definedTypes.get(name);
}

function takes({ type, takesArrow }: Parameter, value: unknown): boolean {
  if (typeof value === "function") return takesArrow;
  return type === undefined ? value === null : fits(value, type);
}

function fits(value: unknown, type: TypeInfo): boolean {
  if (type.kind === "primitive") {
    if (type.name === "boolean" || type.name === "long")
      return typeof value === (type.name === "long" ? "bigint" : "boolean");
    return type.name === "double" || type.name === "float" ? typeof value === "number" : Number.isInteger(value);
  }
  if (typeof value !== "object" && typeof value !== "string") return false;
  if (value === null || isInstanceOf(value, type)) return true;
  // An array literal does not know its component type.
  const { component } = type;
  if (!Array.isArray(value) || (value as TaggedArray)[componentKey] !== undefined) return false;
  return component !== undefined && type.type === undefined && value.every((element) => fits(element, component));
}

function isAsSpecific(overload: Overload, other: Overload): boolean {
  return overload.parameters.every(({ type }, i) => {
    const wider = other.parameters[i].type;
    return (
      type === wider || wider === objectInfo || (type !== undefined && wider !== undefined && isSubtype(type, wider))
    );
  });
}

function describe(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return typeof value === "object" && "getClass" in value ? infoOfValue(value).name : typeof value;
}
