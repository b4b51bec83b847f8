import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { infoOfValue } from "../../../core/type-info.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Blocker, Steps } from "../../../threads/strand.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { AbstractQueue } from "../AbstractQueue.ts";
import type { Collection } from "../Collection.ts";
import { BlockingQueue } from "./BlockingQueue.ts";
import type { Patience } from "./line.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export const UNBOUNDED: int = 2 ** 31 - 1;

/** The forms of `BlockingQueue`'s methods, from one way to send and one to receive. */
export abstract class WaitingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  abstract remainingCapacity(): int;
  protected abstract $send(element: E, patience: Patience): Steps<boolean>;
  protected abstract $receive(patience: Patience): Steps<E | null>;
  /** Moves one element, if one is available. */
  protected abstract $drainOne(target: Collection<E>): boolean;

  put(element: E): void {
    blocking(this.put$(element));
  }

  *put$(element: E): Steps<void> {
    yield* this.$send(nonNull(element), "interruptibly");
  }

  offer_Object_long_TimeUnit(element: E, timeout: long, unit: TimeUnit): boolean {
    return blocking(this.offer_Object_long_TimeUnit$(element, timeout, unit));
  }

  offer_Object_long_TimeUnit$(element: E, timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$send(nonNull(element), unit.toNanos(timeout));
  }

  take(): E {
    return blocking(this.take$());
  }

  take$(): Steps<E> {
    return this.$receive("interruptibly") as Steps<E>;
  }

  poll_long_TimeUnit(timeout: long, unit: TimeUnit): E | null {
    return blocking(this.poll_long_TimeUnit$(timeout, unit));
  }

  poll_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<E | null> {
    return this.$receive(unit.toNanos(timeout));
  }

  drainTo(target: Collection<E>): int {
    return this.drainTo_Collection_int(target, UNBOUNDED);
  }

  drainTo_Collection_int(target: Collection<E>, most: int): int {
    if (nonNull(target) === this) throw new IllegalArgumentException();
    let count = 0;
    while (count < most && this.$drainOne(target)) count++;
    return count;
  }

  protected $blocker(need: string): Blocker {
    return { describe: () => `for ${need} a ${infoOfValue(this).name}` };
  }
}
defineClass(WaitingQueue, "java.util.concurrent.WaitingQueue", { implements: [BlockingQueue] });
