import { arrayOf } from "../../../core/arrays.ts";
import { castFailure } from "../../../core/casts.ts";
import { caught } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import { initialize } from "../../../core/initialize.ts";
import { nonNull } from "../../../core/nulls.ts";
import { reflect } from "../../../core/reflection.ts";
import { defineHidden, infoOf, objectInfo, type ClassValue } from "../../../core/type-info.ts";
import { Serializable } from "../../io/Serializable.ts";
import type { Class } from "../Class.ts";
import type { ClassLoader } from "../ClassLoader.ts";
import { JavaError } from "../Error.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { JavaObject } from "../Object.ts";
import { RuntimeException } from "../RuntimeException.ts";
import { Throwable } from "../Throwable.ts";
import { withoutMembers } from "./built-in-descriptions.ts";
import { addDescriptions } from "./class-model.ts";
import { BOXES, boxed, boxKindOf, type Kind } from "./conversions.ts";
import { Flag } from "./declarations.ts";
import { InvocationHandler, type InvocationHandlerLike } from "./InvocationHandler.ts";
import type { MemberModel } from "./member-model.ts";
import { Method } from "./Method.ts";
import { UndeclaredThrowableException } from "./UndeclaredThrowableException.ts";

type ProxyClass = new (handler: InvocationHandler) => JavaProxy;

/** By the names of their interfaces. */
const proxyClasses = new Map<string, ProxyClass>();

export class JavaProxy extends JavaObject {
  readonly $handler: InvocationHandler;

  constructor(handler: InvocationHandlerLike) {
    super();
    this.$handler = InvocationHandler.lambda(nonNull(handler));
  }

  static newProxyInstance(
    _loader: ClassLoader | null,
    interfaces: Class<unknown>[],
    handler: InvocationHandlerLike,
  ): unknown {
    const checked = InvocationHandler.lambda(nonNull(handler));
    const key = interfaces.map((type) => type.getName()).join();
    let type = proxyClasses.get(key);
    if (type === undefined) proxyClasses.set(key, (type = makeProxyClass(interfaces)));
    return new type(checked);
  }

  static isProxyClass(type: Class<unknown>): boolean {
    const value: unknown = type.$info.type;
    return [...proxyClasses.values()].some((each) => each === value);
  }

  static getInvocationHandler(proxy: unknown): InvocationHandler {
    if (nonNull(proxy) instanceof JavaProxy) return (proxy as JavaProxy).$handler;
    throw new IllegalArgumentException("not a proxy instance");
  }
}
defineClass(JavaProxy, "java.lang.reflect.Proxy", { implements: [Serializable] });

function makeProxyClass(interfaces: readonly Class<unknown>[]): ProxyClass {
  interfaces.forEach((type, i) => {
    if (!type.isInterface()) throw new IllegalArgumentException(`${type.getName()} is not an interface`);
    if (type.isSealed()) throw new IllegalArgumentException(`${type.getName()} is a sealed interface`);
    if (interfaces.indexOf(type) < i) throw new IllegalArgumentException(`repeated interface: ${type.getName()}`);
  });
  const ofObject = reflect(objectInfo)
    .members.publicMethods()
    .filter((method) => !method.has(Flag.final));
  // Where several declare a method, the handler gets the first one's.
  const chosen = new Map<string, MemberModel>();
  for (const method of [...ofObject, ...interfaces.flatMap((type) => reflect(type.$info).members.publicMethods())]) {
    if (!method.has(Flag.static | Flag.bridge) && !chosen.has(method.signature)) chosen.set(method.signature, method);
  }

  class Generated extends JavaProxy {}
  const install = (key: string, method: MemberModel): void => {
    if (!Object.hasOwn(Generated.prototype, key)) defineHidden(Generated.prototype, key, forwarder(method));
  };
  for (const method of chosen.values()) install(method.key, method);
  // One Java method has a name in TypeScript for each unrelated interface that declares it.
  for (const method of interfaces.flatMap(methodsAbove)) install(method.key, chosen.get(method.signature) ?? method);

  const hidden = interfaces.find((type) => (type.getModifiers() & (Flag.public | Flag.protected)) === 0);
  const name = `${hidden?.getPackageName() ?? "jdk.proxy1"}.$Proxy${proxyClasses.size}`.replace(/^\./, "");
  defineClass(Generated, name, { implements: interfaces.map((type) => type.$info.type as ClassValue), nesting: "top" });
  const description = {
    ...withoutMembers(hidden ? "final" : "public final"),
    partial: true,
    superclass: "java.lang.Object",
  };
  addDescriptions({ version: 1, classes: { [name]: description } });
  return initialize(Generated);
}

function methodsAbove(type: Class<unknown>): MemberModel[] {
  const model = reflect(type.$info);
  const own = model.members.known("methods").filter((each) => !each.has(Flag.static | Flag.private | Flag.bridge));
  return [...own, ...model.supertypes().flatMap(methodsAbove)];
}

function forwarder(member: MemberModel): (this: JavaProxy, ...args: unknown[]) => unknown {
  const method = Method.$of(member);
  return function (...given) {
    const types = member.parameterTypes;
    const fixed = types.length - 1;
    const values = member.details.rest ? [...given.slice(0, fixed), given.slice(fixed)] : given;
    const args = types.map((type, i) => boxed(asObject(values[i], type), type));
    let result: unknown;
    try {
      // Without parameters the handler gets null, which its type leaves out since most handlers pass it on.
      result = this.$handler.invoke(this, method, (args.length > 0 ? arrayOf(JavaObject, args) : null) as unknown[]);
    } catch (thrown) {
      const failure = caught(thrown);
      const isChecked =
        failure instanceof Throwable && !(failure instanceof RuntimeException || failure instanceof JavaError);
      const isDeclared = method.getExceptionTypes().some((type) => type.isInstance(failure));
      throw isChecked && !isDeclared ? new UndeclaredThrowableException(failure) : failure;
    }
    return checkedResult(result, member.type);
  };
}

/** A caller may pass a bare arrow function for a functional interface. */
function asObject(value: unknown, type: Class<unknown>): unknown {
  return typeof value === "function"
    ? (type.$info.type as unknown as { lambda(arrow: unknown): unknown }).lambda(value)
    : value;
}

function checkedResult(result: unknown, type: Class<unknown>): unknown {
  if (!type.isPrimitive()) {
    if (result === null || type.isInstance(result)) return result;
    throw castFailure(result, type.$info);
  }
  if (type.getName() === "void") return undefined;
  const box = BOXES[type.getName() as Kind];
  if (boxKindOf(nonNull(result)) !== type.getName()) throw castFailure(result, infoOf(box.type));
  return box.unbox(result as never);
}
