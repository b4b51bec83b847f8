import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import type { Steps } from "../../threads/strand.ts";
import { Serializable } from "../io/Serializable.ts";
import { copyArray } from "../lang/array-copy.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { AbstractList } from "./AbstractList.ts";
import { ORDERED } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import type { ComparatorLike } from "./Comparator.ts";
import { comparisonOf } from "./ordering.ts";
import { IndexCursor } from "./cursors.ts";
import { DirectIterator } from "./direct-iterator.ts";
import { isMatch, storeInArray } from "./elements.ts";
import type { Enumeration } from "./Enumeration.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import { Predicate, type PredicateLike } from "./function/Predicate.ts";
import { UnaryOperator, type UnaryOperatorLike } from "./function/UnaryOperator.ts";
import { IteratorEnumeration } from "./iterator-enumeration.ts";
import type { JavaIterator } from "./Iterator.ts";
import { List } from "./List.ts";
import type { ListIterator } from "./ListIterator.ts";
import { checkModCount } from "./mod-count.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { forEachOfSnapshot } from "./snapshots.ts";
import type { Spliterator } from "./Spliterator.ts";

/** Unlike `ArrayList`, this keeps spare slots, since its capacity and its array are part of its API. */
export class Vector<E> extends AbstractList<E> {
  elementData: unknown[];
  elementCount: int = 0;
  capacityIncrement: int;

  constructor(source: int | Collection<E> = 10, capacityIncrement: int = 0) {
    super();
    this.capacityIncrement = capacityIncrement;
    if (typeof source === "number") {
      if (source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
      this.elementData = new Array<unknown>(source).fill(null);
    } else {
      this.elementData = [...source.toArray()];
      this.elementCount = this.elementData.length;
    }
  }

  size(): int {
    return this.elementCount;
  }

  override isEmpty(): boolean {
    return this.elementCount === 0;
  }

  capacity(): int {
    return this.elementData.length;
  }

  ensureCapacity(minCapacity: int): void {
    if (minCapacity <= 0) return;
    this.modCount++;
    this.$reserve(minCapacity);
  }

  trimToSize(): void {
    this.modCount++;
    this.elementData = this.$elements();
  }

  setSize(newSize: int): void {
    this.modCount++;
    if (newSize < 0) throw this.$outsideArray(newSize);
    this.$reserve(newSize);
    this.elementData.fill(null, newSize, this.elementCount);
    this.elementCount = newSize;
  }

  copyInto(array: unknown[]): void {
    copyArray(this.elementData, 0, array, 0, this.elementCount);
  }

  override toArray(): unknown[] {
    return this.$elements();
  }

  override toArray_ObjectArray<T>(array: T[]): T[] {
    return storeInArray(this.$elements(), array);
  }

  get(index: int): E {
    return this.$at(this.$inRange(index));
  }

  elementAt(index: int): E {
    return this.$at(this.$belowCount(index));
  }

  firstElement(): E {
    if (this.elementCount === 0) throw new NoSuchElementException();
    return this.$at(0);
  }

  lastElement(): E {
    if (this.elementCount === 0) throw new NoSuchElementException();
    return this.$at(this.elementCount - 1);
  }

  override set(index: int, element: E): E {
    const previous = this.$at(this.$inRange(index));
    this.elementData[index] = element;
    return previous;
  }

  setElementAt(element: E, index: int): void {
    this.$at(this.$belowCount(index));
    this.elementData[index] = element;
  }

  override contains(element: unknown): boolean {
    return this.indexOf_Object_int(element, 0) >= 0;
  }

  override indexOf(element: unknown): int {
    return this.indexOf_Object_int(element, 0);
  }

  indexOf_Object_int(element: unknown, index: int): int {
    for (let i = index; i < this.elementCount; i++) if (isMatch(element, this.$at(i))) return i;
    return -1;
  }

  override lastIndexOf(element: unknown): int {
    return this.lastIndexOf_Object_int(element, this.elementCount - 1);
  }

  lastIndexOf_Object_int(element: unknown, index: int): int {
    if (index >= this.elementCount) throw new IndexOutOfBoundsException(`${index} >= ${this.elementCount}`);
    for (let i = index; i >= 0; i--) if (isMatch(element, this.elementData[i])) return i;
    return -1;
  }

  override add(element: E): boolean {
    this.$append(element);
    return true;
  }

  addElement(element: E): void {
    this.$append(element);
  }

  override add_int_Object(index: int, element: E): void {
    this.insertElementAt(element, index);
  }

  insertElementAt(element: E, index: int): void {
    if (index > this.elementCount) throw new ArrayIndexOutOfBoundsException(`${index} > ${this.elementCount}`);
    this.$insert(index, [element]);
  }

  override addAll(other: Collection<E>): boolean {
    return this.$insert(this.elementCount, other.toArray());
  }

  override addAll_int_Collection(index: int, other: Collection<E>): boolean {
    if (index < 0 || index > this.elementCount) throw new ArrayIndexOutOfBoundsException(index);
    return this.$insert(index, other.toArray());
  }

  override remove(element: unknown): boolean {
    return this.removeElement(element);
  }

  removeElement(element: unknown): boolean {
    this.modCount++;
    const index = this.indexOf(element);
    if (index >= 0) this.removeElementAt(index);
    return index >= 0;
  }

  removeElementAt(index: int): void {
    if (this.$belowCount(index) < 0) throw new ArrayIndexOutOfBoundsException(index);
    this.$delete(index, index + 1);
  }

  override remove_int(index: int): E {
    this.modCount++;
    const removed = this.$at(this.$inRange(index));
    this.$delete(index, index + 1);
    return removed;
  }

  override removeRange(fromIndex: int, toIndex: int): void {
    this.$delete(fromIndex, toIndex);
  }

  override clear(): void {
    this.removeAllElements();
  }

  removeAllElements(): void {
    this.$delete(0, this.elementCount);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    const predicate = Predicate.lambda(nonNull(filter));
    const modCount = this.modCount;
    const kept = this.$elements().filter((element) => !predicate.test(element));
    checkModCount(this.modCount, modCount);
    if (kept.length === this.elementCount) return false;
    this.$overwrite(kept);
    this.$delete(kept.length, this.elementCount);
    return true;
  }

  override removeAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return Vector.prototype.removeIf.call(this, (element: unknown) => other.contains(element));
  }

  override retainAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return Vector.prototype.removeIf.call(this, (element: unknown) => !other.contains(element));
  }

  override forEach(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    this.$forEachIndex((i) => consumer.accept(this.$at(i)));
  }

  override forEach$(action: ConsumerLike<E>): Steps<void> {
    return forEachOfSnapshot(this, action);
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    const replacement = UnaryOperator.lambda(nonNull(operator));
    this.$forEachIndex((i) => (this.elementData[i] = replacement.apply(this.$at(i))));
    this.modCount++;
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    const modCount = this.modCount;
    this.$overwrite(this.$elements().sort(comparisonOf(comparator)));
    checkModCount(this.modCount++, modCount);
  }

  elements(): Enumeration<E> {
    let cursor = 0;
    return new IteratorEnumeration(
      { hasNext: () => cursor < this.elementCount, next: () => this.$at(cursor++) },
      "Vector Enumeration",
    );
  }

  override iterator(): JavaIterator<E> {
    return new VectorIterator(this, 0);
  }

  override listIterator(): ListIterator<E> {
    return new VectorIterator(this, 0);
  }

  override listIterator_int(index: int): ListIterator<E> {
    if (index < 0 || index > this.elementCount) throw new IndexOutOfBoundsException(`Index: ${index}`);
    return new VectorIterator(this, index);
  }

  /** Reads the array, so that slots emptied in mid-stream show as null before the change is noticed. */
  override spliterator(): Spliterator<E> {
    const get = (index: int): E => (this.elementData[index] ?? null) as E;
    return new IndexCursor({ size: () => this.elementCount, get, version: () => this.modCount }, ORDERED);
  }

  clone(): unknown {
    const copy = cloneObject(this) as Vector<E>;
    copy.elementData = this.$elements();
    copy.modCount = 0;
    return copy;
  }

  private $elements(): E[] {
    return this.elementData.slice(0, this.elementCount) as E[];
  }

  private $at(index: int): E {
    if (index < 0) throw this.$outsideArray(index);
    return this.elementData[index] as E;
  }

  private $outsideArray(index: int): ArrayIndexOutOfBoundsException {
    return new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.elementData.length}`);
  }

  /** The methods of `List` word a bad index one way, and the older ones another. */
  private $inRange(index: int): int {
    if (index >= this.elementCount) throw new ArrayIndexOutOfBoundsException(index);
    return index;
  }

  private $belowCount(index: int): int {
    if (index >= this.elementCount) throw new ArrayIndexOutOfBoundsException(`${index} >= ${this.elementCount}`);
    return index;
  }

  private $reserve(needed: int): void {
    const data = this.elementData;
    if (needed <= data.length) return;
    const capacity = Math.max(
      needed,
      data.length + (this.capacityIncrement > 0 ? this.capacityIncrement : data.length),
    );
    while (data.length < capacity) data.push(null);
  }

  private $append(element: E): void {
    this.modCount++;
    this.$reserve(this.elementCount + 1);
    this.elementData[this.elementCount++] = element;
  }

  private $insert(index: int, added: readonly unknown[]): boolean {
    this.modCount++;
    this.$reserve(this.elementCount + added.length);
    copyArray(this.elementData, index, this.elementData, index + added.length, this.elementCount - index);
    this.$overwrite(added, index);
    this.elementCount += added.length;
    return added.length > 0;
  }

  private $delete(fromIndex: int, toIndex: int): void {
    const { elementData: data, elementCount: count } = this;
    this.modCount++;
    if (toIndex !== count) copyArray(data, toIndex, data, fromIndex, count - toIndex);
    this.elementCount -= toIndex - fromIndex;
    for (let i = this.elementCount; i < count; i++) data[i] = null;
  }

  private $overwrite(elements: readonly unknown[], start: int = 0): void {
    for (let i = 0; i < elements.length; i++) this.elementData[start + i] = elements[i];
  }

  private $forEachIndex(action: (index: int) => unknown): void {
    const modCount = this.modCount;
    for (let i = 0; i < this.elementCount && this.modCount === modCount; i++) action(i);
    checkModCount(this.modCount, modCount);
  }
}
defineClass(Vector, "java.util.Vector", { implements: [List, RandomAccess, Cloneable, Serializable] });

class VectorIterator<E> extends DirectIterator<E> {
  declare protected readonly list: Vector<E>;

  protected limit(): int {
    return this.list.elementCount;
  }

  protected override read(index: int): E {
    this.checkReadable(index);
    return this.list.elementData[index] as E;
  }
}
defineClass(VectorIterator, "java.util.Vector$ListItr");
