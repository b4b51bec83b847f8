import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { Collection } from "../Collection.ts";
import { Consumer, type ConsumerLike } from "../function/Consumer.ts";
import type { JavaIterator } from "../Iterator.ts";
import { BoundedQueue } from "./bounded-queue.ts";
import type { Chain, ChainNode } from "./chain.ts";
import { UNBOUNDED } from "./waiting-queue.ts";
import { WeakIterator } from "./weak-iterator.ts";

const BATCH_SIZE = 64;

export class LinkedBlockingQueue<E> extends BoundedQueue<E> {
  constructor(source: int | Collection<E> = UNBOUNDED) {
    if (typeof source === "number") super(source);
    else super(UNBOUNDED, source);
  }

  override iterator(): JavaIterator<E> {
    return new WeakIterator(
      followingLinks(this.$chain),
      (node) => node.element,
      (node) => this.$discard(node),
    );
  }

  /** Reads the elements in batches, so the action does not see its own changes to the batch in hand. */
  override forEach(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    const nodes = followingLinks(this.$chain);
    let node = nodes.next().value;
    while (node !== undefined) {
      const batch: E[] = [];
      for (; node !== undefined && batch.length < BATCH_SIZE; node = nodes.next().value) {
        if (!node.isRemoved) batch.push(node.element);
      }
      for (const element of batch) consumer.accept(element);
    }
  }
}
defineClass(LinkedBlockingQueue, "java.util.concurrent.LinkedBlockingQueue");

/** From a polled node the walk goes on at the front, and from any other to what followed it last. */
function* followingLinks<E>(chain: Chain<E>): Generator<ChainNode<E>, undefined> {
  for (let node = chain.first(); node !== null; node = node.wasPolled ? chain.first() : node.links[1]) {
    if (!node.isRemoved) yield node;
  }
}
