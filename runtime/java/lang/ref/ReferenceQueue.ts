import { defineClass } from "../../../core/define.ts";
import { blocking } from "../../../threads/in-place.ts";
import { sleepFor } from "../../../threads/sleep.ts";
import type { long } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { JavaObject } from "../Object.ts";
import type { Reference } from "./Reference.ts";

export class ReferenceQueue<T> extends JavaObject {
  /** The JVM hands back the newest first. */
  private readonly $pending: Reference<T>[] = [];

  $add(reference: Reference<T>): void {
    reference.$isEnqueued = true;
    this.$pending.push(reference);
  }

  poll(): Reference<T> | null {
    const reference = this.$pending.pop() ?? null;
    if (reference !== null) reference.$isEnqueued = false;
    return reference;
  }

  remove(): Reference<T> {
    return this.remove_long(0n) as Reference<T>;
  }

  remove_long(timeout: long): Reference<T> | null {
    if (timeout < 0n) throw new IllegalArgumentException("Negative timeout value");
    if (this.$pending.length === 0) blocking(sleepFor(timeout === 0n ? Infinity : Number(timeout)));
    return this.poll();
  }
}
defineClass(ReferenceQueue, "java.lang.ref.ReferenceQueue");
