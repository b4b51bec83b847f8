import { isInstance } from "../../core/casts.ts";
import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractList } from "./AbstractList.ts";
import { ArrayAsList } from "./array-as-list.ts";
import { checkElementIndex, checkFromTo, checkPosition } from "./bounds.ts";
import type { Collection } from "./Collection.ts";
import { type ComparatorLike, comparatorOrNull, reverseOf } from "./Comparator.ts";
import { storeInArray } from "./elements.ts";
import type { PredicateLike } from "./function/Predicate.ts";
import type { UnaryOperatorLike } from "./function/UnaryOperator.ts";
import type { JavaIterator } from "./Iterator.ts";
import type { List } from "./List.ts";
import { ListIterator } from "./ListIterator.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { listMutators, refuse } from "./read-only.ts";

/** The view of `List.reversed`. */
export function reversedList<E>(base: List<E>): List<E> {
  return isInstance(base, RandomAccess) ? new RandomAccessReversedList(base) : new ReversedList(base);
}

export function readOnlyReversedList<E>(base: List<E>): List<E> {
  return new ReadOnlyReversedList(base);
}

export class ReversedList<E> extends later(() => AbstractList)<E> {
  protected readonly base: List<E>;

  constructor(base: List<E>) {
    super();
    this.base = base;
  }

  override reversed(): List<E> {
    return this.base;
  }

  size(): int {
    return this.base.size();
  }

  get(index: int): E {
    return this.base.get(this.baseIndex(index));
  }

  override set(index: int, element: E): E {
    return this.base.set(this.baseIndex(index), element);
  }

  override contains(element: unknown): boolean {
    return this.base.contains(element);
  }

  override add_int_Object(index: int, element: E): void {
    this.base.add_int_Object(this.basePosition(index), element);
  }

  override addAll(other: Collection<E>): boolean {
    return this.insertAll(0, other);
  }

  override addAll_int_Collection(index: int, other: Collection<E>): boolean {
    return this.insertAll(this.basePosition(index), other);
  }

  override add(element: E): boolean {
    this.base.add_int_Object(0, element);
    return true;
  }

  override indexOf(element: unknown): int {
    return this.mirrored(this.base.lastIndexOf(element));
  }

  override lastIndexOf(element: unknown): int {
    return this.mirrored(this.base.indexOf(element));
  }

  override containsAll(other: Collection<unknown>): boolean {
    return this.base.containsAll(other);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this.base.removeIf(filter);
  }

  override remove_int(index: int): E {
    return this.base.remove_int(this.baseIndex(index));
  }

  override toArray(): unknown[] {
    return this.base.toArray().reverse();
  }

  override toArray_ObjectArray<T>(array: T[]): T[] {
    return storeInArray(this.toArray(), array);
  }

  override clear(): void {
    this.base.clear();
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    this.base.sort(reverseOf(comparatorOrNull(comparator)));
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    this.base.replaceAll(operator);
  }

  override iterator(): JavaIterator<E> {
    return this.listIterator_int(0);
  }

  override listIterator_int(index: int): ListIterator<E> {
    return new ReversedListIterator(this.base, this.base.listIterator_int(this.basePosition(index)));
  }

  override subList(fromIndex: int, toIndex: int): List<E> {
    const size = this.size();
    this.checkRange(fromIndex, toIndex, size);
    const View = this.constructor as typeof ReversedList;
    return new View(this.base.subList(size - toIndex, size - fromIndex));
  }

  protected checkRange(fromIndex: int, toIndex: int, size: int): void {
    checkFromTo(fromIndex, toIndex, size);
  }

  private mirrored(index: int): int {
    return index < 0 ? -1 : this.base.size() - 1 - index;
  }

  protected insertAll(position: int, other: Collection<E>): boolean {
    const added = (other.toArray() as E[]).reverse();
    if (added.length > 0) this.base.addAll_int_Collection(position, new ArrayAsList(added));
    return added.length > 0;
  }

  protected baseIndex(index: int): int {
    const size = this.size();
    checkElementIndex(index, size);
    return size - 1 - index;
  }

  protected basePosition(index: int): int {
    const size = this.size();
    checkPosition(index, size);
    return size - index;
  }
}
defineClass(ReversedList, "java.util.ReverseOrderListView");

class RandomAccessReversedList<E> extends ReversedList<E> {}
defineClass(RandomAccessReversedList, "java.util.ReverseOrderListView$Rand", { implements: [RandomAccess] });

class ReadOnlyReversedList<E> extends RandomAccessReversedList<E> {}
refuse(ReadOnlyReversedList, listMutators);
defineClass(ReadOnlyReversedList, "java.util.ReverseOrderListView$ReadOnly");

export interface ReversedListIterator<E> extends ListIterator<E> {}
export class ReversedListIterator<E> extends JavaObject {
  private readonly base: List<E>;
  private readonly source: ListIterator<E>;

  constructor(base: List<E>, source: ListIterator<E>) {
    super();
    this.base = base;
    this.source = source;
  }

  hasNext(): boolean {
    return this.source.hasPrevious();
  }

  hasPrevious(): boolean {
    return this.source.hasNext();
  }

  nextIndex(): int {
    return this.base.size() - this.source.nextIndex();
  }

  previousIndex(): int {
    return this.nextIndex() - 1;
  }

  next(): E {
    return this.source.previous();
  }

  previous(): E {
    return this.source.next();
  }

  remove(): void {
    this.source.remove();
  }

  set(element: E): void {
    this.source.set(element);
  }

  add(element: E): void {
    this.source.add(element);
    this.source.previous();
  }
}
defineClass(ReversedListIterator, "java.util.ReverseOrderListView$DescendingListIterator", {
  implements: [ListIterator],
});
