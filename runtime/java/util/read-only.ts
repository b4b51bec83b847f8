import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";

export const collectionMutators = ["add", "addAll", "clear", "remove", "removeAll", "removeIf", "retainAll"];
export const sequenceMutators = [...collectionMutators, "addFirst", "addLast", "removeFirst", "removeLast"];
export const listMutators = [
  ...collectionMutators,
  "add_int_Object",
  "addAll_int_Collection",
  "remove_int",
  "replaceAll",
  "set",
  "sort",
];
export const mapMutators = [
  "clear",
  "compute",
  "computeIfAbsent",
  "computeIfPresent",
  "merge",
  "put",
  "putAll",
  "putIfAbsent",
  "remove",
  "remove_Object_Object",
  "replace",
  "replace_Object_Object_Object",
  "replaceAll",
];

/** Makes the named methods of a class throw, even where they would have changed nothing. */
export function refuse(type: { readonly prototype: object }, methods: readonly string[]): void {
  for (const method of methods) {
    Object.defineProperty(type.prototype, method, { value: unsupported, writable: true, configurable: true });
  }
}

function unsupported(): never {
  throw new UnsupportedOperationException();
}
