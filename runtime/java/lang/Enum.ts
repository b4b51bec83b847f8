import { castFailure } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { enumValueOf } from "../../core/enums.ts";
import type { int } from "../../core/primitives.ts";
import { infoOf, type ClassToken } from "../../core/type-info.ts";
import { Serializable } from "../io/Serializable.ts";
import type { Class } from "./Class.ts";
import { ClassCastException } from "./ClassCastException.ts";
import { Comparable } from "./Comparable.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { JavaObject } from "./Object.ts";

export abstract class Enum<E = unknown> extends JavaObject implements Comparable<E> {
  declare private readonly $name: string;
  declare readonly $ordinal: int;
  /** The identity hash, which is slow to look up, or 0 until it is asked for. */
  declare private $hash: int;

  protected constructor(name: string, ordinal: int) {
    super();
    this.$name = name;
    this.$ordinal = ordinal;
    this.$hash = 0;
  }

  /** Has its long name because each enum has a `valueOf` of its own. */
  static valueOf_Class_String<T>(enumClass: Class<T>, name: string): T {
    if (!enumClass.isEnum()) throw new IllegalArgumentException(`${enumClass.getName()} is not an enum class`);
    return enumValueOf(enumClass.$info.type as unknown as ClassToken & { values(): (T & Enum)[] }, name);
  }

  name(): string {
    return this.$name;
  }

  ordinal(): int {
    return this.$ordinal;
  }

  override equals(other: unknown): boolean {
    return this === other;
  }

  override hashCode(): int {
    return (this.$hash ||= super.hashCode());
  }

  override toString(): string {
    return this.$name;
  }

  compareTo(other: E): int {
    const constant = other as Enum;
    if (constant.constructor !== this.constructor) {
      if (!(other instanceof Enum)) throw castFailure(other, infoOf(Enum));
      if (constant.getDeclaringClass() !== this.getDeclaringClass()) throw new ClassCastException();
    }
    return this.$ordinal - constant.$ordinal;
  }

  getDeclaringClass(): Class<E> {
    const type = this.getClass();
    return (type.isEnum() ? type : type.getSuperclass()) as Class<E>;
  }
}
defineClass(Enum, "java.lang.Enum", { implements: [Comparable, Serializable] });
