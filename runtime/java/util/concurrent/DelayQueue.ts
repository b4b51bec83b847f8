import { defineClass } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import type { Collection } from "../Collection.ts";
import { PriorityQueue } from "../PriorityQueue.ts";
import type { Delayed } from "./Delayed.ts";
import { HeapQueue } from "./heap-queue.ts";
import { TimeUnit } from "./TimeUnit.ts";

export class DelayQueue<E extends Delayed> extends HeapQueue<E> {
  constructor(source?: Collection<E>) {
    super(new PriorityQueue());
    if (source !== undefined) this.addAll(source);
  }

  protected $delayOf(head: E): long {
    return head.getDelay(TimeUnit.NANOSECONDS);
  }
}
defineClass(DelayQueue, "java.util.concurrent.DelayQueue");
