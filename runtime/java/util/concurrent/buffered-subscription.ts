import { catchOnly } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { Deadline, Steps } from "../../../threads/strand.ts";
import { invoke, suspending } from "../../../threads/twins.ts";
import { WaitQueue } from "../../../threads/wait-queue.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { ArrayDeque } from "../ArrayDeque.ts";
import type { BiConsumer } from "../function/BiConsumer.ts";
import type { Executor } from "./Executor.ts";
import { FlowSubscription, type FlowSubscriber } from "./Flow.ts";

export const UNLIMITED_DEMAND: long = 2n ** 63n - 1n;

export interface DeliveryOptions<T> {
  readonly executor: Executor;
  readonly capacity: int;
  readonly onNextFailure: BiConsumer<FlowSubscriber<T>, Throwable> | null;
}

/** One subscriber's buffer, and the task that delivers from it while there is demand. */
export class BufferedSubscription<T> extends JavaObject implements FlowSubscription {
  readonly subscriber: FlowSubscriber<T>;
  demand: long = 0n;
  isClosed: boolean = false;
  private readonly options: DeliveryOptions<T>;
  private readonly items = new ArrayDeque<T>();
  private readonly producers = new WaitQueue({ describe: () => "for a subscriber to request more items" });
  private isGreeted: boolean = false;
  private isDelivering: boolean = false;
  private isComplete: boolean = false;
  private failure: Throwable | undefined = undefined;

  constructor(subscriber: FlowSubscriber<T>, options: DeliveryOptions<T>) {
    super();
    this.subscriber = subscriber;
    this.options = options;
  }

  get lag(): int {
    return this.items.size();
  }

  request(count: long): void {
    if (count <= 0n) return this.fail(new IllegalArgumentException("non-positive subscription request"));
    this.demand = this.demand + count < UNLIMITED_DEMAND ? this.demand + count : UNLIMITED_DEMAND;
    if (this.lag > 0) this.deliverSoon();
  }

  cancel(): void {
    this.isClosed = true;
    this.items.clear();
    this.producers.signalAll();
  }

  /** Is false if the buffer is full. */
  offer(item: T): boolean {
    if (this.isClosed) return true;
    if (this.lag >= this.options.capacity) return false;
    this.items.add(item);
    if (this.demand > 0n) this.deliverSoon();
    return true;
  }

  /** Only a wait with a deadline ends at an interrupt. */
  *put(item: T, deadline?: Deadline): Steps<boolean> {
    while (!this.offer(item)) {
      if ((yield* this.producers.wait(deadline !== undefined, deadline)) !== "signalled") return this.offer(item);
    }
    return true;
  }

  complete(): void {
    this.isComplete = true;
    this.deliverSoon();
  }

  fail(failure: Throwable): void {
    this.failure ??= failure;
    this.deliverSoon();
  }

  deliverSoon(): void {
    if (this.isDelivering || this.isClosed) return;
    this.isDelivering = true;
    try {
      this.options.executor.execute(Runnable.lambda(suspending(() => this.deliver())));
    } catch (thrown) {
      this.cancel();
      throw thrown;
    }
  }

  private *deliver(): Steps<void> {
    try {
      if (!this.isGreeted) {
        this.isGreeted = true;
        yield* invoke(this.subscriber, "onSubscribe", this);
      }
      while (!this.failure && this.demand > 0n && this.lag > 0) yield* this.deliverNext();
    } catch (thrown) {
      this.failure = catchOnly(thrown, Throwable);
    }
    this.isDelivering = false;
    if (this.isClosed || !(this.failure || (this.isComplete && this.lag === 0))) return;
    this.cancel();
    try {
      yield* this.failure ? invoke(this.subscriber, "onError", this.failure) : invoke(this.subscriber, "onComplete");
    } catch (thrown) {
      // No one is left to tell.
      catchOnly(thrown, Throwable);
    }
  }

  private *deliverNext(): Steps<void> {
    const item = this.items.remove_void();
    this.demand--;
    this.producers.signal();
    try {
      yield* invoke(this.subscriber, "onNext", item);
    } catch (thrown) {
      const failure = catchOnly(thrown, Throwable);
      this.failure = failure;
      try {
        if (this.options.onNextFailure) yield* invoke(this.options.onNextFailure, "accept", this.subscriber, failure);
      } catch (thrownByHandler) {
        catchOnly(thrownByHandler, Throwable);
      }
    }
  }
}
defineClass(BufferedSubscription, "java.util.concurrent.SubmissionPublisher$BufferedSubscription", {
  implements: [FlowSubscription],
});
