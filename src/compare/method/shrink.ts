/** Makes a failing input smaller. Every candidate is simpler than its origin, so the search ends. */
import type { PrimitiveName } from "../../check/types.ts";
import type { ValueType } from "../../lower/static-methods.ts";
import { isList, type Value } from "./values.ts";

const LETTER_A = 97;

/** From `goal` towards `value`, halving the distance each time. */
function* between(goal: bigint, value: bigint): Generator<bigint> {
  for (let step = value - goal; step !== 0n; step /= 2n) yield value - step;
}

function* simplerNumbers(value: number, name: PrimitiveName): Generator<number> {
  if (name === "char") {
    if (value < LETTER_A) yield LETTER_A;
    else for (const each of between(BigInt(LETTER_A), BigInt(value))) yield Number(each);
    return;
  }
  const round = name === "float" ? Math.fround : Number;
  if (Number.isSafeInteger(value) && !Object.is(value, -0)) {
    for (const each of between(0n, BigInt(value))) if (round(Number(each)) !== value) yield round(Number(each));
    return;
  }
  yield* [0, 1, -1];
  if (!Number.isFinite(value) || value === 0 || Math.abs(value) === 0.5) return;
  yield Math.sign(value) / 2;
  const rounded = [Math.trunc(value), ...[1, 2, 4, 8].map((digits) => Number(value.toPrecision(digits)))];
  yield* rounded.map((each) => round(each)).filter((each) => String(each).length < String(value).length);
}

function* shorterLists<T>(items: readonly T[]): Generator<T[]> {
  for (let size = items.length; size > 0; size >>= 1)
    for (let start = 0; start < items.length; start += size) yield items.toSpliced(start, size);
}

function* simpler(value: Value, type: ValueType): Generator<Value> {
  if (value === true) yield false;
  else if (typeof value === "bigint") yield* between(0n, value);
  else if (typeof value === "number" && "name" in type) yield* simplerNumbers(value, type.name);
  else if (typeof value === "string" && type.kind === "enum")
    yield* type.constants.slice(0, type.constants.indexOf(value));
  else if (typeof value === "string") {
    const units = value.split("");
    for (const shorter of shorterLists(units)) yield shorter.join("");
    for (const [index, unit] of units.entries()) if (unit !== "a") yield units.with(index, "a").join("");
  } else if (isList(value) && "element" in type) {
    yield* shorterLists(value);
    yield* withOneSimpler(value, () => type.element);
  }
}

function* withOneSimpler(values: readonly Value[], typeAt: (index: number) => ValueType): Generator<Value[]> {
  for (const [index, value] of values.entries())
    for (const each of simpler(value, typeAt(index))) yield values.with(index, each);
}

/** Gives the smallest failure that it finds while `mayGoOn`. */
export async function shrink<Failure extends { readonly input: readonly Value[] }>(
  first: Failure,
  types: readonly ValueType[],
  attempt: (input: readonly Value[]) => Promise<Failure | undefined>,
  mayGoOn: () => boolean,
): Promise<Failure> {
  let smallest = first;
  for (let previous: Failure | undefined; previous !== smallest;) {
    previous = smallest;
    for (const input of withOneSimpler(previous.input, (index) => types[index])) {
      if (!mayGoOn()) return smallest;
      smallest = (await attempt(input)) ?? smallest;
      if (smallest !== previous) break;
    }
  }
  return smallest;
}
