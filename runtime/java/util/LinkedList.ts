import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../lang/Object.ts";
import { removeFirstMatch } from "./AbstractCollection.ts";
import { AbstractSequentialList } from "./AbstractSequentialList.ts";
import { checkPosition } from "./bounds.ts";
import type { Collection } from "./Collection.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { Deque, ReversedDeque } from "./Deque.ts";
import { forward } from "./forwarding.ts";
import type { ConsumerLike } from "./function/Consumer.ts";
import { JavaIterator } from "./Iterator.ts";
import { List } from "./List.ts";
import { ListIterator } from "./ListIterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { reversedList, ReversedListIterator } from "./reversed-list.ts";

export interface LinkedList<E> extends Deque<E> {}
export class LinkedList<E> extends AbstractSequentialList<E> {
  /** The links form a ring through this one, which holds no element. */
  private $ends: Link<E> = new Link(null as E);
  private $size: int = 0;

  constructor(source?: Collection<E>) {
    super();
    if (source !== undefined) this.addAll(source);
  }

  size(): int {
    return this.$size;
  }

  override get(index: int): E {
    return this.$elementLink(index).element;
  }

  override set(index: int, element: E): E {
    const link = this.$elementLink(index);
    const previous = link.element;
    link.element = element;
    return previous;
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  override add(element: E): boolean {
    this.$insert(element, this.$ends);
    return true;
  }

  override add_int_Object(index: int, element: E): void {
    this.$insert(element, this.$linkAt(index));
  }

  override addAll(other: Collection<E>): boolean {
    return this.addAll_int_Collection(this.$size, other);
  }

  override addAll_int_Collection(index: int, other: Collection<E>): boolean {
    const successor = this.$linkAt(index);
    const added = other.toArray() as E[];
    for (const element of added) this.$insert(element, successor);
    return added.length > 0;
  }

  override remove_int(index: int): E {
    return this.$unlink(this.$elementLink(index));
  }

  override clear(): void {
    this.$ends = new Link(null as E);
    this.$size = 0;
    this.modCount++;
  }

  override addFirst(element: E): void {
    this.$insert(element, this.$ends.next);
  }

  override addLast(element: E): void {
    this.$insert(element, this.$ends);
  }

  override getFirst(): E {
    return this.$existing(this.$ends.next).element;
  }

  override getLast(): E {
    return this.$existing(this.$ends.previous).element;
  }

  override removeFirst(): E {
    return this.$unlink(this.$existing(this.$ends.next));
  }

  override removeLast(): E {
    return this.$unlink(this.$existing(this.$ends.previous));
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  element(): E {
    return this.getFirst();
  }

  remove_void(): E {
    return this.removeFirst();
  }

  peek(): E | null {
    return this.$ends.next.element;
  }

  peekFirst(): E | null {
    return this.$ends.next.element;
  }

  peekLast(): E | null {
    return this.$ends.previous.element;
  }

  poll(): E | null {
    return this.$size === 0 ? null : this.$unlink(this.$ends.next);
  }

  pollFirst(): E | null {
    return this.$size === 0 ? null : this.$unlink(this.$ends.next);
  }

  pollLast(): E | null {
    return this.$size === 0 ? null : this.$unlink(this.$ends.previous);
  }

  removeFirstOccurrence(element: unknown): boolean {
    return this.remove(element);
  }

  removeLastOccurrence(element: unknown): boolean {
    return removeFirstMatch(this.descendingIterator(), element);
  }

  listIterator_int(index: int): ListIterator<E> {
    return new LinkIterator(this, this.$linkAt(index), index);
  }

  descendingIterator(): JavaIterator<E> {
    return new ReversedListIterator(this, this.listIterator_int(this.size()));
  }

  override reversed(): LinkedList<E> {
    return new ReversedLinkedList(this);
  }

  clone(): unknown {
    const copy = cloneObject(this) as LinkedList<E>;
    copy.$ends = new Link(null as E);
    copy.$size = 0;
    for (const element of this) copy.add(element);
    return copy;
  }

  $insert(element: E, successor: Link<E>): void {
    const link = new Link(element);
    link.previous = successor.previous;
    link.next = successor;
    successor.previous = link.previous.next = link;
    this.$size++;
    this.modCount++;
  }

  $unlink(link: Link<E>): E {
    link.previous.next = link.next;
    link.next.previous = link.previous;
    this.$size--;
    this.modCount++;
    return link.element;
  }

  private $existing(link: Link<E>): Link<E> {
    if (link === this.$ends) throw new NoSuchElementException();
    return link;
  }

  private $elementLink(index: int): Link<E> {
    if (index === this.$size) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${index}`);
    return this.$linkAt(index);
  }

  private $linkAt(index: int): Link<E> {
    checkPosition(index, this.$size);
    let link = this.$ends;
    if (index < this.$size >> 1) for (let i = 0; i <= index; i++) link = link.next;
    else for (let i = this.$size; i > index; i--) link = link.previous;
    return link;
  }
}
defineClass(LinkedList, "java.util.LinkedList", { implements: [List, Deque, Cloneable, Serializable] });

class Link<E> {
  element: E;
  previous: Link<E> = this;
  next: Link<E> = this;

  constructor(element: E) {
    this.element = element;
  }
}

interface LinkIterator<E> extends ListIterator<E> {}
class LinkIterator<E> extends JavaObject {
  private readonly list: LinkedList<E>;
  private upcoming: Link<E>;
  private current: Link<E> | null = null;
  private cursor: int;
  private expectedModCount: int;

  constructor(list: LinkedList<E>, upcoming: Link<E>, cursor: int) {
    super();
    this.list = list;
    this.upcoming = upcoming;
    this.cursor = cursor;
    this.expectedModCount = list["modCount"];
  }

  hasNext(): boolean {
    return this.cursor < this.list["$size"];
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
    this.checkUnchanged();
    if (!this.hasNext()) throw new NoSuchElementException();
    this.current = this.upcoming;
    this.upcoming = this.current.next;
    this.cursor++;
    return this.current.element;
  }

  previous(): E {
    this.checkUnchanged();
    if (!this.hasPrevious()) throw new NoSuchElementException();
    this.current = this.upcoming = this.upcoming.previous;
    this.cursor--;
    return this.current.element;
  }

  remove(): void {
    this.checkUnchanged();
    if (this.current === null) throw new IllegalStateException();
    if (this.upcoming === this.current) this.upcoming = this.current.next;
    else this.cursor--;
    this.list.$unlink(this.current);
    this.current = null;
    this.expectedModCount++;
  }

  set(element: E): void {
    if (this.current === null) throw new IllegalStateException();
    this.checkUnchanged();
    this.current.element = element;
  }

  add(element: E): void {
    this.checkUnchanged();
    this.list.$insert(element, this.upcoming);
    this.current = null;
    this.cursor++;
    this.expectedModCount++;
  }

  forEachRemaining(action: ConsumerLike<E>): void {
    JavaIterator.prototype.forEachRemaining.call(this, action);
    this.checkUnchanged();
  }

  private checkUnchanged(): void {
    if (this.list["modCount"] !== this.expectedModCount) throw new ConcurrentModificationException();
  }
}
defineClass(LinkIterator, "java.util.LinkedList$ListItr", { implements: [ListIterator] });

/** Has no links of its own: each method that would read them goes to a reversed view of the base. */
class ReversedLinkedList<E> extends LinkedList<E> {
  readonly list: List<E>;
  readonly deque: Deque<E>;
  private readonly base: LinkedList<E>;

  constructor(base: LinkedList<E>) {
    super();
    this.base = base;
    this.list = reversedList(base);
    this.deque = new ReversedDeque(base);
  }

  override reversed(): LinkedList<E> {
    return this.base;
  }
}
forward(ReversedLinkedList, "list", [
  "size",
  "get",
  "set",
  "add",
  "add_int_Object",
  "addAll",
  "addAll_int_Collection",
  "remove_int",
  "clear",
  "listIterator_int",
  "subList",
  "sort",
  "replaceAll",
]);
forward(ReversedLinkedList, "deque", [
  "addFirst",
  "addLast",
  "getFirst",
  "getLast",
  "removeFirst",
  "removeLast",
  "peek",
  "peekFirst",
  "peekLast",
  "poll",
  "pollFirst",
  "pollLast",
  "descendingIterator",
]);
defineClass(ReversedLinkedList, "java.util.LinkedList$ReverseOrderLinkedListView");
