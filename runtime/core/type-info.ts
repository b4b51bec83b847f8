// What the runtime knows about each type. This module imports no values, so it loads first in any import order.
import type { Class } from "../java/lang/Class.ts";

/** A class or an interface value, whatever the visibility of its constructor. */
export interface ClassToken<T = unknown> {
  readonly prototype: T;
}

/** A class, an interface value, a typed array constructor, `JavaString` or a `Class` object. */
export type TypeToken = ClassToken | Class<unknown>;

/** A token that tells TypeScript the type of its instances. */
export type TokenOf<T> = ClassToken<T> | Class<T>;

/** A class as JavaScript sees it. */
export interface ClassValue {
  readonly name: string;
  readonly prototype: object;
  /** Inherited by subclasses that are not registered, so check `$info.type`. */
  readonly $info?: TypeInfo;
}

export type PrimitiveName = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double" | "void";
export type Nesting = "top" | "member" | "local" | "anonymous";

export interface TypeOptions {
  /** Static fields whose use does not initialize the class. */
  readonly constants?: readonly string[];
  readonly nesting?: Nesting;
  /** Of a nested class, where it holds a `$`. */
  readonly simpleName?: string;
  /** A record's components: `"name"`, or `"name: double"` for a `char`, `float` or `double`. */
  readonly components?: readonly string[];
  /** The binary name of the type that a type-safe Hamcrest matcher takes. */
  readonly matches?: string;
  /** Java names by TypeScript name. */
  readonly methodNames?: Readonly<Record<string, string>>;
}

export interface RecordComponent {
  readonly name: string;
  readonly field: string;
  readonly type: string | undefined;
}

export class TypeInfo {
  name: string;
  kind: "class" | "interface" | "primitive" | "array";
  type: ClassValue | undefined;
  options: TypeOptions = {};
  interfaces: TypeInfo[] = [];
  /** Where the name of the top-level class would mislead. */
  sourceFile: string | undefined;
  recordComponents: readonly RecordComponent[] | undefined;
  /** The key that the instances of an interface inherit. */
  brand: symbol | undefined;
  component: TypeInfo | undefined;
  arrayInfo: TypeInfo | undefined;
  classObject: Class<unknown> | undefined;
  /** The constructor of the last value that an array of this component accepted. */
  lastStored: unknown;

  constructor(name: string, kind: TypeInfo["kind"], type?: ClassValue) {
    this.name = name;
    this.kind = kind;
    this.type = type;
  }
}

export const objectInfo: TypeInfo = new TypeInfo("java.lang.Object", "class");
export const stringInfo: TypeInfo = new TypeInfo("java.lang.String", "class");

/** Registered classes and interfaces by binary name. */
export const definedTypes = new Map<string, TypeInfo>([
  [objectInfo.name, objectInfo],
  [stringInfo.name, stringInfo],
]);

/** The key under which a plain array remembers its component type. */
export const componentKey: unique symbol = Symbol("component");

export interface TaggedArray<T = unknown> extends Array<T> {
  [componentKey]?: TypeInfo;
}

/** Makes a new plain array a Java one. For code that every bundle holds, which `arrayOf` would enlarge. */
export function withComponent<T>(component: TypeInfo, array: TaggedArray<T>): T[] {
  array[componentKey] = component;
  return array;
}

export type PrimitiveArray =
  Int8Array | Int16Array | Uint16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;
export type JavaArray = PrimitiveArray | unknown[];

const descriptors: Readonly<Record<PrimitiveName, string>> = {
  boolean: "Z",
  byte: "B",
  short: "S",
  char: "C",
  int: "I",
  long: "J",
  float: "F",
  double: "D",
  void: "V",
};

export const primitiveInfos = Object.fromEntries(
  Object.keys(descriptors).map((name) => [name, new TypeInfo(name, "primitive")]),
) as Readonly<Record<PrimitiveName, TypeInfo>>;

export function descriptorOf(info: TypeInfo): string {
  if (info.kind === "primitive") return descriptors[info.name as PrimitiveName];
  return info.kind === "array" ? info.name : `L${info.name};`;
}

export function arrayInfoOf(component: TypeInfo): TypeInfo {
  if (component.arrayInfo === undefined) {
    component.arrayInfo = new TypeInfo(`[${descriptorOf(component)}`, "array");
    component.arrayInfo.component = component;
  }
  return component.arrayInfo;
}

/** Types that JavaScript owns, which cannot carry a `$info`. */
const builtInInfos = new Map<unknown, TypeInfo>([[Object, objectInfo]]);
for (const [name, type] of [
  ["byte", Int8Array],
  ["short", Int16Array],
  ["char", Uint16Array],
  ["int", Int32Array],
  ["long", BigInt64Array],
  ["float", Float32Array],
  ["double", Float64Array],
] as const) {
  const info = arrayInfoOf(primitiveInfos[name]);
  info.type = type;
  builtInInfos.set(type, info);
}

/** Sets a property that `for...in` and equality checks do not see. */
export function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

export function attachInfo(type: ClassValue, info: TypeInfo): TypeInfo {
  info.type = type;
  defineHidden(type, "$info", info);
  return info;
}

export function infoOf(token: TypeToken): TypeInfo {
  const info = (token as ClassValue).$info;
  return info !== undefined && (info.type === token || info.classObject === token)
    ? info
    : infoOfUnregistered(token as ClassValue);
}

/** A class may be used before it is defined, and one written in TypeScript may never be. */
function infoOfUnregistered(type: ClassValue): TypeInfo {
  let info = builtInInfos.get(type);
  if (info !== undefined) return info;
  info = new TypeInfo(type.name, "class", type);
  if (
    objectInfo.type?.prototype.isPrototypeOf(type.prototype) === false &&
    Reflect.get(globalThis, type.name) === type
  ) {
    builtInInfos.set(type, info);
    return info;
  }
  return attachInfo(type, info);
}

/** The run-time type of a value that is not null. */
export function infoOfValue(value: unknown): TypeInfo {
  if (typeof value === "string") return stringInfo;
  if (Array.isArray(value)) return arrayInfoOf((value as TaggedArray)[componentKey] ?? objectInfo);
  return infoOf((value as object).constructor);
}

export function isArray(value: unknown): value is JavaArray {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

export function superclassOf(info: TypeInfo): TypeInfo | undefined {
  if (info === objectInfo || info.kind === "interface" || info.kind === "primitive") return undefined;
  if (info.kind === "array" || info.type === undefined) return objectInfo;
  const parent: unknown = Object.getPrototypeOf(info.type);
  return parent === Error || parent === Function.prototype ? objectInfo : infoOf(parent as ClassValue);
}

// By name, so that a bundle needs none of these interfaces in order to hold a string or an array.
export const stringInterfaces: readonly string[] = [
  "java.io.Serializable",
  "java.lang.Comparable",
  "java.lang.CharSequence",
];
export const arrayInterfaces: readonly string[] = ["java.lang.Cloneable", "java.io.Serializable"];

/** Subtyping among erased types (JLS §4.10). */
export function isSubtype(sub: TypeInfo, sup: TypeInfo): boolean {
  if (sub === sup) return true;
  if (sub.kind === "primitive" || sup.kind === "primitive") return false;
  if (sup === objectInfo) return true;
  if (sub === stringInfo) return stringInterfaces.includes(sup.name);
  if (sub.component !== undefined) {
    return sup.component === undefined ? arrayInterfaces.includes(sup.name) : isSubtype(sub.component, sup.component);
  }
  if (sub.type === undefined || sup.type === undefined) return false;
  return sup.brand === undefined
    ? sup.type.prototype.isPrototypeOf(sub.type.prototype)
    : sup.brand in sub.type.prototype;
}

export function isInstanceOf(value: unknown, info: TypeInfo): boolean {
  return value !== null && (info === objectInfo || isSubtype(infoOfValue(value), info));
}
