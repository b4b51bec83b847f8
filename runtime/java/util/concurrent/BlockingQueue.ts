import { javaInterface, type InterfaceValue } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import type { Collection } from "../Collection.ts";
import { Queue } from "../Queue.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export interface BlockingQueue<E> extends Queue<E> {
  put(element: E): void;
  put$(element: E): Steps<void>;
  offer_Object_long_TimeUnit(element: E, timeout: long, unit: TimeUnit): boolean;
  offer_Object_long_TimeUnit$(element: E, timeout: long, unit: TimeUnit): Steps<boolean>;
  take(): E;
  take$(): Steps<E>;
  poll_long_TimeUnit(timeout: long, unit: TimeUnit): E | null;
  poll_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<E | null>;
  remainingCapacity(): int;
  drainTo(target: Collection<E>): int;
  drainTo_Collection_int(target: Collection<E>, most: int): int;
}
export const BlockingQueue: InterfaceValue<BlockingQueue<unknown>> = javaInterface(
  "java.util.concurrent.BlockingQueue",
  { extends: [Queue] },
);
