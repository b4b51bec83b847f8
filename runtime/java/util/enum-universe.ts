import type { int } from "../../core/primitives.ts";
import type { Class } from "../lang/Class.ts";
import { ClassCastException } from "../lang/ClassCastException.ts";
import { Enum } from "../lang/Enum.ts";
import { getClass } from "../lang/Object.ts";

/** The constants of an enum class, by which its sets and maps are indexed. */
export class EnumUniverse<E> {
  readonly type: Class<E>;
  readonly constants: readonly E[];

  private constructor(type: Class<E>, constants: readonly E[]) {
    this.type = type;
    this.constants = constants;
  }

  /** Null if `type` is no enum, or is still creating its constants. */
  static of<E>(type: Class<E>): EnumUniverse<E> | null {
    if (!universes.has(type)) {
      const constants = type.getEnumConstants();
      if (constants === null) return null;
      universes.set(type, new EnumUniverse(type, constants));
    }
    return universes.get(type) as EnumUniverse<E>;
  }

  /** The ordinal of one of these constants, or -1 for any other value. */
  indexOf(value: unknown): int {
    return value instanceof Enum && this.constants[value.$ordinal] === value ? value.$ordinal : -1;
  }

  /** The ordinal of a value that is to be stored. */
  require(value: E): int {
    const index = this.indexOf(value);
    if (index < 0) throw new ClassCastException(`${getClass(value).toString()} != ${this.type.toString()}`);
    return index;
  }
}

const universes = new WeakMap<object, unknown>();

export function declaringClassOf<E>(constant: E): Class<E> {
  return (constant as Enum<E>).getDeclaringClass();
}
