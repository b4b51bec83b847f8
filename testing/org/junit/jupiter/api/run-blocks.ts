/** The assertions that run a block of code. */
import {
  ArrayList,
  catchOnly,
  Collection,
  defineClass,
  invoke,
  isInstance,
  OutOfMemoryError,
  System,
  Throwable,
  type Class,
  type Duration,
  type Steps,
  type Stream,
} from "../../../../../runtime/index.ts";
import { runWithin, TIMED_OUT } from "../../../../support/deadline.ts";
import { isBlank } from "../../../../support/text.ts";
import { canonicalName, replayOf, thrownBy } from "../../../../support/throwables.ts";
import { MultipleFailuresError } from "../../../../org/opentest4j/MultipleFailuresError.ts";
import { JUnitException } from "../../platform/commons/JUnitException.ts";
import { PreconditionViolationException } from "../../platform/commons/PreconditionViolationException.ts";
import { notNull } from "../../platform/commons/preconditions.ts";
import { failure, type Message } from "./failures.ts";
import { Executable, type ExecutableLike } from "./function/Executable.ts";
import { ThrowingSupplier, type ThrowingSupplierLike } from "./function/ThrowingSupplier.ts";

export type Block = ExecutableLike | ThrowingSupplierLike<unknown>;

export function run(block: Block): unknown {
  if (typeof block === "function") return block();
  return isInstance(block, Executable) ? block.execute() : block.get();
}

export const replayed = (block: Block): Steps<() => unknown> =>
  replayOf<unknown>(() =>
    typeof block !== "function" && isInstance(block, Executable)
      ? invoke(block, "execute")
      : invoke(ThrowingSupplier.lambda<unknown>(block), "get"),
  );

/** Jupiter never turns this error into a failure. */
function rethrowIfFatal(thrown: Throwable): void {
  if (thrown instanceof OutOfMemoryError) throw thrown;
}

export function expectThrown<T>(type: Class<T>, isExact: boolean, block: Block, message?: Message): T {
  const thrown = thrownBy(() => run(block));
  if (!thrown)
    throw failure({ message, reason: `Expected ${canonicalName(type)} to be thrown, but nothing was thrown.` });
  if (isExact ? thrown.getClass() === type : type.isInstance(thrown)) return thrown as T;
  rethrowIfFatal(thrown);
  throw failure({
    message,
    reason: "Unexpected exception type thrown",
    values: [type, thrown.getClass()],
    cause: thrown,
  });
}

export function expectResult(block: Block, message?: Message): unknown {
  try {
    return run(block);
  } catch (thrown) {
    const cause = catchOnly(thrown, Throwable);
    rethrowIfFatal(cause);
    const detail = isBlank(cause.getMessage()) ? "" : `: ${cause.getMessage()}`;
    throw failure({ message, reason: `Unexpected exception thrown: ${cause.getClass().getName()}${detail}`, cause });
  }
}

export type Group = Collection<Executable> | Stream<Executable>;

export function runAll(heading: string | null, blocks: readonly (ExecutableLike | null)[] | Group): void {
  if (Array.isArray(blocks) && blocks.length === 0) {
    throw new PreconditionViolationException("executables array must not be null or empty");
  }
  const checked = (block: ExecutableLike | null): ExecutableLike => notNull(block, "individual executables");
  const all: Iterable<ExecutableLike | null> = blocks;
  if (Array.isArray(blocks) || isInstance(blocks, Collection)) for (const block of all) checked(block);
  const failures = new ArrayList<Throwable>();
  for (const each of all) {
    const block = checked(each);
    const thrown = thrownBy(() => run(block));
    if (!thrown) continue;
    rethrowIfFatal(thrown);
    failures.add(thrown);
  }
  if (failures.isEmpty()) return;
  const error = new MultipleFailuresError(heading, failures);
  for (const each of failures) error.addSuppressed(each);
  throw error;
}

export function runTimed(timeout: Duration, block: Block, message?: Message): unknown {
  const limit = timeout.toMillis();
  const start = System.currentTimeMillis();
  const result = run(block);
  const excess = System.currentTimeMillis() - start - limit;
  if (excess > 0n) throw failure({ message, reason: `execution exceeded timeout of ${limit} ms by ${excess} ms` });
  return result;
}

class ExecutionTimeoutException extends JUnitException {}
defineClass(
  ExecutionTimeoutException,
  "org.junit.jupiter.api.timeout.PreemptiveTimeoutUtils$ExecutionTimeoutException",
);

export function runPreemptively(timeout: Duration, block: Block, message?: Message): unknown {
  const limit = timeout.toMillis();
  const result = runWithin(Number(limit), () => run(block));
  if (result !== TIMED_OUT) return result;
  const cause = new ExecutionTimeoutException("Execution timed out");
  throw failure({ message, reason: `execution timed out after ${limit} ms`, cause });
}
