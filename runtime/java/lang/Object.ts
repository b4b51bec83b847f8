import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { makeDisplayable } from "../../core/display.ts";
import { applyEarlyFields, earlyStack } from "../../core/early.ts";
import { defaultToString, identityHashCode, stringHashCode } from "../../core/identity.ts";
import { requireMonitor, sharedMonitors } from "../../core/monitors.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { infoOfValue, isArray } from "../../core/type-info.ts";
import { blocking } from "../../threads/in-place.ts";
import { waitOn } from "../../threads/monitor-waits.ts";
import type { Steps } from "../../threads/strand.ts";
import { Class } from "./Class.ts";

export class JavaObject {
  constructor() {
    if (earlyStack.length !== 0) applyEarlyFields(this, new.target);
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): int {
    return identityHashCode(this);
  }

  toString(): string {
    return defaultToString(this, this.hashCode());
  }

  getClass(): Class<unknown> {
    return Class.$of(infoOfValue(this));
  }
}
defineClass(JavaObject, "java.lang.Object");
makeDisplayable(JavaObject.prototype);

/** Arrays, and objects from outside Java, have none of `Object`'s methods. */
type MaybeJavaObject = Partial<JavaObject>;

export function equals(self: unknown, other: unknown): boolean {
  if (typeof self === "string") return self === other;
  return (self as MaybeJavaObject).equals === undefined ? self === other : (self as JavaObject).equals(other);
}

export function hashCode(self: unknown): int {
  if (typeof self === "string") return stringHashCode(self);
  return (self as MaybeJavaObject).hashCode === undefined ? identityHashCode(self) : (self as JavaObject).hashCode();
}

export function toString(self: unknown): string {
  if (typeof self === "string") return self;
  return isArray(self) ? defaultToString(self, identityHashCode(self)) : (self as JavaObject).toString();
}

export function getClass(self: unknown): Class<unknown> {
  return Class.$of(infoOfValue(nonNull(self)));
}

export function clone(self: unknown): unknown {
  const object = self as { clone?(): unknown };
  return object.clone === undefined ? cloneObject(object) : object.clone();
}

export function notify(self: unknown): void {
  requireMonitor(self);
  sharedMonitors.get(self)?.notify(false);
}

export function notifyAll(self: unknown): void {
  requireMonitor(self);
  sharedMonitors.get(self)?.notify(true);
}

export function wait(self: unknown, timeout: long = 0n, nanos: int = 0): void {
  blocking(waitOn(self, timeout, nanos));
}

export function wait$(self: unknown, timeout: long = 0n, nanos: int = 0): Steps<void> {
  return waitOn(self, timeout, nanos);
}
