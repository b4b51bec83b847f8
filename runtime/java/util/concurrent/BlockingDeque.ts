import { javaInterface, type InterfaceValue } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { Deque } from "../Deque.ts";
import { BlockingQueue } from "./BlockingQueue.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export interface BlockingDeque<E> extends BlockingQueue<E>, Deque<E> {
  putFirst(element: E): void;
  putFirst$(element: E): Steps<void>;
  offerFirst_Object_long_TimeUnit(element: E, timeout: long, unit: TimeUnit): boolean;
  offerFirst_Object_long_TimeUnit$(element: E, timeout: long, unit: TimeUnit): Steps<boolean>;
  takeFirst(): E;
  takeFirst$(): Steps<E>;
  pollFirst_long_TimeUnit(timeout: long, unit: TimeUnit): E | null;
  pollFirst_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<E | null>;
  putLast(element: E): void;
  putLast$(element: E): Steps<void>;
  offerLast_Object_long_TimeUnit(element: E, timeout: long, unit: TimeUnit): boolean;
  offerLast_Object_long_TimeUnit$(element: E, timeout: long, unit: TimeUnit): Steps<boolean>;
  takeLast(): E;
  takeLast$(): Steps<E>;
  pollLast_long_TimeUnit(timeout: long, unit: TimeUnit): E | null;
  pollLast_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<E | null>;
}
export const BlockingDeque: InterfaceValue<BlockingDeque<unknown>> = javaInterface(
  "java.util.concurrent.BlockingDeque",
  { extends: [BlockingQueue, Deque] },
);
