import { isInstance } from "../../core/casts.ts";
import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import { checkElementIndex, checkPosition, checkSubListRange } from "./bounds.ts";
import type { Collection } from "./Collection.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { areEqual, hashOf, isMatch } from "./elements.ts";
import type { JavaIterator } from "./Iterator.ts";
import { List } from "./List.ts";
import { ListIterator } from "./ListIterator.ts";
import { checkModCount } from "./mod-count.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { RandomAccess } from "./RandomAccess.ts";

export interface AbstractList<E> extends List<E> {}
export abstract class AbstractList<E> extends later(() => AbstractCollection)<E> implements List<E> {
  declare modCount: int;

  constructor() {
    super();
    this.modCount = 0;
  }

  abstract get(index: int): E;

  set(_index: int, _element: E): E {
    throw new UnsupportedOperationException();
  }

  override add(element: E): boolean {
    this.add_int_Object(this.size(), element);
    return true;
  }

  add_int_Object(_index: int, _element: E): void {
    throw new UnsupportedOperationException();
  }

  addAll_int_Collection(index: int, other: Collection<E>): boolean {
    checkPosition(index, this.size());
    let position = index;
    for (const iterator = other.iterator(); iterator.hasNext();) this.add_int_Object(position++, iterator.next());
    return position > index;
  }

  remove_int(_index: int): E {
    throw new UnsupportedOperationException();
  }

  indexOf(element: unknown): int {
    for (const iterator = this.listIterator(); iterator.hasNext();) {
      if (isMatch(element, iterator.next())) return iterator.previousIndex();
    }
    return -1;
  }

  lastIndexOf(element: unknown): int {
    for (const iterator = this.listIterator_int(this.size()); iterator.hasPrevious();) {
      if (isMatch(element, iterator.previous())) return iterator.nextIndex();
    }
    return -1;
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  iterator(): JavaIterator<E> {
    return new IndexIterator(this, 0);
  }

  listIterator(): ListIterator<E> {
    return this.listIterator_int(0);
  }

  listIterator_int(index: int): ListIterator<E> {
    checkPosition(index, this.size());
    return new IndexIterator(this, index);
  }

  subList(fromIndex: int, toIndex: int): List<E> {
    checkSubListRange(fromIndex, toIndex, this.size());
    const View = isInstance(this, RandomAccess) ? RandomAccessSubList : SubList;
    return new View<E>(this, null, fromIndex, toIndex - fromIndex);
  }

  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isInstance(other, List)) return false;
    const mine = this.listIterator();
    const theirs = (other as List<unknown>).listIterator();
    while (mine.hasNext() && theirs.hasNext()) if (!areEqual(mine.next(), theirs.next())) return false;
    return !mine.hasNext() && !theirs.hasNext();
  }

  override hashCode(): int {
    let hash = 1;
    for (const iterator = this.iterator(); iterator.hasNext();)
      hash = (Math.imul(hash, 31) + hashOf(iterator.next())) | 0;
    return hash;
  }

  removeRange(fromIndex: int, toIndex: int): void {
    const iterator = this.listIterator_int(fromIndex);
    for (let i = fromIndex; i < toIndex; i++) {
      iterator.next();
      iterator.remove();
    }
  }
}
defineClass(AbstractList, "java.util.AbstractList", { implements: [later(() => List)] });

export interface IndexIterator<E> extends ListIterator<E> {}

/** Walks a list through its indexed methods. */
export class IndexIterator<E> extends JavaObject {
  declare protected readonly list: AbstractList<E>;
  declare protected cursor: int;
  declare protected lastReturned: int;
  declare protected expectedModCount: int;

  constructor(list: AbstractList<E>, cursor: int) {
    super();
    this.list = list;
    this.cursor = cursor;
    this.lastReturned = -1;
    this.expectedModCount = list["modCount"];
  }

  hasNext(): boolean {
    return this.cursor !== this.list.size();
  }

  hasPrevious(): boolean {
    return this.cursor !== 0;
  }

  nextIndex(): int {
    return this.cursor;
  }

  previousIndex(): int {
    return this.cursor - 1;
  }

  next(): E {
    const element = this.read(this.cursor);
    this.lastReturned = this.cursor++;
    return element;
  }

  previous(): E {
    const element = this.read(this.cursor - 1);
    this.lastReturned = --this.cursor;
    return element;
  }

  remove(): void {
    if (this.lastReturned < 0) throw new IllegalStateException();
    this.change(() => this.list.remove_int(this.lastReturned));
    if (this.lastReturned < this.cursor) this.cursor--;
    this.lastReturned = -1;
  }

  set(element: E): void {
    if (this.lastReturned < 0) throw new IllegalStateException();
    this.change(() => this.list.set(this.lastReturned, element));
  }

  add(element: E): void {
    this.change(() => this.list.add_int_Object(this.cursor, element));
    this.lastReturned = -1;
    this.cursor++;
  }

  protected checkUnchanged(): void {
    checkModCount(this.modCount(), this.expectedModCount);
  }

  protected modCount(): int {
    return this.list.modCount;
  }

  protected read(index: int): E {
    this.checkUnchanged();
    try {
      return this.list.get(index);
    } catch (thrown) {
      if (!(thrown instanceof IndexOutOfBoundsException)) throw thrown;
      this.checkUnchanged();
      throw new NoSuchElementException(thrown.toString(), thrown);
    }
  }

  private change(action: () => void): void {
    this.checkUnchanged();
    try {
      action();
    } catch (thrown) {
      throw thrown instanceof IndexOutOfBoundsException ? new ConcurrentModificationException() : thrown;
    }
    this.expectedModCount = this.list["modCount"];
  }
}
defineClass(IndexIterator, "java.util.AbstractList$ListItr", { implements: [ListIterator] });

/** A window on `root`. It fails once the root changes size by any way but this view or one made from it. */
export class SubList<E> extends AbstractList<E> {
  readonly root: AbstractList<E>;
  readonly offset: int;
  private readonly parent: SubList<E> | null;
  protected count: int;

  constructor(root: AbstractList<E>, parent: SubList<E> | null, offset: int, count: int) {
    super();
    this.root = root;
    this.parent = parent;
    this.offset = offset;
    this.count = count;
    this.modCount = root["modCount"];
  }

  size(): int {
    this.checkUnchanged();
    return this.count;
  }

  get(index: int): E {
    return this.root.get(this.rootIndex(index));
  }

  override set(index: int, element: E): E {
    return this.root.set(this.rootIndex(index), element);
  }

  override add_int_Object(index: int, element: E): void {
    this.root.add_int_Object(this.rootPosition(index), element);
    this.resized(1);
  }

  override addAll(other: Collection<E>): boolean {
    return this.addAll_int_Collection(this.count, other);
  }

  override addAll_int_Collection(index: int, other: Collection<E>): boolean {
    checkPosition(index, this.count);
    const added = other.size();
    if (added === 0) return false;
    this.root.addAll_int_Collection(this.rootPosition(index), other);
    this.resized(added);
    return true;
  }

  override remove_int(index: int): E {
    const removed = this.root.remove_int(this.rootIndex(index));
    this.resized(-1);
    return removed;
  }

  override iterator(): JavaIterator<E> {
    return this.listIterator();
  }

  override listIterator_int(index: int): ListIterator<E> {
    this.checkUnchanged();
    return new SubListIterator(this, this.root.listIterator_int(this.rootPosition(index)));
  }

  override subList(fromIndex: int, toIndex: int): List<E> {
    checkSubListRange(fromIndex, toIndex, this.count);
    const View = this.constructor as typeof SubList;
    return new View(this.root, this, this.offset + fromIndex, toIndex - fromIndex);
  }

  override removeRange(fromIndex: int, toIndex: int): void {
    this.checkUnchanged();
    this.root["removeRange"](this.offset + fromIndex, this.offset + toIndex);
    this.resized(fromIndex - toIndex);
  }

  resized(change: int): void {
    this.count += change;
    this.modCount = this.root["modCount"];
    this.parent?.resized(change);
  }

  private rootIndex(index: int): int {
    checkElementIndex(index, this.count);
    this.checkUnchanged();
    return this.offset + index;
  }

  private rootPosition(index: int): int {
    checkPosition(index, this.count);
    this.checkUnchanged();
    return this.offset + index;
  }

  protected checkUnchanged(): void {
    if (this.root["modCount"] !== this.modCount) throw new ConcurrentModificationException();
  }
}
defineClass(SubList, "java.util.AbstractList$SubList");

class RandomAccessSubList<E> extends SubList<E> {}
defineClass(RandomAccessSubList, "java.util.AbstractList$RandomAccessSubList", { implements: [RandomAccess] });

interface SubListIterator<E> extends ListIterator<E> {}
class SubListIterator<E> extends JavaObject {
  private readonly view: SubList<E>;
  private readonly source: ListIterator<E>;

  constructor(view: SubList<E>, source: ListIterator<E>) {
    super();
    this.view = view;
    this.source = source;
  }

  hasNext(): boolean {
    return this.nextIndex() < this.view["count"];
  }

  hasPrevious(): boolean {
    return this.previousIndex() >= 0;
  }

  nextIndex(): int {
    return this.source.nextIndex() - this.view.offset;
  }

  previousIndex(): int {
    return this.source.previousIndex() - this.view.offset;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.source.next();
  }

  previous(): E {
    if (!this.hasPrevious()) throw new NoSuchElementException();
    return this.source.previous();
  }

  remove(): void {
    this.source.remove();
    this.view.resized(-1);
  }

  set(element: E): void {
    this.source.set(element);
  }

  add(element: E): void {
    this.source.add(element);
    this.view.resized(1);
  }
}
defineClass(SubListIterator, "java.util.AbstractList$SubList$1", { implements: [ListIterator] });
