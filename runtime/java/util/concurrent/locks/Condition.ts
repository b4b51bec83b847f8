import { defineInterface, JavaInterface } from "../../../../core/define.ts";
import type { long } from "../../../../core/primitives.ts";
import type { JavaObject } from "../../../lang/Object.ts";
import type { JavaDate } from "../../Date.ts";
import type { TimeUnit } from "../TimeUnit.ts";

export interface Condition extends JavaObject {
  await(): void;
  awaitUninterruptibly(): void;
  awaitNanos(nanos: long): long;
  await_long_TimeUnit(time: long, unit: TimeUnit): boolean;
  awaitUntil(deadline: JavaDate): boolean;
  signal(): void;
  signalAll(): void;
}
export abstract class Condition extends JavaInterface {}
defineInterface(Condition, "java.util.concurrent.locks.Condition");
