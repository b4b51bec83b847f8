import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import type { Collection } from "../Collection.ts";
import { Consumer, type ConsumerLike } from "../function/Consumer.ts";
import type { JavaIterator } from "../Iterator.ts";
import { WeakIterator } from "./weak-iterator.ts";

export interface ChainNode<E> {
  readonly element: E;
  /** Rises from the front to the back, so that a walk can find its place again after its node has gone. */
  readonly rank: number;
  /** Toward the front, and toward the back. */
  readonly links: [ChainNode<E> | null, ChainNode<E> | null];
  isRemoved: boolean;
  wasPolled: boolean;
}

/** The front or the back. */
export type End = 0 | 1;

/** The storage of the concurrent linked queues: a doubly linked list that may change while it is walked. */
export class Chain<E> {
  size: int = 0;
  /** How many elements have left from the front. */
  departures = 0;
  /** Rises with every change. */
  version = 0;
  onUnlink: ((node: ChainNode<E>) => void) | undefined = undefined;
  private readonly ends: ChainNode<E>["links"] = [null, null];
  private additions = 0;

  add(end: End, element: E): ChainNode<E> {
    const neighbour = this.ends[end];
    const rank = end === 0 ? -++this.additions : ++this.additions;
    const node: ChainNode<E> = {
      element: nonNull(element),
      rank,
      links: [null, null],
      isRemoved: false,
      wasPolled: false,
    };
    node.links[1 - end] = neighbour;
    if (neighbour === null) this.ends[1 - end] = node;
    else neighbour.links[end] = node;
    this.ends[end] = node;
    this.size++;
    this.version++;
    return node;
  }

  /** Adds all of the elements to `owner`, or none if one is null. */
  addAll(owner: Collection<E>, source: Collection<E>): boolean {
    if (source === owner) throw new IllegalArgumentException();
    const added = Array.from(nonNull(source), (element) => nonNull(element));
    for (const element of added) this.add(1, element);
    return added.length > 0;
  }

  peek(end: End): E | null {
    return this.ends[end]?.element ?? null;
  }

  poll(end: End): E | null {
    const node = this.ends[end];
    if (node === null) return null;
    node.wasPolled = true;
    this.unlink(node);
    return node.element;
  }

  first(): ChainNode<E> | null {
    return this.ends[0];
  }

  iterator(from: End): JavaIterator<E> {
    return new WeakIterator(
      this.nodes(from),
      (node) => node.element,
      (node) => this.unlink(node),
    );
  }

  forEach(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    for (const node of this.nodes(0)) consumer.accept(node.element);
  }

  *forEach$(action: ConsumerLike<E>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    for (const node of this.nodes(0)) yield* invoke(consumer, "accept", node.element);
  }

  *nodes(from: End): Generator<ChainNode<E>, undefined> {
    let node = this.ends[from];
    while (node !== null) {
      yield node;
      node = node.isRemoved ? this.firstBeyond(node.rank, from) : node.links[1 - from];
    }
  }

  private firstBeyond(rank: number, from: End): ChainNode<E> | null {
    let node = this.ends[from];
    while (node !== null && (from === 0 ? node.rank < rank : node.rank > rank)) node = node.links[1 - from];
    return node;
  }

  /** The node keeps its links as they are now. */
  unlink(node: ChainNode<E>): void {
    if (node.isRemoved) return;
    const [before, after] = node.links;
    if (before === null) this.ends[0] = after;
    else before.links[1] = after;
    if (after === null) this.ends[1] = before;
    else after.links[0] = before;
    node.isRemoved = true;
    this.size--;
    this.version++;
    if (before === null) this.departures++;
    this.onUnlink?.(node);
  }
}
