import { defineClass, later } from "../../../core/define.ts";
import { stringHashCode } from "../../../core/identity.ts";
import { initialize } from "../../../core/initialize.ts";
import type { int } from "../../../core/primitives.ts";
import type { ClassValue } from "../../../core/type-info.ts";
import type { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { InstantiationException } from "../InstantiationException.ts";
import { Flag } from "./declarations.ts";
import { Executable } from "./Executable.ts";
import type { MemberModel } from "./member-model.ts";

export class Constructor<T = unknown> extends later(() => Executable) {
  static $of<T>(member: MemberModel): Constructor<T> {
    return new Constructor<T>(member);
  }

  getName(): string {
    return this.getDeclaringClass().getName();
  }

  override getDeclaringClass(): Class<T> {
    return super.getDeclaringClass() as Class<T>;
  }

  newInstance(...args: unknown[]): T {
    return this.newInstance_ObjectArray(args);
  }

  newInstance_ObjectArray(args: unknown[] | null): T {
    const member = this.$member;
    const { modifiers, type } = member.owner;
    this.$checkAccess(null);
    if ((modifiers & Flag.enum) !== 0) throw new IllegalArgumentException("Cannot reflectively create enum objects");
    if ((modifiers & Flag.abstract) !== 0) throw new InstantiationException();
    member.requireImplementation();
    const value = initialize(type.$info.type as ClassValue);
    const { key, tag } = member.details;
    return this.$run(this.$arguments(args), (values): T => {
      if (key !== undefined) return Reflect.apply(Reflect.get(value, key) as () => T, value, values) as T;
      const leading: unknown[] = tag === undefined ? [] : [Reflect.get(value, tag)];
      return Reflect.construct(value as unknown as new () => T, [...leading, ...values]) as T;
    });
  }

  override hashCode(): int {
    return stringHashCode(this.getName());
  }

  protected $heading(): string {
    return this.getName();
  }
}
defineClass(Constructor, "java.lang.reflect.Constructor");
