import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { javaFrames, setTraceDepth } from "../../../core/stack-frames.ts";
import { longHash } from "../../lang/long-halves.ts";
import { Serializable } from "../../io/Serializable.ts";
import { JavaObject } from "../../lang/Object.ts";
import { current } from "../../../threads/strand.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import { Instant } from "../../time/Instant.ts";
import type { ResourceBundle } from "../ResourceBundle.ts";
import type { Level } from "./Level.ts";

/** Deep enough to reach from a formatter, through nested handlers, to the code that logged. */
const CALLER_DEPTH = 50;

let nextSequenceNumber: long = 0n;

export class LogRecord extends JavaObject {
  private $level: Level;
  private $message: string | null;
  private $loggerName: string | null = null;
  private $resourceBundle: ResourceBundle | null = null;
  private $resourceBundleName: string | null = null;
  private $parameters: unknown[] | null = null;
  private $thrown: Throwable | null = null;
  private $sequenceNumber: long = nextSequenceNumber++;
  private $instant: Instant = Instant.now();
  private $threadId: long = BigInt(current.strand.id);
  /** Undefined until it is set or first asked for. */
  private $source: Source | undefined;

  constructor(level: Level, message: string | null) {
    super();
    this.$level = nonNull(level);
    this.$message = message;
  }

  getLevel(): Level {
    return this.$level;
  }

  setLevel(level: Level): void {
    this.$level = nonNull(level);
  }

  getMessage(): string | null {
    return this.$message;
  }

  setMessage(message: string | null): void {
    this.$message = message;
  }

  getLoggerName(): string | null {
    return this.$loggerName;
  }

  setLoggerName(loggerName: string | null): void {
    this.$loggerName = loggerName;
  }

  getResourceBundle(): ResourceBundle | null {
    return this.$resourceBundle;
  }

  setResourceBundle(resourceBundle: ResourceBundle | null): void {
    this.$resourceBundle = resourceBundle;
  }

  getResourceBundleName(): string | null {
    return this.$resourceBundleName;
  }

  setResourceBundleName(resourceBundleName: string | null): void {
    this.$resourceBundleName = resourceBundleName;
  }

  getParameters(): unknown[] | null {
    return this.$parameters;
  }

  setParameters(parameters: unknown[] | null): void {
    this.$parameters = parameters;
  }

  getThrown(): Throwable | null {
    return this.$thrown;
  }

  setThrown(thrown: Throwable | null): void {
    this.$thrown = thrown;
  }

  getSequenceNumber(): long {
    return this.$sequenceNumber;
  }

  setSequenceNumber(sequenceNumber: long): void {
    this.$sequenceNumber = sequenceNumber;
  }

  getInstant(): Instant {
    return this.$instant;
  }

  setInstant(instant: Instant): void {
    instant.toEpochMilli(); // Refuses an instant that `getMillis` could not give.
    this.$instant = instant;
  }

  getMillis(): long {
    return this.$instant.toEpochMilli();
  }

  setMillis(millis: long): void {
    this.$instant = Instant.ofEpochMilli(millis);
  }

  getSourceClassName(): string | null {
    return (this.$source ??= inferSource()).className;
  }

  setSourceClassName(className: string | null): void {
    this.$source = { className, methodName: this.$source?.methodName ?? null };
  }

  getSourceMethodName(): string | null {
    return (this.$source ??= inferSource()).methodName;
  }

  setSourceMethodName(methodName: string | null): void {
    this.$source = { className: this.$source?.className ?? null, methodName };
  }

  getLongThreadID(): long {
    return this.$threadId;
  }

  setLongThreadID(id: long): LogRecord {
    this.$threadId = id;
    return this;
  }

  /** An id that does not fit gives a negative number. */
  getThreadID(): int {
    const id = this.$threadId;
    const hash = longHash(id);
    return hash < 0 || BigInt(hash) === id ? hash : ~hash;
  }

  setThreadID(id: int): void {
    this.$threadId = BigInt(id);
  }
}
defineClass(LogRecord, "java.util.logging.LogRecord", { implements: [Serializable] });

interface Source {
  readonly className: string | null;
  readonly methodName: string | null;
}

/** The method that called the innermost logger on the stack. */
function inferSource(): Source {
  const restoreDepth = setTraceDepth(CALLER_DEPTH);
  const trace = new Error();
  restoreDepth();
  const frames = javaFrames(trace);
  const logger = frames.findIndex(({ owner }) => owner.name === "java.util.logging.Logger");
  const caller =
    logger < 0 ? undefined : frames.slice(logger).find(({ owner }) => !owner.name.startsWith("java.util.logging."));
  return { className: caller?.owner.name ?? null, methodName: caller?.method ?? null };
}
