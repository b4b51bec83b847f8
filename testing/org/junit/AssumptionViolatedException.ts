import { defineClass, Throwable } from "../../../runtime/index.ts";
import type { HamcrestMatcher } from "../hamcrest/Matcher.ts";
import { InternalAssumptionViolatedException, type Mismatch } from "./internal/AssumptionViolatedException.ts";
import { withMessage } from "./messages.ts";

export class AssumptionViolatedException extends InternalAssumptionViolatedException {
  constructor(message: string | null, cause?: Throwable | null);
  constructor(actual: unknown, matcher: HamcrestMatcher);
  constructor(message: string | null, actual: unknown, matcher: HamcrestMatcher);
  constructor(...args: unknown[]) {
    const cause = args[1] ?? null;
    if (args.length < 3 && (cause === null || cause instanceof Throwable)) {
      super(args[0] as string | null, cause ?? undefined);
    } else {
      const [message, ...mismatch] = withMessage<[...Mismatch]>(2, args);
      super(message, undefined, mismatch);
    }
  }
}
defineClass(AssumptionViolatedException, "org.junit.AssumptionViolatedException");
