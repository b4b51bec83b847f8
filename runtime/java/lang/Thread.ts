import { arrayOf } from "../../core/arrays.ts";
import { caught } from "../../core/caught.ts";
import { defineClass } from "../../core/define.ts";
import { exitMonitor, holdsMonitor, sharedMonitors } from "../../core/monitors.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { deadlineAfter, hasPassed, realNow } from "../../threads/clock.ts";
import { connect, startThread } from "../../threads/event-loop.ts";
import { blocking } from "../../threads/in-place.ts";
import { enterMonitor$, waitOn } from "../../threads/monitor-waits.ts";
import { shutdown } from "../../threads/program-end.ts";
import { giveWay, interrupt, liveStrands, spin, traceOf } from "../../threads/scheduler.ts";
import { sleepFor, timeoutMillis } from "../../threads/sleep.ts";
import { current, mainStrand, ofProgram, Strand, type Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { printHandlerFailure } from "../../threads/uncaught.ts";
import { WaitQueue } from "../../threads/wait-queue.ts";
import type { Duration } from "../time/Duration.ts";
import { HashMap } from "../util/HashMap.ts";
import type { JavaMap } from "../util/Map.ts";
import { ClassLoader } from "./ClassLoader.ts";
import { CloneNotSupportedException } from "./CloneNotSupportedException.ts";
import { Exception } from "./Exception.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { IllegalStateException } from "./IllegalStateException.ts";
import { IllegalThreadStateException } from "./IllegalThreadStateException.ts";
import type { InheritableThreadLocal } from "./InheritableThreadLocal.ts";
import { NullPointerException } from "./NullPointerException.ts";
import { JavaObject } from "./Object.ts";
import { Runnable, type RunnableLike } from "./Runnable.ts";
import { StackTraceElement } from "./StackTraceElement.ts";
import {
  PlatformBuilder,
  VirtualBuilder,
  type ThreadBuilderOfPlatform,
  type ThreadBuilderOfVirtual,
} from "./ThreadBuilder.ts";
import { standardGroups, ThreadGroup } from "./ThreadGroup.ts";
import { ThreadState } from "./ThreadState.ts";
import {
  ThreadUncaughtExceptionHandler,
  type ThreadUncaughtExceptionHandlerLike,
} from "./ThreadUncaughtExceptionHandler.ts";
import { Throwable } from "./Throwable.ts";
import { UnsupportedOperationException } from "./UnsupportedOperationException.ts";

type Argument = ThreadGroup | RunnableLike | string | long | boolean | null;

interface Shared {
  unnamedThreads: int;
  defaultHandler: ThreadUncaughtExceptionHandler | null;
}

const shared = (): Shared => ({ unnamedThreads: 0, defaultHandler: null });

/** The strand for which the constructor is making the object, where the host and not Java started it. */
let adopted: Strand | undefined;

export class Thread extends JavaObject implements Runnable {
  static readonly MIN_PRIORITY: int = 1;
  static readonly NORM_PRIORITY: int = 5;
  static readonly MAX_PRIORITY: int = 10;

  readonly $strand: Strand;
  private readonly $task: Runnable | null;
  private readonly $group: ThreadGroup;
  private $priority: int;
  private $loader: ClassLoader | null | undefined;
  private $handler: ThreadUncaughtExceptionHandler | null = null;
  private $joinQueue: WaitQueue | undefined = undefined;
  private $watching: Set<WaitQueue> | undefined = undefined;
  private $hasEnded: boolean = false;

  constructor(taskOrName?: RunnableLike | string | null);
  constructor(task: RunnableLike | null, name: string);
  constructor(group: ThreadGroup | null, taskOrName: RunnableLike | string | null);
  constructor(
    group: ThreadGroup | null,
    task: RunnableLike | null,
    name: string,
    stackSize?: long,
    inheritsThreadLocals?: boolean,
  );
  constructor(...args: (Argument | undefined)[]) {
    super();
    const [group, task, name] = sortArguments(args);
    if (name === null) throw new NullPointerException("'name' is null");
    const parent = adopted ? undefined : Thread.currentThread();
    this.$strand = adopted ?? new Strand(name ?? Thread.$nextName());
    this.$strand.thread = this;
    this.$task = task === null ? null : Runnable.lambda(task);
    this.$group = group ?? (parent ? parent.$group : standardGroups().main);
    this.$priority = Math.min(parent ? parent.$priority : Thread.NORM_PRIORITY, this.$group.getMaxPriority());
    if (!parent) return;
    this.$strand.isDaemon = parent.$strand.isDaemon;
    if (args[4] === false) return;
    this.$loader = parent.$loader;
    inheritLocals(parent.$strand, this.$strand);
  }

  static currentThread(): Thread {
    return Thread.$of(current.strand);
  }

  static ofPlatform(): ThreadBuilderOfPlatform {
    return new PlatformBuilder();
  }

  static ofVirtual(): ThreadBuilderOfVirtual {
    return new VirtualBuilder();
  }

  static startVirtualThread(task: RunnableLike): Thread {
    return Thread.ofVirtual().start(task);
  }

  static $of(strand: Strand): Thread {
    if (strand.thread) return strand.thread as Thread;
    connect();
    adopted = strand;
    const thread = new Thread();
    adopted = undefined;
    return thread;
  }

  static $nextName(): string {
    return `Thread-${ofProgram(shared).unnamedThreads++}`;
  }

  static $platformThreads(): Thread[] {
    const threads = [...new Set([mainStrand, ...liveStrands])].map(Thread.$of);
    return threads.filter((thread) => thread.isAlive() && !thread.isVirtual());
  }

  static holdsLock(lock: unknown): boolean {
    return holdsMonitor(lock);
  }

  static sleep(time: long | Duration, nanos: int = 0): void {
    blocking(Thread.sleep$(time, nanos));
  }

  static *sleep$(time: long | Duration, nanos: int = 0): Steps<void> {
    const millis = typeof time === "bigint" ? timeoutMillis(time, nanos) : millisOf(time);
    if (millis >= 0) yield* sleepFor(millis);
  }

  static yield(): void {
    blocking(giveWay());
  }

  static yield$(): Steps<void> {
    return giveWay();
  }

  static onSpinWait(): void {
    blocking(spin());
  }

  static onSpinWait$(): Steps<void> {
    return spin();
  }

  static interrupted(): boolean {
    const { isInterrupted } = current.strand;
    current.strand.isInterrupted = false;
    return isInterrupted;
  }

  static activeCount(): int {
    return Thread.currentThread().$group.activeCount();
  }

  static enumerate(list: (Thread | null)[]): int {
    return Thread.currentThread().$group.enumerate_ThreadArray(list);
  }

  static dumpStack(): void {
    new Exception("Stack trace").printStackTrace();
  }

  static getAllStackTraces(): JavaMap<Thread, StackTraceElement[]> {
    const traces = new HashMap<Thread, StackTraceElement[]>();
    for (const thread of Thread.$platformThreads()) traces.put(thread, thread.getStackTrace());
    return traces;
  }

  static getDefaultUncaughtExceptionHandler(): ThreadUncaughtExceptionHandler | null {
    return ofProgram(shared).defaultHandler;
  }

  static setDefaultUncaughtExceptionHandler(handler: ThreadUncaughtExceptionHandlerLike | null): void {
    ofProgram(shared).defaultHandler = handler && ThreadUncaughtExceptionHandler.lambda(handler);
    // The end of the program asks the main thread's object for a handler, if there is such an object.
    Thread.$of(mainStrand);
  }

  start(): void {
    if (this.$strand.state !== "new")
      throw new IllegalThreadStateException(this.isVirtual() ? "Already started" : null);
    startThread(this.$strand, this.$live());
  }

  run(): void {
    this.$task?.run();
  }

  *run$(): Steps<void> {
    if (this.$task) yield* invoke(this.$task, "run");
  }

  join(millis: long = 0n, nanos: int = 0): void {
    blocking(this.join$(millis, nanos));
  }

  join$(millis: long = 0n, nanos: int = 0): Steps<void> {
    return this.$awaitEnd(timeoutMillis(millis, nanos));
  }

  join_Duration(duration: Duration): boolean {
    return blocking(this.join_Duration$(duration));
  }

  *join_Duration$(duration: Duration): Steps<boolean> {
    const millis = millisOf(duration);
    if (this.$strand.state === "new") throw new IllegalThreadStateException("Thread not started");
    if (millis > 0) yield* this.$awaitEnd(millis);
    return !this.isAlive();
  }

  interrupt(): void {
    interrupt(this.$strand);
  }

  isInterrupted(): boolean {
    return this.$strand.isInterrupted;
  }

  isAlive(): boolean {
    const { state } = this.$strand;
    return !this.$hasEnded && state !== "new" && (state !== "ended" || this.$strand === mainStrand);
  }

  getState(): ThreadState {
    const { state, blocker, deadline } = this.$strand;
    if (!this.isAlive()) return state === "new" ? ThreadState.NEW : ThreadState.TERMINATED;
    if (state !== "parked") return ThreadState.RUNNABLE;
    if (blocker?.isMonitor) return ThreadState.BLOCKED;
    return deadline ? ThreadState.TIMED_WAITING : ThreadState.WAITING;
  }

  getName(): string {
    return this.$strand.name;
  }

  setName(name: string): void {
    if (name === null) throw new NullPointerException("name cannot be null");
    this.$strand.name = name;
  }

  getPriority(): int {
    return this.isVirtual() ? Thread.NORM_PRIORITY : this.$priority;
  }

  /** The scheduler takes no notice of it, as a JVM need not. */
  setPriority(priority: int): void {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) throw new IllegalArgumentException();
    if (!this.isVirtual() && !this.$hasEnded) this.$priority = Math.min(priority, this.$group.getMaxPriority());
  }

  isDaemon(): boolean {
    return this.$strand.isDaemon;
  }

  setDaemon(isDaemon: boolean): void {
    if (this.isVirtual() && !isDaemon) throw new IllegalArgumentException("'false' not legal for virtual threads");
    if (this.isAlive()) throw new IllegalThreadStateException();
    this.$strand.isDaemon = isDaemon;
  }

  isVirtual(): boolean {
    return false;
  }

  getThreadGroup(): ThreadGroup | null {
    return this.$hasEnded ? null : this.$group;
  }

  getContextClassLoader(): ClassLoader | null {
    return this.$loader === undefined ? ClassLoader.getSystemClassLoader() : this.$loader;
  }

  setContextClassLoader(loader: ClassLoader | null): void {
    this.$loader = loader;
  }

  getUncaughtExceptionHandler(): ThreadUncaughtExceptionHandler | null {
    return this.$hasEnded ? null : (this.$handler ?? this.$group);
  }

  setUncaughtExceptionHandler(handler: ThreadUncaughtExceptionHandlerLike | null): void {
    this.$handler = handler && ThreadUncaughtExceptionHandler.lambda(handler);
  }

  threadId(): long {
    return BigInt(this.$strand.id);
  }

  getId(): long {
    return this.threadId();
  }

  getStackTrace(): StackTraceElement[] {
    const carrier = new Throwable();
    if (this.$strand === current.strand) return carrier.getStackTrace();
    carrier.$trace = traceOf(this.$strand) ?? [];
    return arrayOf(StackTraceElement, carrier.getStackTrace());
  }

  /** Does nothing, as in the JDK. */
  checkAccess(): void {}

  stop(): void {
    throw new UnsupportedOperationException();
  }

  clone(): unknown {
    throw new CloneNotSupportedException();
  }

  override toString(): string {
    return `Thread[#${this.threadId()},${this.getName()},${this.getPriority()},${this.getThreadGroup()?.getName() ?? ""}]`;
  }

  *$handleUncaught(failure: Throwable): Steps<void> {
    try {
      yield* invoke(nonNull(this.getUncaughtExceptionHandler()), "uncaughtException", this, failure);
    } catch (thrown) {
      printHandlerFailure(this.getName(), thrown);
    }
  }

  /** A thread that ends notifies all who wait on its object. */
  *$end(): Steps<void> {
    const monitor = yield* enterMonitor$(this);
    this.$hasEnded = true;
    this.$strand.locals = this.$strand.inheritableLocals = undefined;
    sharedMonitors.get(this)?.notify(true);
    this.$joinQueue?.signalAll();
    this.$watching?.forEach((queue) => queue.signalAll());
    exitMonitor(monitor);
  }

  $joiners(): WaitQueue {
    return (this.$joinQueue ??= new WaitQueue({ describe: () => `for "${this.getName()}" to end` }));
  }

  /** Further queues that its end signals. */
  $watchers(): Set<WaitQueue> {
    return (this.$watching ??= new Set());
  }

  $addAsShutdownHook(): void {
    const hooks = shutdownHooks();
    if (this.isAlive()) throw new IllegalArgumentException("Hook already running");
    if (hooks.has(this)) throw new IllegalArgumentException("Hook previously registered");
    hooks.add(this);
  }

  $removeAsShutdownHook(): boolean {
    return shutdownHooks().delete(this);
  }

  protected $body(): Steps<void> {
    return invoke(this as Runnable, "run");
  }

  /** Stack traces end at this name. */
  private *$live(): Steps<void> {
    try {
      yield* this.$body();
    } catch (thrown) {
      const failure = caught(thrown);
      if (!(failure instanceof Throwable)) throw failure;
      yield* this.$handleUncaught(failure);
    }
    yield* this.$end();
  }

  /** Zero is for ever. */
  private *$awaitEnd(millis: number): Steps<void> {
    const deadline = millis === 0 ? undefined : deadlineAfter(millis);
    // `join` gives up the thread's monitor, as `wait` does.
    while (holdsMonitor(this) && this.isAlive() && !(deadline && hasPassed(deadline))) {
      yield* waitOn(this, deadline ? BigInt(Math.max(1, Math.ceil(deadline.real - realNow()))) : 0n, 0);
    }
    if (!this.isAlive()) return;
    yield* this.$joiners().until(() => !this.isAlive(), deadline);
  }
}
defineClass(Thread, "java.lang.Thread", { implements: [Runnable] });

/** The name is undefined where the constructor takes none. */
function sortArguments(
  args: readonly (Argument | undefined)[],
): [group: ThreadGroup | null, task: RunnableLike | null, name: string | null | undefined] {
  const [first = null, second, third] = args;
  if (second === undefined)
    return typeof first === "string" ? [null, null, first] : [null, first as RunnableLike, undefined];
  if (third === undefined && first !== null && !(first instanceof ThreadGroup)) {
    return [null, first as RunnableLike, second as string];
  }
  const group = first as ThreadGroup | null;
  return typeof second === "string" ? [group, null, second] : [group, second as RunnableLike, third as string];
}

function shutdownHooks(): Set<Thread> {
  if (shutdown().status !== undefined) throw new IllegalStateException("Shutdown in progress");
  return shutdown().hooks;
}

function inheritLocals(parent: Strand, child: Strand): void {
  for (const [variable, value] of parent.inheritableLocals ?? []) {
    (child.inheritableLocals ??= new Map()).set(
      variable,
      (variable as InheritableThreadLocal<unknown>).childValue(value),
    );
  }
}

const millisOf = (duration: Duration): number => Number(duration.getSeconds()) * 1000 + duration.getNano() / 1e6;
