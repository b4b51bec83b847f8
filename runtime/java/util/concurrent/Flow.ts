import {
  defineClass,
  defineInterface,
  JavaInterface,
  javaInterface,
  type InterfaceValue,
} from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { int, long } from "../../../core/primitives.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Throwable } from "../../lang/Throwable.ts";

export class Flow extends JavaObject {
  static defaultBufferSize(): int {
    return 256;
  }
}
defineClass(Flow, "java.util.concurrent.Flow");

export interface FlowSubscription extends JavaObject {
  request(count: long): void;
  cancel(): void;
}
export const FlowSubscription: InterfaceValue<FlowSubscription> = javaInterface(
  "java.util.concurrent.Flow$Subscription",
);

export interface FlowSubscriber<T> extends JavaObject {
  onSubscribe(subscription: FlowSubscription): void;
  onNext(item: T): void;
  onError(failure: Throwable): void;
  onComplete(): void;
}
export const FlowSubscriber: InterfaceValue<FlowSubscriber<unknown>> = javaInterface(
  "java.util.concurrent.Flow$Subscriber",
);

export interface FlowPublisher<T> extends JavaObject {
  subscribe(subscriber: FlowSubscriber<T>): void;
}
export abstract class FlowPublisher<T> extends JavaInterface {
  static lambda<T>(subscribe: FlowPublisher<T> | ((subscriber: FlowSubscriber<T>) => void)): FlowPublisher<T> {
    return typeof subscribe === "function"
      ? lambda<FlowPublisher<T>>(FlowPublisher, "subscribe", subscribe)
      : subscribe;
  }
}
defineInterface(FlowPublisher, "java.util.concurrent.Flow$Publisher");

export interface FlowProcessor<T, R> extends FlowSubscriber<T>, FlowPublisher<R> {}
export const FlowProcessor: InterfaceValue<FlowProcessor<unknown, unknown>> = javaInterface(
  "java.util.concurrent.Flow$Processor",
  { extends: [FlowSubscriber, FlowPublisher] },
);
