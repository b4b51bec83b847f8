import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { equals } from "../lang/Object.ts";
import { AbstractList, SubList } from "./AbstractList.ts";
import { checkElementIndex, checkPosition, checkSubListRange, indexOutOfBounds } from "./bounds.ts";
import { ORDERED } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import type { ComparatorLike } from "./Comparator.ts";
import { comparisonOf } from "./ordering.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { IndexCursor, type Indexed } from "./cursors.ts";
import { DirectIterator } from "./direct-iterator.ts";
import { areAllEqual, hashOfAll, isMatch, storeInArray } from "./elements.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import { Predicate, type PredicateLike } from "./function/Predicate.ts";
import { UnaryOperator, type UnaryOperatorLike } from "./function/UnaryOperator.ts";
import type { JavaIterator } from "./Iterator.ts";
import { List } from "./List.ts";
import type { ListIterator } from "./ListIterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { RandomAccess } from "./RandomAccess.ts";
import type { Spliterator } from "./Spliterator.ts";

export class ArrayList<E> extends AbstractList<E> {
  $elements: E[];

  constructor(source?: int | Collection<E>) {
    super();
    if (typeof source === "number" && source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
    this.$elements = source === undefined || typeof source === "number" ? [] : [...(source.toArray() as E[])];
  }

  trimToSize(): void {
    this.modCount++;
  }

  /** JavaScript arrays manage their own capacity. */
  ensureCapacity(_minCapacity: int): void {}

  size(): int {
    return this.$elements.length;
  }

  override isEmpty(): boolean {
    return this.$elements.length === 0;
  }

  get(index: int): E {
    const element = this.$elements[index];
    if (element === undefined) throw indexOutOfBounds(index, this.$elements.length);
    return element;
  }

  override getFirst(): E {
    return this.$nonEmpty()[0];
  }

  override getLast(): E {
    return this.$nonEmpty()[this.$elements.length - 1];
  }

  override set(index: int, element: E): E {
    const previous = this.$elements[index];
    if (previous === undefined) throw indexOutOfBounds(index, this.$elements.length);
    this.$elements[index] = element;
    return previous;
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  override indexOf(element: unknown): int {
    return this.$find(element);
  }

  override lastIndexOf(element: unknown): int {
    return this.$elements.findLastIndex((candidate) => isMatch(element, candidate));
  }

  override add(element: E): boolean {
    this.modCount++;
    this.$elements.push(element);
    return true;
  }

  override add_int_Object(index: int, element: E): void {
    checkPosition(index, this.$elements.length);
    this.modCount++;
    this.$elements.splice(index, 0, element);
  }

  override addAll(other: Collection<E>): boolean {
    return this.$insertAll(this.$elements.length, other);
  }

  override addAll_int_Collection(index: int, other: Collection<E>): boolean {
    checkPosition(index, this.$elements.length);
    return this.$insertAll(index, other);
  }

  override remove(element: unknown): boolean {
    const index = this.$find(element);
    if (index >= 0) this.$removeAt(index);
    return index >= 0;
  }

  override remove_int(index: int): E {
    checkElementIndex(index, this.$elements.length);
    return this.$removeAt(index);
  }

  override removeFirst(): E {
    this.$nonEmpty();
    return this.$removeAt(0);
  }

  override removeLast(): E {
    return this.$removeAt(this.$nonEmpty().length - 1);
  }

  override removeAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return this.$removeWhere((element) => other.contains(element));
  }

  override retainAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return this.$removeWhere((element) => !other.contains(element));
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    const predicate = Predicate.lambda(nonNull(filter));
    return this.$removeWhere((element) => predicate.test(element));
  }

  override clear(): void {
    this.modCount++;
    this.$elements = [];
  }

  override removeRange(fromIndex: int, toIndex: int): void {
    if (fromIndex > toIndex) throw new IndexOutOfBoundsException(`From Index: ${fromIndex} > To Index: ${toIndex}`);
    checkPosition(fromIndex, this.$elements.length);
    checkPosition(toIndex, this.$elements.length);
    this.modCount++;
    this.$elements.splice(fromIndex, toIndex - fromIndex);
  }

  override forEach(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    const { $elements: elements, modCount } = this;
    for (let i = 0; i < elements.length && this.modCount === modCount; i++) consumer.accept(elements[i]);
    this.$checkUnchanged(modCount);
  }

  override *forEach$(action: ConsumerLike<E>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    const { $elements: elements, modCount } = this;
    for (let i = 0; i < elements.length && this.modCount === modCount; i++) {
      yield* invoke(consumer, "accept", elements[i]);
    }
    this.$checkUnchanged(modCount);
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    this.$replaceRange(operator, 0, this.$elements.length);
    this.modCount++;
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    const modCount = this.modCount;
    this.$elements.sort(comparisonOf(comparator));
    this.$checkUnchanged(modCount);
    this.modCount++;
  }

  override iterator(): JavaIterator<E> {
    return new ArrayListIterator(this, 0);
  }

  override [Symbol.iterator](): Iterator<E> {
    return this.iterator === ArrayList.prototype.iterator ? new ElementLoop(this) : super[Symbol.iterator]();
  }

  override listIterator(): ListIterator<E> {
    return new ArrayListIterator(this, 0);
  }

  override listIterator_int(index: int): ListIterator<E> {
    checkPosition(index, this.$elements.length);
    return new ArrayListIterator(this, index);
  }

  override subList(fromIndex: int, toIndex: int): List<E> {
    checkSubListRange(fromIndex, toIndex, this.$elements.length);
    return new ArraySubList(this, null, fromIndex, toIndex - fromIndex);
  }

  override toArray(): unknown[] {
    return this.$elements.slice();
  }

  override toArray_ObjectArray<T>(array: T[]): T[] {
    return storeInArray(this.$elements, array);
  }

  override equals(other: unknown): boolean {
    if (this.constructor !== ArrayList || other?.constructor !== ArrayList) return super.equals(other);
    const list = other as ArrayList<unknown>;
    const modCount = this.modCount;
    const otherModCount = list.modCount;
    const isEqual = areAllEqual(this.$elements, list.$elements);
    this.$checkUnchanged(modCount);
    list.$checkUnchanged(otherModCount);
    return isEqual;
  }

  override hashCode(): int {
    return hashOfAll(this.$elements);
  }

  clone(): unknown {
    const copy = cloneObject(this) as ArrayList<E>;
    copy.$elements = this.$elements.slice();
    copy.modCount = 0;
    return copy;
  }

  override spliterator(): Spliterator<E> {
    const view: Indexed<E> = {
      size: () => this.$elements.length,
      // A traversal runs on to the old end of a list that has shrunk, and finds nulls there.
      get: (index) => this.$elements[index] ?? (null as E),
      version: () => this.modCount,
    };
    return new IndexCursor(view, ORDERED);
  }

  $replaceRange(operator: UnaryOperatorLike<E>, fromIndex: int, toIndex: int): void {
    const replacement = UnaryOperator.lambda(nonNull(operator));
    const { $elements: elements, modCount } = this;
    for (let i = fromIndex; i < toIndex && this.modCount === modCount; i++) {
      // A stale sublist may reach past the end.
      const element = replacement.apply((elements[i] ?? null) as E);
      if (i < elements.length) elements[i] = element;
    }
    this.$checkUnchanged(modCount);
  }

  private $find(element: unknown): int {
    const elements = this.$elements;
    if (element === null || typeof element === "string") return elements.indexOf(element as E);
    for (let i = 0; i < elements.length; i++) if (equals(element, elements[i])) return i;
    return -1;
  }

  private $nonEmpty(): E[] {
    if (this.$elements.length === 0) throw new NoSuchElementException();
    return this.$elements;
  }

  private $insertAll(index: int, other: Collection<E>): boolean {
    const added = other.toArray() as E[];
    const elements = this.$elements;
    this.modCount++;
    const tail = index < elements.length ? elements.splice(index) : undefined;
    pushAll(elements, added);
    if (tail !== undefined) pushAll(elements, tail);
    return added.length > 0;
  }

  private $removeAt(index: int): E {
    const elements = this.$elements;
    const removed = elements[index];
    this.modCount++;
    if (index === elements.length - 1) elements.pop();
    else if (index === 0) elements.shift();
    else elements.splice(index, 1);
    return removed;
  }

  /** Asks about every element before it removes any, since `matches` may read this list. */
  private $removeWhere(matches: (element: E) => boolean): boolean {
    const modCount = this.modCount;
    const kept = this.$elements.filter((element) => !matches(element));
    this.$checkUnchanged(modCount);
    if (kept.length === this.$elements.length) return false;
    this.modCount++;
    this.$elements = kept;
    return true;
  }

  private $checkUnchanged(modCount: int): void {
    if (this.modCount !== modCount) throw new ConcurrentModificationException();
  }
}
defineClass(ArrayList, "java.util.ArrayList", { implements: [List, RandomAccess, Cloneable, Serializable] });

function pushAll<E>(elements: E[], added: readonly E[]): void {
  for (let i = 0; i < added.length; i++) elements.push(added[i]);
}

/** Unlike `AbstractList`'s view, it works on the array in bulk, and a view made from a stale one is stale too. */
class ArraySubList<E> extends SubList<E> {
  declare readonly root: ArrayList<E>;

  constructor(root: ArrayList<E>, parent: SubList<E> | null, offset: int, count: int) {
    super(root, parent, offset, count);
    this.modCount = (parent ?? root).modCount;
  }

  override listIterator_int(index: int): ListIterator<E> {
    checkPosition(index, this.size());
    return new ArraySubListIterator(this, index);
  }

  override toArray(): unknown[] {
    return this.root.$elements.slice(this.offset, this.offset + this.size());
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    this.root.$replaceRange(operator, this.offset, this.offset + this.count);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    this.checkUnchanged();
    const predicate = Predicate.lambda(nonNull(filter));
    return this.removeWhere((element) => predicate.test(element));
  }

  override removeAll(other: Collection<unknown>): boolean {
    this.checkUnchanged();
    nonNull(other);
    return this.removeWhere((element) => other.contains(element));
  }

  override retainAll(other: Collection<unknown>): boolean {
    this.checkUnchanged();
    nonNull(other);
    return this.removeWhere((element) => !other.contains(element));
  }

  private removeWhere(matches: (element: E) => boolean): boolean {
    const kept = (this.toArray() as E[]).filter((element) => !matches(element));
    if (kept.length === this.size()) return false;
    for (const [i, element] of kept.entries()) this.root.$elements[this.offset + i] = element;
    this.removeRange(kept.length, this.count);
    return true;
  }
}
defineClass(ArraySubList, "java.util.ArrayList$SubList", { implements: [RandomAccess] });

/** What `ArrayListIterator` does in a `for...of` loop, in a form that the engine can dissolve into the loop. */
class ElementLoop<E> implements Iterator<E> {
  declare private readonly list: ArrayList<E>;
  declare private readonly expectedModCount: int;
  declare private cursor: int;

  constructor(list: ArrayList<E>) {
    this.list = list;
    this.expectedModCount = list.modCount;
    this.cursor = 0;
  }

  next(): IteratorResult<E> {
    const { list } = this;
    const done = this.cursor === list.$elements.length;
    if (!done && list.modCount !== this.expectedModCount) throw new ConcurrentModificationException();
    return { done, value: done ? undefined : list.$elements[this.cursor++] } as IteratorResult<E>;
  }
}

/** Reads the elements directly, so a subclass's `get` and `size` are not asked. */
class ArrayListIterator<E> extends DirectIterator<E> {
  declare protected readonly list: ArrayList<E>;

  override hasNext(): boolean {
    return this.cursor !== this.list.$elements.length;
  }

  override next(): E {
    const element = this.read(this.cursor);
    this.lastReturned = this.cursor++;
    return element;
  }

  protected limit(): int {
    return this.list.$elements.length;
  }

  protected override read(index: int): E {
    if (this.list["modCount"] !== this.expectedModCount) throw new ConcurrentModificationException();
    const element = this.list.$elements[index];
    if (element === undefined) throw new NoSuchElementException();
    return element;
  }
}
defineClass(ArrayListIterator, "java.util.ArrayList$Itr");

class ArraySubListIterator<E> extends DirectIterator<E> {
  declare protected readonly list: ArraySubList<E>;

  protected limit(): int {
    return this.list["count"];
  }

  protected override modCount(): int {
    return this.list.root.modCount;
  }

  protected override read(index: int): E {
    this.checkReadable(index);
    return this.list.root.$elements[this.list.offset + index];
  }
}
defineClass(ArraySubListIterator, "java.util.ArrayList$SubList$1");
