import { defineInterface, JavaInterface } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { JavaIterable } from "../lang/Iterable.ts";
import { EXACT } from "./characteristics.ts";
import { CollectionCursor } from "./cursors.ts";
import { IntFunction, type IntFunctionLike } from "./function/IntFunction.ts";
import { Predicate, type PredicateLike } from "./function/Predicate.ts";
import type { JavaIterator } from "./Iterator.ts";
import type { Spliterator } from "./Spliterator.ts";
import { spliteratorStream, type Stream } from "./stream/Stream.ts";

export interface Collection<E> extends JavaIterable<E> {
  size(): int;
  isEmpty(): boolean;
  contains(element: unknown): boolean;
  toArray(): unknown[];
  toArray_ObjectArray<T>(array: T[]): T[];
  add(element: E): boolean;
  remove(element: unknown): boolean;
  containsAll(other: Collection<unknown>): boolean;
  addAll(other: Collection<E>): boolean;
  removeAll(other: Collection<unknown>): boolean;
  retainAll(other: Collection<unknown>): boolean;
  clear(): void;
}
export abstract class Collection<E> extends JavaInterface {
  toArray_IntFunction<T>(generator: IntFunctionLike<T[]>): T[] {
    return this.toArray_ObjectArray(IntFunction.lambda(generator).apply(0));
  }

  removeIf(filter: PredicateLike<E>): boolean {
    const predicate = Predicate.lambda(nonNull(filter));
    return removeMatching(this.iterator(), (element) => predicate.test(element));
  }

  spliterator(): Spliterator<E> {
    return new CollectionCursor(this, EXACT);
  }

  stream(): Stream<E> {
    return spliteratorStream(this.spliterator());
  }

  parallelStream(): Stream<E> {
    return spliteratorStream(this.spliterator(), true);
  }
}
defineInterface(Collection, "java.util.Collection", { extends: [JavaIterable] });

/** Removes through the iterator each element that matches, and tells whether any did. */
export function removeMatching<E>(iterator: JavaIterator<E>, matches: (element: E) => boolean): boolean {
  let removed = false;
  while (iterator.hasNext()) {
    if (matches(iterator.next())) {
      iterator.remove();
      removed = true;
    }
  }
  return removed;
}
