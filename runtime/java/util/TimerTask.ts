import { defineClass } from "../../core/define.ts";
import type { long } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { Runnable } from "../lang/Runnable.ts";

export abstract class TimerTask extends JavaObject implements Runnable {
  /** A task that repeats stays `scheduled` until it is cancelled. */
  $state: "new" | "scheduled" | "executed" | "cancelled" = "new";
  $scheduledTime: long = 0n;

  abstract run(): void;

  cancel(): boolean {
    const wasScheduled = this.$state === "scheduled";
    this.$state = "cancelled";
    return wasScheduled;
  }

  scheduledExecutionTime(): long {
    return this.$scheduledTime;
  }
}
defineClass(TimerTask, "java.util.TimerTask", { implements: [Runnable] });
