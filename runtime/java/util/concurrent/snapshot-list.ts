import { newArrayLike } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { AbstractList } from "../AbstractList.ts";
import { checkPosition } from "../bounds.ts";
import type { Collection } from "../Collection.ts";
import type { ComparatorLike } from "../Comparator.ts";
import { comparisonOf } from "../ordering.ts";
import { ConcurrentModificationException } from "../ConcurrentModificationException.ts";
import { hashOfAll, isMatch, storeInArray } from "../elements.ts";
import { Predicate, type PredicateLike } from "../function/Predicate.ts";
import { UnaryOperator, type UnaryOperatorLike } from "../function/UnaryOperator.ts";
import type { JavaIterator } from "../Iterator.ts";
import { List } from "../List.ts";
import { ListIterator } from "../ListIterator.ts";
import { NoSuchElementException } from "../NoSuchElementException.ts";
import { RandomAccess } from "../RandomAccess.ts";
import { refuse } from "../read-only.ts";
import { ReversedList } from "../reversed-list.ts";
import { PlainCollection } from "./plain-collection.ts";

export interface SnapshotList<E> extends List<E> {}

/** A list whose every change makes a new array, so that an iterator can keep the old one. */
export abstract class SnapshotList<E> extends PlainCollection<E> {
  /** The present elements, which no one changes. */
  abstract $read(): readonly E[];
  /** Replaces `count` elements from `index` with `added`. */
  abstract $splice(index: int, count: int, added: readonly E[]): void;
  protected abstract $checkIndex(index: int): void;

  override size(): int {
    return this.$read().length;
  }

  get(index: int): E {
    this.$checkIndex(index);
    return this.$read()[index];
  }

  getFirst(): E {
    this.$nonEmptySize();
    return this.get(0);
  }

  getLast(): E {
    return this.get(this.$nonEmptySize() - 1);
  }

  removeFirst(): E {
    this.$nonEmptySize();
    return this.remove_int(0);
  }

  removeLast(): E {
    return this.remove_int(this.$nonEmptySize() - 1);
  }

  set(index: int, element: E): E {
    const previous = this.get(index);
    if (previous !== element) this.$splice(index, 1, [element]);
    else this.$read();
    return previous;
  }

  override contains(element: unknown): boolean {
    return this.$find(element) >= 0;
  }

  indexOf(element: unknown): int {
    return this.$find(element);
  }

  lastIndexOf(element: unknown): int {
    return this.$read().findLastIndex((candidate) => isMatch(element, candidate));
  }

  override containsAll(other: Collection<unknown>): boolean {
    this.$read();
    return super.containsAll(other);
  }

  override add(element: E): boolean {
    return this.$insert(this.$read().length, [element]);
  }

  add_int_Object(index: int, element: E): void {
    this.$read(); // A stale sublist says so before it looks at the index.
    this.$insert(index, [element]);
  }

  override addAll(other: Collection<E>): boolean {
    return this.$insert(this.$read().length, other.toArray() as E[]);
  }

  addAll_int_Collection(index: int, other: Collection<E>): boolean {
    return this.$insert(index, other.toArray() as E[]);
  }

  override remove(element: unknown): boolean {
    const index = this.$find(element);
    if (index >= 0) this.$splice(index, 1, []);
    return index >= 0;
  }

  remove_int(index: int): E {
    const removed = this.get(index);
    this.$splice(index, 1, []);
    return removed;
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    const predicate = Predicate.lambda(nonNull(filter));
    return this.$removeWhere((element) => predicate.test(element));
  }

  override removeAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return this.$removeWhere((element) => other.contains(element));
  }

  override retainAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return this.$removeWhere((element) => !other.contains(element));
  }

  override clear(): void {
    this.$splice(0, this.$read().length, []);
  }

  replaceAll(operator: UnaryOperatorLike<E>): void {
    const replacement = UnaryOperator.lambda(nonNull(operator));
    const replaced = this.$read().map((element) => replacement.apply(element));
    this.$splice(0, this.$read().length, replaced);
  }

  sort(comparator: ComparatorLike<E> | null): void {
    const sorted = this.$read().toSorted(comparisonOf(comparator));
    this.$splice(0, this.$read().length, sorted);
  }

  override iterator(): JavaIterator<E> {
    return this.listIterator();
  }

  listIterator(): ListIterator<E> {
    return this.listIterator_int(0);
  }

  listIterator_int(index: int): ListIterator<E> {
    const elements = this.$read();
    checkPosition(index, elements.length);
    return new SnapshotIterator(elements, index);
  }

  reversed(): List<E> {
    return new ReversedSnapshotList(this);
  }

  override equals(other: unknown): boolean {
    return AbstractList.prototype.equals.call(this, other);
  }

  override hashCode(): int {
    return hashOfAll(this.$read());
  }

  /** The size when this was last known to be valid. */
  protected $lastSize(): int {
    return this.$read().length;
  }

  private $nonEmptySize(): int {
    if (this.$lastSize() === 0) throw new NoSuchElementException();
    return this.$lastSize();
  }

  private $find(element: unknown): int {
    return this.$read().findIndex((candidate) => isMatch(element, candidate));
  }

  private $insert(index: int, added: readonly E[]): boolean {
    checkPosition(index, this.$lastSize());
    this.$read();
    if (added.length > 0) this.$splice(index, 0, added);
    return added.length > 0;
  }

  private $removeWhere(matches: (element: E) => boolean): boolean {
    const elements = this.$read();
    const kept = elements.filter((element) => !matches(element));
    if (this.$read() !== elements) throw new ConcurrentModificationException();
    if (kept.length < elements.length) this.$splice(0, elements.length, kept);
    return kept.length < elements.length;
  }
}
defineClass(SnapshotList, "java.util.concurrent.SnapshotList", { implements: [List, RandomAccess] });

/** Leaves it to the list to refuse a bad index. */
class ReversedSnapshotList<E> extends ReversedList<E> {
  protected override baseIndex(index: int): int {
    return this.size() - 1 - index;
  }

  protected override basePosition(index: int): int {
    return this.size() - index;
  }

  protected override checkRange(): void {}

  override remove(element: unknown): boolean {
    const index = this.indexOf(element);
    if (index >= 0) this.remove_int(index);
    return index >= 0;
  }

  override removeAll(other: Collection<unknown>): boolean {
    return this.base.removeAll(other);
  }

  override retainAll(other: Collection<unknown>): boolean {
    return this.base.retainAll(other);
  }

  override addAll_int_Collection(index: int, other: Collection<E>): boolean {
    return !other.isEmpty() && super.addAll_int_Collection(index, other);
  }

  /** As on the JVM, the result is always a new array. */
  override toArray_ObjectArray<T>(array: T[]): T[] {
    return storeInArray(this.toArray(), newArrayLike(array, 0));
  }

  override listIterator_int(index: int): ListIterator<E> {
    const elements = (this.base.toArray() as E[]).reverse();
    if (index < 0 || index > elements.length) throw new IndexOutOfBoundsException();
    return new SnapshotIterator(elements, index);
  }
}
defineClass(ReversedSnapshotList, "java.util.concurrent.CopyOnWriteArrayList$Reversed");

interface SnapshotIterator<E> extends ListIterator<E> {}
class SnapshotIterator<E> extends JavaObject {
  private readonly elements: readonly E[];
  private cursor: int;

  constructor(elements: readonly E[], cursor: int) {
    super();
    this.elements = elements;
    this.cursor = cursor;
  }

  hasNext(): boolean {
    return this.cursor < this.elements.length;
  }

  hasPrevious(): boolean {
    return this.cursor > 0;
  }

  nextIndex(): int {
    return this.cursor;
  }

  previousIndex(): int {
    return this.cursor - 1;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.elements[this.cursor++];
  }

  previous(): E {
    if (!this.hasPrevious()) throw new NoSuchElementException();
    return this.elements[--this.cursor];
  }
}
refuse(SnapshotIterator, ["add", "remove", "set"]);
defineClass(SnapshotIterator, "java.util.concurrent.CopyOnWriteArrayList$COWIterator", { implements: [ListIterator] });
