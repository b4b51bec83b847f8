import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaBoolean } from "../lang/Boolean.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import { AbstractQueue } from "./AbstractQueue.ts";
import { Collection } from "./Collection.ts";
import type { Deque } from "./Deque.ts";
import { collectionReaders, forward, mapLookups } from "./forwarding.ts";
import type { JavaIterator } from "./Iterator.ts";
import { JavaMap } from "./Map.ts";
import type { SequencedMap } from "./SequencedMap.ts";
import { SequencedSet } from "./SequencedSet.ts";
import { JavaSet } from "./Set.ts";

export interface CollectionWrapper<E, C extends Collection<E>> extends Collection<E> {}
/** Reads through to another collection. Subclasses refuse or pass on the changes. */
export class CollectionWrapper<E, C extends Collection<E> = Collection<E>> extends JavaObject {
  declare protected readonly base: C;

  constructor(base: C) {
    super();
    this.base = nonNull(base);
  }
}
forward(CollectionWrapper, "base", [...collectionReaders, "iterator"]);
defineClass(CollectionWrapper, "java.util.Collections$CollectionWrapper", { implements: [Collection, Serializable] });

export interface MapWrapper<K, V, M extends JavaMap<K, V>> extends JavaMap<K, V> {}
export class MapWrapper<K, V, M extends JavaMap<K, V> = JavaMap<K, V>> extends JavaObject {
  declare protected readonly base: M;

  constructor(base: M) {
    super();
    this.base = nonNull(base);
  }
}
forward(MapWrapper, "base", [...mapLookups, "entrySet", "forEach", "forEach$", "keySet", "toString", "values"]);
defineClass(MapWrapper, "java.util.Collections$MapWrapper", { implements: [JavaMap, Serializable] });

export class SetFromMap<E> extends CollectionWrapper<E, JavaSet<E>> {
  protected readonly map: JavaMap<E, JavaBoolean>;

  constructor(map: JavaMap<E, JavaBoolean>) {
    super(map.keySet());
    this.map = map;
  }

  override add(element: E): boolean {
    return this.map.put(element, JavaBoolean.TRUE) === null;
  }

  override addAll(other: Collection<E>): boolean {
    return AbstractCollection.prototype.addAll.call(this, other);
  }
}
forward(SetFromMap, "base", ["clear", "equals", "hashCode", "remove", "removeAll", "removeIf", "retainAll"]);
defineClass(SetFromMap, "java.util.Collections$SetFromMap", { implements: [JavaSet] });

export interface SequencedSetFromMap<E> extends SequencedSet<E> {}
export class SequencedSetFromMap<E> extends SetFromMap<E> {
  declare protected readonly map: SequencedMap<E, JavaBoolean>;

  addFirst(element: E): void {
    this.map.putFirst(element, JavaBoolean.TRUE);
  }

  addLast(element: E): void {
    this.map.putLast(element, JavaBoolean.TRUE);
  }

  reversed(): SequencedSet<E> {
    return new SequencedSetFromMap(this.map.reversed());
  }
}
defineClass(SequencedSetFromMap, "java.util.Collections$SequencedSetFromMap", { implements: [SequencedSet] });

export class LifoQueue<E> extends AbstractQueue<E> {
  private readonly base: Deque<E>;

  constructor(base: Deque<E>) {
    super();
    this.base = nonNull(base);
  }

  size(): int {
    return this.base.size();
  }

  iterator(): JavaIterator<E> {
    return this.base.iterator();
  }

  override offer(element: E): boolean {
    return this.base.offerFirst(element);
  }
}
forward(LifoQueue, "base", ["clear", "element", "peek", "poll", "remove_void"]);
defineClass(LifoQueue, "java.util.Collections$AsLIFOQueue", { implements: [Serializable] });
