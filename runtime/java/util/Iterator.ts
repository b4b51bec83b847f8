import { defineInterface, JavaInterface } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import type { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";

export interface JavaIterator<E> extends JavaObject {
  hasNext(): boolean;
  next(): E;
}
export abstract class JavaIterator<E> extends JavaInterface {
  remove(): void {
    throw new UnsupportedOperationException("remove");
  }

  forEachRemaining(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    while (this.hasNext()) consumer.accept(this.next());
  }

  *forEachRemaining$(action: ConsumerLike<E>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    while (this.hasNext()) yield* invoke(consumer, "accept", this.next());
  }
}
defineInterface(JavaIterator, "java.util.Iterator");
