import { defineClass } from "../../../core/define.ts";
import { stringHashCode } from "../../../core/identity.ts";
import { initialize } from "../../../core/initialize.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { byte, char, double, float, int, long, short } from "../../../core/primitives.ts";
import { stringOf } from "../../../core/string-conversion.ts";
import { infoOfValue, type ClassValue } from "../../../core/type-info.ts";
import type { Class } from "../Class.ts";
import { IllegalAccessException } from "../IllegalAccessException.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { AccessibleObject } from "./AccessibleObject.ts";
import { BOXES, boxed, converted, widen, widens, type Kind } from "./conversions.ts";
import { Flag } from "./declarations.ts";
import type { MemberModel } from "./member-model.ts";
import { Member } from "./Member.ts";
import { Modifier } from "./Modifier.ts";
import type { Type } from "./Type.ts";

type Holder = Record<string, unknown>;

export class Field extends AccessibleObject implements Member {
  static $of(member: MemberModel): Field {
    return new Field(member);
  }

  getName(): string {
    return this.$member.name;
  }

  getDeclaringClass(): Class<unknown> {
    return this.$member.owner.type;
  }

  getModifiers(): int {
    return this.$member.declaration.flags;
  }

  isSynthetic(): boolean {
    return this.$member.has(Flag.synthetic);
  }

  isEnumConstant(): boolean {
    return this.$member.has(Flag.enum);
  }

  getType(): Class<unknown> {
    return this.$member.type;
  }

  getGenericType(): Type {
    return this.$member.generic(this.$member.declaration.type);
  }

  get(target: unknown): unknown {
    return boxed(this.$read(this.$holder(target, "get")), this.getType());
  }

  set(target: unknown, value: unknown): void {
    const holder = this.$holder(target, "set");
    this.$write(holder, converted(value, this.getType()), () =>
      value === null ? "null value" : infoOfValue(value).name,
    );
  }

  getBoolean(target: unknown): boolean {
    return this.$getAs(target, "boolean") as boolean;
  }

  setBoolean(target: unknown, value: boolean): void {
    this.$setAs(target, value, "boolean");
  }

  getByte(target: unknown): byte {
    return this.$getAs(target, "byte") as byte;
  }

  setByte(target: unknown, value: byte): void {
    this.$setAs(target, value, "byte");
  }

  getChar(target: unknown): char {
    return this.$getAs(target, "char") as char;
  }

  setChar(target: unknown, value: char): void {
    this.$setAs(target, value, "char");
  }

  getShort(target: unknown): short {
    return this.$getAs(target, "short") as short;
  }

  setShort(target: unknown, value: short): void {
    this.$setAs(target, value, "short");
  }

  getInt(target: unknown): int {
    return this.$getAs(target, "int") as int;
  }

  setInt(target: unknown, value: int): void {
    this.$setAs(target, value, "int");
  }

  getLong(target: unknown): long {
    return this.$getAs(target, "long") as long;
  }

  setLong(target: unknown, value: long): void {
    this.$setAs(target, value, "long");
  }

  getFloat(target: unknown): float {
    return this.$getAs(target, "float") as float;
  }

  setFloat(target: unknown, value: float): void {
    this.$setAs(target, value, "float");
  }

  getDouble(target: unknown): double {
    return this.$getAs(target, "double") as double;
  }

  setDouble(target: unknown, value: double): void {
    this.$setAs(target, value, "double");
  }

  override equals(other: unknown): boolean {
    return other instanceof Field && other.$member === this.$member;
  }

  override hashCode(): int {
    return stringHashCode(this.getDeclaringClass().getName()) ^ stringHashCode(this.getName());
  }

  override toString(): string {
    return this.$describe(this.getType());
  }

  toGenericString(): string {
    return this.$describe(this.getGenericType());
  }

  private $describe(type: Type): string {
    return `${Modifier.toString(this.getModifiers())} ${type.getTypeName()} ${this.$qualifiedName()}`.trimStart();
  }

  private $qualifiedName(): string {
    return `${this.getDeclaringClass().getName()}.${this.getName()}`;
  }

  /** The object or class that has the field. */
  private $holder(target: unknown, action: "get" | "set"): Holder {
    const isStatic = this.$member.has(Flag.static);
    this.$checkAccess(isStatic ? null : nonNull(target));
    this.$member.requireImplementation();
    const owner = this.getDeclaringClass();
    if (isStatic) return initialize(owner.$info.type as ClassValue) as unknown as Holder;
    if (owner.isInstance(target)) return target as Holder;
    const ending = `${action === "get" ? "on" : "to"} ${infoOfValue(target).name}`;
    throw new IllegalArgumentException(this.$refusal(action, ending));
  }

  private $refusal(action: string, ending: string): string {
    const modifiers = Modifier.toString(this.getModifiers() & (Flag.static | Flag.final));
    const field = `${modifiers} ${this.getType().getName()} field ${this.$qualifiedName()}`.trimStart();
    return `Can not ${action} ${field} ${ending}`;
  }

  private $read(holder: Holder): unknown {
    // An enum's `$VALUES` is its `values()`.
    if (this.isSynthetic() && this.$member.has(Flag.static)) return (holder as { values(): unknown }).values();
    // A superclass's constructor can look before JavaScript has created the field.
    return holder[this.$member.key] ?? this.$defaultValue();
  }

  private $defaultValue(): unknown {
    const type = this.getType();
    if (!type.isPrimitive()) return null;
    return type.getName() === "boolean" ? false : type.getName() === "long" ? 0n : 0;
  }

  private $getAs(target: unknown, kind: Kind): unknown {
    const holder = this.$holder(target, "get");
    const type = this.getType();
    const own = type.getName() as Kind;
    if (type.isPrimitive() && widens(own, kind)) return widen(this.$read(holder), own, kind);
    throw new IllegalArgumentException(
      `Attempt to get ${own} field "${this.$qualifiedName()}" with illegal data type conversion to ${kind}`,
    );
  }

  private $setAs(target: unknown, value: unknown, kind: Kind): void {
    const holder = this.$holder(target, "set");
    const box = BOXES[kind].box(value as never);
    const type = this.getType();
    this.$write(holder, type.isPrimitive() ? converted(box, type) : undefined, () => `(${kind})${stringOf(box)}`);
  }

  /** `value` is undefined if what was given does not convert. */
  private $write(holder: Holder, value: unknown, given: () => string): void {
    const member = this.$member;
    const isTrusted = member.has(Flag.static) || member.owner.type.isRecord();
    if (member.has(Flag.final) && (isTrusted || !this.isAccessible()))
      throw new IllegalAccessException(this.$refusal("set", `to ${given()}`));
    if (value === undefined) throw new IllegalArgumentException(this.$refusal("set", `to ${given()}`));
    holder[member.key] = value;
  }
}
defineClass(Field, "java.lang.reflect.Field", { implements: [Member] });
