import { nonNull } from "../../core/nulls.ts";
import { stringOf } from "../../core/string-conversion.ts";
import type { CharSequence } from "./CharSequence.ts";

/** A lone argument holds the elements if it can be iterated over, and may not be null. */
export function joinStrings(delimiter: CharSequence | string, ...args: unknown[]): string {
  const [first] = args;
  const holdsElements = args.length === 1 && typeof first === "object" && Symbol.iterator in nonNull(first);
  return Array.from(holdsElements ? (first as Iterable<unknown>) : args, stringOf).join(delimiter.toString());
}
