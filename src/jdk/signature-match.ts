/** Which Java overloads a declared signature serves (docs/runtime.md, "Names"). */
import type { MethodSymbol } from "../check/symbols.ts";
import { erase, type JavaType, type PrimitiveName } from "../check/types.ts";
import type { Declarations } from "./declarations.ts";
import { VARIABLE, type DeclaredSignature, type DeclaredType } from "./manifest.ts";

export interface SignatureMatch {
  readonly signature: DeclaredSignature;
  /** The declared type of each Java parameter; of an element, for variable arguments. */
  readonly parameters: readonly DeclaredType[];
  readonly takesRest: boolean;
}

/** `arity` is for a name that identifies the Java method by itself. */
export type Strictness = "types" | "arity";

const TYPED_ARRAYS: Readonly<Record<PrimitiveName, string>> = {
  boolean: "boolean[]",
  byte: "Int8Array",
  short: "Int16Array",
  char: "Uint16Array",
  int: "Int32Array",
  long: "BigInt64Array",
  float: "Float32Array",
  double: "Float64Array",
};

const TOP_TYPES = new Set(["java.lang.Object", "java.io.Serializable", "java.lang.Cloneable"]);

export function matchSignature(
  method: MethodSymbol,
  signatures: readonly DeclaredSignature[],
  strictness: Strictness,
  declarations: Declarations,
): SignatureMatch | undefined {
  const candidates = signatures.flatMap((signature) => align(method, signature) ?? []);
  const exact = candidates.find(({ types, takesRest }) =>
    method.parameterTypes.every((type, i) => {
      const passed = takesRest && i === types.length - 1 && type.kind === "array" ? type.element : type;
      return serves(types[i], passed, declarations);
    }),
  );
  const chosen = exact ?? (strictness === "arity" ? candidates.at(0) : undefined);
  if (!chosen) return undefined;
  const { signature, types, takesRest } = chosen;
  const parameters = method.isVarargs && !takesRest ? types.with(-1, elementsOf(types[types.length - 1])) : types;
  return { signature, parameters, takesRest };
}

export function serves(declared: DeclaredType, type: JavaType, declarations: Declarations): boolean {
  return spellings(type, declarations).some((spelling) => declared.includes(spelling));
}

interface Alignment {
  readonly signature: DeclaredSignature;
  readonly types: readonly DeclaredType[];
  readonly takesRest: boolean;
}

/** Pairs each Java parameter with a declared one, if their numbers allow it. */
function align(method: MethodSymbol, signature: DeclaredSignature): Alignment | undefined {
  const { parameters, requiredCount, rest } = signature;
  const count = method.parameterTypes.length;
  const takesRest = method.isVarargs && rest !== undefined;
  const fits = takesRest
    ? parameters.length < count
    : requiredCount <= count && (rest !== undefined || count <= parameters.length);
  if (!fits) return undefined;
  return { signature, takesRest, types: method.parameterTypes.map((_, i) => parameters.at(i) ?? rest ?? []) };
}

const elementsOf = (array: DeclaredType): DeclaredType =>
  array.filter((each) => each.endsWith("[]")).map((each) => each.slice(0, -"[]".length));

function spellings(type: JavaType, declarations: Declarations): readonly string[] {
  if (type.kind === "primitive") return [type.name];
  if (type.kind === "variable") return ["unknown", VARIABLE, ...spellings(erase(type), declarations)];
  if (type.kind === "array") {
    if (type.element.kind === "primitive") return [TYPED_ARRAYS[type.element.name]];
    return spellings(type.element, declarations).map((each) => `${each}[]`);
  }
  if (type.kind !== "class") return [];
  if (type.symbol.binaryName === "java.lang.String") return ["string"];
  if (TOP_TYPES.has(type.symbol.binaryName)) return ["unknown", VARIABLE];
  const declared = declarations.classFor(type.symbol);
  return declared ? [declared.key] : [];
}
