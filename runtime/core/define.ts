// Registers classes and links them to their supertypes. Like type-info.ts, it stands outside every import cycle.
import {
  arrayInterfaces,
  attachInfo,
  definedTypes,
  defineHidden,
  infoOf,
  isArray,
  isSubtype,
  objectInfo,
  stringInfo,
  stringInterfaces,
  superclassOf,
  type ClassToken,
  type ClassValue,
  type TypeInfo,
  type TypeOptions,
} from "./type-info.ts";

export interface ClassOptions extends TypeOptions {
  readonly implements?: readonly ClassToken[];
  /** It is `Comparable` to its own instances, and its `compareTo` does not check that it gets one. */
  readonly comparesToSelf?: boolean;
}

/** On a prototype: the class to which `compareTo` has its argument cast. */
export const comparedClass: unique symbol = Symbol("comparedClass");

export interface InterfaceOptions extends TypeOptions {
  readonly extends?: readonly ClassToken[];
}

/** The base of the class that holds an interface's default methods and statics. It has no instances. */
export abstract class JavaInterface {}

/** The value of an interface that has neither default methods nor statics. */
export type InterfaceValue<T> = (abstract new () => T) & ClassToken<T>;

/** The interface that declares each default method. */
const defaultOwners = new WeakMap<object, TypeInfo>();
/** The thunk behind each placeholder that `later` gave out. */
const placeholders = new WeakMap<object, () => unknown>();
/** Types that still have a placeholder among their supertypes, with their direct superinterfaces. */
const unlinked = new Map<TypeInfo, readonly ClassToken[]>();
const directSubtypes = new Map<TypeInfo, Set<TypeInfo>>();

let armInitialization: ((info: TypeInfo) => void) | undefined;

/** Lazy initialization plugs in here, because it throws Java errors, which are themselves defined by this module. */
export function onTypeLinked(listener: (info: TypeInfo) => void): void {
  armInitialization = listener;
}

export function defineClass(type: ClassToken, binaryName: string, options: ClassOptions = {}): void {
  if (options.comparesToSelf) defineHidden(type.prototype as object, comparedClass, type);
  define(register(type as ClassValue, binaryName, options), options.implements ?? []);
}

export function defineInterface(type: ClassToken, binaryName: string, options: InterfaceOptions = {}): void {
  const info = register(type as ClassValue, binaryName, options);
  const { prototype } = type as ClassValue;
  for (const [, member] of membersOf(prototype)) {
    if (typeof member === "function") defaultOwners.set(member, info);
  }
  info.kind = "interface";
  info.brand = Symbol(binaryName);
  defineHidden(prototype, info.brand, true);
  defineHidden(type, Symbol.hasInstance, instanceTest(info.brand, binaryName));
  define(info, options.extends ?? []);
}

/** Names the Java file of types, and of those nested in them, for stack traces. */
export function defineSourceFile(fileName: string, types: readonly ClassToken[]): void {
  for (const type of types) infoOf(type).sourceFile = fileName;
}

export function javaInterface<T>(binaryName: string, options?: InterfaceOptions): InterfaceValue<T> {
  const type = class extends JavaInterface {};
  defineInterface(type, binaryName, options);
  if (unlinked.size > 0) linkOnFirstTest(type);
  return type as unknown as InterfaceValue<T>;
}

/** The variable that `later` waits for is set only after `javaInterface` returns, and no definition need follow. */
function linkOnFirstTest(type: abstract new () => object): void {
  const test: unknown = type[Symbol.hasInstance];
  defineHidden(type, Symbol.hasInstance, (value: unknown): boolean => {
    defineHidden(type, Symbol.hasInstance, test);
    linkLoaded();
    return value instanceof type;
  });
}

/** Stands for a supertype that an import cycle may not have loaded yet. */
export function later<T>(supertype: () => T): T {
  const loaded = tryLoad(supertype);
  if (loaded !== undefined) return loaded;
  class Placeholder {
    // Reached only by an instance that is made after the supertype has loaded and before the next definition.
    constructor(...args: unknown[]) {
      linkLoaded();
      return Reflect.construct(supertype() as new () => object, args, new.target) as object;
    }
  }
  placeholders.set(Placeholder, supertype);
  return Placeholder as T;
}

export function declaresDefaults(info: TypeInfo): boolean {
  return membersOf(prototypeOf(info)).some(([, member]) => declaringInterface(member) === info);
}

/** The interface that declares a method, if it is a default method. */
export function declaringInterface(member: unknown): TypeInfo | undefined {
  return typeof member === "function" ? defaultOwners.get(member) : undefined;
}

function instanceTest(brand: symbol, name: string): (value: unknown) => boolean {
  const hasBrand = (value: unknown): boolean =>
    value !== null && value !== undefined && (value as Record<symbol, unknown>)[brand] === true;
  const takesStrings = stringInterfaces.includes(name);
  const takesArrays = arrayInterfaces.includes(name);
  if (!takesStrings && !takesArrays) return hasBrand;
  return (value) => (typeof value === "string" ? takesStrings : hasBrand(value) || (takesArrays && isArray(value)));
}

function register(type: ClassValue, binaryName: string, options: TypeOptions): TypeInfo {
  const builtIn = [objectInfo, stringInfo].find((info) => info.name === binaryName);
  const info = builtIn === undefined ? infoOf(type) : attachInfo(type, builtIn);
  info.name = binaryName;
  info.options = options;
  definedTypes.set(binaryName, info);
  return info;
}

function define(info: TypeInfo, interfaces: readonly ClassToken[]): void {
  unlinked.set(info, interfaces);
  linkLoaded(info);
}

function tryLoad<T>(thunk: () => T): T | undefined {
  try {
    return thunk();
  } catch (error) {
    if (error instanceof ReferenceError) return undefined;
    throw error;
  }
}

function resolve(type: ClassToken): ClassToken {
  const thunk = placeholders.get(type);
  return thunk === undefined ? type : ((tryLoad(thunk) as ClassToken | undefined) ?? type);
}

/** Replaces each placeholder whose type has loaded. */
function linkLoaded(justDefined?: TypeInfo): void {
  for (const [info, declared] of unlinked) {
    const type = info.type as ClassValue;
    const oldParent = Object.getPrototypeOf(type) as ClassValue;
    const parent = resolve(oldParent) as ClassValue;
    if (parent !== oldParent) {
      Object.setPrototypeOf(type, parent);
      Object.setPrototypeOf(type.prototype, parent.prototype);
    }
    const interfaces = declared.map(resolve);
    const loaded = interfaces.filter((candidate) => !placeholders.has(candidate));
    if (loaded.length === interfaces.length && !placeholders.has(parent)) unlinked.delete(info);
    if (info === justDefined || parent !== oldParent || loaded.length !== info.interfaces.length) {
      info.interfaces = loaded.map(infoOf);
      inherit(info);
    }
  }
}

/** Brings a type, and every subtype that was linked before it, up to date with its supertypes. */
function inherit(info: TypeInfo): void {
  copyInterfaceMembers(info);
  armInitialization?.(info);
  for (const supertype of [superclassOf(info), ...info.interfaces]) {
    if (supertype === undefined || supertype === objectInfo) continue;
    directSubtypes.set(supertype, (directSubtypes.get(supertype) ?? new Set<TypeInfo>()).add(info));
  }
  directSubtypes.get(info)?.forEach(inherit);
}

/** Copies in brands and default methods. A class's method wins, then the most specific default (JLS §8.4.8). */
function copyInterfaceMembers(info: TypeInfo): void {
  if (info.interfaces.length === 0) return;
  const prototype = prototypeOf(info);
  for (const [key, member] of membersOf(prototype)) {
    // A copy from an earlier linking could hide a method of a superclass that has loaded since.
    if ((declaringInterface(member) ?? info) !== info) Reflect.deleteProperty(prototype, key);
  }
  for (const source of info.interfaces) {
    for (const [key, member] of membersOf(prototypeOf(source))) {
      if (isMissing(prototype, key) || overridesDefault(member, Reflect.get(prototype, key))) {
        defineHidden(prototype, key, member);
      }
    }
  }
}

/** What only JavaScript's `Object` supplies, such as `valueOf`, is no Java method. */
function isMissing(prototype: object, key: PropertyKey): boolean {
  return Reflect.get(prototype, key) === Reflect.get(Object.prototype, key);
}

function overridesDefault(candidate: unknown, existing: unknown): boolean {
  const candidateOwner = declaringInterface(candidate);
  const existingOwner = declaringInterface(existing);
  if (candidate === existing || candidateOwner === undefined || existingOwner === undefined) return false;
  return isSubtype(candidateOwner, existingOwner);
}

function prototypeOf(info: TypeInfo): object {
  return (info.type as ClassValue).prototype;
}

/** An object's own data properties, but `constructor`. */
export function membersOf(holder: object): [key: string | symbol, value: unknown][] {
  return Reflect.ownKeys(holder).flatMap((key): [string | symbol, unknown][] => {
    const value: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value;
    return key === "constructor" || value === undefined ? [] : [[key, value]];
  });
}
