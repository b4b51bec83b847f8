import { defineClass } from "../../../core/define.ts";
import { IllegalAccessException } from "../IllegalAccessException.ts";
import { JavaObject } from "../Object.ts";
import { isAllowed } from "../reflect/access.ts";
import type { Constructor } from "../reflect/Constructor.ts";
import { Flag } from "../reflect/declarations.ts";
import type { Executable } from "../reflect/Executable.ts";
import { InvocationTargetException } from "../reflect/InvocationTargetException.ts";
import { Method } from "../reflect/Method.ts";
import type { Signature } from "./adapt.ts";
import { MethodHandle } from "./MethodHandle.ts";

export class MethodHandles {
  static lookup(): MethodHandlesLookup {
    return MethodHandlesLookup.$create();
  }
}
defineClass(MethodHandles, "java.lang.invoke.MethodHandles");

export class MethodHandlesLookup extends JavaObject {
  /** See `accessFrom`. */
  $caller: string | undefined;

  private constructor() {
    super();
  }

  static $create(): MethodHandlesLookup {
    return new MethodHandlesLookup();
  }

  unreflect(method: Method): MethodHandle {
    const unchecked = Method.$of(method.$member);
    const [parameters, result] = [method.getParameterTypes(), method.getReturnType()];
    if (method.$member.has(Flag.static))
      return this.handleOf(method, { parameters, result }, (args) => unchecked.invoke(null, ...args));
    const signature = { parameters: [method.getDeclaringClass(), ...parameters], result };
    return this.handleOf(method, signature, ([target, ...args]) => unchecked.invoke(target, ...args));
  }

  unreflectConstructor(constructor: Constructor<unknown>): MethodHandle {
    const signature = { parameters: constructor.getParameterTypes(), result: constructor.getDeclaringClass() };
    return this.handleOf(constructor, signature, (args) => constructor.newInstance(...args));
  }

  override toString(): string {
    return this.$caller ?? "java.lang.Object";
  }

  /** Access is checked once, here. What the member throws is not wrapped. */
  private handleOf(member: Executable, signature: Signature, call: (args: unknown[]) => unknown): MethodHandle {
    if (!member.isAccessible() && !isAllowed(this.$caller, member.$member, null))
      throw new IllegalAccessException(`class ${this.$caller} cannot access ${member.toString()}`);
    const code = (args: unknown[]): unknown => {
      try {
        return call(args);
      } catch (thrown) {
        throw thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
      }
    };
    return MethodHandle.$of(signature, code, member.isVarArgs());
  }
}
defineClass(MethodHandlesLookup, "java.lang.invoke.MethodHandles$Lookup");
