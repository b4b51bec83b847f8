import { MatchException } from "../java/lang/MatchException.ts";
import { Throwable } from "../java/lang/Throwable.ts";
import { caught } from "./caught.ts";

/** Calls a record's accessor for a pattern, where its failure becomes a `MatchException` (JLS §14.30.2). */
export function matchComponent<T>(accessor: () => T): T {
  try {
    return accessor();
  } catch (thrown) {
    const cause = caught(thrown);
    throw cause instanceof Throwable ? new MatchException(cause.toString(), cause) : cause;
  }
}
