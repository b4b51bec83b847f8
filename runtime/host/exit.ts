// Where there is no process to end, `System.exit` throws an error that no Java `catch` takes.

/** While `runMain` runs, the status outlives the error, which a `finally` can discard. */
export const exitState: { isInMain: boolean; status?: number } = { isInMain: false };

export function exitByThrowing(status: number): never {
  if (exitState.isInMain) exitState.status ??= status;
  throw Object.assign(new Error(`The Java code called System.exit(${status}).`), { status });
}
