import { defineClass, JavaObject, type Throwable } from "../../../../../runtime/index.ts";
import type { AssertionFailedError } from "../../../../org/opentest4j/AssertionFailedError.ts";
import { failure, type Failure } from "./failures.ts";

export class AssertionFailureBuilder extends JavaObject {
  #parts: Failure = {};

  private constructor() {
    super();
  }

  static assertionFailure(): AssertionFailureBuilder {
    return new AssertionFailureBuilder();
  }

  message(message: unknown): AssertionFailureBuilder {
    return this.#with({ message });
  }

  reason(reason: string | null): AssertionFailureBuilder {
    return this.#with({ reason });
  }

  cause(cause: Throwable | null): AssertionFailureBuilder {
    return this.#with({ cause });
  }

  expected(expected: unknown): AssertionFailureBuilder {
    return this.#with({ values: [expected, this.#parts.values?.[1] ?? null] });
  }

  actual(actual: unknown): AssertionFailureBuilder {
    return this.#with({ values: [this.#parts.values?.[0] ?? null, actual] });
  }

  includeValuesInMessage(isIncluded: boolean): AssertionFailureBuilder {
    return this.#with({ hidesValues: !isIncluded });
  }

  build(): AssertionFailedError {
    return failure(this.#parts);
  }

  buildAndThrow(): void {
    throw this.build();
  }

  #with(parts: Failure): AssertionFailureBuilder {
    this.#parts = { ...this.#parts, ...parts };
    return this;
  }
}
defineClass(AssertionFailureBuilder, "org.junit.jupiter.api.AssertionFailureBuilder");
