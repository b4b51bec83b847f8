import { cast } from "../../../core/casts.ts";
import { defineClass, later } from "../../../core/define.ts";
import { stringHashCode } from "../../../core/identity.ts";
import { initialize } from "../../../core/initialize.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { infoOfValue, type ClassValue } from "../../../core/type-info.ts";
import type { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { elementValue } from "./annotations.ts";
import { boxed } from "./conversions.ts";
import { Flag, parseType, type TypeSyntax } from "./declarations.ts";
import { Executable } from "./Executable.ts";
import type { MemberModel } from "./member-model.ts";
import type { Type } from "./Type.ts";

type Callable = (...args: unknown[]) => unknown;

export class Method extends later(() => Executable) {
  static $of(member: MemberModel): Method {
    return new Method(member);
  }

  getName(): string {
    return this.$member.name;
  }

  getReturnType(): Class<unknown> {
    return this.$member.type;
  }

  getGenericReturnType(): Type {
    return this.$member.generic(this.$member.declaration.type);
  }

  isBridge(): boolean {
    return this.$member.has(Flag.bridge);
  }

  isDefault(): boolean {
    const flags = this.getModifiers() & (Flag.public | Flag.abstract | Flag.static);
    return flags === Flag.public && this.getDeclaringClass().isInterface();
  }

  getDefaultValue(): unknown {
    const { details, type, owner } = this.$member;
    owner.require("annotations");
    return details.default === undefined ? null : boxed(elementValue(details.default, type), type);
  }

  invoke(target: unknown, ...args: unknown[]): unknown {
    return this.invoke_Object_ObjectArray(target, args);
  }

  invoke_Object_ObjectArray(target: unknown, args: unknown[] | null): unknown {
    const member = this.$member;
    const owner = this.getDeclaringClass();
    const isStatic = member.has(Flag.static);
    this.$checkAccess(isStatic ? null : nonNull(target));
    member.requireImplementation();
    if (!isStatic && !owner.isInstance(target)) {
      const { name } = infoOfValue(target);
      throw new IllegalArgumentException(`object of type ${name} is not an instance of ${owner.getName()}`);
    }
    const receiver = isStatic ? initialize(owner.$info.type as ClassValue) : target;
    const { run, casts } = member.details;
    const result = this.$run(this.$arguments(args), (values) => {
      casts?.forEach((type, i) => checkCast(values[i], member.scope.erasure(parseType(type))));
      if (run) return (run as Callable)(...(isStatic ? values : [receiver, ...values]));
      const method = (receiver as Partial<Record<string, Callable>>)[member.key];
      return (method ?? member.refuseUse()).apply(receiver, values as unknown[]);
    });
    return boxed(result, member.type);
  }

  /** Runs this default method itself, whatever overrides it. */
  $invokeDefault(proxy: unknown, args: unknown[] | null): unknown {
    const owner = this.getDeclaringClass();
    if (!("$handler" in (nonNull(proxy) as object)))
      throw new IllegalArgumentException("'proxy' is not a proxy instance");
    if (!this.isDefault()) throw new IllegalArgumentException(`"${this.toString()}" is not a default method`);
    if (!owner.isInstance(proxy)) throw new IllegalArgumentException(`Can't invoke method: ${this.toString()}`);
    const method = Reflect.get((owner.$info.type as ClassValue).prototype, this.$member.key) as Callable;
    return boxed(method.apply(proxy, this.$spread(this.$arguments(args))), this.getReturnType());
  }

  override hashCode(): int {
    return stringHashCode(this.getDeclaringClass().getName()) ^ stringHashCode(this.getName());
  }

  protected override $modifierText(): string {
    const text = super.$modifierText();
    return this.isDefault() ? text.replace("public", "public default") : text;
  }

  protected $heading(typeName: (type: TypeSyntax) => string): string {
    return `${typeName(this.$member.declaration.type)} ${this.getDeclaringClass().getName()}.${this.getName()}`;
  }
}
defineClass(Method, "java.lang.reflect.Method");

function checkCast(value: unknown, type: Class<unknown>): void {
  if (!type.isPrimitive()) cast(value, type);
}
