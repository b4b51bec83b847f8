import { Cloneable } from "../java/lang/Cloneable.ts";
import { CloneNotSupportedException } from "../java/lang/CloneNotSupportedException.ts";
import { infoOfValue } from "./type-info.ts";

/** `Object.clone`: a shallow copy, made without running a constructor. */
export function cloneObject<T extends object>(self: T): T {
  const isCloneable: boolean = self instanceof Cloneable;
  if (!isCloneable) throw new CloneNotSupportedException(infoOfValue(self).name);
  return Object.assign(Object.create(Object.getPrototypeOf(self) as object) as T, self);
}
