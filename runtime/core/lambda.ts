import { JavaObject } from "../java/lang/Object.ts";
import { runCompiled } from "./compile.ts";
import { defineClass } from "./define.ts";
import { initialize } from "./initialize.ts";
import { defineHidden, infoOf, type ClassToken } from "./type-info.ts";

type Arrow = (...args: never[]) => unknown;
type Factory = (arrow: unknown) => object;

/** An interface value. It holds its own factory, so that making a lambda takes one look-up. */
interface WithFactory {
  readonly $lambda?: Factory;
}

const intersectionFactories = new Map<string, Factory>();

/**
 * An instance of a functional interface, or of an intersection. The arrow is the instance's own property, so each call
 * site sees its real target and can inline it.
 */
export function lambda<T>(type: ClassToken<T>, method: string | readonly string[], arrow: Arrow): T;
export function lambda<T>(
  type: ClassToken | readonly ClassToken[],
  method: string | readonly string[],
  arrow: Arrow,
): T;
export function lambda(
  type: ClassToken | readonly ClassToken[],
  method: string | readonly string[],
  arrow: Arrow,
): unknown {
  const factory = (type as WithFactory).$lambda;
  // Two calls, so that the common one has a single target.
  return factory !== undefined ? factory(arrow) : factoryOf(type, method)(arrow);
}

function factoryOf(type: ClassToken | readonly ClassToken[], method: string | readonly string[]): Factory {
  if (typeof type !== "function") return intersectionFactory(type as readonly ClassToken[], method);
  const factory = makeFactory([type], method);
  defineHidden(type, "$lambda", factory);
  return factory;
}

function intersectionFactory(types: readonly ClassToken[], method: string | readonly string[]): Factory {
  const key = types.map((type) => infoOf(type).name).join("&");
  let factory = intersectionFactories.get(key);
  if (factory === undefined) intersectionFactories.set(key, (factory = makeFactory(types, method)));
  return factory;
}

function makeFactory(types: readonly ClassToken[], method: string | readonly string[]): Factory {
  const names = typeof method === "string" ? [method] : method;
  class Lambda extends JavaObject {}
  defineClass(Lambda, `${infoOf(types[0]).name}$$Lambda`, { implements: types, nesting: "top" });
  initialize(Lambda);
  return (
    compiledFactory(Lambda.prototype, names) ??
    ((arrow) => {
      const instance = new Lambda();
      for (const name of names) Reflect.set(instance, name, arrow);
      return instance;
    })
  );
}

function compiledFactory(prototype: object, names: readonly string[]): Factory | undefined {
  const stores = names.map((name) => `this[${JSON.stringify(name)}] = arrow;`).join("");
  const source = `function Lambda(arrow) {${stores}} Lambda.prototype = prototype; return (arrow) => new Lambda(arrow);`;
  return runCompiled(source, { prototype });
}
