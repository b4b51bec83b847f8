import { defineClass } from "../../core/define.ts";
import { makeDisplayable } from "../../core/display.ts";
import { applyEarlyFields, earlyStack } from "../../core/early.ts";
import { identityHashCode } from "../../core/identity.ts";
import type { int } from "../../core/primitives.ts";
import { javaFrames, setTraceDepth, sourceFileOf } from "../../core/stack-frames.ts";
import { defineHidden, infoOf, infoOfValue, isInstanceOf, withComponent } from "../../core/type-info.ts";
import { errorStream } from "../../host/output.ts";
import type { PrintStream } from "../io/PrintStream.ts";
import type { PrintWriter } from "../io/PrintWriter.ts";
import { Serializable } from "../io/Serializable.ts";
import { Class } from "./Class.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { IllegalStateException } from "./IllegalStateException.ts";
import { NullPointerException } from "./NullPointerException.ts";
import { StackTraceElement } from "./StackTraceElement.ts";

export class Throwable extends Error {
  declare readonly $message: string | null;
  /** Undefined until a cause, or null, has been given. */
  declare private $cause: Throwable | null | undefined;
  /** Null if suppression is off. */
  declare private $suppressed: Throwable[] | null;
  /** The frames, or the error whose engine trace they will be read from. Null if the trace is not writable. */
  declare $trace: StackTraceElement[] | Error | null;

  constructor(
    first: string | Throwable | null = null,
    second?: Throwable | null,
    enableSuppression: boolean = true,
    writableStackTrace: boolean = true,
  ) {
    const isCause = first instanceof Throwable;
    const message = isCause ? first.toString() : first;
    const cause = isCause ? first : second;
    const fillsOwnTrace = new.target.prototype.fillInStackTrace !== Throwable.prototype.fillInStackTrace;
    // Recording frames is most of an exception's cost, and a class opts out of it in these two ways.
    const restoreDepth = writableStackTrace && !fillsOwnTrace ? undefined : setTraceDepth(0);
    try {
      super(message ?? undefined, cause ? { cause } : undefined);
    } finally {
      restoreDepth?.();
    }
    if (earlyStack.length !== 0) applyEarlyFields(this, new.target);
    this.$message = message;
    this.$cause = cause;
    this.$suppressed = enableSuppression ? [] : null;
    this.$trace = writableStackTrace ? this : null;
    if (this.getMessage !== Throwable.prototype.getMessage) follow(this, "message", () => this.getMessage() ?? "");
    if (this.getCause !== Throwable.prototype.getCause) follow(this, "cause", () => this.getCause() ?? undefined);
    if (writableStackTrace && fillsOwnTrace) {
      this.$trace = [];
      this.fillInStackTrace();
    }
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): int {
    return identityHashCode(this);
  }

  getClass(): Class<unknown> {
    return Class.$of(infoOfValue(this));
  }

  override toString(): string {
    const { name } = infoOfValue(this);
    const message = this.getLocalizedMessage();
    return message === null ? name : `${name}: ${message}`;
  }

  getMessage(): string | null {
    return this.$message;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.$cause ?? null;
  }

  initCause(cause: Throwable | null): Throwable {
    if (this.$cause !== undefined) {
      throw new IllegalStateException(`Can't overwrite cause with ${cause?.toString() ?? "a null"}`, this);
    }
    if (cause === this) throw new IllegalArgumentException("Self-causation not permitted", this);
    this.$cause = cause;
    if (cause !== null && !Object.hasOwn(this, "cause")) defineHidden(this, "cause", cause);
    return this;
  }

  addSuppressed(exception: Throwable): void {
    if (exception === this) throw new IllegalArgumentException("Self-suppression not permitted", exception);
    if (exception === null) throw new NullPointerException("Cannot suppress a null exception.");
    this.$suppressed?.push(exception);
  }

  getSuppressed(): Throwable[] {
    return withComponent(infoOf(Throwable), [...(this.$suppressed ?? [])]);
  }

  fillInStackTrace(): Throwable {
    if (this.$trace !== null) this.$trace = new Error();
    return this;
  }

  getStackTrace(): StackTraceElement[] {
    return withComponent(infoOf(StackTraceElement), [...this.$frames()]);
  }

  setStackTrace(stackTrace: StackTraceElement[]): void {
    const missing = stackTrace.findIndex((element) => element === null);
    if (missing >= 0) throw new NullPointerException(`stackTrace[${missing}]`);
    if (this.$trace !== null) this.$trace = [...stackTrace];
  }

  printStackTrace(): void {
    this.$print((line) => errorStream.print(`${line}\n`), "", "", [], new Set());
  }

  printStackTrace_PrintStream(stream: PrintStream): void {
    this.$print((line) => stream.println(line), "", "", [], new Set());
  }

  printStackTrace_PrintWriter(writer: PrintWriter): void {
    this.$print((line) => writer.println(line), "", "", [], new Set());
  }

  private $frames(): StackTraceElement[] {
    if (this.$trace instanceof Error) {
      const frames = javaFrames(this.$trace);
      const start = frames.findIndex(
        ({ owner, method }) =>
          (method !== "fillInStackTrace" && method !== "<init>") || !("kind" in owner && isInstanceOf(this, owner)),
      );
      this.$trace = (start < 0 ? [] : frames.slice(start)).map(
        ({ owner, method, line }) => new StackTraceElement(owner.name, method, sourceFileOf(owner), line),
      );
    }
    return this.$trace ?? [];
  }

  private $print(
    println: (line: string) => void,
    indent: string,
    caption: string,
    enclosing: readonly StackTraceElement[],
    seen: Set<Throwable>,
  ): void {
    if (seen.has(this)) return println(`${indent}${caption}[CIRCULAR REFERENCE: ${this.toString()}]`);
    seen.add(this);
    println(`${indent}${caption}${this.toString()}`);
    const frames = this.$frames();
    let shared = 0;
    while (shared < frames.length && frames[frames.length - 1 - shared].equals(enclosing.at(-1 - shared))) shared++;
    for (const frame of frames.slice(0, frames.length - shared)) println(`${indent}\tat ${frame.toString()}`);
    if (shared > 0) println(`${indent}\t... ${shared} more`);
    for (const suppressed of this.getSuppressed())
      suppressed.$print(println, `${indent}\t`, "Suppressed: ", frames, seen);
    this.getCause()?.$print(println, indent, "Caused by: ", frames, seen);
  }
}
defineClass(Throwable, "java.lang.Throwable", { implements: [Serializable] });
makeDisplayable(Throwable.prototype);

// JavaScript tools print an error's `name`.
Object.defineProperty(Throwable.prototype, "name", {
  configurable: true,
  get(this: Throwable): string {
    return infoOfValue(this).name;
  },
  set(this: Throwable, name: unknown): void {
    defineHidden(this, "name", name);
  },
});

/** Has a property of `Error` ask an overriding method, and only when JavaScript reads it. */
function follow(error: Throwable, key: string, get: () => unknown): void {
  Object.defineProperty(error, key, {
    configurable: true,
    get,
    set(value: unknown): void {
      defineHidden(error, key, value);
    },
  });
}
