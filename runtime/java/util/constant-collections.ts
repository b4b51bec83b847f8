import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { AbstractList, IndexIterator } from "./AbstractList.ts";
import { AbstractMap, AbstractMapSimpleImmutableEntry } from "./AbstractMap.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { checkSubListRange, indexOutOfBounds } from "./bounds.ts";
import type { Collection } from "./Collection.ts";
import type { ComparatorLike } from "./Comparator.ts";
import { ArrayCursor, singletonCursor } from "./cursors.ts";
import type { JavaIterator } from "./Iterator.ts";
import { ImmutableIterator } from "./iterators.ts";
import type { List } from "./List.ts";
import type { ListIterator } from "./ListIterator.ts";
import type { MapEntry } from "./MapEntry.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { mapMutators, refuse } from "./read-only.ts";
import type { JavaSet } from "./Set.ts";
import type { Spliterator } from "./Spliterator.ts";

/** A list of the same element, `count` times. */
export class CopiesList<E> extends AbstractList<E> {
  private readonly count: int;
  private readonly element: E;

  constructor(count: int, element: E) {
    super();
    this.count = count;
    this.element = element;
  }

  size(): int {
    return this.count;
  }

  get(index: int): E {
    if (index < 0 || index >= this.count) throw this.outOfBounds(index);
    return this.element;
  }

  override subList(fromIndex: int, toIndex: int): List<E> {
    if (this.constructor !== CopiesList) return super.subList(fromIndex, toIndex);
    checkSubListRange(fromIndex, toIndex, this.count);
    return new CopiesList(toIndex - fromIndex, this.element);
  }

  protected outOfBounds(index: int): IndexOutOfBoundsException {
    return indexOutOfBounds(index, this.count);
  }
}
defineClass(CopiesList, "java.util.Collections$CopiesList", { implements: [RandomAccess, Serializable] });

export class EmptyList extends CopiesList<unknown> {
  constructor() {
    super(0, null);
  }

  override iterator(): JavaIterator<unknown> {
    return this.listIterator();
  }

  override listIterator(): ListIterator<unknown> {
    return new EmptyIterator(this, 0);
  }

  protected override outOfBounds(index: int): IndexOutOfBoundsException {
    return new IndexOutOfBoundsException(`Index: ${index}`);
  }

  override spliterator(): Spliterator<unknown> {
    return new ArrayCursor([], 0);
  }
}
defineClass(EmptyList, "java.util.Collections$EmptyList");

class EmptyIterator extends IndexIterator<unknown> {
  protected override read(): never {
    throw new NoSuchElementException();
  }
}
defineClass(EmptyIterator, "java.util.Collections$EmptyListIterator");

export class SingletonList<E> extends CopiesList<E> {
  constructor(element: E) {
    super(1, element);
  }

  override iterator(): JavaIterator<E> {
    return new ImmutableIterator([this.get(0)]);
  }

  override sort(_comparator: ComparatorLike<E> | null): void {}

  protected override outOfBounds(index: int): IndexOutOfBoundsException {
    return new IndexOutOfBoundsException(`Index: ${index}, Size: 1`);
  }

  override spliterator(): Spliterator<E> {
    return singletonCursor(this.iterator().next());
  }
}
refuse(SingletonList, ["removeIf", "replaceAll"]);
defineClass(SingletonList, "java.util.Collections$SingletonList");

export class EmptySet extends AbstractSet<unknown> {
  size(): int {
    return 0;
  }

  iterator(): JavaIterator<unknown> {
    return new EmptyList().iterator();
  }

  override spliterator(): Spliterator<unknown> {
    return new ArrayCursor([], 0);
  }
}
defineClass(EmptySet, "java.util.Collections$EmptySet", { implements: [Serializable] });

export class SingletonSet<E> extends AbstractSet<E> {
  private readonly element: E;

  constructor(element: E) {
    super();
    this.element = element;
  }

  size(): int {
    return 1;
  }

  iterator(): JavaIterator<E> {
    return new ImmutableIterator([this.element]);
  }

  override spliterator(): Spliterator<E> {
    return singletonCursor(this.iterator().next());
  }
}
refuse(SingletonSet, ["removeIf"]);
defineClass(SingletonSet, "java.util.Collections$SingletonSet", { implements: [Serializable] });

const refusedByConstantMaps = mapMutators.filter(
  (method) => !["clear", "putAll", "remove", "replaceAll"].includes(method),
);

export class EmptyMap extends AbstractMap<unknown, unknown> {
  override values(): Collection<unknown> {
    return new EmptySet();
  }

  entrySet(): JavaSet<MapEntry<unknown, unknown>> {
    return new EmptySet() as JavaSet<MapEntry<unknown, unknown>>;
  }
}
refuse(EmptyMap, refusedByConstantMaps);
defineClass(EmptyMap, "java.util.Collections$EmptyMap", { implements: [Serializable] });

export class SingletonMap<K, V> extends AbstractMap<K, V> {
  private readonly entries: JavaSet<MapEntry<K, V>>;

  constructor(key: K, value: V) {
    super();
    this.entries = new SingletonSet(new AbstractMapSimpleImmutableEntry(key, value));
    this.$keySet = new SingletonSet(key);
    this.$values = new SingletonSet(value);
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return this.entries;
  }
}
refuse(SingletonMap, [...refusedByConstantMaps, "replaceAll"]);
defineClass(SingletonMap, "java.util.Collections$SingletonMap", { implements: [Serializable] });
