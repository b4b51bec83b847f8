import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { DISTINCT, EXACT, ORDERED, SORTED } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import { type Comparator, reverseOf } from "./Comparator.ts";
import { comparisonOf } from "./ordering.ts";
import { CollectionCursor } from "./cursors.ts";
import { present } from "./elements.ts";
import { JavaIterator } from "./Iterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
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
  /** A null bound bounds nothing, but still makes this a range. */
  private readonly from: E | null | undefined;
  private readonly to: E | undefined;

  /** Only a map's ranges can remove. */
  private readonly isKeySet: boolean;

  constructor(base: SortedSet<E>, isKeySet = false, from?: E | null, to?: E) {
    super();
    this.isKeySet = isKeySet;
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
    const all = new DescendingIterator(this.base);
    return this.isWhole()
      ? all
      : new RangeIterator(all, (element) => this.covers(element), this.isKeySet ? this.base : null);
  }

  override contains(element: unknown): boolean {
    return this.isWhole() ? this.base.contains(element) : super.contains(element);
  }

  override remove(element: unknown): boolean {
    return this.isKeySet && !this.isWhole()
      ? super.remove(element)
      : this.covers(element as E) && this.base.remove(element);
  }

  /** As on the JVM, the whole view always reports a change. */
  override add(element: E): boolean {
    return this.base.add(this.covered(element)) || this.isWhole();
  }

  override addAll(other: Collection<E>): boolean {
    return this.isWhole() ? this.base.addAll(other) : super.addAll(other);
  }

  override removeAll(other: Collection<unknown>): boolean {
    return this.isWhole() ? this.base.removeAll(other) : super.removeAll(other);
  }

  override retainAll(other: Collection<unknown>): boolean {
    return this.isWhole() ? this.base.retainAll(other) : super.retainAll(other);
  }

  override clear(): void {
    if (this.isWhole()) this.base.clear();
    else super.clear();
  }

  first(): E {
    return this.isWhole() ? this.base.last() : this.iterator().next();
  }

  last(): E {
    return this.isWhole() ? this.base.first() : present((this.toArray() as E[]).at(-1) ?? null);
  }

  subSet(fromElement: E, toElement: E): SortedSet<E> {
    const [from, to] = [this.covered(fromElement), this.covered(toElement)];
    if ((this.isKeySet || !this.isWhole()) && this.comparator().compare(from, to) > 0)
      throw new IllegalArgumentException();
    return new ReversedSortedSet(this.base, this.isKeySet, from, to);
  }

  headSet(toElement: E): SortedSet<E> {
    return new ReversedSortedSet(this.base, this.isKeySet, this.from, this.covered(toElement));
  }

  tailSet(fromElement: E): SortedSet<E> {
    const from = this.covered(fromElement);
    // JDK 25 drops the bound from the tail of a set's range.
    return new ReversedSortedSet(this.base, this.isKeySet, this.isKeySet || this.isWhole() ? from : null, this.to);
  }

  covered(element: E): E {
    if (!this.covers(element)) throw new IllegalArgumentException();
    return element;
  }

  isWhole(): boolean {
    return this.from === undefined && this.to === undefined;
  }

  covers(element: E): boolean {
    const compare = comparisonOf(this.base.comparator());
    return (
      (this.from === undefined || this.from === null || compare(element, this.from) <= 0) &&
      (this.to === undefined || this.to === null || compare(element, this.to) > 0)
    );
  }
}
defineClass(ReversedSortedSet, "java.util.ReverseOrderSortedSetView", { implements: [SortedSet] });

interface DescendingIterator<E> extends JavaIterator<E> {}

/** Takes the last element of ever shorter head sets. */
class DescendingIterator<E> extends JavaObject {
  private readonly set: SortedSet<E>;
  private rest: SortedSet<E>;
  private current: E | undefined;

  constructor(set: SortedSet<E>) {
    super();
    this.set = this.rest = set;
  }

  hasNext(): boolean {
    return !this.rest.isEmpty();
  }

  next(): E {
    if (this.rest.isEmpty()) throw new NoSuchElementException();
    const element = (this.current = this.rest.last());
    this.rest = this.set.headSet(element);
    return element;
  }

  remove(): void {
    if (this.current === undefined) throw new IllegalStateException();
    this.set.remove(this.current);
    this.current = undefined;
  }
}
defineClass(DescendingIterator, "java.util.ReverseOrderSortedSetView$1", { implements: [JavaIterator] });

interface RangeIterator<E> extends JavaIterator<E> {}
class RangeIterator<E> extends JavaObject {
  private readonly source: JavaIterator<E>;
  private readonly covers: (element: E) => boolean;
  private readonly owner: Collection<E> | null;
  private upcoming: E | undefined;
  private current: E | undefined;

  constructor(source: JavaIterator<E>, covers: (element: E) => boolean, owner: Collection<E> | null) {
    super();
    this.source = source;
    this.covers = covers;
    this.owner = owner;
  }

  hasNext(): boolean {
    while (this.upcoming === undefined && this.source.hasNext()) {
      const element = this.source.next();
      if (this.covers(element)) this.upcoming = element;
    }
    return this.upcoming !== undefined;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    [this.current, this.upcoming] = [this.upcoming, undefined];
    return this.current as E;
  }

  remove(): void {
    if (this.owner === null) throw new UnsupportedOperationException("remove");
    if (this.current === undefined) throw new IllegalStateException();
    // As on the JVM, a second call removes the same key again.
    this.owner.remove(this.current);
  }
}
defineClass(RangeIterator, "java.util.ReverseOrderSortedSetView$Subset$1", { implements: [JavaIterator] });
