// What `--keep-going` writes in place of code that it could not translate.

/** Not a `Throwable`, so no Java `catch` takes it. */
export class UntranslatedError extends Error {
  override readonly name: string = "UntranslatedError";
}

let firstReached: string | undefined;

export function untranslated(message: string): never {
  firstReached ??= message;
  throw new UntranslatedError(message);
}

/** The first message since the last call. It tells of an error that was discarded, as by a `return` in `finally`. */
export function takeUntranslated(): string | undefined {
  const message = firstReached;
  firstReached = undefined;
  return message;
}
