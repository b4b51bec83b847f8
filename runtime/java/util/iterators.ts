import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import { JavaIterator } from "./Iterator.ts";
import { ListIterator } from "./ListIterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { refuse } from "./read-only.ts";

export interface MappedIterator<S, E> extends JavaIterator<E> {}

/** Shows each element of another iterator through a function, and removes through it. */
export class MappedIterator<S, E> extends JavaObject {
  protected readonly source: JavaIterator<S>;
  protected readonly map: (element: S) => E;

  constructor(source: JavaIterator<S>, map: (element: S) => E) {
    super();
    this.source = source;
    this.map = map;
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.map(this.source.next());
  }

  remove(): void {
    this.source.remove();
  }
}
defineClass(MappedIterator, "java.util.AbstractMap$ViewIterator", { implements: [JavaIterator] });

export interface FixedIterator<E> extends JavaIterator<E> {}

/** Reads an array that it cannot change. */
export class FixedIterator<E> extends JavaObject {
  private readonly elements: readonly E[];
  private cursor = 0;

  constructor(elements: readonly E[]) {
    super();
    this.elements = elements;
  }

  hasNext(): boolean {
    return this.cursor < this.elements.length;
  }

  next(): E {
    if (this.cursor >= this.elements.length) throw new NoSuchElementException();
    return this.elements[this.cursor++];
  }
}
defineClass(FixedIterator, "java.util.Arrays$ArrayItr", { implements: [JavaIterator] });

export class ImmutableIterator<E> extends FixedIterator<E> {}
refuse(ImmutableIterator, ["remove"]);
defineClass(ImmutableIterator, "java.util.ImmutableCollections$ListItr");

export interface ReadOnlyIterator<E> extends JavaIterator<E> {}
export class ReadOnlyIterator<E> extends MappedIterator<E, E> {
  override forEachRemaining(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    this.source.forEachRemaining((element) => consumer.accept(this.map(element)));
  }

  constructor(source: JavaIterator<E>, map: (element: E) => E = (element) => element) {
    super(source, map);
  }
}
refuse(ReadOnlyIterator, ["remove"]);
defineClass(ReadOnlyIterator, "java.util.Collections$UnmodifiableCollection$1");

export interface ReadOnlyListIterator<E> extends ListIterator<E> {}
export class ReadOnlyListIterator<E> extends JavaObject {
  private readonly source: ListIterator<E>;

  constructor(source: ListIterator<E>) {
    super();
    this.source = source;
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.source.next();
  }

  forEachRemaining(action: ConsumerLike<E>): void {
    this.source.forEachRemaining(action);
  }

  hasPrevious(): boolean {
    return this.source.hasPrevious();
  }

  previous(): E {
    return this.source.previous();
  }

  nextIndex(): int {
    return this.source.nextIndex();
  }

  previousIndex(): int {
    return this.source.previousIndex();
  }
}
refuse(ReadOnlyListIterator, ["add", "remove", "set"]);
defineClass(ReadOnlyListIterator, "java.util.Collections$UnmodifiableList$1", { implements: [ListIterator] });
