import { caught } from "../core/caught.ts";
import type { ClassToken } from "../core/type-info.ts";
import { RuntimeException } from "../java/lang/RuntimeException.ts";
import { Throwable } from "../java/lang/Throwable.ts";
import { CompletableFuture } from "../java/util/concurrent/CompletableFuture.ts";
import { failed, success, type Outcome } from "../java/util/concurrent/completions.ts";
import { promised } from "../threads/event-loop.ts";
import { javaValue, type Box, type Unboxed } from "./conversions.ts";

/** A future that completes as the promise settles. A primitive needs its box: `toCompletableFuture(size, Integer)`. */
export function toCompletableFuture<T>(promise: PromiseLike<T>): CompletableFuture<T>;
export function toCompletableFuture<B extends Box>(
  promise: PromiseLike<Unboxed<B>>,
  box: ClassToken<B>,
): CompletableFuture<B>;
export function toCompletableFuture(promise: PromiseLike<unknown>, box?: ClassToken): CompletableFuture<unknown> {
  const future = new CompletableFuture<unknown>();
  function complete(outcome: Outcome): Promise<void> {
    future.$completion.settle(outcome);
    return promised(future.$completion.fireDependents());
  }
  void Promise.resolve(promise)
    .then((value) => success(javaValue(value, box)))
    .catch((reason: unknown) => failed(javaException(reason)))
    .then(complete);
  return future;
}

function javaException(reason: unknown): Throwable {
  const exception = caught(reason);
  return exception instanceof Throwable ? exception : new RuntimeException(String(reason));
}
