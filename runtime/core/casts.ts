import { ClassCastException } from "../java/lang/ClassCastException.ts";
import type { StandIn } from "./class-objects.ts";
import { infoOf, infoOfValue, objectInfo, type TokenOf, type TypeInfo, type TypeToken } from "./type-info.ts";

/** Every token answers `instanceof`, but `JavaObject` misses strings, arrays and exceptions. */
type Testable = abstract new () => unknown;

export function isInstance<T>(value: unknown, type: StandIn<T>): value is T;
export function isInstance<T>(value: unknown, type: TokenOf<T>): value is T;
export function isInstance<T>(value: unknown, type: TypeToken): value is T;
export function isInstance(value: unknown, type: unknown): boolean {
  return value instanceof (type as Testable) || (type === objectInfo.type && value !== null);
}

/** A checked cast. Null passes, as in Java. */
export function cast<T>(value: unknown, type: StandIn<T>): T;
export function cast<T>(value: unknown, type: TokenOf<T>): T;
export function cast<T>(value: unknown, type: TypeToken): T;
export function cast(value: unknown, type: unknown): unknown {
  // `instanceof` is slow in a function that sees many types, and most casts are to the value's own class.
  if (value === null || (value as object).constructor === type) return value;
  if (value instanceof (type as Testable) || type === objectInfo.type) return value;
  throw castFailure(value, infoOf(type as TypeToken));
}

export function castFailure(value: unknown, target: TypeInfo): ClassCastException {
  return new ClassCastException(`class ${infoOfValue(value).name} cannot be cast to class ${target.name}`);
}
