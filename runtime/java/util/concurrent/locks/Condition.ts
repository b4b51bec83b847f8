import { defineInterface, JavaInterface } from "../../../../core/define.ts";
import type { long } from "../../../../core/primitives.ts";
import type { Steps } from "../../../../threads/strand.ts";
import type { JavaObject } from "../../../lang/Object.ts";
import type { JavaDate } from "../../Date.ts";
import type { TimeUnit } from "../TimeUnit.ts";

export interface Condition extends JavaObject {
  await(): void;
  await$(): Steps<void>;
  awaitUninterruptibly(): void;
  awaitUninterruptibly$(): Steps<void>;
  awaitNanos(nanos: long): long;
  awaitNanos$(nanos: long): Steps<long>;
  await_long_TimeUnit(time: long, unit: TimeUnit): boolean;
  await_long_TimeUnit$(time: long, unit: TimeUnit): Steps<boolean>;
  awaitUntil(deadline: JavaDate): boolean;
  awaitUntil$(deadline: JavaDate): Steps<boolean>;
  signal(): void;
  signalAll(): void;
}
export abstract class Condition extends JavaInterface {}
defineInterface(Condition, "java.util.concurrent.locks.Condition");
