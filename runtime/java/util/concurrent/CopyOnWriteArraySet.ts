import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { AbstractSet } from "../AbstractSet.ts";
import { DISTINCT, IMMUTABLE } from "../characteristics.ts";
import type { Collection } from "../Collection.ts";
import { ArrayCursor } from "../cursors.ts";
import type { PredicateLike } from "../function/Predicate.ts";
import type { JavaIterator } from "../Iterator.ts";
import type { Spliterator } from "../Spliterator.ts";
import { CopyOnWriteArrayList } from "./CopyOnWriteArrayList.ts";

export class CopyOnWriteArraySet<E> extends AbstractSet<E> {
  private readonly $list = new CopyOnWriteArrayList<E>();

  constructor(source?: Collection<E>) {
    super();
    if (source !== undefined) this.$list.addAllAbsent(source);
  }

  size(): int {
    return this.$list.size();
  }

  iterator(): JavaIterator<E> {
    return this.$list.iterator();
  }

  override add(element: E): boolean {
    return this.$list.addIfAbsent(element);
  }

  override addAll(other: Collection<E>): boolean {
    return this.$list.addAllAbsent(other) > 0;
  }

  override remove(element: unknown): boolean {
    return this.$list.remove(element);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this.$list.removeIf(filter);
  }

  override removeAll(other: Collection<unknown>): boolean {
    return this.$list.removeAll(other);
  }

  override retainAll(other: Collection<unknown>): boolean {
    return this.$list.retainAll(other);
  }

  override clear(): void {
    this.$list.clear();
  }

  override spliterator(): Spliterator<E> {
    return new ArrayCursor(this.$list.toArray() as E[], DISTINCT | IMMUTABLE);
  }
}
defineClass(CopyOnWriteArraySet, "java.util.concurrent.CopyOnWriteArraySet", { implements: [Serializable] });
