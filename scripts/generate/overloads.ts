/** Overloads of one parameter, and enough of JLS §15.12.2 to avoid the calls that are ambiguous. */
import type { Random } from "./random.ts";
import { BOXES, PRIMITIVES, constantOf, widens } from "./types.ts";

const VARIADIC = "Object...";

export const PARAMETER_TYPES: readonly string[] = [
  ...PRIMITIVES,
  "Integer",
  "Long",
  "Character",
  "Double",
  "Number",
  "String",
  "CharSequence",
  "Object",
  "C0",
  "C1",
  "int[]",
  VARIADIC,
];

const SUPERTYPES: Readonly<Record<string, string>> = { String: "CharSequence", C1: "C0" };
const primitiveNamed = (name: string): (typeof PRIMITIVES)[number] | undefined =>
  PRIMITIVES.find((type) => type === name);

function isSubtype(from: string, to: string): boolean {
  const [source, target] = [primitiveNamed(from), primitiveNamed(to)];
  if (source || target) return source !== undefined && target !== undefined && widens(source, target);
  const isNumber = /^(Byte|Short|Integer|Long|Float|Double)$/.test(from);
  return from === to || to === "Object" || SUPERTYPES[from] === to || (isNumber && to === "Number");
}

function isResolved(argument: string, overloads: readonly string[]): boolean {
  const primitive = primitiveNamed(argument);
  const converted = primitive ? BOXES[primitive] : (PRIMITIVES.find((type) => BOXES[type] === argument) ?? argument);
  for (const type of [argument, converted]) {
    const applicable = overloads.filter((parameter) => parameter !== VARIADIC && isSubtype(type, parameter));
    if (applicable.length > 0) return applicable.some((best) => applicable.every((other) => isSubtype(best, other)));
  }
  return overloads.includes(VARIADIC);
}

/** An argument that selects one of the overloads, often by a conversion. There must be at least one overload. */
export function overloadArgument(random: Random, overloads: readonly string[]): string {
  const candidates = [...PARAMETER_TYPES, "Byte", "Short", "Float", "Boolean"].filter((type) => type !== VARIADIC);
  const type = random.pick(candidates.filter((candidate) => isResolved(candidate, overloads)));
  const primitive = primitiveNamed(type);
  if (primitive) return constantOf(random, primitive);
  const unboxed = PRIMITIVES.find((candidate) => BOXES[candidate] === type);
  if (unboxed) return `${type}.valueOf(${constantOf(random, unboxed)})`;
  if (type === "Number") return "(Number) 1.5f";
  return /^(String|CharSequence|Object)$/.test(type) ? `(${type}) "text"` : `(${type}) null`;
}

/** Prints a parameter without showing an identity hash. */
export const shown = (type: string, name: string): string => (type === VARIADIC ? `${name}.length` : name);
