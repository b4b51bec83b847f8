import { defineInterface, JavaInterface } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { DISTINCT, EXACT } from "./characteristics.ts";
import { Collection } from "./Collection.ts";
import { CollectionCursor } from "./cursors.ts";
import { immutableSet, immutableSetCopy } from "./immutable-set.ts";
import type { Spliterator } from "./Spliterator.ts";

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

  spliterator(): Spliterator<E> {
    return new CollectionCursor(this, DISTINCT | EXACT);
  }
}
defineInterface(JavaSet, "java.util.Set", { extends: [Collection] });
