// What the scheduler knows of a thread. Code that never waits needs only this file of the folder.
import type { Throwable } from "../java/lang/Throwable.ts";

/** A computation that can give way to other threads. `yield*` runs it, and gives its result. */
export type Steps<T> = Generator<void, T, void>;

/** What a parked thread waits for. */
export interface Blocker {
  /** Lets the innermost thread that waits in place go before one that lies beneath it, if that can be done. */
  overtake?(strand: Strand): void;
  /** Whether it waits to enter a monitor, which Java calls `BLOCKED`. */
  readonly isMonitor?: boolean;
  /** Whether it waits only for time to pass. */
  readonly isSleep?: boolean;
  /** Ends the sentence "The thread waits ...": `for an element of a LinkedBlockingQueue`. */
  describe(): string;
  /** The one thread that can end the wait, where there is such a thread. */
  holder?(): Strand | undefined;
}

/** A moment by both clocks, in milliseconds; see clock.ts. */
export interface Deadline {
  readonly virtual: number;
  readonly real: number;
}

/** A static initializer that is running. */
export interface Initialization {
  readonly className: string;
  readonly outer: Initialization | undefined;
  /** Has each use of the class call `onUse`, and returns what undoes that. */
  seal(onUse: () => never): () => void;
}

/** JDK 25 numbers its main thread 3, and starts some twenty of its own. */
const MAIN_ID = 3;
let nextId = 25;

export class Strand {
  name: string;
  readonly id: number;
  isDaemon = false;
  isInterrupted = false;
  hasRun = false;
  state: "new" | "ready" | "running" | "parked" | "ended" = "new";
  /** The `java.lang.Thread`, once there is one. */
  thread: object | undefined = undefined;
  /** The values of its `ThreadLocal`s. */
  locals: WeakMap<object, unknown> | undefined = undefined;
  inheritableLocals: Map<object, unknown> | undefined = undefined;
  /** The monitors that it has entered, innermost last. `synchronized` nests, so it leaves them in reverse. */
  readonly heldLocks: unknown[] = [];
  /** The one of those that it has given up to `wait`. */
  releasedLock: unknown = undefined;
  /** Absent for the thread that runs the host's own calls. */
  steps: Steps<void> | undefined = undefined;
  blocker: Blocker | undefined = undefined;
  deadline: Deadline | undefined = undefined;
  /** Made where it waits in place, while it does. Its frames are then on the stack, so no one else can resume it. */
  inPlaceSite: Error | undefined = undefined;
  /** Made where a fragment's top level awaits it, since an `await` is on no stack. */
  awaitedAt: Error | undefined = undefined;
  initialization: Initialization | undefined = undefined;
  /** Its place in the heap of timers, or -1. */
  timerIndex = -1;
  timerOrder = 0;
  nextReady: Strand | undefined = undefined;

  constructor(name: string, id: number = nextId++) {
    this.name = name;
    this.id = id;
  }
}

export const mainStrand: Strand = /* @__PURE__ */ running("main", MAIN_ID);

export function running(name: string, id?: number): Strand {
  const strand = new Strand(name, id);
  strand.state = "running";
  return strand;
}

export const current: { strand: Strand } = { strand: mainStrand };

export interface ProgramEnd {
  /** If `result` is a promised call, `afterMain` is to follow it directly: a wait in place can keep the host from it. */
  markAsMain(result: unknown): void;
  /** Runs threads until the main one has ended its promised call, if it is in one, and throws what that threw. */
  awaitMainInPlace(): void;
  /** Has the main thread handle what `main` threw, and wait for the other threads and the shutdown hooks. */
  afterMain(failure: Throwable | undefined): Promise<void>;
  /** Runs the shutdown hooks for an exit, and returns the status to exit with. */
  shutDown(status: number): number;
  /** Drops the threads that are left. */
  halt(): void;
}

/** Set by the first use of threads, so that other programs need no scheduler. */
export const threading: { programEnd?: ProgramEnd; blocking?: <T>(steps: Steps<T>) => T } = {};

/** What a JVM has once, such as the number of the next thread. The end of a program empties it. */
export const programState: Map<() => unknown, unknown> = new Map();

/** The program's one result of `create`, which must be the same function each time. */
export function ofProgram<T>(create: () => T): T {
  if (!programState.has(create)) programState.set(create, create());
  return programState.get(create) as T;
}
