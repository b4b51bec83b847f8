import { classOf } from "../../../core/class-objects.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { Integer } from "../Integer.ts";
import { JavaBoolean } from "../Boolean.ts";
import { JavaObject } from "../Object.ts";
import { Flag } from "../reflect/declarations.ts";
import type { Method } from "../reflect/Method.ts";
import { JavaProxy } from "../reflect/Proxy.ts";
import type { MethodHandle } from "./MethodHandle.ts";

export class MethodHandleProxies {
  static asInterfaceInstance<T>(type: Class<T>, target: MethodHandle): T {
    const refusal = (reason: string): Error => new IllegalArgumentException(`${reason}: ${type.getName()}`);
    if (!type.isInterface() || (type.getModifiers() & Flag.public) === 0) throw refusal("not a public interface");
    if (type.isSealed()) throw refusal("a sealed interface");
    nonNull(target);
    const ofObject = new Set(classOf(JavaObject).getMethods().map(signatureOf));
    const methods = type
      .getMethods()
      .filter((each) => each.$member.has(Flag.abstract) && !ofObject.has(signatureOf(each)));
    if (methods.length === 0) throw refusal("no method in");
    if (methods.some((each) => each.getName() !== methods[0].getName())) throw refusal("not a single-method interface");
    const adapted = new Map(
      methods.map((each) => [
        signatureOf(each),
        target.$adaptedTo({ parameters: each.getParameterTypes(), result: each.getReturnType() }),
      ]),
    );
    const identity = new JavaObject();
    return JavaProxy.newProxyInstance(null, [type], (proxy: unknown, method: Method, args: unknown[] | null) => {
      const code = adapted.get(signatureOf(method));
      if (code !== undefined) return code(args ?? []);
      if (method.isDefault()) return method.$invokeDefault(proxy, args);
      if (method.getName() === "equals") return JavaBoolean.valueOf(proxy === args?.[0]);
      if (method.getName() === "hashCode") return Integer.valueOf(identity.hashCode());
      return `${(proxy as JavaObject).getClass().getName()}@${Integer.toHexString(identity.hashCode())}`;
    }) as T;
  }
}
defineClass(MethodHandleProxies, "java.lang.invoke.MethodHandleProxies");

const signatureOf = (method: Method): string => method.$member.signature;
