import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../Object.ts";
import type { Method } from "./Method.ts";

export type InvocationHandlerLike = InvocationHandler | ((proxy: unknown, method: Method, args: unknown[]) => unknown);

export interface InvocationHandler extends JavaObject {
  invoke(proxy: unknown, method: Method, args: unknown[]): unknown;
}
export abstract class InvocationHandler extends JavaInterface {
  static lambda(invoke: InvocationHandlerLike): InvocationHandler {
    return typeof invoke === "function" ? lambda(InvocationHandler, "invoke", invoke) : invoke;
  }

  static invokeDefault(proxy: unknown, method: Method, ...args: unknown[]): unknown {
    return method.$invokeDefault(proxy, args);
  }

  static invokeDefault_Object_Method_ObjectArray(proxy: unknown, method: Method, args: unknown[] | null): unknown {
    return method.$invokeDefault(proxy, args);
  }
}
defineInterface(InvocationHandler, "java.lang.reflect.InvocationHandler");
