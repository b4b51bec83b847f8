// Turns the types of a description into `Class` and `Type` objects.
import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { stringHashCode } from "../../../core/identity.ts";
import type { int } from "../../../core/primitives.ts";
import { unknownToReflection } from "../../../core/reflection.ts";
import { definedTypes, objectInfo, primitiveInfos, TypeInfo, type PrimitiveName } from "../../../core/type-info.ts";
import type { Annotation } from "../annotation/Annotation.ts";
import { Class } from "../Class.ts";
import { JavaObject } from "../Object.ts";
import { AnnotatedType } from "./AnnotatedType.ts";
import type { TypeParameterSyntax, TypeSyntax } from "./declarations.ts";
import { GenericArrayType } from "./GenericArrayType.ts";
import type { GenericDeclaration } from "./GenericDeclaration.ts";
import { ParameterizedType } from "./ParameterizedType.ts";
import { Type } from "./Type.ts";
import { TypeVariable } from "./TypeVariable.ts";
import { WildcardType } from "./WildcardType.ts";

export const absentInterfaces = new Set<string>();
const absentTypes = new Map<string, TypeInfo>();

/** A class that neither the program nor the runtime has can have no instances, so its name stands for it. */
export function classNamed(name: string): Class<unknown> {
  if (Object.hasOwn(primitiveInfos, name)) return Class.$of(primitiveInfos[name as PrimitiveName]);
  let info = definedTypes.get(name) ?? absentTypes.get(name);
  if (info === undefined)
    absentTypes.set(name, (info = new TypeInfo(name, absentInterfaces.has(name) ? "interface" : "class")));
  return Class.$of(info);
}

/** The type variables of a class, method or constructor, and those around it. */
export class TypeScope {
  readonly variables: readonly Variable[];
  readonly declaration: () => GenericDeclaration;
  private readonly outer: () => TypeScope | undefined;

  constructor(
    parameters: readonly TypeParameterSyntax[],
    declaration: () => GenericDeclaration,
    outer: () => TypeScope | undefined,
  ) {
    this.variables = parameters.map((parameter) => new Variable(parameter, this));
    this.declaration = declaration;
    this.outer = outer;
  }

  private find(name: string): Variable | undefined {
    if (name.includes(".")) return undefined;
    return this.variables.find((each) => each.getName() === name) ?? this.outer()?.find(name);
  }

  erasure(type: TypeSyntax): Class<unknown> {
    if (type.kind === "wildcard") return Class.$of(objectInfo);
    if (type.kind === "array") return this.erasure(type.component).arrayType();
    return this.find(type.name)?.$erasure() ?? classNamed(type.name);
  }

  resolve(type: TypeSyntax): Type {
    if (type.kind === "wildcard") {
      const upper = type.upper ? this.resolve(type.upper) : Class.$of(objectInfo);
      return new Wildcard(upper, type.lower && this.resolve(type.lower));
    }
    if (type.kind === "array") {
      const component = this.resolve(type.component);
      return component instanceof Class ? component.arrayType() : new GenericArray(component);
    }
    if (type.args.length === 0 && !type.owner) return this.find(type.name) ?? classNamed(type.name);
    const raw = classNamed(type.name);
    const args = type.args.map((each) => this.resolve(each));
    return new Parameterized(raw, args, type.owner ? this.resolve(type.owner) : raw.getDeclaringClass());
  }

  /** As `toGenericString` shows them: `<K,V extends java.lang.Number>`. */
  toString(): string {
    return this.variables.length === 0 ? "" : `<${this.variables.map((each) => each.$declaration()).join(",")}>`;
  }
}

export const typeArray = (types: readonly Type[]): Type[] => arrayOf<Type>(Type, types);

const areEqual = (a: readonly (Type | null)[], b: readonly (Type | null)[]): boolean =>
  a.length === b.length && a.every((type, i) => type === b[i] || (type !== null && type.equals(b[i])));

const hashOfAll = (types: readonly Type[]): int =>
  types.reduce((hash, type) => (Math.imul(hash, 31) + type.hashCode()) | 0, 1);

const IMPLEMENTATION = "sun.reflect.generics.reflectiveObjects";

abstract class Reflected extends JavaObject {
  getTypeName(): string {
    return this.toString();
  }
}

class Parameterized extends Reflected implements ParameterizedType {
  private readonly raw: Class<unknown>;
  private readonly args: readonly Type[];
  private readonly owner: Type | null;

  constructor(raw: Class<unknown>, args: readonly Type[], owner: Type | null) {
    super();
    this.raw = raw;
    this.args = args;
    this.owner = owner;
  }

  getActualTypeArguments(): Type[] {
    return typeArray(this.args);
  }

  getRawType(): Type {
    return this.raw;
  }

  getOwnerType(): Type | null {
    return this.owner;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ParameterizedType &&
      areEqual(
        [this.raw, this.owner, ...this.args],
        [other.getRawType(), other.getOwnerType(), ...other.getActualTypeArguments()],
      )
    );
  }

  override hashCode(): int {
    return hashOfAll(this.args) ^ (this.owner?.hashCode() ?? 0) ^ this.raw.hashCode();
  }

  override toString(): string {
    const { raw, owner, args } = this;
    const name = owner === null ? raw.getName() : `${owner.getTypeName()}$${raw.getSimpleName()}`;
    return args.length === 0 ? name : `${name}<${args.map((each) => each.getTypeName()).join(", ")}>`;
  }
}
defineClass(Parameterized, `${IMPLEMENTATION}.ParameterizedTypeImpl`, { implements: [ParameterizedType] });

class GenericArray extends Reflected implements GenericArrayType {
  private readonly component: Type;

  constructor(component: Type) {
    super();
    this.component = component;
  }

  getGenericComponentType(): Type {
    return this.component;
  }

  override equals(other: unknown): boolean {
    return other instanceof GenericArrayType && this.component.equals(other.getGenericComponentType());
  }

  override hashCode(): int {
    return this.component.hashCode();
  }

  override toString(): string {
    return `${this.component.getTypeName()}[]`;
  }
}
defineClass(GenericArray, `${IMPLEMENTATION}.GenericArrayTypeImpl`, { implements: [GenericArrayType] });

class Wildcard extends Reflected implements WildcardType {
  private readonly upper: Type;
  private readonly lower: Type | undefined;

  constructor(upper: Type, lower: Type | undefined) {
    super();
    this.upper = upper;
    this.lower = lower;
  }

  getUpperBounds(): Type[] {
    return typeArray([this.upper]);
  }

  getLowerBounds(): Type[] {
    return typeArray(this.lower ? [this.lower] : []);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof WildcardType &&
      areEqual(this.getLowerBounds(), other.getLowerBounds()) &&
      areEqual(this.getUpperBounds(), other.getUpperBounds())
    );
  }

  override hashCode(): int {
    return hashOfAll(this.getLowerBounds()) ^ hashOfAll(this.getUpperBounds());
  }

  override toString(): string {
    if (this.lower) return `? super ${this.lower.getTypeName()}`;
    return this.upper === objectInfo.classObject ? "?" : `? extends ${this.upper.getTypeName()}`;
  }
}
defineClass(Wildcard, `${IMPLEMENTATION}.WildcardTypeImpl`, { implements: [WildcardType] });

/** Descriptions hold no annotations of types. */
abstract class WithUnknownAnnotations extends Reflected {
  getAnnotation<A>(_type: Class<A>): A | null {
    return this.refuse();
  }

  getAnnotations(): Annotation[] {
    return this.refuse();
  }

  private refuse(): never {
    return unknownToReflection("annotations", `the type ${this.toString()}`);
  }

  getDeclaredAnnotations(): Annotation[] {
    return this.refuse();
  }
}

interface TypeUse extends AnnotatedType {}
class TypeUse extends WithUnknownAnnotations {
  private readonly type: Type;

  constructor(type: Type) {
    super();
    this.type = type;
  }

  getType(): Type {
    return this.type;
  }

  override toString(): string {
    return this.type.getTypeName();
  }
}
defineClass(TypeUse, "sun.reflect.annotation.AnnotatedTypeFactory$AnnotatedTypeBaseImpl", {
  implements: [AnnotatedType],
});

interface Variable extends TypeVariable<never> {}
class Variable extends WithUnknownAnnotations {
  private readonly syntax: TypeParameterSyntax;
  private readonly scope: TypeScope;

  constructor(syntax: TypeParameterSyntax, scope: TypeScope) {
    super();
    this.syntax = syntax;
    this.scope = scope;
  }

  $erasure(): Class<unknown> {
    return this.scope.erasure(this.syntax.bounds[0]);
  }

  $declaration(): string {
    const bounds = this.getBounds().map((bound) => bound.getTypeName());
    return bounds.join() === "java.lang.Object" ? this.getName() : `${this.getName()} extends ${bounds.join(" & ")}`;
  }

  getName(): string {
    return this.syntax.name;
  }

  getBounds(): Type[] {
    return typeArray(this.syntax.bounds.map((bound) => this.scope.resolve(bound)));
  }

  getGenericDeclaration(): never {
    return this.scope.declaration() as never;
  }

  getAnnotatedBounds(): AnnotatedType[] {
    return arrayOf<AnnotatedType>(
      AnnotatedType,
      this.getBounds().map((bound) => new TypeUse(bound)),
    );
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Variable &&
      other.getName() === this.getName() &&
      other.scope.declaration().equals(this.scope.declaration())
    );
  }

  override hashCode(): int {
    return this.scope.declaration().hashCode() ^ stringHashCode(this.getName());
  }

  override toString(): string {
    return this.getName();
  }
}
defineClass(Variable, `${IMPLEMENTATION}.TypeVariableImpl`, { implements: [TypeVariable] });
