import type { ClassSymbol, MethodSymbol } from "./symbols.ts";

export type PrimitiveName = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double";

/** One object each, so `type === INT` works. */
export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
}

/** Raw when the class is generic and `args` is empty. */
export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  readonly args: readonly TypeArgument[];
  /** The enclosing type of an inner member class, where that type is parameterized. */
  readonly outer?: ClassType;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: JavaType;
}

/** A type parameter, or the capture of a wildcard. Compared by identity. */
export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  /** Never empty: `Object` when none is declared. */
  readonly bounds: readonly JavaType[];
  readonly lowerBound?: JavaType;
  /** Absent on fresh variables, which capture and inference make. */
  readonly owner?: ClassSymbol | MethodSymbol;
  readonly captured?: WildcardType;
}

export interface WildcardType {
  readonly kind: "wildcard";
  readonly upper?: JavaType;
  readonly lower?: JavaType;
}

export interface IntersectionType {
  readonly kind: "intersection";
  readonly parts: readonly JavaType[];
}

export type JavaType =
  | PrimitiveType
  | ClassType
  | ArrayType
  | TypeVariable
  | IntersectionType
  | { readonly kind: "void" }
  | { readonly kind: "null" }
  | { readonly kind: "error" };

export type TypeArgument = JavaType | WildcardType;

const primitive = (name: PrimitiveName): PrimitiveType => ({ kind: "primitive", name });

export const BOOLEAN = primitive("boolean");
export const BYTE = primitive("byte");
export const SHORT = primitive("short");
export const CHAR = primitive("char");
export const INT = primitive("int");
export const LONG = primitive("long");
export const FLOAT = primitive("float");
export const DOUBLE = primitive("double");
export const VOID: JavaType = { kind: "void" };
export const NULL: JavaType = { kind: "null" };
/** The type of what was already reported; it fits everywhere, so that errors do not cascade. */
export const ERROR: JavaType = { kind: "error" };

export const PRIMITIVES: Readonly<Record<PrimitiveName, PrimitiveType>> = {
  boolean: BOOLEAN,
  byte: BYTE,
  short: SHORT,
  char: CHAR,
  int: INT,
  long: LONG,
  float: FLOAT,
  double: DOUBLE,
};

export const arrayOf = (element: JavaType): ArrayType => ({ kind: "array", element });

export const rawType = (symbol: ClassSymbol): ClassType => ({ kind: "class", symbol, args: [] });

/** The erasure of a type (JLS §4.6). */
export function erase(type: JavaType): JavaType {
  switch (type.kind) {
    case "class":
      return type.args.length === 0 && !type.outer ? type : rawType(type.symbol);
    case "array":
      return arrayOf(erase(type.element));
    case "variable":
      return erase(type.bounds[0]);
    case "intersection":
      return erase(type.parts[0]);
    case "primitive":
    case "void":
    case "null":
    case "error":
      return type;
  }
}

export const isClassNamed = (type: TypeArgument, binaryName: string): boolean =>
  type.kind === "class" && type.symbol.binaryName === binaryName;
