import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { DISTINCT, EXACT, ORDERED, SORTED } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import { type Comparator, comparisonOf, reverseOf } from "./Comparator.ts";
import { CollectionCursor } from "./cursors.ts";
import { present } from "./elements.ts";
import type { JavaIterator } from "./Iterator.ts";
import { FixedIterator } from "./iterators.ts";
import { SequencedSet } from "./SequencedSet.ts";
import { JavaSet } from "./Set.ts";
import type { Spliterator } from "./Spliterator.ts";

export interface SortedSet<E> extends SequencedSet<E> {
  comparator(): Comparator<E> | null;
  subSet(fromElement: E, toElement: E): SortedSet<E>;
  headSet(toElement: E): SortedSet<E>;
  tailSet(fromElement: E): SortedSet<E>;
  first(): E;
  last(): E;
}
export abstract class SortedSet<E> extends JavaInterface {
  addFirst(_element: E): void {
    throw new UnsupportedOperationException();
  }

  addLast(_element: E): void {
    throw new UnsupportedOperationException();
  }

  getFirst(): E {
    return this.first();
  }

  getLast(): E {
    return this.last();
  }

  removeFirst(): E {
    const element = this.first();
    this.remove(element);
    return element;
  }

  removeLast(): E {
    const element = this.last();
    this.remove(element);
    return element;
  }

  reversed(): SortedSet<E> {
    return new ReversedSortedSet(this);
  }

  spliterator(): Spliterator<E> {
    return new CollectionCursor(this, DISTINCT | SORTED | ORDERED | EXACT, this.comparator());
  }
}
defineInterface(SortedSet, "java.util.SortedSet", { extends: [JavaSet, SequencedSet] });

export interface ReversedSortedSet<E> extends SortedSet<E> {}
/** A sorted set in descending order, from `from` up to but excluding `to`, where those are given. */
export class ReversedSortedSet<E> extends AbstractSet<E> {
  private readonly base: SortedSet<E>;
  private readonly from: E | undefined;
  private readonly to: E | undefined;

  constructor(base: SortedSet<E>, from?: E, to?: E) {
    super();
    this.base = base;
    this.from = from;
    this.to = to;
  }

  reversed(): SortedSet<E> {
    return this.isWhole() ? this.base : new ReversedSortedSet<E>(this);
  }

  comparator(): Comparator<E> {
    return reverseOf(this.base.comparator());
  }

  size(): int {
    return this.isWhole() ? this.base.size() : this.toArray().length;
  }

  iterator(): JavaIterator<E> {
    const elements = (this.base.toArray() as E[]).filter((element) => this.covers(element));
    return new SnapshotIterator(elements.reverse(), this.base);
  }

  override contains(element: unknown): boolean {
    return this.covers(element as E) && this.base.contains(element);
  }

  override remove(element: unknown): boolean {
    return this.covers(element as E) && this.base.remove(element);
  }

  override add(element: E): boolean {
    return this.base.add(this.covered(element));
  }

  first(): E {
    return this.isWhole() ? this.base.last() : this.iterator().next();
  }

  last(): E {
    return this.isWhole() ? this.base.first() : present((this.toArray() as E[]).at(-1) ?? null);
  }

  subSet(fromElement: E, toElement: E): SortedSet<E> {
    return new ReversedSortedSet(this.base, this.covered(fromElement), this.covered(toElement));
  }

  headSet(toElement: E): SortedSet<E> {
    return new ReversedSortedSet(this.base, this.from, this.covered(toElement));
  }

  tailSet(fromElement: E): SortedSet<E> {
    return new ReversedSortedSet(this.base, this.covered(fromElement), this.to);
  }

  covered(element: E): E {
    if (!this.covers(element)) throw new IllegalArgumentException();
    return element;
  }

  isWhole(): boolean {
    return this.from === undefined && this.to === undefined;
  }

  private covers(element: E): boolean {
    const compare = comparisonOf(this.base.comparator());
    return (
      (this.from === undefined || compare(element, this.from) <= 0) &&
      (this.to === undefined || compare(element, this.to) > 0)
    );
  }
}
defineClass(ReversedSortedSet, "java.util.ReverseOrderSortedSetView", { implements: [SortedSet] });

class SnapshotIterator<E> extends FixedIterator<E> {
  private readonly owner: Collection<E>;
  private current: E | undefined;

  constructor(elements: readonly E[], owner: Collection<E>) {
    super(elements);
    this.owner = owner;
  }

  override next(): E {
    return (this.current = super.next());
  }

  override remove(): void {
    if (this.current === undefined) throw new IllegalStateException();
    this.owner.remove(this.current);
    this.current = undefined;
  }
}
defineClass(SnapshotIterator, "java.util.ReverseOrderSortedSetView$1");
