import { defineInterface, JavaInterface } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { Collection } from "./Collection.ts";
import { immutableSet, immutableSetCopy } from "./immutable-set.ts";

export interface JavaSet<E> extends Collection<E> {}
export abstract class JavaSet<E> extends JavaInterface {
  static of<E>(...elements: E[]): JavaSet<E> {
    return immutableSet(elements);
  }

  static of_ObjectArray<E>(elements: E[]): JavaSet<E> {
    return immutableSet(nonNull(elements));
  }

  static copyOf<E>(source: Collection<E>): JavaSet<E> {
    return immutableSetCopy(source);
  }
}
defineInterface(JavaSet, "java.util.Set", { extends: [Collection] });
