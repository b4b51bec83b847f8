import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { enumValueOf } from "../../core/enums.ts";
import { Enum } from "./Enum.ts";

export class ThreadState extends Enum<ThreadState> {
  static readonly NEW: ThreadState = new ThreadState("NEW", 0);
  static readonly RUNNABLE: ThreadState = new ThreadState("RUNNABLE", 1);
  static readonly BLOCKED: ThreadState = new ThreadState("BLOCKED", 2);
  static readonly WAITING: ThreadState = new ThreadState("WAITING", 3);
  static readonly TIMED_WAITING: ThreadState = new ThreadState("TIMED_WAITING", 4);
  static readonly TERMINATED: ThreadState = new ThreadState("TERMINATED", 5);

  static values(): ThreadState[] {
    const { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED } = ThreadState;
    return arrayOf<ThreadState>(ThreadState, [NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED]);
  }

  static override valueOf(name: string): ThreadState {
    return enumValueOf(ThreadState, name);
  }
}
defineClass(ThreadState, "java.lang.Thread$State");
