/** Describes static methods as plain data, for a caller that makes up their arguments. */
import type { ClassSymbol, MethodSymbol } from "../check/symbols.ts";
import type { CompilationUnit } from "../check/tree.ts";
import type { JavaType, PrimitiveName, TypeArgument } from "../check/types.ts";
import { PRIMITIVE_OF_BOX } from "../check/typing/library.ts";
import { SCRIPT } from "../syntax/fragment/assemble.ts";
import type { Facts } from "./facts/facts.ts";
import { lineageOf } from "./facts/source-set.ts";
import { safeVariableName } from "./translate/reserved-words.ts";
import { erasedName } from "./tree/build.ts";
import { twinName } from "./suspension/steps.ts";
import { isStatic } from "./tree/queries.ts";

/** A name at the top level of a module, exported or not. The runtime's have no `modulePath`. */
export interface Home {
  readonly modulePath?: string;
  readonly name: string;
}

/** `text` is the type as Java writes it. A `sequence` is any other collection. An `object` has a `toString` of its own, and an `opaque` type may not. */
type Shape = { readonly text: string } & (
  | { readonly kind: "primitive" | "box"; readonly name: PrimitiveName }
  | { readonly kind: "string" | "void" | "object" | "opaque" }
  | { readonly kind: "enum"; readonly binaryName: string; readonly home: Home; readonly constants: readonly string[] }
  | { readonly kind: "array" | "list" | "sequence" | "set"; readonly element: ValueType }
  | { readonly kind: "map"; readonly key: ValueType; readonly value: ValueType }
);

export type ValueType = Shape & { readonly erasure: string };

export interface StaticMethod {
  /** The binary name. */
  readonly className: string;
  readonly name: string;
  /** The class, or for a fragment's method the function. */
  readonly home: Required<Home>;
  readonly translatedName: string;
  /** Present if it can suspend, and has nothing under `translatedName`. */
  readonly twinName?: string;
  readonly isInFragment: boolean;
  readonly takesRest: boolean;
  readonly parameters: readonly { readonly name: string; readonly type: ValueType }[];
  readonly result: ValueType;
}

const STRINGS = ["java.lang.String", "java.lang.CharSequence"];
const LISTS = ["java.util.List", "java.util.ArrayList", "java.util.Collection", "java.lang.Iterable"];

/** Needs: classes flattened. */
export function staticMethodsOf(unit: CompilationUnit, facts: Facts): StaticMethod[] {
  return unit.classes
    .filter(({ symbol }) => symbol.nesting === "top" || symbol.nesting === "member")
    .flatMap(({ symbol }) => symbol.methods)
    .filter((method) => isStatic(method) && method.name !== SCRIPT)
    .map((method) => describeMethod(method, facts));
}

function describeMethod(method: MethodSymbol, facts: Facts): StaticMethod {
  const { owner } = method;
  const [translatedName] = facts.methodNames(method);
  const twin = facts.suspendingForm(method) === "twin" ? twinName(translatedName) : undefined;
  return {
    className: owner.binaryName,
    name: method.name,
    home: { ...homeOf(owner, facts), ...(owner.isFragment && { name: safeVariableName(twin ?? translatedName) }) },
    translatedName,
    twinName: twin,
    isInFragment: owner.isFragment === true,
    takesRest: facts.takesRest(method),
    parameters: method.parameterTypes.map((type, index) => ({
      name: facts.parameterOf(method, index)?.name ?? `argument${index + 1}`,
      type: describeType(type, facts),
    })),
    result: describeType(method.returnType, facts),
  };
}

function homeOf(symbol: ClassSymbol, facts: Facts): Required<Home> {
  const { modulePath, name } = facts.exportOf(symbol);
  return { modulePath: `${modulePath}.ts`, name };
}

function describeType(argument: TypeArgument, facts: Facts): ValueType {
  const type = argument.kind === "wildcard" ? (argument.upper ?? argument.lower) : argument;
  if (!type) return { kind: "opaque", text: "?", erasure: "java.lang.Object" };
  return { ...shapeOf(type, facts), erasure: erasedName(type) };
}

function shapeOf(type: JavaType, facts: Facts): Shape {
  switch (type.kind) {
    case "primitive":
      return { kind: "primitive", name: type.name, text: type.name };
    case "void":
      return { kind: "void", text: "void" };
    case "array": {
      const element = describeType(type.element, facts);
      return { kind: "array", element, text: `${element.text}[]` };
    }
    case "class":
      return describeClass(
        type.symbol,
        type.args.map((argument) => describeType(argument, facts)),
        facts,
      );
    default:
      return { kind: "opaque", text: type.kind === "variable" ? type.name : "?" };
  }
}

function describeClass(symbol: ClassSymbol, args: readonly ValueType[], facts: Facts): Shape {
  const { binaryName, name, form, origin } = symbol;
  const text = args.length > 0 ? `${name}<${args.map((argument) => argument.text).join(", ")}>` : name;
  const boxed = PRIMITIVE_OF_BOX.get(binaryName);
  if (boxed) return { kind: "box", name: boxed.name, text };
  if (STRINGS.includes(binaryName)) return { kind: "string", text };
  if (form === "enum") {
    const constants = symbol.fields.filter((field) => field.isEnumConstant).map((field) => field.name);
    return { kind: "enum", binaryName, home: origin === "jdk" ? { name } : homeOf(symbol, facts), constants, text };
  }
  const lineage = lineageOf(symbol);
  const isA = (wanted: string): boolean => origin === "jdk" && lineage.some((each) => each.binaryName === wanted);
  if (args.length === 1 && LISTS.includes(binaryName)) return { kind: "list", element: args[0], text };
  if (args.length === 1 && isA("java.util.Set")) return { kind: "set", element: args[0], text };
  if (args.length === 2 && isA("java.util.Map")) return { kind: "map", key: args[0], value: args[1], text };
  if (args.length === 1 && isA("java.util.Collection")) return { kind: "sequence", element: args[0], text };
  const hasText = lineage.some(
    (each) =>
      each.binaryName !== "java.lang.Object" &&
      each.methods.some((method) => method.name === "toString" && method.parameterTypes.length === 0),
  );
  return {
    kind: hasText && args.every(({ kind }) => kind !== "opaque" && kind !== "array") ? "object" : "opaque",
    text,
  };
}
