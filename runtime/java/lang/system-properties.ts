import { hostProperties } from "../../host/index.ts";
import { NumberFormatException } from "./NumberFormatException.ts";

export interface PropertyStore {
  get(key: string): string | undefined;
  /** Unlike `get`, it leaves out defaults. */
  has(key: string): boolean;
  set(key: string, value: string): unknown;
  delete(key: string): unknown;
}

let properties: PropertyStore | undefined;

export function systemProperties(): PropertyStore {
  return (properties ??= standardProperties());
}

export function storePropertiesIn(store: PropertyStore): void {
  properties = store;
}

export function standardProperties(): Map<string, string> {
  const keys = (suffixes: string, value: string): [string, string][] =>
    suffixes.split(" ").map((suffix) => [`java.${suffix}`, value]);
  return new Map([
    ...keys("version specification.version runtime.version vm.version vm.specification.version", "25"),
    ...keys("vendor runtime.name vm.name vm.vendor", "javats"),
    ...keys("specification.vendor vm.specification.vendor", "Oracle Corporation"),
    ...keys("home class.path library.path", "."),
    ...Object.entries({
      "file.encoding": "UTF-8",
      "native.encoding": "UTF-8",
      "stdin.encoding": "UTF-8",
      "stdout.encoding": "UTF-8",
      "stderr.encoding": "UTF-8",
      "line.separator": "\n",
      "java.class.version": "69.0",
      "java.vendor.url": "about:blank",
      "java.vm.info": "translated to JavaScript",
      "java.specification.name": "Java Platform API Specification",
      "java.vm.specification.name": "Java Virtual Machine Specification",
      ...hostProperties(),
    }),
  ]);
}

/** A property as a number, or undefined if it is absent or malformed. */
export function numericProperty<T>(name: string | null, decode: (text: string) => T): T | undefined {
  const text = systemProperties().get(name ?? "");
  try {
    return text === undefined ? undefined : decode(text);
  } catch (failure) {
    if (failure instanceof NumberFormatException) return undefined;
    throw failure;
  }
}
