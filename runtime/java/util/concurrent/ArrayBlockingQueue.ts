import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import type { Collection } from "../Collection.ts";
import { BoundedQueue } from "./bounded-queue.ts";

export class ArrayBlockingQueue<E> extends BoundedQueue<E> {
  constructor(capacity: int, _isFair?: boolean, source?: Collection<E>) {
    super(capacity, source);
  }
}
defineClass(ArrayBlockingQueue, "java.util.concurrent.ArrayBlockingQueue");
