import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { BiFunction, type BiFunctionLike } from "../function/BiFunction.ts";
import { JavaFunction, type JavaFunctionLike } from "../function/Function.ts";
import { JavaMap } from "../Map.ts";

export interface ConcurrentMap<K, V> extends JavaMap<K, V> {
  putIfAbsent(key: K, value: V): V | null;
  remove_Object_Object(key: unknown, value: unknown): boolean;
  replace(key: K, value: V): V | null;
  replace_Object_Object_Object(key: K, oldValue: V, newValue: V): boolean;
}

/** The defaults take null to mean absent, and retry when the function itself has changed the mapping. */
export abstract class ConcurrentMap<K, V> extends JavaInterface {
  getOrDefault(key: unknown, defaultValue: V): V {
    return this.get(key) ?? defaultValue;
  }

  replaceAll(replacement: BiFunctionLike<K, V, V>): void {
    const replace = BiFunction.lambda(nonNull(replacement));
    this.forEach((key, first) => {
      let value: V | null = first;
      while (value !== null && !this.replace_Object_Object_Object(key, value, replace.apply(key, value)))
        value = this.get(key);
    });
  }

  computeIfAbsent(key: K, mapping: JavaFunctionLike<K, V>): V | null {
    const map = JavaFunction.lambda(nonNull(mapping));
    const old = this.get(key);
    if (old !== null) return old;
    const value = map.apply(key);
    return value === null ? null : (this.putIfAbsent(key, value) ?? value);
  }

  *computeIfAbsent$(key: K, mapping: JavaFunctionLike<K, V>): Steps<V | null> {
    const map = JavaFunction.lambda(nonNull(mapping));
    const old = this.get(key);
    if (old !== null) return old;
    const value = yield* invoke(map, "apply", key);
    return value === null ? null : (this.putIfAbsent(key, value) ?? value);
  }

  computeIfPresent(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    return update(this, key, (old) => (old === null ? null : remap.apply(key, old)));
  }

  compute(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    return update(this, key, (old) => remap.apply(key, old as V));
  }

  *compute$(key: K, remapping: BiFunctionLike<K, V, V>): Steps<V | null> {
    const remap = BiFunction.lambda(nonNull(remapping));
    for (;;) {
      const old = this.get(key);
      const value = yield* invoke(remap, "apply", key, old as V);
      if (exchange(this, key, old, value)) return value;
    }
  }

  merge(key: K, value: V, remapping: BiFunctionLike<V, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    nonNull(value);
    return update(this, key, (old) => (old === null ? value : remap.apply(old, value)));
  }
}
defineInterface(ConcurrentMap, "java.util.concurrent.ConcurrentMap", { extends: [JavaMap] });

function update<K, V>(map: ConcurrentMap<K, V>, key: K, compute: (old: V | null) => V | null): V | null {
  for (;;) {
    const old = map.get(key);
    const value = compute(old);
    if (exchange(map, key, old, value)) return value;
  }
}

/** Is false if the key no longer has the value `old`. Null means no mapping. */
function exchange<K, V>(map: ConcurrentMap<K, V>, key: K, old: V | null, value: V | null): boolean {
  if (old === null) return value === null || map.putIfAbsent(key, value) === null;
  return value === null ? map.remove_Object_Object(key, old) : map.replace_Object_Object_Object(key, old, value);
}
