import { javaInterface, type InterfaceValue } from "../../../core/define.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { Future } from "./Future.ts";

export interface RunnableFuture<V> extends Runnable, Future<V> {}
export const RunnableFuture: InterfaceValue<RunnableFuture<unknown>> = javaInterface(
  "java.util.concurrent.RunnableFuture",
  { extends: [Runnable, Future] },
);
