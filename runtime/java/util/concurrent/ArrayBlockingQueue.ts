import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { Collection } from "../Collection.ts";
import { Consumer, type ConsumerLike } from "../function/Consumer.ts";
import type { JavaIterator } from "../Iterator.ts";
import { BoundedQueue } from "./bounded-queue.ts";
import type { Chain, ChainNode } from "./chain.ts";
import { WeakIterator } from "./weak-iterator.ts";

export class ArrayBlockingQueue<E> extends BoundedQueue<E> {
  constructor(capacity: int, _isFair?: boolean, source?: Collection<E>) {
    super(capacity, source);
  }

  override iterator(): JavaIterator<E> {
    return new ArrayQueueIterator(
      lookingAhead(this.$chain),
      (node) => node.element,
      (node) => this.$discard(node),
    );
  }

  /** Visits the slots of the ring that were full at the start, and gives null for one that the action has emptied. */
  override forEach(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    const chain = this.$chain;
    const { size, departures } = chain;
    let [elements, version] = [[...chain.nodes(0)], chain.version];
    for (let slot = 0; slot < size; slot++) {
      if (version !== chain.version) [elements, version] = [[...chain.nodes(0)], chain.version];
      const index = (slot + departures - chain.departures) % this.$capacity;
      consumer.accept((elements[index < 0 ? index + this.$capacity : index]?.element ?? null) as E);
    }
  }
}
defineClass(ArrayBlockingQueue, "java.util.concurrent.ArrayBlockingQueue");

/** A walk that ends for good once nothing lies beyond the node that it holds, whatever is added later. */
function* lookingAhead<E>(chain: Chain<E>): Generator<ChainNode<E>, undefined> {
  let node = chain.first();
  while (node !== null) {
    let following = node.links[1];
    yield node;
    while (following?.isRemoved) following = following.links[1];
    node = following;
  }
}

class ArrayQueueIterator<E> extends WeakIterator<ChainNode<E>, E> {
  /** Leaves nothing for `remove` to take. */
  override forEachRemaining(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    while (this.hasNext()) consumer.accept(this.next());
    this.current = null;
  }
}
defineClass(ArrayQueueIterator, "java.util.concurrent.ArrayBlockingQueue$Itr");
