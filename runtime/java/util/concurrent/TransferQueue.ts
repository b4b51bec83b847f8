import { javaInterface, type InterfaceValue } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { BlockingQueue } from "./BlockingQueue.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export interface TransferQueue<E> extends BlockingQueue<E> {
  transfer(element: E): void;
  transfer$(element: E): Steps<void>;
  tryTransfer(element: E): boolean;
  tryTransfer_Object_long_TimeUnit(element: E, timeout: long, unit: TimeUnit): boolean;
  tryTransfer_Object_long_TimeUnit$(element: E, timeout: long, unit: TimeUnit): Steps<boolean>;
  hasWaitingConsumer(): boolean;
  getWaitingConsumerCount(): int;
}
export const TransferQueue: InterfaceValue<TransferQueue<unknown>> = javaInterface(
  "java.util.concurrent.TransferQueue",
  { extends: [BlockingQueue] },
);
