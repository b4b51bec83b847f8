import { defineClass } from "../../../core/define.ts";
import { deadlineAfter } from "../../../threads/clock.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { WaitQueue } from "../../../threads/wait-queue.ts";
import type { long } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { JavaObject } from "../Object.ts";
import type { Reference } from "./Reference.ts";

export class ReferenceQueue<T> extends JavaObject {
  /** The JVM hands back the newest first. */
  private readonly $pending: Reference<T>[] = [];
  private readonly $removers: WaitQueue = new WaitQueue({ describe: () => "for a reference in a ReferenceQueue" });

  $add(reference: Reference<T>): void {
    reference.$isEnqueued = true;
    this.$pending.push(reference);
    this.$removers.signal();
  }

  poll(): Reference<T> | null {
    const reference = this.$pending.pop() ?? null;
    if (reference !== null) reference.$isEnqueued = false;
    return reference;
  }

  remove(): Reference<T> {
    return blocking(this.$take(0n)) as Reference<T>;
  }

  remove$(): Steps<Reference<T>> {
    return this.$take(0n) as Steps<Reference<T>>;
  }

  remove_long(timeout: long): Reference<T> | null {
    return blocking(this.$take(timeout));
  }

  remove_long$(timeout: long): Steps<Reference<T> | null> {
    return this.$take(timeout);
  }

  private *$take(timeout: long): Steps<Reference<T> | null> {
    if (timeout < 0n) throw new IllegalArgumentException("Negative timeout value");
    const deadline = timeout === 0n ? undefined : deadlineAfter(Number(timeout));
    yield* this.$removers.until(() => this.$pending.length > 0, deadline);
    return this.poll();
  }
}
defineClass(ReferenceQueue, "java.lang.ref.ReferenceQueue");
