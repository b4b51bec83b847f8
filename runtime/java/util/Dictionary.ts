import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import type { Enumeration } from "./Enumeration.ts";

export abstract class Dictionary<K, V> extends JavaObject {
  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract keys(): Enumeration<K>;
  abstract elements(): Enumeration<V>;
  abstract get(key: unknown): V | null;
  abstract put(key: K, value: V): V | null;
  abstract remove(key: unknown): V | null;
}
defineClass(Dictionary, "java.util.Dictionary");
