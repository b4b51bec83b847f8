// Lazy class initialization (JLS §12.4). A class that waits for it has traps in place of its static members.
import { JavaError } from "../java/lang/Error.ts";
import { ExceptionInInitializerError } from "../java/lang/ExceptionInInitializerError.ts";
import { NoClassDefFoundError } from "../java/lang/NoClassDefFoundError.ts";
import { Throwable } from "../java/lang/Throwable.ts";
import { current } from "../threads/strand.ts";
import { caught } from "./caught.ts";
import { declaresDefaults, onTypeLinked } from "./define.ts";
import { replacedStatics, type Initializable } from "./initialize.ts";
import { defineHidden, superclassOf, type ClassValue, type TypeInfo } from "./type-info.ts";
import { untranslated, UntranslatedError } from "./untranslated.ts";

/** The key of the static method that holds a class's static initializers. */
export const staticInitializer: unique symbol = Symbol("<clinit>");

const armed = new WeakSet<TypeInfo>();

onTypeLinked((info) => {
  if (armed.has(info)) return;
  const type = info.type as ClassValue;
  if (Object.hasOwn(type, staticInitializer) || prerequisitesOf(info).some(isDue)) {
    armed.add(info);
    setTraps(info, () => runInitialization(info));
  } else {
    defineHidden(type, "$initialize", null);
  }
});

function pendingAction(info: TypeInfo): (() => void) | null {
  return (info.type as Initializable | undefined)?.$initialize ?? null;
}

function isDue(info: TypeInfo): boolean {
  return pendingAction(info) !== null;
}

/** The superclass, then the superinterfaces that declare default methods (JLS §12.4.2, step 7). */
function prerequisitesOf(info: TypeInfo): TypeInfo[] {
  const superclass = superclassOf(info);
  if (superclass === undefined) return [];
  const withSupertypes = (type: TypeInfo): TypeInfo[] => [...type.interfaces.flatMap(withSupertypes), type];
  return [
    superclass,
    ...info.interfaces.flatMap(withSupertypes).filter((type) => isDue(type) && declaresDefaults(type)),
  ];
}

function runInitialization(info: TypeInfo): void {
  const type = info.type as ClassValue & { [staticInitializer](): void };
  removeTraps(info);
  const { strand } = current;
  const outer = strand.initialization;
  strand.initialization = { className: info.name, outer, seal: (onUse) => seal(info, onUse) };
  try {
    for (const prerequisite of prerequisitesOf(info)) pendingAction(prerequisite)?.();
    if (Object.hasOwn(type, staticInitializer)) type[staticInitializer]();
  } catch (thrown) {
    const failure = caught(thrown);
    const threadName = strand.name;
    setTraps(info, () => {
      if (failure instanceof UntranslatedError) untranslated(failure.message);
      throw unusableClass(info, failure, threadName);
    });
    const isException = failure instanceof Throwable && !(failure instanceof JavaError);
    throw isException ? new ExceptionInInitializerError(failure) : failure;
  } finally {
    strand.initialization = outer;
  }
}

function seal(info: TypeInfo, onUse: () => never): () => void {
  setTraps(info, onUse);
  return () => removeTraps(info);
}

function unusableClass(info: TypeInfo, failure: unknown, threadName: string): Throwable {
  const error = new NoClassDefFoundError(`Could not initialize class ${info.name}`);
  if (!(failure instanceof Throwable)) return error;
  const detail = failure.$message === null ? "" : `: ${failure.$message}`;
  const cause = new ExceptionInInitializerError(
    `Exception ${failure.getClass().getName()}${detail} [in thread "${threadName}"]`,
  );
  cause.setStackTrace(failure.getStackTrace());
  return error.initCause(cause);
}

/** Makes every use of a static member run `action` first. The action either removes the traps or throws. */
function setTraps(info: TypeInfo, action: () => void): void {
  const type = info.type as ClassValue;
  const originals = new Map<string, PropertyDescriptor>();
  for (const [key, original] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
    if (!("value" in original) || key === "$initialize" || info.options.constants?.includes(key)) continue;
    const value: unknown = original.value;
    if (original.enumerable) {
      Object.defineProperty(type, key, fieldTrap(type, key, action));
    } else if (typeof value === "function" && key !== "lambda" && key !== "$lambda") {
      Object.defineProperty(type, key, { value: methodTrap(info, value as (...args: unknown[]) => unknown) });
    } else {
      continue;
    }
    originals.set(key, original);
  }
  replacedStatics.set(info, originals);
  defineHidden(type, "$initialize", action);
}

function fieldTrap(type: object, key: string, action: () => void): PropertyDescriptor {
  return {
    get(): unknown {
      action();
      return Reflect.get(type, key);
    },
    set(value: unknown): void {
      action();
      Reflect.set(type, key, value);
    },
  };
}

function methodTrap(info: TypeInfo, method: (...args: unknown[]) => unknown): unknown {
  // A caller can hold on to the trap, so it asks again whether anything is due.
  return function $trap(this: unknown, ...args: unknown[]): unknown {
    pendingAction(info)?.();
    return method.apply(this, args);
  };
}

function removeTraps(info: TypeInfo): void {
  const type = info.type as ClassValue;
  replacedStatics.get(info)?.forEach((original, key) => Object.defineProperty(type, key, original));
  replacedStatics.delete(info);
  defineHidden(type, "$initialize", null);
  restoreFastProperties(type);
}

/** Redefining properties turns an object into a hash table. V8 undoes that for a prototype that is searched. */
function restoreFastProperties(type: object): void {
  const heir = Object.create(type) as object;
  for (const key in heir) void key;
}
