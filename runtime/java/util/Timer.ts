import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { deadlineAfter, hasPassed } from "../../threads/clock.ts";
import { ofProgram, type Deadline, type Steps } from "../../threads/strand.ts";
import { invoke, suspending } from "../../threads/twins.ts";
import { WaitQueue } from "../../threads/wait-queue.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { Thread } from "../lang/Thread.ts";
import type { JavaDate } from "./Date.ts";
import { PriorityQueue } from "./PriorityQueue.ts";
import type { TimerTask } from "./TimerTask.ts";

interface Period {
  readonly millis: long;
  /** Whether it counts from when a run was due, rather than from when it began. */
  readonly isFixedRate: boolean;
}

interface Appointment {
  readonly task: TimerTask;
  readonly due: Deadline;
  /** The same moment by the calendar. */
  readonly time: long;
  readonly period: Period | undefined;
  readonly order: number;
}

const timerCount = (): { timers: int } => ({ timers: 0 });
const now = (): long => BigInt(Date.now());

export class Timer extends JavaObject {
  private readonly $appointments: PriorityQueue<Appointment> = new PriorityQueue((a: Appointment, b: Appointment) =>
    Math.sign(a.due.virtual - b.due.virtual || a.order - b.order),
  );
  private readonly $changes: WaitQueue = new WaitQueue({
    describe: () => "for a task, as its Timer was not cancelled",
  });
  private $appointmentsMade: number = 0;
  private $isCancelled: boolean = false;

  constructor(isDaemon?: boolean);
  constructor(name: string, isDaemon?: boolean);
  constructor(name: string | boolean = false, isDaemon?: boolean) {
    super();
    if (typeof name === "boolean") [name, isDaemon] = [`Timer-${ofProgram(timerCount).timers++}`, name];
    const thread = new Thread(
      suspending(() => this.$work()),
      name,
    );
    if (isDaemon !== undefined) thread.setDaemon(isDaemon);
    thread.start();
  }

  schedule_TimerTask_long(task: TimerTask, delay: long): void {
    this.$schedule(task, timeAfter(delay));
  }

  schedule_TimerTask_Date(task: TimerTask, time: JavaDate): void {
    this.$schedule(task, timeAt(time));
  }

  schedule_TimerTask_long_long(task: TimerTask, delay: long, period: long): void {
    this.$schedule(task, timeAfter(delay), { millis: period, isFixedRate: false });
  }

  schedule_TimerTask_Date_long(task: TimerTask, firstTime: JavaDate, period: long): void {
    this.$schedule(task, timeAt(firstTime), { millis: period, isFixedRate: false });
  }

  scheduleAtFixedRate_TimerTask_long_long(task: TimerTask, delay: long, period: long): void {
    this.$schedule(task, timeAfter(delay), { millis: period, isFixedRate: true });
  }

  scheduleAtFixedRate_TimerTask_Date_long(task: TimerTask, firstTime: JavaDate, period: long): void {
    this.$schedule(task, timeAt(firstTime), { millis: period, isFixedRate: true });
  }

  cancel(): void {
    this.$close();
  }

  purge(): int {
    const size = this.$appointments.size();
    this.$appointments.removeIf(({ task }) => task.$state === "cancelled");
    return size - this.$appointments.size();
  }

  private $schedule(task: TimerTask, { due, time }: Moment, period?: Period): void {
    if (period && period.millis <= 0n) throw new IllegalArgumentException("Non-positive period.");
    if (BigInt.asIntN(64, time) < 0n) throw new IllegalArgumentException("Illegal execution time.");
    if (this.$isCancelled) throw new IllegalStateException("Timer already cancelled.");
    if (task.$state !== "new") throw new IllegalStateException("Task already scheduled or cancelled");
    task.$state = "scheduled";
    task.$scheduledTime = time - (period?.millis ?? 0n);
    this.$appointments.add({ task, due, time, period, order: this.$appointmentsMade++ });
    this.$changes.signal();
  }

  private $close(): void {
    this.$isCancelled = true;
    this.$appointments.clear();
    this.$changes.signal();
  }

  /** A task that throws ends the thread, and with it the timer. */
  private *$work(): Steps<void> {
    try {
      while (!this.$isCancelled) {
        const next = this.$appointments.peek();
        if (next?.task.$state === "cancelled") this.$appointments.poll();
        else if (next && hasPassed(next.due)) yield* this.$keep(this.$appointments.poll()!);
        else if ((yield* this.$changes.wait(true, next?.due)) === "interrupted") Thread.interrupted();
      }
    } finally {
      this.$close();
    }
  }

  private *$keep({ task, due, time, period }: Appointment): Steps<void> {
    task.$scheduledTime = period && !period.isFixedRate ? now() : time;
    if (period) {
      const nextDue = deadlineAfter(Number(period.millis), period.isFixedRate ? due : undefined);
      const nextTime = task.$scheduledTime + period.millis;
      this.$appointments.add({ task, due: nextDue, time: nextTime, period, order: this.$appointmentsMade++ });
    } else {
      task.$state = "executed";
    }
    yield* invoke(task, "run");
  }
}
defineClass(Timer, "java.util.Timer");

type Moment = Pick<Appointment, "due" | "time">;

function timeAfter(delay: long): Moment {
  if (delay < 0n) throw new IllegalArgumentException("Negative delay.");
  return { due: deadlineAfter(Number(delay)), time: now() + delay };
}

function timeAt(date: JavaDate): Moment {
  const time = date.getTime();
  return { due: deadlineAfter(Number(time - now())), time };
}
