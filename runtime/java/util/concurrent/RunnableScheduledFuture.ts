import { javaInterface, type InterfaceValue } from "../../../core/define.ts";
import { RunnableFuture } from "./RunnableFuture.ts";
import { ScheduledFuture } from "./ScheduledFuture.ts";

export interface RunnableScheduledFuture<V> extends RunnableFuture<V>, ScheduledFuture<V> {
  isPeriodic(): boolean;
}
export const RunnableScheduledFuture: InterfaceValue<RunnableScheduledFuture<unknown>> = javaInterface(
  "java.util.concurrent.RunnableScheduledFuture",
  { extends: [RunnableFuture, ScheduledFuture] },
);
