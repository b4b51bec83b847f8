import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import { nonNull } from "../../core/nulls.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { iteratorCursor } from "../util/cursors.ts";
import { Consumer, type ConsumerLike } from "../util/function/Consumer.ts";
import type { JavaIterator } from "../util/Iterator.ts";
import type { Spliterator } from "../util/Spliterator.ts";
import type { JavaObject } from "./Object.ts";

export interface JavaIterable<T> extends JavaObject {
  iterator(): JavaIterator<T>;
}
export abstract class JavaIterable<T> extends JavaInterface {
  static lambda<T>(iterator: JavaIterable<T> | (() => JavaIterator<T>)): JavaIterable<T> {
    return typeof iterator === "function" ? lambda<JavaIterable<T>>(JavaIterable, "iterator", iterator) : iterator;
  }

  forEach(action: ConsumerLike<T>): void {
    const consumer = Consumer.lambda(nonNull(action));
    for (const iterator = this.iterator(); iterator.hasNext();) consumer.accept(iterator.next());
  }

  *forEach$(action: ConsumerLike<T>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    for (const element of this) yield* invoke(consumer, "accept", element);
  }

  [Symbol.iterator](): Iterator<T> {
    return new IteratorAdapter(this.iterator());
  }

  spliterator(): Spliterator<T> {
    return iteratorCursor(this.iterator(), 0);
  }
}
defineInterface(JavaIterable, "java.lang.Iterable");

/** Unlike a generator, this can be inlined into a `for...of` loop, which then allocates no results. */
class IteratorAdapter<T> implements Iterator<T> {
  declare private readonly source: JavaIterator<T>;

  constructor(source: JavaIterator<T>) {
    this.source = source;
  }

  next(): IteratorResult<T> {
    const done = !this.source.hasNext();
    return { done, value: done ? undefined : this.source.next() } as IteratorResult<T>;
  }
}
