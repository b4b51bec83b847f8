import { CompletableFuture } from "javats/runtime";
import { Prices } from "./generated/futures/Prices.js";

const failureOf = (future: PromiseLike<unknown>): PromiseLike<string> => future.then(() => "no failure", String);

function completedByHost(value: string): CompletableFuture<string> {
  const future = new CompletableFuture<string>();
  setTimeout(() => future.complete(value), 5);
  return future;
}

const quote: string = await Prices.quote("pear");
console.log(quote); // pear: 4
console.log((await Promise.all([Prices.quote("fig"), Prices.quote("apple")])).join(", ")); // fig: 3, apple: 5
console.log(await CompletableFuture.completedFuture("done")); // done
console.log(await failureOf(Prices.quote(""))); // java.lang.IllegalArgumentException: no item
console.log(await failureOf(Prices.never())); // java.util.concurrent.TimeoutException
console.log(await Prices.shout(completedByHost("late"))); // LATE
console.log(await Prices.waitFor(completedByHost("it"))); // got it

const cancelled = new CompletableFuture<string>();
setTimeout(() => cancelled.cancel(true));
console.log(await failureOf(cancelled)); // java.util.concurrent.CancellationException
