import { defineHidden } from "../../runtime/core/type-info.ts";
import { catchOnly, Throwable, type Class, type Steps } from "../../runtime/index.ts";

/** What the action throws, if anything. An error that is not Java's, such as untranslated code, is thrown on. */
export function thrownBy(action: () => unknown): Throwable | undefined {
  try {
    action();
    return undefined;
  } catch (thrown) {
    return catchOnly(thrown, Throwable);
  }
}

/** Runs a block that can suspend, and gives a plain one that ends as it did. */
export function* replayOf<T>(start: () => Steps<T>): Steps<() => T> {
  try {
    const result = yield* start();
    return () => result;
  } catch (thrown) {
    const failure = catchOnly(thrown, Throwable);
    return () => {
      throw failure;
    };
  }
}

export const canonicalName = (type: Class<unknown>): string => type.getCanonicalName() ?? type.getName();

/** Vitest prints a diff for an error with these two properties. */
export function offerDiff(error: Throwable, expected: string | null, actual: string | null): void {
  if (expected === actual) return;
  defineHidden(error, "expected", expected);
  defineHidden(error, "actual", actual);
}
