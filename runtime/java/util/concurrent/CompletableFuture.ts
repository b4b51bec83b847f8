import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { deadlineAfterNanos } from "../../../threads/clock.ts";
import { awaitedByHost } from "../../../threads/event-loop.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Blocker, Deadline, Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { WaitQueue } from "../../../threads/wait-queue.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import type { Void } from "../../lang/Void.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import type { BiFunctionLike } from "../function/BiFunction.ts";
import type { ConsumerLike } from "../function/Consumer.ts";
import type { JavaFunctionLike } from "../function/Function.ts";
import { Supplier, type SupplierLike } from "../function/Supplier.ts";
import { CancellationException } from "./CancellationException.ts";
import { CompletionException } from "./CompletionException.ts";
import {
  asyncTask,
  Completion,
  failed,
  failureOf,
  type Outcome,
  RELAY,
  Stage,
  type StageAction,
  success,
  type Trigger,
} from "./completions.ts";
import { CompletionStage } from "./CompletionStage.ts";
import { ExecutionException } from "./ExecutionException.ts";
import { Executor, type ExecutorLike } from "./Executor.ts";
import { compensated } from "./fork-join-crew.ts";
import { ForkJoinPool } from "./ForkJoinPool.ts";
import { Future } from "./Future.ts";
import { FutureState } from "./FutureState.ts";
import {
  accepting,
  acceptingBoth,
  applying,
  combining,
  completionOf,
  composing,
  DISCARD,
  handling,
  observing,
  performing,
  recovering,
  recoveringWith,
} from "./stage-actions.ts";
import { deadlineOf } from "./task-timeouts.ts";
import { TimeoutException } from "./TimeoutException.ts";
import type { TimeUnit } from "./TimeUnit.ts";

const UNDONE: Blocker = { describe: () => "for a CompletableFuture to complete" };

export interface CompletableFuture<T> extends Future<T>, CompletionStage<T> {}
export class CompletableFuture<T> extends JavaObject implements Future<T>, CompletionStage<T>, PromiseLike<T> {
  readonly $completion: Completion<T> = new Completion();

  static supplyAsync<U>(
    supplier: SupplierLike<U>,
    executor: ExecutorLike = ForkJoinPool.commonPool(),
  ): CompletableFuture<U> {
    return new CompletableFuture<U>().completeAsync_Supplier_Executor(supplier, executor);
  }

  static runAsync(action: RunnableLike, executor: ExecutorLike = ForkJoinPool.commonPool()): CompletableFuture<Void> {
    const { run } = performing(action);
    return new CompletableFuture<Void>().$completeOn(executor, () => run(success(null)) as Steps<Outcome>);
  }

  static completedFuture<U>(value: U): CompletableFuture<U> {
    return new CompletableFuture<U>().$settled(success(value));
  }

  static failedFuture<U>(failure: Throwable): CompletableFuture<U> {
    return new CompletableFuture<U>().$settled(failed(failure));
  }

  static completedStage<U>(value: U): CompletionStage<U> {
    return new MinimalStage<U>().$settled(success(value));
  }

  static failedStage<U>(failure: Throwable): CompletionStage<U> {
    return new MinimalStage<U>().$settled(failed(failure));
  }

  static allOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<Void> {
    return CompletableFuture.allOf_CompletableFutureArray(futures);
  }

  static allOf_CompletableFutureArray(futures: CompletableFuture<unknown>[]): CompletableFuture<Void> {
    return new CompletableFuture<Void>().$follow(
      "all",
      futures.map((future) => nonNull(future).$completion),
      DISCARD,
    );
  }

  static anyOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<unknown> {
    return CompletableFuture.anyOf_CompletableFutureArray(futures);
  }

  static anyOf_CompletableFutureArray(futures: CompletableFuture<unknown>[]): CompletableFuture<unknown> {
    if (futures.length === 1) return nonNull(futures[0]).$after(RELAY);
    const done = futures.find((future) => nonNull(future).$completion.outcome);
    return new CompletableFuture<unknown>().$follow(
      "any",
      (done ? [done] : futures).map((future) => future.$completion),
      RELAY,
    );
  }

  static delayedExecutor(delay: long, unit: TimeUnit, executor: ExecutorLike = ForkJoinPool.commonPool()): Executor {
    const nanos = nonNull(unit).toNanos(delay);
    const base = Executor.lambda(nonNull(executor));
    return Executor.lambda((task) => {
      ForkJoinPool.commonPool().$crew.delay(deadlineAfterNanos(nanos), () => invoke(base, "execute", task));
    });
  }

  /** Lets TypeScript `await` it. The promise is rejected with the cause, not the `CompletionException` around it. */
  then<Result = T, Recovered = never>(
    onValue?: ((value: T) => Result | PromiseLike<Result>) | null,
    onFailure?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Result | Recovered> {
    const completion = this.$completion;
    const done = completion.outcome ? Promise.resolve() : awaitedByHost((resolve) => completion.listen(resolve));
    const value = done.then(() => {
      const { outcome } = completion;
      if (outcome!.failure) throw causeOf(outcome!.failure);
      return outcome!.value;
    });
    return value.then(onValue, onFailure);
  }

  isDone(): boolean {
    return this.$visibleOutcome() !== undefined;
  }

  isCancelled(): boolean {
    return this.$visibleOutcome()?.failure instanceof CancellationException;
  }

  isCompletedExceptionally(): boolean {
    return Boolean(this.$visibleOutcome()?.failure);
  }

  state(): FutureState {
    const outcome = this.$visibleOutcome();
    if (!outcome?.failure) return outcome ? FutureState.SUCCESS : FutureState.RUNNING;
    return outcome.failure instanceof CancellationException ? FutureState.CANCELLED : FutureState.FAILED;
  }

  get(): T {
    return blocking(this.$get());
  }

  get$(): Steps<T> {
    return this.$get();
  }

  get_long_TimeUnit(timeout: long, unit: TimeUnit): T {
    return blocking(this.$get(deadlineOf(timeout, unit)));
  }

  get_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<T> {
    return this.$get(deadlineOf(timeout, unit));
  }

  join(): T {
    return blocking(this.$join());
  }

  join$(): Steps<T> {
    return this.$join();
  }

  getNow(valueIfAbsent: T): T {
    const outcome = this.$visibleOutcome();
    return outcome ? joined(outcome, "getNow") : valueIfAbsent;
  }

  resultNow(): T {
    const outcome = this.$visibleOutcome();
    if (!outcome || outcome.failure) throw new IllegalStateException();
    return outcome.value;
  }

  exceptionNow(): Throwable {
    const failure = this.$visibleOutcome()?.failure;
    if (!failure || failure instanceof CancellationException) throw new IllegalStateException();
    return causeOf(failure);
  }

  complete(value: T | null): boolean {
    return this.$access().completeInPlace(success(value as T));
  }

  completeExceptionally(failure: Throwable): boolean {
    return this.$access().completeInPlace(failed(failure));
  }

  cancel(_mayInterruptIfRunning: boolean): boolean {
    const completion = this.$access();
    return completion.completeInPlace(completion.outcome ?? failed(new CancellationException())) || this.isCancelled();
  }

  obtrudeValue(value: T | null): void {
    this.$obtrude(success(value as T));
  }

  obtrudeException(failure: Throwable): void {
    this.$obtrude(failed(failure));
  }

  completeAsync(supplier: SupplierLike<T>): CompletableFuture<T> {
    return this.completeAsync_Supplier_Executor(supplier, this.defaultExecutor());
  }

  completeAsync_Supplier_Executor(supplier: SupplierLike<T>, executor: ExecutorLike): CompletableFuture<T> {
    const source = Supplier.lambda(nonNull(supplier));
    return this.$completeOn(executor, function* () {
      return success(yield* invoke(source, "get"));
    });
  }

  orTimeout(timeout: long, unit: TimeUnit): CompletableFuture<T> {
    return this.$completeAfter(timeout, unit, () => failed(new TimeoutException()));
  }

  completeOnTimeout(value: T | null, timeout: long, unit: TimeUnit): CompletableFuture<T> {
    return this.$completeAfter(timeout, unit, () => success(value as T));
  }

  thenApply<U>(fn: JavaFunctionLike<T, U>): CompletableFuture<U> {
    return this.$after(applying(fn));
  }

  thenApplyAsync<U>(fn: JavaFunctionLike<T, U>): CompletableFuture<U> {
    return this.$after(applying(fn), this.defaultExecutor());
  }

  thenApplyAsync_Function_Executor<U>(fn: JavaFunctionLike<T, U>, executor: ExecutorLike): CompletableFuture<U> {
    return this.$after(applying(fn), executor);
  }

  thenAccept(action: ConsumerLike<T>): CompletableFuture<Void> {
    return this.$after(accepting(action));
  }

  thenAcceptAsync(action: ConsumerLike<T>): CompletableFuture<Void> {
    return this.$after(accepting(action), this.defaultExecutor());
  }

  thenAcceptAsync_Consumer_Executor(action: ConsumerLike<T>, executor: ExecutorLike): CompletableFuture<Void> {
    return this.$after(accepting(action), executor);
  }

  thenRun(action: RunnableLike): CompletableFuture<Void> {
    return this.$after(performing(action));
  }

  thenRunAsync(action: RunnableLike): CompletableFuture<Void> {
    return this.$after(performing(action), this.defaultExecutor());
  }

  thenRunAsync_Runnable_Executor(action: RunnableLike, executor: ExecutorLike): CompletableFuture<Void> {
    return this.$after(performing(action), executor);
  }

  thenCombine<U, V>(other: CompletionStage<U>, fn: BiFunctionLike<T, U, V>): CompletableFuture<V> {
    return this.$afterBoth(other, combining(fn));
  }

  thenCombineAsync<U, V>(other: CompletionStage<U>, fn: BiFunctionLike<T, U, V>): CompletableFuture<V> {
    return this.$afterBoth(other, combining(fn), this.defaultExecutor());
  }

  thenCombineAsync_CompletionStage_BiFunction_Executor<U, V>(
    other: CompletionStage<U>,
    fn: BiFunctionLike<T, U, V>,
    executor: ExecutorLike,
  ): CompletableFuture<V> {
    return this.$afterBoth(other, combining(fn), executor);
  }

  thenAcceptBoth<U>(other: CompletionStage<U>, action: BiConsumerLike<T, U>): CompletableFuture<Void> {
    return this.$afterBoth(other, acceptingBoth(action));
  }

  thenAcceptBothAsync<U>(other: CompletionStage<U>, action: BiConsumerLike<T, U>): CompletableFuture<Void> {
    return this.$afterBoth(other, acceptingBoth(action), this.defaultExecutor());
  }

  thenAcceptBothAsync_CompletionStage_BiConsumer_Executor<U>(
    other: CompletionStage<U>,
    action: BiConsumerLike<T, U>,
    executor: ExecutorLike,
  ): CompletableFuture<Void> {
    return this.$afterBoth(other, acceptingBoth(action), executor);
  }

  runAfterBoth(other: CompletionStage<unknown>, action: RunnableLike): CompletableFuture<Void> {
    return this.$afterBoth(other, performing(action));
  }

  runAfterBothAsync(other: CompletionStage<unknown>, action: RunnableLike): CompletableFuture<Void> {
    return this.$afterBoth(other, performing(action), this.defaultExecutor());
  }

  runAfterBothAsync_CompletionStage_Runnable_Executor(
    other: CompletionStage<unknown>,
    action: RunnableLike,
    executor: ExecutorLike,
  ): CompletableFuture<Void> {
    return this.$afterBoth(other, performing(action), executor);
  }

  applyToEither<U>(other: CompletionStage<T>, fn: JavaFunctionLike<T, U>): CompletableFuture<U> {
    return this.$afterEither(other, applying(fn));
  }

  applyToEitherAsync<U>(other: CompletionStage<T>, fn: JavaFunctionLike<T, U>): CompletableFuture<U> {
    return this.$afterEither(other, applying(fn), this.defaultExecutor());
  }

  applyToEitherAsync_CompletionStage_Function_Executor<U>(
    other: CompletionStage<T>,
    fn: JavaFunctionLike<T, U>,
    executor: ExecutorLike,
  ): CompletableFuture<U> {
    return this.$afterEither(other, applying(fn), executor);
  }

  acceptEither(other: CompletionStage<T>, action: ConsumerLike<T>): CompletableFuture<Void> {
    return this.$afterEither(other, accepting(action));
  }

  acceptEitherAsync(other: CompletionStage<T>, action: ConsumerLike<T>): CompletableFuture<Void> {
    return this.$afterEither(other, accepting(action), this.defaultExecutor());
  }

  acceptEitherAsync_CompletionStage_Consumer_Executor(
    other: CompletionStage<T>,
    action: ConsumerLike<T>,
    executor: ExecutorLike,
  ): CompletableFuture<Void> {
    return this.$afterEither(other, accepting(action), executor);
  }

  runAfterEither(other: CompletionStage<unknown>, action: RunnableLike): CompletableFuture<Void> {
    return this.$afterEither(other, performing(action));
  }

  runAfterEitherAsync(other: CompletionStage<unknown>, action: RunnableLike): CompletableFuture<Void> {
    return this.$afterEither(other, performing(action), this.defaultExecutor());
  }

  runAfterEitherAsync_CompletionStage_Runnable_Executor(
    other: CompletionStage<unknown>,
    action: RunnableLike,
    executor: ExecutorLike,
  ): CompletableFuture<Void> {
    return this.$afterEither(other, performing(action), executor);
  }

  thenCompose<U>(fn: JavaFunctionLike<T, CompletionStage<U>>): CompletableFuture<U> {
    return this.$after(composing(fn));
  }

  thenComposeAsync<U>(fn: JavaFunctionLike<T, CompletionStage<U>>): CompletableFuture<U> {
    return this.$after(composing(fn), this.defaultExecutor());
  }

  thenComposeAsync_Function_Executor<U>(
    fn: JavaFunctionLike<T, CompletionStage<U>>,
    executor: ExecutorLike,
  ): CompletableFuture<U> {
    return this.$after(composing(fn), executor);
  }

  handle<U>(fn: BiFunctionLike<T, Throwable, U>): CompletableFuture<U> {
    return this.$after(handling(fn));
  }

  handleAsync<U>(fn: BiFunctionLike<T, Throwable, U>): CompletableFuture<U> {
    return this.$after(handling(fn), this.defaultExecutor());
  }

  handleAsync_BiFunction_Executor<U>(
    fn: BiFunctionLike<T, Throwable, U>,
    executor: ExecutorLike,
  ): CompletableFuture<U> {
    return this.$after(handling(fn), executor);
  }

  whenComplete(action: BiConsumerLike<T, Throwable>): CompletableFuture<T> {
    return this.$after(observing(action));
  }

  whenCompleteAsync(action: BiConsumerLike<T, Throwable>): CompletableFuture<T> {
    return this.$after(observing(action), this.defaultExecutor());
  }

  whenCompleteAsync_BiConsumer_Executor(
    action: BiConsumerLike<T, Throwable>,
    executor: ExecutorLike,
  ): CompletableFuture<T> {
    return this.$after(observing(action), executor);
  }

  exceptionally(fn: JavaFunctionLike<Throwable, T>): CompletableFuture<T> {
    return this.$after(recovering(fn));
  }

  exceptionallyAsync(fn: JavaFunctionLike<Throwable, T>): CompletableFuture<T> {
    return this.$after(recovering(fn), this.defaultExecutor());
  }

  exceptionallyAsync_Function_Executor(
    fn: JavaFunctionLike<Throwable, T>,
    executor: ExecutorLike,
  ): CompletableFuture<T> {
    return this.$after(recovering(fn), executor);
  }

  exceptionallyCompose(fn: JavaFunctionLike<Throwable, CompletionStage<T>>): CompletableFuture<T> {
    return this.$after(recoveringWith(fn));
  }

  exceptionallyComposeAsync(fn: JavaFunctionLike<Throwable, CompletionStage<T>>): CompletableFuture<T> {
    return this.$after(recoveringWith(fn), this.defaultExecutor());
  }

  exceptionallyComposeAsync_Function_Executor(
    fn: JavaFunctionLike<Throwable, CompletionStage<T>>,
    executor: ExecutorLike,
  ): CompletableFuture<T> {
    return this.$after(recoveringWith(fn), executor);
  }

  toCompletableFuture(): CompletableFuture<T> {
    return this;
  }

  copy(): CompletableFuture<T> {
    return this.$after(RELAY);
  }

  minimalCompletionStage(): CompletionStage<T> {
    return new MinimalStage<T>().$follow("one", [this.$completion], RELAY);
  }

  newIncompleteFuture<U>(): CompletableFuture<U> {
    return new CompletableFuture();
  }

  defaultExecutor(): Executor {
    return ForkJoinPool.commonPool();
  }

  getNumberOfDependents(): int {
    return countDependents(this.$access());
  }

  override toString(): string {
    const { outcome } = this.$completion;
    const count = countDependents(this.$completion);
    let status = count === 0 ? "Not completed" : `Not completed, ${count} dependents`;
    if (outcome) {
      status = outcome.failure
        ? `Completed exceptionally: ${outcome.failure.getClass().getName()}`
        : "Completed normally";
    }
    return `${super.toString()}[${status}]`;
  }

  /** The state, for the methods that are not those of `CompletionStage`. */
  $access(): Completion<T> {
    return this.$completion;
  }

  $settled(outcome: Outcome<T>): this {
    this.$completion.settle(outcome);
    return this;
  }

  $follow(trigger: Trigger, sources: readonly Completion[], action: StageAction, executor?: ExecutorLike): this {
    const runner = executor === undefined ? undefined : Executor.lambda(nonNull(executor));
    new Stage(this.$completion, trigger, sources, action, runner).attach();
    return this;
  }

  private $after<U>(action: StageAction, executor?: ExecutorLike): CompletableFuture<U> {
    return this.newIncompleteFuture<U>().$follow("one", [this.$completion], action, executor);
  }

  private $afterBoth<U>(
    other: CompletionStage<unknown>,
    action: StageAction,
    executor?: ExecutorLike,
  ): CompletableFuture<U> {
    const sources = [this.$completion, completionOf(other)];
    // The JDK visits the executor even for a failure, if it was there before the stage.
    const adjusted = sources.every(({ outcome }) => outcome) ? { run: action.run } : action;
    return this.newIncompleteFuture<U>().$follow("all", sources, adjusted, executor);
  }

  private $afterEither<U>(
    other: CompletionStage<unknown>,
    action: StageAction,
    executor?: ExecutorLike,
  ): CompletableFuture<U> {
    const sources = [this.$completion, completionOf(other)];
    // Here it does so if the failure comes later.
    const adjusted = sources.some(({ outcome }) => outcome) ? action : { run: action.run };
    return this.newIncompleteFuture<U>().$follow("any", sources, adjusted, executor);
  }

  private $visibleOutcome(): Outcome<T> | undefined {
    return this.$access().outcome;
  }

  private *$get(deadline?: Deadline): Steps<T> {
    const completion = this.$access();
    const isDone = (): boolean => completion.outcome !== undefined;
    if (!isDone() && !(yield* compensated(waitersOf(completion).until(isDone, deadline)))) throw new TimeoutException();
    const { value, failure } = completion.outcome!;
    if (failure instanceof CancellationException) throw cancellation("get", failure);
    if (failure) throw new ExecutionException(causeOf(failure));
    return value;
  }

  private *$join(): Steps<T> {
    const completion = this.$access();
    if (!completion.outcome) yield* compensated(waitersOf(completion).wait(false));
    return joined(completion.outcome!, "join");
  }

  private $obtrude(outcome: Outcome<T>): void {
    this.$access().outcome = undefined;
    this.$completion.completeInPlace(outcome);
  }

  private $completeOn(executor: ExecutorLike, work: () => Steps<Outcome>): this {
    const completion: Completion = this.$access();
    function* complete(): Steps<void> {
      try {
        if (!completion.outcome) completion.settle(yield* work());
      } catch (thrown) {
        completion.settle(failureOf(thrown));
      }
      yield* completion.fireDependents();
    }
    Executor.lambda(nonNull(executor)).execute(asyncTask(complete));
    return this;
  }

  private $completeAfter(timeout: long, unit: TimeUnit, outcome: () => Outcome<T>): this {
    const completion = this.$access();
    const deadline = deadlineAfterNanos(nonNull(unit).toNanos(timeout));
    if (!completion.outcome) {
      completion.listen(ForkJoinPool.commonPool().$crew.delay(deadline, () => this.$timeOut(outcome())));
    }
    return this;
  }

  /** A subclass hears of it through its overrides. Otherwise the dependents can suspend. */
  private *$timeOut(outcome: Outcome<T>): Steps<void> {
    const { value, failure } = outcome;
    const method = failure ? "completeExceptionally" : "complete";
    if (this[method] === CompletableFuture.prototype[method]) this.$completion.settle(outcome);
    else if (failure) this.completeExceptionally(failure);
    else this.complete(value);
    yield* this.$completion.fireDependents();
  }
}
defineClass(CompletableFuture, "java.util.concurrent.CompletableFuture", { implements: [Future, CompletionStage] });

class MinimalStage<T> extends CompletableFuture<T> {
  override newIncompleteFuture<U>(): CompletableFuture<U> {
    return new MinimalStage();
  }

  override toCompletableFuture(): CompletableFuture<T> {
    return new CompletableFuture<T>().$follow("one", [this.$completion], RELAY);
  }

  override $access(): never {
    throw new UnsupportedOperationException();
  }
}
defineClass(MinimalStage, "java.util.concurrent.CompletableFuture$MinimalStage");

const waitersOf = (completion: Completion): WaitQueue => (completion.waiters ??= new WaitQueue(UNDONE));

const countDependents = ({ dependents, waiters }: Completion): int => dependents.length + (waiters?.size ?? 0);

const causeOf = (failure: Throwable): Throwable =>
  (failure instanceof CompletionException ? failure.getCause() : null) ?? failure;

function joined<T>({ value, failure }: Outcome<T>, method: string): T {
  if (failure === null) return value;
  if (failure instanceof CancellationException) throw cancellation(method, failure);
  throw failure instanceof CompletionException ? failure : new CompletionException(failure);
}

function cancellation(method: string, original: Throwable): Throwable {
  return new CancellationException(method).initCause(original);
}
