// A synchronized collection holds its lock all through `forEach`, so what other threads do meanwhile must not show.
import { exitMonitor } from "../../core/monitors.ts";
import { nonNull } from "../../core/nulls.ts";
import { enterMonitor$ } from "../../threads/monitor-waits.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { BiConsumer, type BiConsumerLike } from "./function/BiConsumer.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import type { MapEntry } from "./MapEntry.ts";

export function* forEachOfSnapshot<E>(elements: Iterable<E>, action: ConsumerLike<E>): Steps<void> {
  const consumer = Consumer.lambda(nonNull(action));
  const snapshot = [...elements];
  for (const element of snapshot) yield* invoke(consumer, "accept", element);
}

export function* forEachEntryOfSnapshot<K, V>(
  map: { entrySet(): Iterable<MapEntry<K, V>> },
  action: BiConsumerLike<K, V>,
): Steps<void> {
  const consumer = BiConsumer.lambda(nonNull(action));
  const snapshot = Array.from(map.entrySet(), (entry): [K, V] => [entry.getKey(), entry.getValue()]);
  for (const [key, value] of snapshot) yield* invoke(consumer, "accept", key, value);
}

/** Keeps the computations of a synchronized map apart, as their functions can suspend. */
export function* holding<T>(lock: unknown, steps: Steps<T>): Steps<T> {
  const monitor = yield* enterMonitor$(lock);
  try {
    return yield* steps;
  } finally {
    exitMonitor(monitor);
  }
}
