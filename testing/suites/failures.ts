import { caught, type Class, takeUntranslated, Throwable } from "../../runtime/index.ts";

/** A condition has turned the test off. */
export class Skipped extends Error {}

const ASSUMPTION = /^org\.(opentest4j\.TestAbortedException|junit\.(internal\.)?AssumptionViolatedException)$/;

export function isAbort(thrown: unknown): thrown is Error {
  if (!(thrown instanceof Throwable)) return thrown instanceof Skipped;
  for (let type: Class<unknown> | null = thrown.getClass(); type; type = type.getSuperclass())
    if (ASSUMPTION.test(type.getName())) return true;
  return false;
}

/** Keeps the first failure of several steps. A real failure outranks a failed assumption. */
export class Failures {
  private first?: { readonly thrown: unknown };

  get isEmpty(): boolean {
    return this.first === undefined;
  }

  /** Runs the step even after a failure. */
  attempt(step: () => unknown): void {
    try {
      step();
    } catch (thrown) {
      this.add(caught(thrown));
    }
    const reached = takeUntranslated();
    const known = this.first?.thrown;
    if (reached !== undefined && !(known instanceof Error && known.name === "UntranslatedError"))
      this.first = { thrown: untranslatedError(reached) };
  }

  /** Runs the step unless one has failed. */
  proceed(step: () => unknown): void {
    if (this.isEmpty) this.attempt(step);
  }

  throwFirst(): void {
    if (this.first) throw this.first.thrown;
  }

  private add(thrown: unknown): void {
    const known = this.first?.thrown;
    if (!this.first || (isAbort(known) && !isAbort(thrown))) this.first = { thrown };
    else if (known instanceof Throwable && thrown instanceof Throwable && known !== thrown) known.addSuppressed(thrown);
  }
}

/** Like the runtime's own, for what is known to be untranslated without being reached. */
export const untranslatedError = (message: string): Error =>
  Object.assign(new Error(message), { name: "UntranslatedError" });

/** A test that JUnit, too, would refuse to run. */
export const misconfigured = (message: string): Error =>
  Object.assign(new Error(message), { name: "TestConfigurationError" });
