import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import type { Collection } from "../Collection.ts";
import { BoundedQueue } from "./bounded-queue.ts";

const UNBOUNDED = 2 ** 31 - 1;

export class LinkedBlockingQueue<E> extends BoundedQueue<E> {
  constructor(source: int | Collection<E> = UNBOUNDED) {
    if (typeof source === "number") super(source);
    else super(UNBOUNDED, source);
  }
}
defineClass(LinkedBlockingQueue, "java.util.concurrent.LinkedBlockingQueue");
