import type { ClassPath, ClassSymbol } from "../symbols.ts";
import { PRIMITIVES } from "../types.ts";
import type { ClassType, JavaType, PrimitiveName, PrimitiveType, TypeArgument } from "../types.ts";

const BOX_NAMES: Readonly<Record<PrimitiveName, string>> = {
  boolean: "java.lang.Boolean",
  byte: "java.lang.Byte",
  short: "java.lang.Short",
  char: "java.lang.Character",
  int: "java.lang.Integer",
  long: "java.lang.Long",
  float: "java.lang.Float",
  double: "java.lang.Double",
};

export const PRIMITIVE_OF_BOX = new Map(Object.values(PRIMITIVES).map((type) => [BOX_NAMES[type.name], type]));

/** The primitive inside a box type, or inside a variable or intersection that a box bounds. */
export function unboxed(type: JavaType): PrimitiveType | undefined {
  if (type.kind === "class") return PRIMITIVE_OF_BOX.get(type.symbol.binaryName);
  if (type.kind !== "variable" && type.kind !== "intersection") return undefined;
  const parts = type.kind === "variable" ? type.bounds : type.parts;
  return parts.map(unboxed).find((primitive) => primitive);
}

export const primitiveOf = (type: JavaType): PrimitiveType | undefined =>
  type.kind === "primitive" ? type : unboxed(type);

/** The classes that the language itself refers to. */
export class Library {
  readonly object: ClassType;
  readonly string: ClassType;
  private readonly classPath: Pick<ClassPath, "findClass">;

  constructor(classPath: Pick<ClassPath, "findClass">) {
    this.classPath = classPath;
    this.object = this.type("java.lang.Object");
    this.string = this.type("java.lang.String");
  }

  classNamed(binaryName: string): ClassSymbol {
    const symbol = this.classPath.findClass(binaryName);
    if (!symbol) throw new Error(`The class path lacks ${binaryName}`);
    return symbol;
  }

  type(binaryName: string, ...args: TypeArgument[]): ClassType {
    return { kind: "class", symbol: this.classNamed(binaryName), args };
  }

  boxed(type: PrimitiveType): ClassType {
    return this.type(BOX_NAMES[type.name]);
  }

  boxedIfPrimitive(type: JavaType): JavaType {
    return type.kind === "primitive" ? this.boxed(type) : type;
  }
}
