import { defineClass } from "../core/define.ts";
import { infoOf, type ClassToken } from "../core/type-info.ts";
import { JavaObject } from "../java/lang/Object.ts";

/** A base for a hand-written class, which brings the default methods of Java interfaces and answers `instanceof`. */
export function implementing<A, B = unknown, C = unknown>(
  first: ClassToken<A>,
  second?: ClassToken<B>,
  third?: ClassToken<C>,
): abstract new () => A & B & C;
export function implementing<T>(...interfaces: ClassToken[]): abstract new () => T;
export function implementing(...interfaces: (ClassToken | undefined)[]): abstract new () => unknown {
  const types = interfaces as ClassToken[];
  const infos = types.map(infoOf);
  const stranger = infos.find(({ kind }) => kind !== "interface");
  if (stranger !== undefined) throw new TypeError(`${stranger.name} is a class, not an interface. Extend it instead.`);
  abstract class Implementation extends JavaObject {}
  const name = `${infos.map((info) => info.name).join("&")}$$Implementation`;
  defineClass(Implementation, name, { implements: types, nesting: "top" });
  return Implementation;
}
