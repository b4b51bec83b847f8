import type { ClassSymbol, MethodSymbol } from "./symbols.ts";
import type { ClassType, JavaType, PrimitiveType, TypeArgument, TypeVariable } from "./types.ts";

export interface MethodSignature {
  readonly parameterTypes: readonly JavaType[];
  readonly returnType: JavaType;
}

/** The questions about types that later stages may ask the checker. */
export interface TypeSystem {
  /** A class that is known to exist, by binary name. */
  classNamed(binaryName: string): ClassSymbol;
  findClass(binaryName: string): ClassSymbol | undefined;
  /** The type of `this` in the class. */
  thisType(symbol: ClassSymbol): ClassType;
  isSubtype(sub: JavaType, sup: JavaType): boolean;
  isSameType(a: TypeArgument, b: TypeArgument): boolean;
  /** Reflexive and transitive, through interfaces too. */
  isSubclass(sub: ClassSymbol, sup: ClassSymbol): boolean;
  /** The supertype of `type` that is an instance of `symbol`. */
  asSuper(type: JavaType, symbol: ClassSymbol): ClassType | undefined;
  substitute(type: JavaType, from: readonly TypeVariable[], to: readonly TypeArgument[]): JavaType;
  boxed(type: PrimitiveType): ClassType;
  /** The primitive inside a box type, or inside a variable or intersection that a box bounds. */
  unboxed(type: JavaType): PrimitiveType | undefined;
  /** The method's signature as a member of `site`. Its own type parameters stay as they are. */
  memberSignature(site: JavaType, method: MethodSymbol): MethodSignature;
  /** Whether `method`, declared or inherited in `from`, overrides or implements `other` there (JLS §8.4.8.1). */
  overrides(method: MethodSymbol, other: MethodSymbol, from: ClassSymbol): boolean;
  /** The single abstract method of a functional interface (JLS §9.8). */
  functionalMethod(symbol: ClassSymbol): MethodSymbol | undefined;
}
