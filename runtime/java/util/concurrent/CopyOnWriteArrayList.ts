import { at } from "../../../core/array-access.ts";
import { cloneObject } from "../../../core/clone.ts";
import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { checkPosition } from "../bounds.ts";
import { IMMUTABLE, ORDERED } from "../characteristics.ts";
import type { Collection } from "../Collection.ts";
import { ConcurrentModificationException } from "../ConcurrentModificationException.ts";
import { ArrayCursor } from "../cursors.ts";
import { isMatch } from "../elements.ts";
import { List } from "../List.ts";
import { RandomAccess } from "../RandomAccess.ts";
import type { Spliterator } from "../Spliterator.ts";
import { SnapshotList } from "./snapshot-list.ts";

export class CopyOnWriteArrayList<E> extends SnapshotList<E> {
  private $elements: readonly E[];

  constructor(source?: Collection<E> | E[]) {
    super();
    this.$elements = source === undefined ? [] : Array.isArray(source) ? [...source] : [...(source.toArray() as E[])];
  }

  indexOf_Object_int(element: E, index: int): int {
    for (let i = index; i < this.$elements.length; i++) if (isMatch(element, this.get(i))) return i;
    return -1;
  }

  lastIndexOf_Object_int(element: E, index: int): int {
    for (let i = index; i >= 0; i--) if (isMatch(element, this.get(i))) return i;
    return -1;
  }

  addIfAbsent(element: E): boolean {
    if (this.$elements.some((other) => isMatch(element, other))) return false;
    this.$elements = [...this.$elements, element];
    return true;
  }

  addAllAbsent(other: Collection<E>): int {
    const size = this.$elements.length;
    for (const element of other.toArray()) CopyOnWriteArrayList.prototype.addIfAbsent.call(this, element);
    return this.$elements.length - size;
  }

  override subList(fromIndex: int, toIndex: int): List<E> {
    return new CopyOnWriteSubList(this, 0, this.$elements.length, fromIndex, toIndex);
  }

  clone(): unknown {
    return cloneObject(this);
  }

  override spliterator(): Spliterator<E> {
    return new ArrayCursor(this.$elements as E[], ORDERED | IMMUTABLE);
  }

  $read(): readonly E[] {
    return this.$elements;
  }

  $splice(index: int, count: int, added: readonly E[]): void {
    this.$elements = this.$elements.slice(0, index).concat(added, this.$elements.slice(index + count));
  }

  protected $checkIndex(index: int): void {
    at(this.$elements as E[], index);
  }
}
defineClass(CopyOnWriteArrayList, "java.util.concurrent.CopyOnWriteArrayList", {
  implements: [List, RandomAccess, Cloneable, Serializable],
});

/** A sublist. It fails after any change to the list, even a `set`, that was not made through it. */
class CopyOnWriteSubList<E> extends SnapshotList<E> {
  private readonly root: CopyOnWriteArrayList<E>;
  private readonly offset: int;
  private expected: readonly E[];
  private elements: readonly E[];

  constructor(root: CopyOnWriteArrayList<E>, parentOffset: int, parentSize: int, fromIndex: int, toIndex: int) {
    super();
    if (fromIndex < 0 || toIndex > parentSize || fromIndex > toIndex) throw new IndexOutOfBoundsException();
    this.root = root;
    this.offset = parentOffset + fromIndex;
    this.expected = root.$read();
    this.elements = this.expected.slice(this.offset, parentOffset + toIndex);
  }

  override subList(fromIndex: int, toIndex: int): List<E> {
    return new CopyOnWriteSubList(this.root, this.offset, this.$read().length, fromIndex, toIndex);
  }

  $read(): readonly E[] {
    if (this.root.$read() !== this.expected) throw new ConcurrentModificationException();
    return this.elements;
  }

  $splice(index: int, count: int, added: readonly E[]): void {
    const size = this.$read().length + added.length - count;
    this.root.$splice(this.offset + index, count, added);
    this.expected = this.root.$read();
    this.elements = this.expected.slice(this.offset, this.offset + size);
  }

  override addAll_int_Collection(index: int, other: Collection<E>): boolean {
    checkPosition(index, this.elements.length);
    this.$read();
    return super.addAll_int_Collection(index, other);
  }

  protected override $lastSize(): int {
    return this.elements.length;
  }

  protected $checkIndex(index: int): void {
    const size = this.elements.length;
    if (index < 0 || index >= size) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
  }
}
defineClass(CopyOnWriteSubList, "java.util.concurrent.CopyOnWriteArrayList$COWSubList");
