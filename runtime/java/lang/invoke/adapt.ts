// The conversions of `MethodHandle.asType`, on boxed values.
import { castFailure } from "../../../core/casts.ts";
import { classOf } from "../../../core/class-objects.ts";
import { nonNull } from "../../../core/nulls.ts";
import { infoOf, type ClassValue } from "../../../core/type-info.ts";
import type { Class } from "../Class.ts";
import { BOXES, boxed, converted, widens, type Kind } from "../reflect/conversions.ts";

export interface Signature {
  readonly parameters: readonly Class<unknown>[];
  readonly result: Class<unknown>;
}

export const textOf = ({ parameters, result }: Signature): string =>
  `(${parameters.map((type) => type.getSimpleName()).join(",")})${result.getSimpleName()}`;

const isVoid = (type: Class<unknown>): boolean => type.getName() === "void";
const boxOf = (kind: Kind): Class<unknown> => classOf(BOXES[kind].type as ClassValue);

export function canConvert(from: Class<unknown>, to: Class<unknown>): boolean {
  if (isVoid(from) || isVoid(to)) return true;
  const [fromKind, toKind] = [from.getName() as Kind, to.getName() as Kind];
  if (from.isPrimitive()) return to.isPrimitive() ? widens(fromKind, toKind) : to.isAssignableFrom(boxOf(fromKind));
  const kinds = Object.keys(BOXES) as Kind[];
  return !to.isPrimitive() || kinds.some((kind) => widens(kind, toKind) && from.isAssignableFrom(boxOf(kind)));
}

export function convert(value: unknown, from: Class<unknown>, to: Class<unknown>): unknown {
  if (isVoid(to) || (value === null && !to.isPrimitive())) return null;
  const kind = to.getName() as Kind;
  if (isVoid(from)) return boxed(kind === "boolean" ? false : kind === "long" ? 0n : 0, to);
  const result = converted(nonNull(value), to);
  if (result === undefined) throw castFailure(value, to.isPrimitive() ? infoOf(BOXES[kind].type) : to.$info);
  return boxed(result, to);
}
