import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { IndexIterator } from "./AbstractList.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";

/** Walks a list that is kept in an array, without asking a subclass's `get` and `size`. */
export abstract class DirectIterator<E> extends IndexIterator<E> {
  /** The size of the list. */
  protected abstract limit(): int;

  override hasNext(): boolean {
    return this.cursor !== this.limit();
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    const limit = this.limit();
    let index = this.cursor;
    if (index >= limit) return;
    while (index < limit && this.modCount() === this.expectedModCount) consumer.accept(this.read(index++));
    this.cursor = index;
    this.lastReturned = index - 1;
    this.checkUnchanged();
  }

  protected checkReadable(index: int): void {
    this.checkUnchanged();
    if (index < 0 || index >= this.limit()) throw new NoSuchElementException();
  }
}
defineClass(DirectIterator, "java.util.AbstractList$DirectItr");
