import { catchOnly } from "../../../../core/caught.ts";
import { defineInterface, JavaInterface } from "../../../../core/define.ts";
import { nonNull } from "../../../../core/nulls.ts";
import type { Class } from "../../../lang/Class.ts";
import { ClassCastException } from "../../../lang/ClassCastException.ts";
import { Exception } from "../../../lang/Exception.ts";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.ts";
import type { JavaObject } from "../../../lang/Object.ts";
import { Flag } from "../../../lang/reflect/declarations.ts";
import type { Field } from "../../../lang/reflect/Field.ts";
import { RuntimeException } from "../../../lang/RuntimeException.ts";

/** A volatile field, found by reflection. */
export class UpdatedField<V> {
  private readonly field: Field;
  private readonly zero: V;

  constructor(owner: Class<unknown>, name: string, zero: V, checkType: (type: Class<unknown>) => void) {
    try {
      this.field = nonNull(owner).getDeclaredField(name);
    } catch (thrown) {
      throw new RuntimeException(catchOnly(thrown, Exception));
    }
    checkType(this.field.getType());
    if (!this.field.$member.has(Flag.volatile)) throw new IllegalArgumentException("Must be volatile type");
    if (this.field.$member.has(Flag.static)) throw new IllegalArgumentException();
    this.zero = zero;
  }

  read(target: unknown): V {
    // A superclass's constructor can look before JavaScript has created the field.
    return this.holder(target)[this.field.$member.key] ?? this.zero;
  }

  write(target: unknown, value: V): void {
    this.holder(target)[this.field.$member.key] = this.checked(value);
  }

  exchange(target: unknown, expected: V, value: V): boolean {
    const matches = this.read(target) === expected;
    if (matches) this.write(target, value);
    else this.checked(value);
    return matches;
  }

  private checked(value: V): V {
    const type = this.field.getType();
    if (value === null || type.isPrimitive() || type.isInstance(value)) return value;
    throw new ClassCastException();
  }

  private holder(target: unknown): Record<string, V> {
    if (!this.field.getDeclaringClass().isInstance(target)) throw new ClassCastException();
    return target as Record<string, V>;
  }
}

export interface FieldUpdates<T, V> extends JavaObject {
  get(target: T): V;
  set(target: T, value: V): void;
  compareAndSet(target: T, expected: V, value: V): boolean;
}

/** What the three field updaters share. */
export abstract class FieldUpdates<T, V> extends JavaInterface {
  getAndSet(target: T, value: V | null): V {
    return this.$update(target, () => value as V)[0];
  }

  /** Returns the values before and after. It tries again if the field has been set meanwhile. */
  $update(target: T, change: (old: V) => V): [V, V] {
    for (;;) {
      const old = this.get(target);
      const value = change(old);
      if (this.compareAndSet(target, old, value)) return [old, value];
    }
  }
}
defineInterface(FieldUpdates, "java.util.concurrent.atomic.FieldUpdates");
