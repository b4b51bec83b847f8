import { defineClass } from "../../core/define.ts";
import { holdsMonitor } from "../../core/monitors.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { blocking } from "../../threads/in-place.ts";
import { giveWay, spin } from "../../threads/scheduler.ts";
import { sleepFor, timeoutMillis } from "../../threads/sleep.ts";
import { current, type Steps } from "../../threads/strand.ts";
import { ClassLoader } from "./ClassLoader.ts";
import { Exception } from "./Exception.ts";
import { JavaObject } from "./Object.ts";
import { Runnable } from "./Runnable.ts";
import type { StackTraceElement } from "./StackTraceElement.ts";
import { Throwable } from "./Throwable.ts";

/** The number that JDK 25 gives its main thread. */
const MAIN_THREAD_ID = 3n;

/** The one thread there is. No other can be made. */
export class Thread extends JavaObject implements Runnable {
  static readonly MIN_PRIORITY: int = 1;
  static readonly NORM_PRIORITY: int = 5;
  static readonly MAX_PRIORITY: int = 10;
  private static readonly $main: Thread = new Thread();

  private $name: string = "main";
  private $loader: ClassLoader | null | undefined;

  /** @hidden */
  protected constructor() {
    super();
  }

  static currentThread(): Thread {
    return Thread.$main;
  }

  static holdsLock(lock: unknown): boolean {
    return holdsMonitor(lock);
  }

  static sleep(millis: long, nanos: int = 0): void {
    blocking(Thread.sleep$(millis, nanos));
  }

  static sleep$(millis: long, nanos: int = 0): Steps<void> {
    return sleepFor(timeoutMillis(millis, nanos));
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

  static dumpStack(): void {
    new Exception("Stack trace").printStackTrace();
  }

  run(): void {}

  getName(): string {
    return this.$name;
  }

  setName(name: string): void {
    this.$name = nonNull(name);
  }

  getContextClassLoader(): ClassLoader | null {
    return this.$loader === undefined ? ClassLoader.getSystemClassLoader() : this.$loader;
  }

  setContextClassLoader(loader: ClassLoader | null): void {
    this.$loader = loader;
  }

  threadId(): long {
    return MAIN_THREAD_ID;
  }

  getId(): long {
    return this.threadId();
  }

  override toString(): string {
    return `Thread[#${this.threadId()},${this.getName()},${this.getPriority()},main]`;
  }

  getPriority(): int {
    return Thread.NORM_PRIORITY;
  }

  isAlive(): boolean {
    return true;
  }

  isDaemon(): boolean {
    return false;
  }

  isVirtual(): boolean {
    return false;
  }

  interrupt(): void {
    current.strand.isInterrupted = true;
  }

  isInterrupted(): boolean {
    return current.strand.isInterrupted;
  }

  getStackTrace(): StackTraceElement[] {
    return new Throwable().getStackTrace();
  }
}
defineClass(Thread, "java.lang.Thread", { implements: [Runnable] });
