import { NullPointerException } from "../java/lang/NullPointerException.ts";

function throwNullPointer(): never {
  throw new NullPointerException();
}

export function nonNull<T>(value: T): NonNullable<T> {
  return value ?? throwNullPointer();
}

const nullReceiver: unknown = /* @__PURE__ */ new Proxy({}, { get: () => throwNullPointer });

/** Java evaluates a call's arguments before it finds the receiver null (JLS §15.12.4); JavaScript does so after. */
export function receiver<T>(value: T): NonNullable<T> {
  return value ?? (nullReceiver as NonNullable<T>);
}
