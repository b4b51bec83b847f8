import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractSet } from "./AbstractSet.ts";
import type { Check } from "./checked-collections.ts";
import { forward, navigableMapMethods, navigableMapViews, sortedMapReaders, sortedMapViews } from "./forwarding.ts";
import { BiFunction, type BiFunctionLike } from "./function/BiFunction.ts";
import { JavaFunction, type JavaFunctionLike } from "./function/Function.ts";
import type { JavaIterator } from "./Iterator.ts";
import { MappedIterator } from "./iterators.ts";
import type { JavaMap } from "./Map.ts";
import { MapEntry } from "./MapEntry.ts";
import { NavigableMap } from "./NavigableMap.ts";
import { refuse } from "./read-only.ts";
import type { JavaSet } from "./Set.ts";
import { SortedMap } from "./SortedMap.ts";
import { MapWrapper } from "./wrappers.ts";

export class CheckedMap<K, V> extends MapWrapper<K, V> {
  readonly checkKey: Check;
  readonly checkValue: Check;

  constructor(base: JavaMap<K, V>, checkKey: Check, checkValue: Check) {
    super(base);
    this.checkKey = checkKey;
    this.checkValue = checkValue;
  }

  override put(key: K, value: V): V | null {
    return this.base.put(this.checkKey(key), this.checkValue(value));
  }

  override putAll(other: JavaMap<K, V>): void {
    const pairs = [...other.entrySet()].map(
      (entry) => [this.checkKey(entry.getKey()), this.checkValue(entry.getValue())] as const,
    );
    for (const [key, value] of pairs) this.base.put(key, value);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.base.putIfAbsent(this.checkKey(key), this.checkValue(value));
  }

  override replace(key: K, value: V): V | null {
    return this.base.replace(this.checkKey(key), this.checkValue(value));
  }

  override replace_Object_Object_Object(key: K, oldValue: V, newValue: V): boolean {
    return this.base.replace_Object_Object_Object(this.checkKey(key), oldValue, this.checkValue(newValue));
  }

  override replaceAll(replacement: BiFunctionLike<K, V, V>): void {
    this.base.replaceAll(this.checking(replacement));
  }

  override computeIfAbsent(key: K, mapping: JavaFunctionLike<K, V>): V | null {
    const map = JavaFunction.lambda(nonNull(mapping));
    return this.base.computeIfAbsent(key, () => {
      const value = map.apply(key);
      this.checkKey(key);
      return this.checkValue(value);
    });
  }

  override computeIfPresent(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    return this.base.computeIfPresent(key, this.checking(remapping));
  }

  override compute(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    return this.base.compute(key, this.checking(remapping));
  }

  override merge(key: K, value: V, remapping: BiFunctionLike<V, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    return this.base.merge(this.checkKey(key), this.checkValue(value), (old, given) =>
      this.checkValue(remap.apply(old, given)),
    );
  }

  private checking(remapping: BiFunctionLike<K, V, V>): (key: K, value: V) => V {
    const remap = BiFunction.lambda(nonNull(remapping));
    return (key, old) => {
      const value = remap.apply(key, old);
      this.checkKey(key);
      return this.checkValue(value);
    };
  }

  override entrySet(): JavaSet<MapEntry<K, V>> {
    return new CheckedEntrySet(this.base.entrySet(), this.checkValue);
  }
}
forward(CheckedMap, "base", ["clear", "remove", "remove_Object_Object"]);
defineClass(CheckedMap, "java.util.Collections$CheckedMap");

export interface CheckedSortedMap<K, V> extends SortedMap<K, V> {}
export class CheckedSortedMap<K, V> extends CheckedMap<K, V> {}
forward(CheckedSortedMap, "base", sortedMapReaders);
forward(CheckedSortedMap, "base", sortedMapViews, rewrapMap(CheckedSortedMap));
defineClass(CheckedSortedMap, "java.util.Collections$CheckedSortedMap", { implements: [SortedMap] });

export interface CheckedNavigableMap<K, V> extends NavigableMap<K, V> {}
export class CheckedNavigableMap<K, V> extends CheckedMap<K, V> {}
forward(CheckedNavigableMap, "base", navigableMapMethods);
forward(CheckedNavigableMap, "base", navigableMapViews, rewrapMap(CheckedNavigableMap));
defineClass(CheckedNavigableMap, "java.util.Collections$CheckedNavigableMap", { implements: [NavigableMap] });

function rewrapMap(Wrapper: typeof CheckedMap): (view: never, owner: CheckedMap<unknown, unknown>) => object {
  return (view, owner) => new Wrapper(view, owner.checkKey, owner.checkValue);
}

class CheckedEntrySet<K, V> extends AbstractSet<MapEntry<K, V>> {
  private readonly base: JavaSet<MapEntry<K, V>>;
  private readonly checkValue: Check;

  constructor(base: JavaSet<MapEntry<K, V>>, checkValue: Check) {
    super();
    this.base = base;
    this.checkValue = checkValue;
  }

  size(): int {
    return this.base.size();
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return new MappedIterator(this.base.iterator(), (entry) => new CheckedEntry(entry, this.checkValue));
  }
}
forward(CheckedEntrySet, "base", ["clear", "contains", "remove"]);
refuse(CheckedEntrySet, ["addAll"]);
defineClass(CheckedEntrySet, "java.util.Collections$CheckedMap$CheckedEntrySet");

interface CheckedEntry<K, V> extends MapEntry<K, V> {}
class CheckedEntry<K, V> extends JavaObject {
  private readonly base: MapEntry<K, V>;
  private readonly checkValue: Check;

  constructor(base: MapEntry<K, V>, checkValue: Check) {
    super();
    this.base = base;
    this.checkValue = checkValue;
  }

  setValue(value: V): V {
    return this.base.setValue(this.checkValue(value));
  }
}
forward(CheckedEntry, "base", ["equals", "getKey", "getValue", "hashCode", "toString"]);
defineClass(CheckedEntry, "java.util.Collections$CheckedMap$CheckedEntrySet$CheckedEntry", { implements: [MapEntry] });
