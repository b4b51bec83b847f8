import type { ClassToken, TypeInfo } from "./type-info.ts";

export interface Initializable {
  /** What a use of the class must run first, or null once there is nothing. */
  readonly $initialize?: (() => void) | null;
}

/** The real static members of each class whose initialization is due or has failed. */
export const replacedStatics = new WeakMap<TypeInfo, ReadonlyMap<string, PropertyDescriptor>>();

/** Runs a class's lazy initialization if it is due. */
export function initialize<T extends ClassToken>(type: T): T {
  const action = (type as Initializable).$initialize;
  if (action !== null && action !== undefined) action();
  return type;
}
