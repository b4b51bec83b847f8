import { javaInterface, type InterfaceValue } from "../../../core/define.ts";
import { Delayed } from "./Delayed.ts";
import { Future } from "./Future.ts";

export interface ScheduledFuture<V> extends Delayed, Future<V> {}
export const ScheduledFuture: InterfaceValue<ScheduledFuture<unknown>> = javaInterface(
  "java.util.concurrent.ScheduledFuture",
  { extends: [Delayed, Future] },
);
