import { IllegalArgumentException } from "../java/lang/IllegalArgumentException.ts";
import { NullPointerException } from "../java/lang/NullPointerException.ts";
import { classOf } from "./class-objects.ts";
import type { ClassToken } from "./type-info.ts";

export function enumValueOf<E extends { name(): string }>(
  type: ClassToken & { values(): E[] },
  name: string | null,
): E {
  const constant = type.values().find((candidate) => candidate.name() === name);
  if (constant !== undefined) return constant;
  if (name === null) throw new NullPointerException("Name is null");
  throw new IllegalArgumentException(`No enum constant ${classOf(type).getCanonicalName()}.${name}`);
}
