/** Ends an exhaustive switch: adding a variant breaks the build here. */
export function unreachable(value: never): never {
  throw new Error(`Unhandled variant: ${String((value as { kind?: unknown } | undefined)?.kind ?? value)}`);
}
