import { IllegalArgumentException } from "../java/lang/IllegalArgumentException.ts";
import { NullPointerException } from "../java/lang/NullPointerException.ts";
import { classOf } from "./class-objects.ts";
import type { ClassToken } from "./type-info.ts";

/** Null while the constants are still being created, when `values()` throws. */
export function enumConstants<E>(type: { values(): E[] }): E[] | null {
  try {
    return type.values();
  } catch (thrown) {
    if (thrown instanceof NullPointerException) return null;
    throw thrown;
  }
}

export function enumValueOf<E extends { name(): string }>(
  type: ClassToken & { values(): E[] },
  name: string | null,
): E {
  const constants = enumConstants(type);
  if (constants === null) throw new IllegalArgumentException(`${classOf(type).getName()} is not an enum class`);
  const constant = constants.find((candidate) => candidate.name() === name);
  if (constant !== undefined) return constant;
  if (name === null) throw new NullPointerException("Name is null");
  throw new IllegalArgumentException(`No enum constant ${classOf(type).getCanonicalName()}.${name}`);
}
