import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { blocking } from "../../threads/in-place.ts";
import { ofProgram, type Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { printUncaught } from "../../threads/uncaught.ts";
import { JavaObject } from "./Object.ts";
import { System } from "./System.ts";
import { Thread } from "./Thread.ts";
import { ThreadUncaughtExceptionHandler } from "./ThreadUncaughtExceptionHandler.ts";
import type { Throwable } from "./Throwable.ts";

let isMakingRoot = false;

function makeStandardGroups(): { main: ThreadGroup; virtual: ThreadGroup } {
  isMakingRoot = true;
  const system = new ThreadGroup("system");
  isMakingRoot = false;
  return { main: new ThreadGroup(system, "main"), virtual: new ThreadGroup(system, "VirtualThreads") };
}

export const standardGroups = (): { main: ThreadGroup; virtual: ThreadGroup } => ofProgram(makeStandardGroups);

export class ThreadGroup extends JavaObject implements ThreadUncaughtExceptionHandler {
  private readonly $parent: ThreadGroup | null;
  private readonly $name: string | null;
  private readonly $children: ThreadGroup[] = [];
  private $maxPriority: int;
  private $isDaemon: boolean;

  constructor(name: string | null);
  constructor(parent: ThreadGroup | null, name: string | null);
  constructor(first: ThreadGroup | string | null, name?: string | null) {
    super();
    if (isMakingRoot) this.$parent = null;
    else this.$parent = nonNull(name === undefined ? Thread.currentThread().getThreadGroup() : (first as ThreadGroup));
    this.$name = name === undefined ? (first as string | null) : name;
    this.$maxPriority = this.$parent?.$maxPriority ?? Thread.MAX_PRIORITY;
    this.$isDaemon = this.$parent?.$isDaemon ?? false;
    this.$parent?.$children.push(this);
  }

  getName(): string {
    return this.$name as string;
  }

  getParent(): ThreadGroup | null {
    return this.$parent;
  }

  getMaxPriority(): int {
    return this.$maxPriority;
  }

  setMaxPriority(priority: int): void {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY || this === standardGroups().virtual) return;
    this.$maxPriority = Math.min(priority, this.$parent?.$maxPriority ?? priority);
    for (const child of this.$children) child.setMaxPriority(priority);
  }

  isDaemon(): boolean {
    return this.$isDaemon;
  }

  setDaemon(isDaemon: boolean): void {
    this.$isDaemon = isDaemon;
  }

  isDestroyed(): boolean {
    return false;
  }

  /** Does nothing, as in the JDK. */
  destroy(): void {}

  /** Does nothing, as in the JDK. */
  checkAccess(): void {}

  parentOf(group: ThreadGroup | null): boolean {
    return group !== null && (group === this || this.parentOf(group.$parent));
  }

  activeCount(): int {
    return this.$threads(true).length;
  }

  activeGroupCount(): int {
    return this.$groups(true).length;
  }

  enumerate_ThreadArray(list: (Thread | null)[]): int {
    return this.enumerate_ThreadArray_boolean(list, true);
  }

  enumerate_ThreadArray_boolean(list: (Thread | null)[], recurses: boolean): int {
    return fill(list, this.$threads(recurses));
  }

  enumerate_ThreadGroupArray(list: (ThreadGroup | null)[]): int {
    return this.enumerate_ThreadGroupArray_boolean(list, true);
  }

  enumerate_ThreadGroupArray_boolean(list: (ThreadGroup | null)[], recurses: boolean): int {
    return fill(list, this.$groups(recurses));
  }

  interrupt(): void {
    for (const thread of this.$threads(true)) thread.interrupt();
  }

  list(): void {
    this.$list("");
  }

  uncaughtException(thread: Thread, failure: Throwable): void {
    blocking(this.$passOn(thread, failure));
  }

  uncaughtException$(thread: Thread, failure: Throwable): Steps<void> {
    return this.$passOn(thread, failure);
  }

  override toString(): string {
    return `${this.getClass().getName()}[name=${this.$name},maxpri=${this.$maxPriority}]`;
  }

  private *$passOn(thread: Thread, failure: Throwable): Steps<void> {
    const next: ThreadUncaughtExceptionHandler | null = this.$parent ?? Thread.getDefaultUncaughtExceptionHandler();
    if (next) yield* invoke(next, "uncaughtException", thread, failure);
    else printUncaught(thread.getName(), failure);
  }

  private $threads(recurses: boolean): Thread[] {
    return Thread.$platformThreads().filter((thread) =>
      recurses ? this.parentOf(thread.getThreadGroup()) : thread.getThreadGroup() === this,
    );
  }

  private $groups(recurses: boolean): ThreadGroup[] {
    return [...this.$children, ...(recurses ? this.$children.flatMap((child) => child.$groups(true)) : [])];
  }

  private $list(indent: string): void {
    System.out.println(indent + this.toString());
    for (const thread of this.$threads(false)) System.out.println(`${indent}    ${thread.toString()}`);
    for (const child of this.$children) child.$list(`${indent}    `);
  }
}
defineClass(ThreadGroup, "java.lang.ThreadGroup", { implements: [ThreadUncaughtExceptionHandler] });

function fill<T>(list: (T | null)[], found: readonly T[]): int {
  const count = Math.min(list.length, found.length);
  for (let i = 0; i < count; i++) list[i] = found[i];
  return count;
}
