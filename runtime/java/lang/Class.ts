import { defineClass, later } from "../../core/define.ts";
import { enumConstants } from "../../core/enums.ts";
import { initialize } from "../../core/initialize.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { reflect } from "../../core/reflection.ts";
import { assertionsEnabled } from "../../core/settings.ts";
import {
  arrayInfoOf,
  arrayInterfaces,
  definedTypes,
  descriptorOf,
  infoOfValue,
  isInstanceOf,
  isSubtype,
  primitiveInfos,
  superclassOf,
  withComponent,
  type Nesting,
  type TypeInfo,
} from "../../core/type-info.ts";
import type { InputStream } from "../io/InputStream.ts";
import { Serializable } from "../io/Serializable.ts";
import type { JavaURL } from "../net/URL.ts";
import type { Annotation } from "./annotation/Annotation.ts";
import { ClassCastException } from "./ClassCastException.ts";
import { ClassLoader } from "./ClassLoader.ts";
import { ClassNotFoundException } from "./ClassNotFoundException.ts";
import { JavaObject } from "./Object.ts";
import { Package } from "./Package.ts";
import { AnnotatedElement, annotationOf } from "./reflect/AnnotatedElement.ts";
import type { Constructor } from "./reflect/Constructor.ts";
import type { Executable } from "./reflect/Executable.ts";
import type { Field } from "./reflect/Field.ts";
import { GenericDeclaration } from "./reflect/GenericDeclaration.ts";
import type { Method } from "./reflect/Method.ts";
import type { RecordComponent } from "./reflect/RecordComponent.ts";
import { Type } from "./reflect/Type.ts";
import type { TypeVariable } from "./reflect/TypeVariable.ts";

const ANNOTATION_FLAG = 0x2000;

export interface Class<T = unknown> extends GenericDeclaration, Type {}
export class Class<T = unknown> extends later(() => JavaObject) {
  readonly $info: TypeInfo;
  /** See `accessFrom`. */
  declare readonly $caller: string | undefined;

  private constructor(info: TypeInfo) {
    super();
    this.$info = info;
  }

  static $of<T>(info: TypeInfo): Class<T> {
    return (info.classObject ??= new Class(info)) as Class<T>;
  }

  /** Finds the classes of the modules that have been loaded. */
  static forName(className: string, initializes: boolean = true, _loader?: ClassLoader | null): Class<unknown> {
    const info = infoNamed(nonNull(className));
    if (info === undefined) {
      const element = /^\[+L([^;]+);$/.exec(className)?.[1];
      throw new ClassNotFoundException(
        element ?? (className.startsWith("[") ? className.replaceAll(".", "/") : className),
      );
    }
    if (initializes && info.type !== undefined) initialize(info.type);
    return Class.$of(info);
  }

  /** Lets a `Class` object stand wherever a class can. */
  [Symbol.hasInstance](value: unknown): boolean {
    return isInstanceOf(value, this.$info);
  }

  getName(): string {
    return this.$info.name;
  }

  getTypeName(): string {
    const component = this.getComponentType();
    return component === null ? this.getName() : `${component.getTypeName()}[]`;
  }

  getSimpleName(): string {
    const component = this.getComponentType();
    if (component !== null) return `${component.getSimpleName()}[]`;
    const { name } = this.$info;
    const outer = outerNameOf(this.$info);
    return outer === undefined
      ? name.slice(name.lastIndexOf(".") + 1)
      : name.slice(outer.length + 1).replace(/^\d+/, "");
  }

  getCanonicalName(): string | null {
    const component = this.getComponentType();
    if (component !== null) return component.getCanonicalName()?.concat("[]") ?? null;
    if (this.isLocalClass() || this.isAnonymousClass() || this.isHidden()) return null;
    const outer = outerNameOf(this.$info);
    if (outer === undefined) return this.getName();
    const enclosing = this.getEnclosingClass();
    const prefix = enclosing === null ? outer.replaceAll("$", ".") : enclosing.getCanonicalName();
    return prefix === null ? null : `${prefix}.${this.getSimpleName()}`;
  }

  getPackageName(): string {
    const { name, kind, component } = this.$info;
    if (component !== undefined) return Class.$of(component).getPackageName();
    return kind === "primitive" ? "java.lang" : name.slice(0, Math.max(name.lastIndexOf("."), 0));
  }

  descriptorString(): string {
    return descriptorOf(this.$info).replaceAll(".", "/");
  }

  override toString(): string {
    return this.isPrimitive() ? this.getName() : `${this.isInterface() ? "interface" : "class"} ${this.getName()}`;
  }

  isInterface(): boolean {
    return this.$info.kind === "interface";
  }

  isArray(): boolean {
    return this.$info.kind === "array";
  }

  isPrimitive(): boolean {
    return this.$info.kind === "primitive";
  }

  isEnum(): boolean {
    return superclassOf(this.$info)?.name === "java.lang.Enum";
  }

  isRecord(): boolean {
    return superclassOf(this.$info)?.name === "java.lang.Record";
  }

  isAnonymousClass(): boolean {
    return nestingOf(this.$info) === "anonymous";
  }

  isLocalClass(): boolean {
    return nestingOf(this.$info) === "local";
  }

  isMemberClass(): boolean {
    return nestingOf(this.$info) === "member";
  }

  isHidden(): boolean {
    return this.getName().endsWith("$$Lambda");
  }

  isSynthetic(): boolean {
    return this.isHidden();
  }

  isInstance(value: unknown): boolean {
    return isInstanceOf(value, this.$info);
  }

  isAssignableFrom(other: Class<unknown>): boolean {
    return isSubtype(other.$info, this.$info);
  }

  cast(value: unknown): T {
    if (value === null || this.isInstance(value)) return value as T;
    throw new ClassCastException(`Cannot cast ${infoOfValue(value).name} to ${this.getName()}`);
  }

  asSubclass<U>(other: Class<U>): Class<U> {
    if (!isSubtype(this.$info, other.$info)) throw new ClassCastException(this.toString());
    return Class.$of(this.$info);
  }

  getSuperclass(): Class<T> | null {
    return classOrNull(superclassOf(this.$info));
  }

  getInterfaces(): Class<unknown>[] {
    const interfaces = this.isArray()
      ? arrayInterfaces.flatMap((name) => definedTypes.get(name) ?? [])
      : this.$info.interfaces;
    return withComponent(
      infoOfValue(this),
      interfaces.map((info) => Class.$of(info)),
    );
  }

  getEnclosingClass(): Class<unknown> | null {
    return classOrNull(definedTypes.get(outerNameOf(this.$info) ?? ""));
  }

  getDeclaringClass(): Class<unknown> | null {
    return this.isMemberClass() ? this.getEnclosingClass() : null;
  }

  getComponentType(): Class<unknown> | null {
    return classOrNull(this.$info.component);
  }

  componentType(): Class<unknown> | null {
    return this.getComponentType();
  }

  arrayType(): Class<unknown> {
    return Class.$of(arrayInfoOf(this.$info));
  }

  getEnumConstants(): T[] | null {
    return this.isEnum() ? enumConstants(this.$info.type as unknown as { values(): T[] }) : null;
  }

  getClassLoader(): ClassLoader | null {
    return /^javax?\./.test(this.getPackageName()) ? null : ClassLoader.getSystemClassLoader();
  }

  getResource(name: string): JavaURL | null {
    return this.getClassLoader()?.getResource(ClassLoader.$resolve(this, name)) ?? null;
  }

  getResourceAsStream(name: string): InputStream | null {
    return this.getClassLoader()?.getResourceAsStream(ClassLoader.$resolve(this, name)) ?? null;
  }

  desiredAssertionStatus(): boolean {
    return assertionsEnabled();
  }

  getPackage(): Package | null {
    return this.isArray() || this.isPrimitive() ? null : Package.$of(this.getPackageName());
  }

  getNestHost(): Class<unknown> {
    return this.getEnclosingClass()?.getNestHost() ?? this;
  }

  isNestmateOf(other: Class<unknown>): boolean {
    return this.getNestHost() === other.getNestHost();
  }

  isAnnotation(): boolean {
    return this.isInterface() && (this.getModifiers() & ANNOTATION_FLAG) !== 0;
  }

  getModifiers(): int {
    return reflect(this.$info).modifiers;
  }

  toGenericString(): string {
    return reflect(this.$info).toGenericString();
  }

  isSealed(): boolean {
    return reflect(this.$info).description.permits !== undefined;
  }

  getPermittedSubclasses(): Class<unknown>[] | null {
    return reflect(this.$info).permittedSubclasses();
  }

  getDeclaredClasses(): Class<unknown>[] {
    return reflect(this.$info).declaredClasses();
  }

  getClasses(): Class<unknown>[] {
    return reflect(this.$info).publicClasses();
  }

  getTypeParameters(): TypeVariable<never>[] {
    return reflect(this.$info).typeParameters();
  }

  getGenericSuperclass(): Type | null {
    return reflect(this.$info).genericSuperclass();
  }

  getGenericInterfaces(): Type[] {
    return reflect(this.$info).genericInterfaces();
  }

  getFields(): Field[] {
    return reflect(this.$info).members.fields("public");
  }

  getField(name: string): Field {
    return reflect(this.$info).members.field("public", name);
  }

  getMethods(): Method[] {
    return reflect(this.$info).members.methods("public");
  }

  getMethod(name: string, ...types: (Class<unknown> | null)[]): Method {
    return this.getMethod_String_ClassArray(name, types);
  }

  getMethod_String_ClassArray(name: string, types: (Class<unknown> | null)[] | null): Method {
    return reflect(this.$info).members.method("public", name, types);
  }

  getConstructors(): Constructor<unknown>[] {
    return reflect(this.$info).members.constructors("public");
  }

  getConstructor(...types: (Class<unknown> | null)[]): Constructor<T> {
    return this.getConstructor_ClassArray(types);
  }

  getConstructor_ClassArray(types: (Class<unknown> | null)[] | null): Constructor<T> {
    return reflect(this.$info).members.constructorTaking("public", types);
  }

  getDeclaredFields(): Field[] {
    return reflect(this.$info).members.fields("declared");
  }

  getDeclaredField(name: string): Field {
    return reflect(this.$info).members.field("declared", name);
  }

  getDeclaredMethods(): Method[] {
    return reflect(this.$info).members.methods("declared");
  }

  getDeclaredMethod(name: string, ...types: (Class<unknown> | null)[]): Method {
    return this.getDeclaredMethod_String_ClassArray(name, types);
  }

  getDeclaredMethod_String_ClassArray(name: string, types: (Class<unknown> | null)[] | null): Method {
    return reflect(this.$info).members.method("declared", name, types);
  }

  getDeclaredConstructors(): Constructor<unknown>[] {
    return reflect(this.$info).members.constructors("declared");
  }

  getDeclaredConstructor(...types: (Class<unknown> | null)[]): Constructor<T> {
    return this.getDeclaredConstructor_ClassArray(types);
  }

  getDeclaredConstructor_ClassArray(types: (Class<unknown> | null)[] | null): Constructor<T> {
    return reflect(this.$info).members.constructorTaking("declared", types);
  }

  newInstance(): T {
    return reflect(this.$info).members.instantiate(this.$caller);
  }

  getRecordComponents(): RecordComponent[] | null {
    return this.isRecord() ? reflect(this.$info).members.components() : null;
  }

  getEnclosingMethod(): Method | null {
    return this.$enclosing(false) as Method | null;
  }

  getEnclosingConstructor(): Constructor<unknown> | null {
    return this.$enclosing(true) as Constructor<unknown> | null;
  }

  private $enclosing(isConstructor: boolean): Executable | null {
    const member = this.isLocalClass() || this.isAnonymousClass() ? reflect(this.$info).members.enclosing() : undefined;
    return member !== undefined && (member.$member.name === "new") === isConstructor ? member : null;
  }

  getAnnotation<A>(type: Class<A>): A | null {
    return annotationOf(type, reflect(this.$info).annotations(type));
  }

  getAnnotationsByType<A>(type: Class<A>): A[] {
    return reflect(this.$info).annotationsByType(type);
  }

  getAnnotations(): Annotation[] {
    return reflect(this.$info).annotationArray("all");
  }

  getDeclaredAnnotations(): Annotation[] {
    return reflect(this.$info).annotationArray("declared");
  }

  $declaredAnnotations(sought: Class<unknown>): readonly Annotation[] {
    return reflect(this.$info).declaredAnnotations(sought);
  }
}
defineClass(Class, "java.lang.Class", { implements: [Serializable, GenericDeclaration, Type, AnnotatedElement] });

/** By the name that `getName` gives. */
function infoNamed(name: string): TypeInfo | undefined {
  const match = /^(\[{1,255})(?:L([^;]+);|([ZBSCIJFD]))$/.exec(name);
  if (match === null) return definedTypes.get(name);
  const [, brackets, className, descriptor] = match;
  const element =
    definedTypes.get(className) ?? Object.values(primitiveInfos).find((each) => descriptorOf(each) === descriptor);
  return element && [...brackets].reduce(arrayInfoOf, element);
}

function classOrNull<T>(info: TypeInfo | undefined): Class<T> | null {
  return info === undefined ? null : Class.$of(info);
}

/** Unless the definition says otherwise, the binary name tells (JLS §13.1). */
function nestingOf({ name, kind, options }: TypeInfo): Nesting {
  if (options.nesting !== undefined) return options.nesting;
  const separator = name.lastIndexOf("$");
  if (kind === "array" || separator <= name.lastIndexOf(".") + 1) return "top";
  const suffix = name.slice(separator + 1);
  return /^\d+$/.test(suffix) ? "anonymous" : /^\d/.test(suffix) ? "local" : "member";
}

function outerNameOf(info: TypeInfo): string | undefined {
  if (nestingOf(info) === "top") return undefined;
  const { name, options } = info;
  return name.slice(0, name.lastIndexOf("$", name.length - 1 - (options.simpleName?.length ?? 0)));
}
