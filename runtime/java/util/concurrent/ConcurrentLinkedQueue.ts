import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { Serializable } from "../../io/Serializable.ts";
import { AbstractQueue } from "../AbstractQueue.ts";
import { CONCURRENT, NONNULL, ORDERED } from "../characteristics.ts";
import type { Collection } from "../Collection.ts";
import { CollectionCursor } from "../cursors.ts";
import type { ConsumerLike } from "../function/Consumer.ts";
import type { JavaIterator } from "../Iterator.ts";
import { Queue } from "../Queue.ts";
import type { Spliterator } from "../Spliterator.ts";
import { Chain } from "./chain.ts";

export class ConcurrentLinkedQueue<E> extends AbstractQueue<E> {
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

  override forEach(action: ConsumerLike<E>): void {
    this.$chain.forEach(action);
  }

  override forEach$(action: ConsumerLike<E>): Steps<void> {
    return this.$chain.forEach$(action);
  }

  override add(element: E): boolean {
    return this.offer(element);
  }

  override offer(element: E): boolean {
    this.$chain.add(1, element);
    return true;
  }

  override addAll(other: Collection<E>): boolean {
    return this.$chain.addAll(this, other);
  }

  override peek(): E | null {
    return this.$chain.peek(0);
  }

  override poll(): E | null {
    return this.$chain.poll(0);
  }

  override spliterator(): Spliterator<E> {
    return new CollectionCursor(this, ORDERED | NONNULL | CONCURRENT);
  }
}
defineClass(ConcurrentLinkedQueue, "java.util.concurrent.ConcurrentLinkedQueue", { implements: [Queue, Serializable] });
