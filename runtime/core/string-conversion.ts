import { defaultToString, identityHashCode } from "./identity.ts";
import { isArray } from "./type-info.ts";

/** String conversion (JLS §5.1.11) of a reference, a boolean or an integer. */
export function stringOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null) return "null";
  if (isArray(value)) return defaultToString(value, identityHashCode(value));
  return (value as { toString(): string | null }).toString() ?? "null";
}
