import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { AbstractQueue } from "../AbstractQueue.ts";
import type { Collection } from "../Collection.ts";
import { BlockingQueue } from "./BlockingQueue.ts";
import { Chain } from "./chain.ts";
import { blockFor, blockForever, checkInterrupt } from "./locks/holds.ts";
import type { TimeUnit } from "./TimeUnit.ts";

/** First in, first out, up to a capacity. No other thread can make room or bring an element while this one waits. */
export abstract class BoundedQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  protected readonly $chain = new Chain<E>();
  protected readonly $capacity: int;

  constructor(capacity: int, source?: Collection<E>) {
    super();
    if (capacity <= 0) throw new IllegalArgumentException();
    this.$capacity = capacity;
    if (source !== undefined) this.$chain.addAll(this, source);
    if (this.$chain.size > capacity) throw new IllegalArgumentException();
  }

  size(): int {
    return this.$chain.size;
  }

  remainingCapacity(): int {
    return this.$capacity - this.$chain.size;
  }

  override offer(element: E): boolean {
    return this.$tryAdd(element);
  }

  offer_Object_long_TimeUnit(element: E, timeout: long, unit: TimeUnit): boolean {
    nonNull(element);
    checkInterrupt();
    if (this.$chain.size === this.$capacity && timeout > 0n) blockFor(unit.toNanos(timeout));
    return this.$tryAdd(element);
  }

  put(element: E): void {
    nonNull(element);
    checkInterrupt();
    while (!this.$tryAdd(element)) blockForever();
  }

  override peek(): E | null {
    return this.$chain.peek(0);
  }

  override poll(): E | null {
    return this.$chain.poll(0);
  }

  poll_long_TimeUnit(timeout: long, unit: TimeUnit): E | null {
    checkInterrupt();
    if (this.$chain.size === 0 && timeout > 0n) blockFor(unit.toNanos(timeout));
    return this.$chain.poll(0);
  }

  take(): E {
    checkInterrupt();
    while (this.$chain.size === 0) blockForever();
    return this.$chain.poll(0)!;
  }

  drainTo(target: Collection<E>): int {
    return this.drainTo_Collection_int(target, this.$capacity);
  }

  drainTo_Collection_int(target: Collection<E>, most: int): int {
    if (nonNull(target) === this) throw new IllegalArgumentException();
    const count = Math.max(0, Math.min(most, this.$chain.size));
    for (let i = 0; i < count; i++) {
      target.add(this.$chain.peek(0)!);
      this.$chain.poll(0);
    }
    return count;
  }

  private $tryAdd(element: E): boolean {
    nonNull(element);
    if (this.$chain.size === this.$capacity) return false;
    this.$chain.add(1, element);
    return true;
  }
}
defineClass(BoundedQueue, "java.util.concurrent.BoundedQueue", { implements: [BlockingQueue, Serializable] });
