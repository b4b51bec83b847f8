import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { host } from "../../host/index.ts";
import { flushOutput } from "../../host/output.ts";
import { threading } from "../../threads/strand.ts";
import { JavaObject } from "./Object.ts";
import { RuntimeVersion } from "./RuntimeVersion.ts";
import type { Thread } from "./Thread.ts";

export class Runtime extends JavaObject {
  private static readonly $instance: Runtime = new Runtime();

  private constructor() {
    super();
  }

  static getRuntime(): Runtime {
    return Runtime.$instance;
  }

  /** The release whose behaviour the runtime has. */
  static version(): RuntimeVersion {
    return RuntimeVersion.parse("25");
  }

  availableProcessors(): int {
    return host.processorCount();
  }

  freeMemory(): long {
    const { total, used } = host.memory();
    return BigInt(total - used);
  }

  totalMemory(): long {
    return BigInt(host.memory().total);
  }

  maxMemory(): long {
    return BigInt(host.memory().limit);
  }

  /** Only a hint, which JavaScript has no way to pass on. */
  gc(): void {}

  runFinalization(): void {}

  exit(status: int): void {
    this.halt(threading.programEnd?.shutDown(status) ?? status);
  }

  addShutdownHook(hook: Thread): void {
    hook.$addAsShutdownHook();
  }

  removeShutdownHook(hook: Thread): boolean {
    return hook.$removeAsShutdownHook();
  }

  halt(status: int): void {
    flushOutput();
    host.exit(status);
  }
}
defineClass(Runtime, "java.lang.Runtime");
