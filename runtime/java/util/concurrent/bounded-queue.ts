import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { CONCURRENT, NONNULL, ORDERED } from "../characteristics.ts";
import type { Collection } from "../Collection.ts";
import { CollectionCursor } from "../cursors.ts";
import type { JavaIterator } from "../Iterator.ts";
import type { Spliterator } from "../Spliterator.ts";
import { Chain, type ChainNode, type End } from "./chain.ts";
import { Line, type Patience } from "./line.ts";
import { WaitingQueue } from "./waiting-queue.ts";
import { WeakIterator } from "./weak-iterator.ts";

interface Transfer<E> {
  readonly end: End;
  element: E;
}

/** A chain with a capacity. Takers wait only while it is empty, and putters only while it is full. */
export abstract class BoundedQueue<E> extends WaitingQueue<E> {
  protected readonly $chain: Chain<E> = new Chain();
  protected readonly $capacity: int;
  protected readonly $takers: Line<Transfer<E | null>> = new Line(
    this.$blocker("an element of"),
    (transfer) => (transfer.element = this.$poll(transfer.end)) !== null,
  );
  private readonly $putters = new Line<Transfer<E>>(this.$blocker("room in"), ({ end, element }) =>
    this.$store(end, element),
  );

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
    return this.$offer(1, element);
  }

  override peek(): E | null {
    return this.$chain.peek(0);
  }

  override poll(): E | null {
    return this.$poll(0);
  }

  override clear(): void {
    while (this.$chain.poll(0) !== null);
    this.$putters.serve();
  }

  /** What waiting putters bring stays in the queue. */
  override drainTo_Collection_int(target: Collection<E>, most: int): int {
    return super.drainTo_Collection_int(target, Math.min(most, this.$chain.size));
  }

  iterator(): JavaIterator<E> {
    return this.$iterator(0);
  }

  override spliterator(): Spliterator<E> {
    return new CollectionCursor(this, ORDERED | NONNULL | CONCURRENT);
  }

  protected $iterator(from: End): JavaIterator<E> {
    return new WeakIterator(
      this.$chain.nodes(from),
      (node) => node.element,
      (node) => this.$discard(node),
    );
  }

  protected $offer(end: End, element: E): boolean {
    if (!this.$store(end, nonNull(element))) return false;
    this.$takers.serve();
    return true;
  }

  protected $poll(end: End): E | null {
    const element = this.$chain.poll(end);
    this.$putters.serve();
    return element;
  }

  protected $discard(node: ChainNode<E>): void {
    this.$chain.unlink(node);
    this.$putters.serve();
  }

  protected *$send(element: E, patience: Patience, end: End = 1): Steps<boolean> {
    const isSent = yield* this.$putters.acquire({ end, element }, patience);
    this.$takers.serve();
    return isSent;
  }

  protected *$receive(patience: Patience, end: End = 0): Steps<E | null> {
    const transfer: Transfer<E | null> = { end, element: null };
    yield* this.$takers.acquire(transfer, patience);
    return transfer.element;
  }

  protected $drainOne(target: Collection<E>): boolean {
    if (this.$chain.size === 0) return false;
    target.add(this.$chain.peek(0)!);
    return this.$poll(0) !== null;
  }

  private $store(end: End, element: E): boolean {
    if (this.$chain.size === this.$capacity) return false;
    this.$chain.add(end, element);
    return true;
  }
}
defineClass(BoundedQueue, "java.util.concurrent.BoundedQueue", { implements: [Serializable] });
