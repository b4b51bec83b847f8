import { arrayOf } from "../../core/arrays.ts";
import type { ClassToken } from "../../core/type-info.ts";
import { Enum } from "../lang/Enum.ts";

const constants = new WeakMap<object, readonly Enum[]>();

/** An enum's `values()`, from its static fields, which are in the order of their ordinals. */
export function constantsOf<E extends Enum>(type: ClassToken<E>): E[] {
  return arrayOf<E>(type, [...sharedConstantsOf(type)]);
}

export function sharedConstantsOf<E extends Enum>(type: ClassToken<E>): readonly E[] {
  if (!constants.has(type))
    constants.set(
      type,
      Object.values(type).filter((value) => value instanceof Enum),
    );
  return constants.get(type) as readonly E[];
}

/** `HALF_DAYS` as `HalfDays`. */
export function camelName(constant: Enum): string {
  return constant
    .name()
    .replace("AMPM", "AM_PM")
    .replace(/([A-Z])([A-Z]*)_?/g, (_, first: string, rest: string) => first + rest.toLowerCase());
}
