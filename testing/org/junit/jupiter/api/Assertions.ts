import type { TokenOf } from "../../../../../runtime/core/type-info.ts";
import {
  BooleanSupplier,
  classOf,
  Collection,
  defineClass,
  Float,
  getClass,
  isInstance,
  JavaObject,
  Stream,
  stringOf,
  Throwable,
} from "../../../../../runtime/index.ts";
import type {
  BooleanSupplierLike,
  double,
  Duration,
  float,
  JavaIterable,
  List,
  Steps,
} from "../../../../../runtime/index.ts";
import {
  areClose,
  areEqual,
  boxed,
  boxedPair,
  floatingPair,
  type AnyArray,
  type Scalar,
} from "../../../../support/values.ts";
import { notNull } from "../../platform/commons/preconditions.ts";
import { checkDelta, compareArrays, compareIterables } from "./compare-sequences.ts";
import { failure, type Message } from "./failures.ts";
import type { ExecutableLike } from "./function/Executable.ts";
import type { ThrowingSupplierLike } from "./function/ThrowingSupplier.ts";
import { matchLines } from "./match-lines.ts";
import {
  expectResult,
  expectThrown,
  replayed,
  runAll,
  runPreemptively,
  runTimed,
  type Block,
  type Group,
} from "./run-blocks.ts";

export type Condition = boolean | BooleanSupplierLike;

export const holds = (condition: Condition): boolean =>
  typeof condition === "boolean" ? condition : BooleanSupplier.lambda(condition).getAsBoolean();

type Lines = List<string> | Stream<string> | null;

export class Assertions extends JavaObject {
  static fail<V>(message?: Message | Throwable): V;
  static fail<V>(message: string | null, cause: Throwable | null): V;
  static fail(message?: Message | Throwable, cause?: Throwable | null): never {
    throw failure(message instanceof Throwable ? { cause: message } : { message, cause });
  }

  static assertTrue(condition: Condition, message?: Message): void {
    if (!holds(condition)) throw failure({ message, values: boxedPair(true, false) });
  }

  static assertFalse(condition: Condition, message?: Message): void {
    if (holds(condition)) throw failure({ message, values: boxedPair(false, true) });
  }

  static assertNull(actual: unknown, message?: Message): void {
    if (actual !== null) throw failure({ message, values: [null, boxed(actual)] });
  }

  static assertNotNull(actual: unknown, message?: Message): void {
    if (actual === null) throw failure({ message, reason: "expected: not <null>" });
  }

  static assertEquals(expected: Scalar, actual: Scalar, message?: Message): void;
  static assertEquals(expected: unknown, actual: unknown, message?: Message): void;
  static assertEquals(
    expected: float | double | Float,
    actual: float | double,
    delta: float | double,
    message?: Message,
  ): void;
  static assertEquals(expected: unknown, actual: unknown, ...rest: Tail): void {
    const { values, isEqual, message } = compare(expected, actual, rest);
    if (!isEqual) throw failure({ message, values });
  }

  static assertNotEquals(unexpected: Scalar, actual: Scalar, message?: Message): void;
  static assertNotEquals(unexpected: unknown, actual: unknown, message?: Message): void;
  static assertNotEquals(
    unexpected: float | double | Float,
    actual: float | double,
    delta: float | double,
    message?: Message,
  ): void;
  static assertNotEquals(unexpected: unknown, actual: unknown, ...rest: Tail): void {
    const { values, isEqual, message } = compare(unexpected, actual, rest);
    if (isEqual) throw failure({ message, reason: `expected: not equal but was: <${stringOf(values[1])}>` });
  }

  static assertSame(expected: unknown, actual: unknown, message?: Message): void {
    if (expected !== actual) throw failure({ message, values: boxedPair(expected, actual) });
  }

  static assertNotSame(unexpected: unknown, actual: unknown, message?: Message): void {
    if (unexpected === actual)
      throw failure({ message, reason: `expected: not same but was: <${stringOf(boxed(actual))}>` });
  }

  static assertArrayEquals(expected: AnyArray | null, actual: AnyArray | null, message?: Message): void;
  static assertArrayEquals(
    expected: Float32Array | Float64Array | null,
    actual: Float32Array | Float64Array | null,
    delta: float | double,
    message?: Message,
  ): void;
  static assertArrayEquals(expected: AnyArray | null, actual: AnyArray | null, ...[third, fourth]: Tail): void {
    if (typeof third !== "number") return compareArrays(expected, actual, third);
    checkDelta(third, (expected ?? actual) instanceof Float32Array);
    compareArrays(expected, actual, fourth, third);
  }

  static assertIterableEquals(
    expected: JavaIterable<unknown> | null,
    actual: JavaIterable<unknown> | null,
    message?: Message,
  ): void {
    compareIterables(expected, actual, message);
  }

  static assertLinesMatch(expectedLines: Lines, actualLines: Lines, message?: Message): void {
    const [expected, actual] = [notNull(expectedLines, "expectedLines"), notNull(actualLines, "actualLines")];
    if (expected !== actual) matchLines([...expected], [...actual], message);
  }

  static assertInstanceOf<T>(expectedType: TokenOf<T>, actual: unknown, message?: Message): T {
    const type = classOf(expectedType);
    if (type.isInstance(actual)) return actual as T;
    throw failure({
      message,
      reason: actual === null ? "Unexpected null value" : "Unexpected type",
      values: [type, actual === null ? null : getClass(actual)],
      cause: actual instanceof Throwable ? actual : null,
    });
  }

  static assertThrows<T extends Throwable>(expectedType: TokenOf<T>, executable: ExecutableLike, message?: Message): T {
    return expectThrown(classOf(expectedType), false, executable, message);
  }

  static assertThrowsExactly<T extends Throwable>(
    expectedType: TokenOf<T>,
    executable: ExecutableLike,
    message?: Message,
  ): T {
    return expectThrown(classOf(expectedType), true, executable, message);
  }

  static assertDoesNotThrow<T>(supplier: ThrowingSupplierLike<T>, message?: Message): T;
  static assertDoesNotThrow(executable: ExecutableLike, message?: Message): void;
  static assertDoesNotThrow(block: Block, message?: Message): unknown {
    return expectResult(block, message);
  }

  static *assertThrows$<T extends Throwable>(
    expectedType: TokenOf<T>,
    executable: ExecutableLike,
    message?: Message,
  ): Steps<T> {
    return Assertions.assertThrows(expectedType, yield* replayed(executable), message);
  }

  static *assertThrowsExactly$<T extends Throwable>(
    expectedType: TokenOf<T>,
    executable: ExecutableLike,
    message?: Message,
  ): Steps<T> {
    return Assertions.assertThrowsExactly(expectedType, yield* replayed(executable), message);
  }

  static assertDoesNotThrow$<T>(supplier: ThrowingSupplierLike<T>, message?: Message): Steps<T>;
  static assertDoesNotThrow$(executable: ExecutableLike, message?: Message): Steps<void>;
  static *assertDoesNotThrow$(block: Block, message?: Message): Steps<unknown> {
    return expectResult(yield* replayed(block), message);
  }

  static assertAll(executables: Group): void;
  static assertAll(heading: string | null, executables: Group): void;
  static assertAll(...executables: (ExecutableLike | null)[]): void;
  static assertAll(heading: string | null, ...executables: (ExecutableLike | null)[]): void;
  static assertAll(...args: unknown[]): void {
    const heading = typeof args[0] === "string" || args[0] === null ? (args.shift() as string | null) : null;
    const isGroup = isInstance(args[0] ?? null, Collection) || isInstance(args[0] ?? null, Stream);
    runAll(heading, isGroup ? (args[0] as Group) : (args as ExecutableLike[]));
  }

  static assertTimeout<T>(timeout: Duration, supplier: ThrowingSupplierLike<T>, message?: Message): T;
  static assertTimeout(timeout: Duration, executable: ExecutableLike, message?: Message): void;
  static assertTimeout(timeout: Duration, block: Block, message?: Message): unknown {
    return runTimed(timeout, block, message);
  }

  static assertTimeoutPreemptively<T>(timeout: Duration, supplier: ThrowingSupplierLike<T>, message?: Message): T;
  static assertTimeoutPreemptively(timeout: Duration, executable: ExecutableLike, message?: Message): void;
  static assertTimeoutPreemptively(timeout: Duration, block: Block, message?: Message): unknown {
    return runPreemptively(timeout, block, message);
  }
}
defineClass(Assertions, "org.junit.jupiter.api.Assertions");

/** What follows the two values: a message, or a delta and a message. */
type Tail = [third?: double | Message, fourth?: Message];

interface Comparison {
  readonly values: readonly [unknown, unknown];
  readonly isEqual: boolean;
  readonly message?: Message;
}

function compare(expected: unknown, actual: unknown, [third, fourth]: Tail): Comparison {
  if (typeof third !== "number") {
    const values = boxedPair(expected, actual);
    return { values, isEqual: areEqual(...values), message: third };
  }
  checkDelta(third, expected instanceof Float);
  const values = floatingPair(expected, actual);
  return { values, isEqual: areClose(...values, third), message: fourth };
}
