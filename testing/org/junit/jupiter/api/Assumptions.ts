import { defineClass, JavaObject, Supplier } from "../../../../../runtime/index.ts";
import { isBlank } from "../../../../support/text.ts";
import { TestAbortedException } from "../../../../org/opentest4j/TestAbortedException.ts";
import { holds, type Condition } from "./Assertions.ts";
import type { Message } from "./failures.ts";
import type { ExecutableLike } from "./function/Executable.ts";
import { run } from "./run-blocks.ts";

export class Assumptions extends JavaObject {
  static assumeTrue(assumption: Condition, message: Message = "assumption is not true"): void {
    if (!holds(assumption)) throw aborted(textOf(message));
  }

  static assumeFalse(assumption: Condition, message: Message = "assumption is not false"): void {
    if (holds(assumption)) throw aborted(textOf(message));
  }

  static assumingThat(assumption: Condition, executable: ExecutableLike): void {
    if (holds(assumption)) run(executable);
  }

  static abort<V>(message: Message = null): V {
    throw new TestAbortedException(textOf(message));
  }
}
defineClass(Assumptions, "org.junit.jupiter.api.Assumptions");

const textOf = (message: Message): string | null =>
  message === null || typeof message === "string" ? message : Supplier.lambda(message).get();

const aborted = (text: string | null): Error =>
  new TestAbortedException(isBlank(text) ? "Assumption failed" : `Assumption failed: ${text}`);
