/** The display names of invocations. */
import { Arrays, getClass, MessageFormat, stringOf, Throwable, caught } from "../../runtime/index.ts";
import { Named } from "../org/junit/jupiter/api/Named.ts";
import type { Row } from "./sources.ts";

const LONGEST = 512;

function show(value: unknown): string {
  try {
    if (value instanceof Named) return value.getName();
    const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
    const text = isArray ? Arrays.deepToString([value]).slice(1, -1) : stringOf(value);
    return text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
  } catch (thrown) {
    if (!(caught(thrown) instanceof Throwable)) throw thrown;
    return getClass(value).getName();
  }
}

/** Only the first `shown` values are listed, unless the test takes none by position. */
export function invocationTitle(
  pattern: string | undefined,
  row: Row,
  index: number,
  displayName: string,
  shown: number,
): string {
  const values = shown > 0 ? row.values.slice(0, shown) : row.values;
  const listed = (): string => values.map(show).join(", ");
  if (pattern === undefined) return `[${index}] ${row.name ?? listed()}`;
  const fills: Readonly<Partial<Record<string, () => string>>> = {
    "{index}": () => String(index),
    "{displayName}": () => displayName,
    "{arguments}": listed,
    "{argumentsWithNames}": listed,
    "{argumentSetName}": () => row.name ?? "",
    "{argumentSetNameOrArgumentsWithNames}": () => row.name ?? listed(),
  };
  return pattern
    .split(/(\{[a-zA-Z]+\})/)
    .map((part) => fills[part]?.() ?? formatted(part, values))
    .join("")
    .trim();
}

/** An argument keeps its class only where the pattern gives it a format. */
const formatted = (pattern: string, values: readonly unknown[]): string =>
  MessageFormat.format(pattern, ...values.map((value, i) => (pattern.includes(`{${i},`) ? value : show(value))));

export const parameterSetTitle = (pattern: string | undefined, values: readonly unknown[], index: number): string =>
  `[${MessageFormat.format((pattern ?? "{index}").replaceAll("{index}", String(index)), ...values)}]`;
