import { defineInterface, JavaInterface } from "../../../../core/define.ts";
import type { long } from "../../../../core/primitives.ts";
import type { Steps } from "../../../../threads/strand.ts";
import type { JavaObject } from "../../../lang/Object.ts";
import type { TimeUnit } from "../TimeUnit.ts";
import type { Condition } from "./Condition.ts";

export interface Lock extends JavaObject {
  lock(): void;
  lock$(): Steps<void>;
  lockInterruptibly(): void;
  lockInterruptibly$(): Steps<void>;
  tryLock(): boolean;
  tryLock_long_TimeUnit(time: long, unit: TimeUnit): boolean;
  tryLock_long_TimeUnit$(time: long, unit: TimeUnit): Steps<boolean>;
  unlock(): void;
  newCondition(): Condition;
}
export abstract class Lock extends JavaInterface {}
defineInterface(Lock, "java.util.concurrent.locks.Lock");
