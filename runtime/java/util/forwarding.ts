type Method = (...args: unknown[]) => unknown;

/** Gives a class the named methods, each of which calls the same method of the object in `field`. */
export function forward<W>(
  type: { readonly prototype: object },
  field: string,
  methods: readonly string[],
  wrapResult?: (result: never, wrapper: W) => unknown,
): void {
  for (const method of methods) {
    const value = function (this: Record<string, Record<string, Method>>, ...args: unknown[]): unknown {
      const result = this[field][method](...args);
      return wrapResult === undefined ? result : wrapResult(result as never, this as W);
    };
    Object.defineProperty(type.prototype, method, { value, writable: true, configurable: true });
  }
}

export const collectionReaders = [
  "contains",
  "containsAll",
  "forEach",
  "forEach$",
  "isEmpty",
  "size",
  "spliterator",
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

export const sortedSetReaders = ["comparator", "first", "last"];
export const sortedSetViews = ["headSet", "subSet", "tailSet"];
export const navigableSetMethods = [
  ...sortedSetReaders,
  "ceiling",
  "descendingIterator",
  "floor",
  "higher",
  "lower",
  "pollFirst",
  "pollLast",
];
export const navigableSetViews = [
  ...sortedSetViews,
  "descendingSet",
  "headSet_Object_boolean",
  "subSet_Object_boolean_Object_boolean",
  "tailSet_Object_boolean",
];

export const sortedMapReaders = ["comparator", "firstKey", "lastKey"];
export const sortedMapViews = ["headMap", "subMap", "tailMap"];
export const navigableMapMethods = [
  ...sortedMapReaders,
  "ceilingEntry",
  "ceilingKey",
  "descendingKeySet",
  "firstEntry",
  "floorEntry",
  "floorKey",
  "higherEntry",
  "higherKey",
  "lastEntry",
  "lowerEntry",
  "lowerKey",
  "navigableKeySet",
  "pollFirstEntry",
  "pollLastEntry",
];
export const navigableMapViews = [
  ...sortedMapViews,
  "descendingMap",
  "headMap_Object_boolean",
  "subMap_Object_boolean_Object_boolean",
  "tailMap_Object_boolean",
];
