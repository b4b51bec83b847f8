import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { AbstractSet } from "./AbstractSet.ts";
import type { Collection } from "./Collection.ts";
import { singletonCursor } from "./cursors.ts";
import type { JavaIterator } from "./Iterator.ts";
import { FixedIterator } from "./iterators.ts";
import { KeyIndex } from "./key-index.ts";
import { collectionMutators, refuse } from "./read-only.ts";
import type { JavaSet } from "./Set.ts";
import type { Spliterator } from "./Spliterator.ts";

/** The set of `Set.of`. The JVM shuffles its order on each run; this one keeps the order given. */
export function immutableSet<E>(elements: readonly E[]): JavaSet<E> {
  const index = new KeyIndex<E>();
  for (const element of elements) {
    if (!index.add(element)) throw new IllegalArgumentException(`duplicate element: ${stringOf(element)}`);
  }
  return setOf(index);
}

export function immutableSetCopy<E>(source: Collection<E>): JavaSet<E> {
  if (source instanceof ImmutableSet) return source;
  const index = new KeyIndex<E>();
  for (const element of source.toArray()) index.add(element as E);
  return setOf(index);
}

let empty: JavaSet<unknown> | undefined;

function setOf<E>(index: KeyIndex<E>): JavaSet<E> {
  if (index.keys.length === 0) return (empty ??= new SetN(index)) as JavaSet<E>;
  return index.keys.length <= 2 ? new Set12(index) : new SetN(index);
}

abstract class ImmutableSet<E> extends later(() => AbstractSet)<E> {
  private readonly index: KeyIndex<E>;

  constructor(index: KeyIndex<E>) {
    super();
    this.index = index;
  }

  size(): int {
    return this.index.keys.length;
  }

  iterator(): JavaIterator<E> {
    return new FixedIterator(this.index.keys);
  }

  override contains(element: unknown): boolean {
    return this.index.indexOf(element) >= 0;
  }
}
refuse(ImmutableSet, collectionMutators);
defineClass(ImmutableSet, "java.util.ImmutableCollections$AbstractImmutableSet");

class Set12<E> extends ImmutableSet<E> {
  override spliterator(): Spliterator<E> {
    return this.size() === 1 ? singletonCursor(this.iterator().next()) : super.spliterator();
  }
}
defineClass(Set12, "java.util.ImmutableCollections$Set12", { implements: [Serializable] });

class SetN<E> extends ImmutableSet<E> {}
defineClass(SetN, "java.util.ImmutableCollections$SetN", { implements: [Serializable] });
