import { javaInterface, type InterfaceValue } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import type { CallableLike } from "./Callable.ts";
import type { Future } from "./Future.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export interface CompletionService<V> extends JavaObject {
  submit(task: CallableLike<V>): Future<V>;
  submit_Runnable_Object(task: RunnableLike, result: V): Future<V>;
  take(): Future<V>;
  take$(): Steps<Future<V>>;
  poll(): Future<V> | null;
  poll_long_TimeUnit(timeout: long, unit: TimeUnit): Future<V> | null;
  poll_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<Future<V> | null>;
}
export const CompletionService: InterfaceValue<CompletionService<unknown>> = javaInterface(
  "java.util.concurrent.CompletionService",
);
