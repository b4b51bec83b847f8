import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import type { Void } from "../../lang/Void.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import { BiFunction, type BiFunctionLike } from "../function/BiFunction.ts";
import type { ConsumerLike } from "../function/Consumer.ts";
import { JavaFunction, type JavaFunctionLike } from "../function/Function.ts";
import type { CompletableFuture } from "./CompletableFuture.ts";
import type { ExecutorLike } from "./Executor.ts";

export interface CompletionStage<T> extends JavaObject {
  thenApply<U>(fn: JavaFunctionLike<T, U>): CompletionStage<U>;
  thenApplyAsync<U>(fn: JavaFunctionLike<T, U>): CompletionStage<U>;
  thenApplyAsync_Function_Executor<U>(fn: JavaFunctionLike<T, U>, executor: ExecutorLike): CompletionStage<U>;
  thenAccept(action: ConsumerLike<T>): CompletionStage<Void>;
  thenAcceptAsync(action: ConsumerLike<T>): CompletionStage<Void>;
  thenAcceptAsync_Consumer_Executor(action: ConsumerLike<T>, executor: ExecutorLike): CompletionStage<Void>;
  thenRun(action: RunnableLike): CompletionStage<Void>;
  thenRunAsync(action: RunnableLike): CompletionStage<Void>;
  thenRunAsync_Runnable_Executor(action: RunnableLike, executor: ExecutorLike): CompletionStage<Void>;
  thenCombine<U, V>(other: CompletionStage<U>, fn: BiFunctionLike<T, U, V>): CompletionStage<V>;
  thenCombineAsync<U, V>(other: CompletionStage<U>, fn: BiFunctionLike<T, U, V>): CompletionStage<V>;
  thenCombineAsync_CompletionStage_BiFunction_Executor<U, V>(
    other: CompletionStage<U>,
    fn: BiFunctionLike<T, U, V>,
    executor: ExecutorLike,
  ): CompletionStage<V>;
  thenAcceptBoth<U>(other: CompletionStage<U>, action: BiConsumerLike<T, U>): CompletionStage<Void>;
  thenAcceptBothAsync<U>(other: CompletionStage<U>, action: BiConsumerLike<T, U>): CompletionStage<Void>;
  thenAcceptBothAsync_CompletionStage_BiConsumer_Executor<U>(
    other: CompletionStage<U>,
    action: BiConsumerLike<T, U>,
    executor: ExecutorLike,
  ): CompletionStage<Void>;
  runAfterBoth(other: CompletionStage<unknown>, action: RunnableLike): CompletionStage<Void>;
  runAfterBothAsync(other: CompletionStage<unknown>, action: RunnableLike): CompletionStage<Void>;
  runAfterBothAsync_CompletionStage_Runnable_Executor(
    other: CompletionStage<unknown>,
    action: RunnableLike,
    executor: ExecutorLike,
  ): CompletionStage<Void>;
  applyToEither<U>(other: CompletionStage<T>, fn: JavaFunctionLike<T, U>): CompletionStage<U>;
  applyToEitherAsync<U>(other: CompletionStage<T>, fn: JavaFunctionLike<T, U>): CompletionStage<U>;
  applyToEitherAsync_CompletionStage_Function_Executor<U>(
    other: CompletionStage<T>,
    fn: JavaFunctionLike<T, U>,
    executor: ExecutorLike,
  ): CompletionStage<U>;
  acceptEither(other: CompletionStage<T>, action: ConsumerLike<T>): CompletionStage<Void>;
  acceptEitherAsync(other: CompletionStage<T>, action: ConsumerLike<T>): CompletionStage<Void>;
  acceptEitherAsync_CompletionStage_Consumer_Executor(
    other: CompletionStage<T>,
    action: ConsumerLike<T>,
    executor: ExecutorLike,
  ): CompletionStage<Void>;
  runAfterEither(other: CompletionStage<unknown>, action: RunnableLike): CompletionStage<Void>;
  runAfterEitherAsync(other: CompletionStage<unknown>, action: RunnableLike): CompletionStage<Void>;
  runAfterEitherAsync_CompletionStage_Runnable_Executor(
    other: CompletionStage<unknown>,
    action: RunnableLike,
    executor: ExecutorLike,
  ): CompletionStage<Void>;
  thenCompose<U>(fn: JavaFunctionLike<T, CompletionStage<U>>): CompletionStage<U>;
  thenComposeAsync<U>(fn: JavaFunctionLike<T, CompletionStage<U>>): CompletionStage<U>;
  thenComposeAsync_Function_Executor<U>(
    fn: JavaFunctionLike<T, CompletionStage<U>>,
    executor: ExecutorLike,
  ): CompletionStage<U>;
  handle<U>(fn: BiFunctionLike<T, Throwable, U>): CompletionStage<U>;
  handleAsync<U>(fn: BiFunctionLike<T, Throwable, U>): CompletionStage<U>;
  handleAsync_BiFunction_Executor<U>(fn: BiFunctionLike<T, Throwable, U>, executor: ExecutorLike): CompletionStage<U>;
  whenComplete(action: BiConsumerLike<T, Throwable>): CompletionStage<T>;
  whenCompleteAsync(action: BiConsumerLike<T, Throwable>): CompletionStage<T>;
  whenCompleteAsync_BiConsumer_Executor(
    action: BiConsumerLike<T, Throwable>,
    executor: ExecutorLike,
  ): CompletionStage<T>;
  exceptionally(fn: JavaFunctionLike<Throwable, T>): CompletionStage<T>;
  toCompletableFuture(): CompletableFuture<T>;
}
export abstract class CompletionStage<T> extends JavaInterface {
  exceptionallyAsync(fn: JavaFunctionLike<Throwable, T>): CompletionStage<T> {
    return onFailure(this, () => this.handleAsync(ofFailure(fn)));
  }

  exceptionallyAsync_Function_Executor(fn: JavaFunctionLike<Throwable, T>, executor: ExecutorLike): CompletionStage<T> {
    return onFailure(this, () => this.handleAsync_BiFunction_Executor(ofFailure(fn), executor));
  }

  exceptionallyCompose(fn: JavaFunctionLike<Throwable, CompletionStage<T>>): CompletionStage<T> {
    return onFailure(this, (failure) => JavaFunction.lambda(fn).apply(failure));
  }

  exceptionallyComposeAsync(fn: JavaFunctionLike<Throwable, CompletionStage<T>>): CompletionStage<T> {
    return onFailure(this, () => flattened(this.handleAsync(ofFailure(fn))));
  }

  exceptionallyComposeAsync_Function_Executor(
    fn: JavaFunctionLike<Throwable, CompletionStage<T>>,
    executor: ExecutorLike,
  ): CompletionStage<T> {
    return onFailure(this, () => flattened(this.handleAsync_BiFunction_Executor(ofFailure(fn), executor)));
  }
}
defineInterface(CompletionStage, "java.util.concurrent.CompletionStage");

function onFailure<T>(
  stage: CompletionStage<T>,
  recover: (failure: Throwable) => CompletionStage<T>,
): CompletionStage<T> {
  return flattened(stage.handle(BiFunction.lambda((_: T, failure: Throwable) => (failure ? recover(failure) : stage))));
}

function ofFailure<R>(fn: JavaFunctionLike<Throwable, R>): BiFunction<unknown, Throwable, R> {
  return BiFunction.lambda((_: unknown, failure: Throwable) => JavaFunction.lambda(fn).apply(failure));
}

function flattened<T>(stages: CompletionStage<CompletionStage<T>>): CompletionStage<T> {
  return stages.thenCompose<T>(JavaFunction.identity<CompletionStage<T>>());
}
