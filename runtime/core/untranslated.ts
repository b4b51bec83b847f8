// What `--keep-going` writes in place of code that it could not translate.

let firstReached: UntranslatedError | undefined;

/** Not a `Throwable`, so no Java `catch` takes it. */
export class UntranslatedError extends Error {
  override readonly name: string = "UntranslatedError";
}

/** Never returns. `T` is the type of the expression that it stands for. */
export function untranslated<T = never>(message: string): T {
  const error = new UntranslatedError(message);
  firstReached ??= error;
  throw error;
}

/** The first message since the last call. It tells of an error that was discarded, as by a `return` in `finally`. */
export function takeUntranslated(): string | undefined {
  const message = firstReached?.message;
  firstReached = undefined;
  return message;
}

/** Lets a class go on without an initializer that reached untranslated code: each field throws until it is assigned. */
export function withholdFields(thrown: unknown, type: object, names: readonly string[]): void {
  if (!(thrown instanceof UntranslatedError)) throw thrown;
  if (firstReached === thrown) firstReached = undefined;
  for (const name of names) {
    Object.defineProperty(type, name, {
      get: () => untranslated(thrown.message),
      set(value: unknown): void {
        Object.defineProperty(type, name, { value, writable: true });
      },
    });
  }
}
