/** The wording of Jupiter's failures. */
import { identityHashCode } from "../../../../../runtime/core/identity.ts";
import { isArray } from "../../../../../runtime/core/type-info.ts";
import {
  Class,
  isInstance,
  stringOf,
  Supplier,
  type SupplierLike,
  type Throwable,
} from "../../../../../runtime/index.ts";
import { isBlank } from "../../../../support/text.ts";
import { canonicalName, thrownBy } from "../../../../support/throwables.ts";
import { classNameOf, elementAt } from "../../../../support/values.ts";
import { AssertionFailedError } from "../../../../org/opentest4j/AssertionFailedError.ts";

export type Message = string | SupplierLike<string | null> | null;

export interface Failure {
  readonly message?: unknown;
  readonly reason?: string | null;
  readonly values?: readonly [expected: unknown, actual: unknown];
  readonly hidesValues?: boolean;
  readonly cause?: Throwable | null;
}

export function failure({ message, reason = null, values, hidesValues, cause }: Failure): AssertionFailedError {
  const comparison = values && !hidesValues ? compared(...values) : null;
  const detail = reason !== null && comparison !== null ? `${reason}, ${comparison}` : (reason ?? comparison);
  const given = textOf(message);
  const text = detail === null ? given : isBlank(given) ? detail : `${given} ==> ${detail}`;
  return values ? new AssertionFailedError(text, ...values, cause) : new AssertionFailedError(text, cause);
}

function textOf(message: unknown = null): string | null {
  if (typeof message === "function") return shown(message());
  if (isInstance(message, Supplier)) return shown(message.get());
  return message === null ? null : shown(message);
}

function compared(expected: unknown, actual: unknown): string {
  const [left, right] = [expected, actual].map((value) =>
    value instanceof Class ? canonicalName(value) : shown(value),
  );
  if (left !== right) return `expected: <${left}> but was: <${right}>`;
  const identified = (value: unknown): string => (value === null ? "<null>" : `${identityOf(value)}<${left}>`);
  return `expected: ${identified(expected)} but was: ${identified(actual)}`;
}

function identityOf(value: unknown): string {
  const name = value instanceof Class ? canonicalName(value) : classNameOf(value);
  return `${name}@${identityHashCode(value).toString(16)}`;
}

/** An array shows its elements, and an object whose `toString` throws its identity. */
function shown(value: unknown, enclosing: readonly unknown[] = []): string {
  if (enclosing.includes(value)) return "[...]";
  if (isArray(value)) {
    const inner = [...enclosing, value];
    return `[${Array.from({ length: value.length }, (_, i) => shown(elementAt(value, i), inner)).join(", ")}]`;
  }
  let text = "";
  return thrownBy(() => (text = stringOf(value))) ? identityOf(value) : text;
}
