import { defineClass } from "../../../core/define.ts";
import { exitMonitor } from "../../../core/monitors.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { deadlineAfter, deadlineAfterNanos } from "../../../threads/clock.ts";
import { blocking } from "../../../threads/in-place.ts";
import { enterMonitor$ } from "../../../threads/monitor-waits.ts";
import type { Deadline, Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { AutoCloseable } from "../../lang/AutoCloseable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import type { Void } from "../../lang/Void.ts";
import { ArrayList } from "../ArrayList.ts";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.ts";
import { BiPredicate, type BiPredicateLike } from "../function/BiPredicate.ts";
import { Consumer, type ConsumerLike } from "../function/Consumer.ts";
import type { List } from "../List.ts";
import { BufferedSubscription, UNLIMITED_DEMAND, type DeliveryOptions } from "./buffered-subscription.ts";
import { CompletableFuture } from "./CompletableFuture.ts";
import { Executor, type ExecutorLike } from "./Executor.ts";
import { Flow, FlowPublisher, FlowSubscriber, type FlowSubscription } from "./Flow.ts";
import { ForkJoinPool } from "./ForkJoinPool.ts";
import type { TimeUnit } from "./TimeUnit.ts";

const LARGEST_BUFFER = 2 ** 30;

type DropHandler<T> = BiPredicateLike<FlowSubscriber<T>, T>;

export interface SubmissionPublisher<T> extends AutoCloseable {}
export class SubmissionPublisher<T> extends JavaObject implements FlowPublisher<T>, AutoCloseable {
  private readonly $options: DeliveryOptions<T>;
  private $subscriptions: BufferedSubscription<T>[] = [];
  private $isClosed: boolean = false;
  private $closedException: Throwable | null = null;

  constructor();
  constructor(
    executor: ExecutorLike,
    maxBufferCapacity: int,
    handler?: BiConsumerLike<FlowSubscriber<T>, Throwable> | null,
  );
  constructor(
    executor: ExecutorLike = ForkJoinPool.commonPool(),
    maxBufferCapacity: int = Flow.defaultBufferSize(),
    handler: BiConsumerLike<FlowSubscriber<T>, Throwable> | null = null,
  ) {
    super();
    nonNull(executor);
    if (maxBufferCapacity <= 0) throw new IllegalArgumentException("capacity must be positive");
    this.$options = {
      executor: Executor.lambda(executor),
      capacity: Math.min(2 ** (32 - Math.clz32(maxBufferCapacity - 1)), LARGEST_BUFFER),
      onNextFailure: handler && BiConsumer.lambda(handler),
    };
  }

  subscribe(subscriber: FlowSubscriber<T>): void {
    const existing = this.$find(subscriber);
    if (existing) return existing.fail(new IllegalStateException("Duplicate subscribe"));
    const subscription = new BufferedSubscription(subscriber, this.$options);
    if (this.$isClosed) return this.$end(subscription);
    this.$subscriptions.push(subscription);
    subscription.deliverSoon();
  }

  submit(item: T): int {
    return blocking(this.$publish(item, undefined, null));
  }

  submit$(item: T): Steps<int> {
    return this.$publish(item, undefined, null);
  }

  offer(item: T, onDrop: DropHandler<T> | null): int {
    return blocking(this.$publish(item, deadlineAfter(0), onDrop));
  }

  offer_Object_long_TimeUnit_BiPredicate(item: T, timeout: long, unit: TimeUnit, onDrop: DropHandler<T> | null): int {
    return blocking(this.$publish(item, deadlineAfterNanos(unit.toNanos(timeout)), onDrop));
  }

  offer_Object_long_TimeUnit_BiPredicate$(
    item: T,
    timeout: long,
    unit: TimeUnit,
    onDrop: DropHandler<T> | null,
  ): Steps<int> {
    return this.$publish(item, deadlineAfterNanos(unit.toNanos(timeout)), onDrop);
  }

  close(): void {
    this.$close(null);
  }

  closeExceptionally(failure: Throwable): void {
    this.$close(nonNull(failure));
  }

  isClosed(): boolean {
    return this.$isClosed;
  }

  getClosedException(): Throwable | null {
    return this.$closedException;
  }

  hasSubscribers(): boolean {
    return this.$open().length > 0;
  }

  getNumberOfSubscribers(): int {
    return this.$open().length;
  }

  getExecutor(): Executor {
    return this.$options.executor;
  }

  getMaxBufferCapacity(): int {
    return this.$options.capacity;
  }

  getSubscribers(): List<FlowSubscriber<T>> {
    const subscribers = new ArrayList<FlowSubscriber<T>>();
    for (const { subscriber } of this.$open()) subscribers.add(subscriber);
    return subscribers;
  }

  isSubscribed(subscriber: FlowSubscriber<T>): boolean {
    return this.$find(subscriber) !== undefined;
  }

  estimateMinimumDemand(): long {
    const [first = 0n, ...others] = this.$open().map(({ demand, lag }) => demand - BigInt(lag));
    return others.reduce((least, demand) => (demand < least ? demand : least), first);
  }

  estimateMaximumLag(): int {
    return this.$open().reduce((most, { lag }) => Math.max(most, lag), 0);
  }

  consume(consumer: ConsumerLike<T>): CompletableFuture<Void> {
    const subscriber = new ConsumerSubscriber(Consumer.lambda(nonNull(consumer)));
    this.subscribe(subscriber);
    return subscriber.status;
  }

  private $open(): BufferedSubscription<T>[] {
    return (this.$subscriptions = this.$subscriptions.filter(({ isClosed }) => !isClosed));
  }

  private $find(wanted: FlowSubscriber<T>): BufferedSubscription<T> | undefined {
    nonNull(wanted);
    return this.$open().find(({ subscriber }) => wanted.equals(subscriber));
  }

  /** Gives the greatest lag, or minus the number of subscribers that had no room. */
  private *$publish(item: T, deadline: Deadline | undefined, onDrop: DropHandler<T> | null): Steps<int> {
    nonNull(item);
    // Items from several threads reach every subscriber in the same order.
    const monitor = yield* enterMonitor$(this.$options);
    try {
      if (this.$isClosed) throw new IllegalStateException("Closed");
      const retries = onDrop && BiPredicate.lambda(onDrop);
      let drops = 0;
      for (const full of this.$open().filter((subscription) => !subscription.offer(item))) {
        if (yield* full.put(item, deadline)) continue;
        if (!(retries && (yield* invoke(retries, "test", full.subscriber, item)) && full.offer(item))) drops++;
      }
      return drops > 0 ? -drops : this.$open().reduce((most, { lag }) => Math.max(most, lag, 1), 0);
    } finally {
      exitMonitor(monitor);
    }
  }

  private $close(failure: Throwable | null): void {
    if (this.$isClosed) return;
    this.$isClosed = true;
    this.$closedException = failure;
    for (const subscription of this.$open().splice(0)) this.$end(subscription);
  }

  private $end(subscription: BufferedSubscription<T>): void {
    if (this.$closedException) subscription.fail(this.$closedException);
    else subscription.complete();
  }
}
defineClass(SubmissionPublisher, "java.util.concurrent.SubmissionPublisher", {
  implements: [FlowPublisher, AutoCloseable],
});

class ConsumerSubscriber<T> extends JavaObject implements FlowSubscriber<T> {
  readonly status = new CompletableFuture<Void>();
  private readonly consumer: Consumer<T>;

  constructor(consumer: Consumer<T>) {
    super();
    this.consumer = consumer;
  }

  onSubscribe(subscription: FlowSubscription): void {
    this.status.whenComplete(() => subscription.cancel());
    subscription.request(UNLIMITED_DEMAND);
  }

  onNext(item: T): void {
    this.consumer.accept(item);
  }

  onNext$(item: T): Steps<void> {
    return invoke(this.consumer, "accept", item);
  }

  onError(failure: Throwable): void {
    this.status.completeExceptionally(failure);
  }

  onComplete(): void {
    this.status.complete(null);
  }
}
defineClass(ConsumerSubscriber, "java.util.concurrent.SubmissionPublisher$ConsumerSubscriber", {
  implements: [FlowSubscriber],
});
