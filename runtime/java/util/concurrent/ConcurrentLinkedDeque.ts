import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { Serializable } from "../../io/Serializable.ts";
import { AbstractCollection, removeFirstMatch } from "../AbstractCollection.ts";
import { CONCURRENT, NONNULL, ORDERED } from "../characteristics.ts";
import type { Collection } from "../Collection.ts";
import { CollectionCursor } from "../cursors.ts";
import { Deque } from "../Deque.ts";
import { present } from "../elements.ts";
import type { ConsumerLike } from "../function/Consumer.ts";
import type { JavaIterator } from "../Iterator.ts";
import type { Spliterator } from "../Spliterator.ts";
import { Chain } from "./chain.ts";

export interface ConcurrentLinkedDeque<E> extends Deque<E> {}
export class ConcurrentLinkedDeque<E> extends AbstractCollection<E> {
  private readonly $chain = new Chain<E>();

  constructor(source?: Collection<E>) {
    super();
    if (source !== undefined) this.$chain.addAll(this, source);
  }

  size(): int {
    return this.$chain.size;
  }

  iterator(): JavaIterator<E> {
    return this.$chain.iterator(0);
  }

  descendingIterator(): JavaIterator<E> {
    return this.$chain.iterator(1);
  }

  addFirst(element: E): void {
    this.$chain.add(0, element);
  }

  addLast(element: E): void {
    this.$chain.add(1, element);
  }

  offerFirst(element: E): boolean {
    this.$chain.add(0, element);
    return true;
  }

  offerLast(element: E): boolean {
    this.$chain.add(1, element);
    return true;
  }

  override forEach(action: ConsumerLike<E>): void {
    this.$chain.forEach(action);
  }

  override forEach$(action: ConsumerLike<E>): Steps<void> {
    return this.$chain.forEach$(action);
  }

  override add(element: E): boolean {
    return this.offerLast(element);
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  override addAll(other: Collection<E>): boolean {
    return this.$chain.addAll(this, other);
  }

  peekFirst(): E | null {
    return this.$chain.peek(0);
  }

  peekLast(): E | null {
    return this.$chain.peek(1);
  }

  peek(): E | null {
    return this.peekFirst();
  }

  getFirst(): E {
    return present(this.peekFirst());
  }

  getLast(): E {
    return present(this.peekLast());
  }

  element(): E {
    return this.getFirst();
  }

  pollFirst(): E | null {
    return this.$chain.poll(0);
  }

  pollLast(): E | null {
    return this.$chain.poll(1);
  }

  poll(): E | null {
    return this.pollFirst();
  }

  removeFirst(): E {
    return present(this.pollFirst());
  }

  removeLast(): E {
    return present(this.pollLast());
  }

  remove_void(): E {
    return this.removeFirst();
  }

  pop(): E {
    return this.removeFirst();
  }

  override remove(element: unknown): boolean {
    return this.removeFirstOccurrence(element);
  }

  removeFirstOccurrence(element: unknown): boolean {
    return removeFirstMatch(this.$chain.iterator(0), nonNull(element));
  }

  removeLastOccurrence(element: unknown): boolean {
    return removeFirstMatch(this.$chain.iterator(1), nonNull(element));
  }

  override spliterator(): Spliterator<E> {
    return new CollectionCursor(this, ORDERED | NONNULL | CONCURRENT);
  }
}
defineClass(ConcurrentLinkedDeque, "java.util.concurrent.ConcurrentLinkedDeque", { implements: [Deque, Serializable] });
