import { isInstance } from "../../../core/casts.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { ArrayList } from "../ArrayList.ts";
import { EXACT, NONNULL } from "../characteristics.ts";
import type { Collection } from "../Collection.ts";
import type { Comparator, ComparatorLike } from "../Comparator.ts";
import { CollectionCursor } from "../cursors.ts";
import type { PredicateLike } from "../function/Predicate.ts";
import { PriorityQueue } from "../PriorityQueue.ts";
import { SortedSet } from "../SortedSet.ts";
import type { Spliterator } from "../Spliterator.ts";
import { HeapQueue } from "./heap-queue.ts";

export class PriorityBlockingQueue<E> extends HeapQueue<E> {
  constructor(source?: int | Collection<E>);
  constructor(initialCapacity: int, comparator: ComparatorLike<E> | null);
  constructor(source: int | Collection<E> = 1, comparator: ComparatorLike<E> | null = null) {
    super(
      typeof source === "number"
        ? new PriorityQueue(source, comparator)
        : new PriorityQueue(PriorityBlockingQueue.$orderedAs(nonNull(source))),
    );
  }

  /** Only a sorted set and another of this class pass their order on. */
  private static $orderedAs<E>(source: Collection<E>): Collection<E> {
    if (source instanceof PriorityBlockingQueue) return (source as PriorityBlockingQueue<E>).$elements;
    return isInstance(source, SortedSet) ? (source as Collection<E>) : new ArrayList<E>(source);
  }

  comparator(): Comparator<E> | null {
    return this.$elements.comparator();
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this.$elements.removeIf(filter);
  }

  override removeAll(other: Collection<unknown>): boolean {
    return this.$elements.removeAll(other);
  }

  override retainAll(other: Collection<unknown>): boolean {
    return this.$elements.retainAll(other);
  }

  override spliterator(): Spliterator<E> {
    return new CollectionCursor(this, NONNULL | EXACT);
  }

  protected $delayOf(): long {
    return 0n;
  }
}
defineClass(PriorityBlockingQueue, "java.util.concurrent.PriorityBlockingQueue", { implements: [Serializable] });
