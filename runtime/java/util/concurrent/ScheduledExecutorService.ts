import { javaInterface, type InterfaceValue } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import type { CallableLike } from "./Callable.ts";
import { ExecutorService } from "./ExecutorService.ts";
import type { ScheduledFuture } from "./ScheduledFuture.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export interface ScheduledExecutorService extends ExecutorService {
  schedule_Runnable_long_TimeUnit(task: RunnableLike, delay: long, unit: TimeUnit): ScheduledFuture<unknown>;
  schedule_Callable_long_TimeUnit<V>(task: CallableLike<V>, delay: long, unit: TimeUnit): ScheduledFuture<V>;
  scheduleAtFixedRate(task: RunnableLike, initialDelay: long, period: long, unit: TimeUnit): ScheduledFuture<unknown>;
  scheduleWithFixedDelay(task: RunnableLike, initialDelay: long, delay: long, unit: TimeUnit): ScheduledFuture<unknown>;
}
export const ScheduledExecutorService: InterfaceValue<ScheduledExecutorService> = javaInterface(
  "java.util.concurrent.ScheduledExecutorService",
  { extends: [ExecutorService] },
);
