import { Class } from "../java/lang/Class.ts";
import { arrayInfoOf, infoOf, primitiveInfos, type PrimitiveName, type TokenOf, type TypeToken } from "./type-info.ts";

/** A token whose instances are not those of its prototype: `JavaString`. */
export interface StandIn<T> {
  readonly $instance: T;
}

export function classOf<T>(type: StandIn<T>): Class<T>;
export function classOf<T>(type: TokenOf<T>): Class<T>;
export function classOf<T>(type: TypeToken): Class<T>;
export function classOf(type: TypeToken | StandIn<unknown>): Class<unknown> {
  return Class.$of(infoOf(type as TypeToken));
}

export function primitiveType<T = unknown>(name: PrimitiveName): Class<T> {
  return Class.$of(primitiveInfos[name]);
}

/** The class of the arrays whose component is `type`. */
export function arrayType<T>(type: StandIn<T>): Class<T[]>;
export function arrayType<T>(type: TokenOf<T>): Class<T[]>;
export function arrayType<T>(type: TypeToken): Class<T>;
export function arrayType(type: TypeToken | StandIn<unknown>): Class<unknown> {
  return Class.$of(arrayInfoOf(infoOf(type as TypeToken)));
}
