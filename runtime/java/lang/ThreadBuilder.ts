import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { ThreadFactory } from "../util/concurrent/ThreadFactory.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { JavaObject } from "./Object.ts";
import type { RunnableLike } from "./Runnable.ts";
import { Thread } from "./Thread.ts";
import type { ThreadGroup } from "./ThreadGroup.ts";
import type { ThreadUncaughtExceptionHandlerLike } from "./ThreadUncaughtExceptionHandler.ts";
import { VirtualThread } from "./virtual-thread.ts";

export interface ThreadBuilder extends JavaObject {
  name(name: string): this;
  name_String_long(prefix: string, start: long): this;
  inheritInheritableThreadLocals(inherits: boolean): this;
  uncaughtExceptionHandler(handler: ThreadUncaughtExceptionHandlerLike): this;
  unstarted(task: RunnableLike): Thread;
  start(task: RunnableLike): Thread;
  factory(): ThreadFactory;
}
export abstract class ThreadBuilder extends JavaInterface {}
defineInterface(ThreadBuilder, "java.lang.Thread$Builder");

export interface ThreadBuilderOfPlatform extends ThreadBuilder {
  group(group: ThreadGroup): this;
  daemon(): this;
  daemon_boolean(isDaemon: boolean): this;
  priority(priority: int): this;
  stackSize(size: long): this;
}
export abstract class ThreadBuilderOfPlatform extends JavaInterface {}
defineInterface(ThreadBuilderOfPlatform, "java.lang.Thread$Builder$OfPlatform", { extends: [ThreadBuilder] });

export interface ThreadBuilderOfVirtual extends ThreadBuilder {}
export abstract class ThreadBuilderOfVirtual extends JavaInterface {}
defineInterface(ThreadBuilderOfVirtual, "java.lang.Thread$Builder$OfVirtual", { extends: [ThreadBuilder] });

interface Settings {
  name?: string;
  /** What the next thread has after its name. */
  counter?: long;
  inherits: boolean;
  handler?: ThreadUncaughtExceptionHandlerLike;
  group?: ThreadGroup;
  isDaemon?: boolean;
  priority?: int;
}

abstract class BaseBuilder extends JavaObject implements ThreadBuilder {
  protected readonly settings: Settings = { inherits: true };

  name(name: string): this {
    return this.set({ name: nonNull(name), counter: undefined });
  }

  name_String_long(prefix: string, start: long): this {
    nonNull(prefix);
    if (start < 0n) throw new IllegalArgumentException("'start' is negative");
    return this.set({ name: prefix, counter: start });
  }

  inheritInheritableThreadLocals(inherits: boolean): this {
    return this.set({ inherits });
  }

  uncaughtExceptionHandler(handler: ThreadUncaughtExceptionHandlerLike): this {
    return this.set({ handler: nonNull(handler) });
  }

  unstarted(task: RunnableLike): Thread {
    return this.build(this.settings, task);
  }

  start(task: RunnableLike): Thread {
    const thread = this.unstarted(task);
    thread.start();
    return thread;
  }

  factory(): ThreadFactory {
    const settings = { ...this.settings };
    return ThreadFactory.lambda((task) => this.build(settings, task));
  }

  protected set(changes: Partial<Settings>): this {
    Object.assign(this.settings, changes);
    return this;
  }

  protected abstract create(settings: Settings, task: RunnableLike, name: string | undefined): Thread;

  private build(settings: Settings, task: RunnableLike): Thread {
    nonNull(task);
    const name = settings.counter === undefined ? settings.name : `${settings.name}${settings.counter++}`;
    const thread = this.create(settings, task, name);
    if (settings.handler) thread.setUncaughtExceptionHandler(settings.handler);
    return thread;
  }
}
defineClass(BaseBuilder, "java.lang.ThreadBuilders$BaseThreadBuilder");

export class PlatformBuilder extends BaseBuilder implements ThreadBuilderOfPlatform {
  group(group: ThreadGroup): this {
    return this.set({ group: nonNull(group) });
  }

  daemon(): this {
    return this.daemon_boolean(true);
  }

  daemon_boolean(isDaemon: boolean): this {
    return this.set({ isDaemon });
  }

  priority(priority: int): this {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) throw new IllegalArgumentException();
    return this.set({ priority });
  }

  /** Only a hint: all threads use the host's stack. */
  stackSize(size: long): this {
    if (size < 0n) throw new IllegalArgumentException();
    return this;
  }

  protected create(
    { group, inherits, isDaemon, priority }: Settings,
    task: RunnableLike,
    name: string | undefined,
  ): Thread {
    const thread = new Thread(group ?? null, task, name ?? Thread.$nextName(), 0n, inherits);
    if (isDaemon !== undefined) thread.setDaemon(isDaemon);
    if (priority !== undefined) thread.setPriority(priority);
    return thread;
  }
}
defineClass(PlatformBuilder, "java.lang.ThreadBuilders$PlatformThreadBuilder", {
  implements: [ThreadBuilderOfPlatform],
});

export class VirtualBuilder extends BaseBuilder implements ThreadBuilderOfVirtual {
  protected create({ inherits }: Settings, task: RunnableLike, name: string | undefined): Thread {
    return new VirtualThread(task, name ?? "", inherits);
  }
}
defineClass(VirtualBuilder, "java.lang.ThreadBuilders$VirtualThreadBuilder", { implements: [ThreadBuilderOfVirtual] });
