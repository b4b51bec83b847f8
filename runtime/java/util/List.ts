import { defineInterface, JavaInterface, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { EXACT, ORDERED } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import type { ComparatorLike } from "./Comparator.ts";
import { comparisonOf } from "./ordering.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { CollectionCursor, IndexCursor, type Indexed } from "./cursors.ts";
import { UnaryOperator, type UnaryOperatorLike } from "./function/UnaryOperator.ts";
import { immutableList, immutableListCopy } from "./immutable-list.ts";
import type { ListIterator } from "./ListIterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { reversedList } from "./reversed-list.ts";
import { SequencedCollection } from "./SequencedCollection.ts";
import type { Spliterator } from "./Spliterator.ts";

export interface List<E> extends SequencedCollection<E> {
  get(index: int): E;
  set(index: int, element: E): E;
  add_int_Object(index: int, element: E): void;
  addAll_int_Collection(index: int, other: Collection<E>): boolean;
  remove_int(index: int): E;
  indexOf(element: unknown): int;
  lastIndexOf(element: unknown): int;
  listIterator(): ListIterator<E>;
  listIterator_int(index: int): ListIterator<E>;
  subList(fromIndex: int, toIndex: int): List<E>;
}
export abstract class List<E> extends JavaInterface {
  static of<E>(...elements: E[]): List<E> {
    return immutableList(elements);
  }

  static of_ObjectArray<E>(elements: E[]): List<E> {
    return immutableList([...nonNull(elements)]);
  }

  static copyOf<E>(source: Collection<E>): List<E> {
    return immutableListCopy(source);
  }

  replaceAll(operator: UnaryOperatorLike<E>): void {
    const replacement = UnaryOperator.lambda(nonNull(operator));
    for (const iterator = this.listIterator(); iterator.hasNext();) iterator.set(replacement.apply(iterator.next()));
  }

  sort(comparator: ComparatorLike<E> | null): void {
    overwrite(this, (this.toArray() as E[]).sort(comparisonOf(comparator)));
  }

  addFirst(element: E): void {
    this.add_int_Object(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  getFirst(): E {
    return nonEmpty(this).get(0);
  }

  getLast(): E {
    return nonEmpty(this).get(this.size() - 1);
  }

  removeFirst(): E {
    return nonEmpty(this).remove_int(0);
  }

  removeLast(): E {
    return nonEmpty(this).remove_int(this.size() - 1);
  }

  reversed(): List<E> {
    return reversedList(this);
  }

  spliterator(): Spliterator<E> {
    if (!(this instanceof RandomAccess)) return new CollectionCursor<E>(this, ORDERED | EXACT);
    return new IndexCursor(randomAccessView(this), ORDERED);
  }
}
defineInterface(List, "java.util.List", { extends: [later(() => SequencedCollection)] });

/** Replaces the first elements of `list`, in one pass. */
export function overwrite<E>(list: List<E>, elements: readonly E[]): void {
  const iterator = list.listIterator();
  for (const element of elements) {
    iterator.next();
    iterator.set(element);
  }
}

function nonEmpty<E>(list: List<E>): List<E> {
  if (list.isEmpty()) throw new NoSuchElementException();
  return list;
}

function randomAccessView<E>(list: List<E>): Indexed<E> {
  return {
    size: () => list.size(),
    get(index) {
      try {
        return list.get(index);
      } catch (thrown) {
        throw thrown instanceof IndexOutOfBoundsException ? new ConcurrentModificationException() : thrown;
      }
    },
    version: () => (list as { modCount?: int }).modCount ?? 0,
  };
}
