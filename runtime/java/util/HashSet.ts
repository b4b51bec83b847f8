import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import type { float, int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { AbstractSet } from "./AbstractSet.ts";
import type { Collection } from "./Collection.ts";
import { capacityFor, HashMap } from "./HashMap.ts";
import type { JavaIterator } from "./Iterator.ts";
import { JavaSet } from "./Set.ts";
import type { Spliterator } from "./Spliterator.ts";

export class HashSet<E> extends AbstractSet<E> {
  protected $map: HashMap<E, true>;

  constructor(source?: int | Collection<E>, loadFactor?: float) {
    super();
    if (source === undefined || typeof source === "number") {
      this.$map = this.$newMap(source, loadFactor);
    } else {
      this.$map = this.$newMap(capacityFor(Math.max(source.size(), 12), "elements"));
      this.addAll(source);
    }
  }

  static newHashSet<T>(numElements: int): HashSet<T> {
    return new HashSet(capacityFor(numElements, "elements"));
  }

  size(): int {
    return this.$map.$size;
  }

  override isEmpty(): boolean {
    return this.$map.$size === 0;
  }

  iterator(): JavaIterator<E> {
    return this.$map.keySet().iterator();
  }

  override contains(element: unknown): boolean {
    return this.$map.containsKey(element);
  }

  override add(element: E): boolean {
    return this.$map.put(element, true) === null;
  }

  override remove(element: unknown): boolean {
    return this.$map.remove(element) !== null;
  }

  override clear(): void {
    this.$map.clear();
  }

  override toArray(): unknown[] {
    return this.$map.keySet().toArray();
  }

  clone(): unknown {
    const copy = cloneObject(this) as HashSet<E>;
    copy.$map = this.$map.clone() as HashMap<E, true>;
    return copy;
  }

  override spliterator(): Spliterator<E> {
    return this.$map.keySet().spliterator();
  }

  protected $newMap(capacity?: int, loadFactor?: float): HashMap<E, true> {
    return new HashMap(capacity, loadFactor);
  }
}
defineClass(HashSet, "java.util.HashSet", { implements: [JavaSet, Cloneable, Serializable] });
