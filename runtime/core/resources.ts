import { Throwable } from "../java/lang/Throwable.ts";
import type { Steps } from "../threads/strand.ts";
import { invoke } from "../threads/twins.ts";
import { caught } from "./caught.ts";

/** Ends a try-with-resources statement (JLS §14.20.3.1). `primary` is what its body threw, if anything. */
export function closeResource(resource: { close(): void } | null, primary?: unknown): void {
  if (resource === null) return;
  if (primary === undefined) return resource.close();
  try {
    resource.close();
  } catch (thrown) {
    suppress(primary, thrown);
  }
}

export function* closeResource$(resource: { close(): void } | null, primary?: unknown): Steps<void> {
  try {
    if (resource !== null) yield* invoke(resource, "close");
  } catch (thrown) {
    if (primary === undefined) throw thrown;
    suppress(primary, thrown);
  }
}

function suppress(primary: unknown, thrown: unknown): void {
  const first = caught(primary);
  const second = caught(thrown);
  if (!(second instanceof Throwable)) throw second;
  if (first instanceof Throwable) first.addSuppressed(second);
}

/** Closes the resource of a body that threw, and returns the exception to throw on. */
export function closeAfter(thrown: unknown, resource: { close(): void } | null): unknown {
  const primary = caught(thrown);
  closeResource(resource, primary);
  return primary;
}

export function* closeAfter$(thrown: unknown, resource: { close(): void } | null): Steps<unknown> {
  const primary = caught(thrown);
  yield* closeResource$(resource, primary);
  return primary;
}
