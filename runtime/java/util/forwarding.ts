type Method = (...args: unknown[]) => unknown;

/** Gives a class the named methods, each of which calls the same method of the object in `field`. */
export function forward(type: { readonly prototype: object }, field: string, methods: readonly string[]): void {
  for (const method of methods) {
    const value = function (this: Record<string, Record<string, Method>>, ...args: unknown[]): unknown {
      return this[field][method](...args);
    };
    Object.defineProperty(type.prototype, method, { value, writable: true, configurable: true });
  }
}

export const collectionReaders = [
  "contains",
  "containsAll",
  "forEach",
  "isEmpty",
  "size",
  "toArray",
  "toArray_IntFunction",
  "toArray_ObjectArray",
  "toString",
];
export const mapLookups = [
  "containsKey",
  "containsValue",
  "equals",
  "get",
  "getOrDefault",
  "hashCode",
  "isEmpty",
  "size",
];
