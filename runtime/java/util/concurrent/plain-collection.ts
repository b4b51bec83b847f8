import { defineClass } from "../../../core/define.ts";
import { JavaObject } from "../../lang/Object.ts";
import { AbstractCollection } from "../AbstractCollection.ts";
import { Collection } from "../Collection.ts";
import { storeInArray } from "../elements.ts";

const shared = (): AbstractCollection<unknown> => AbstractCollection.prototype as AbstractCollection<unknown>;

export interface PlainCollection<E> extends Collection<E> {}

/** `AbstractCollection`'s queries, for the collections that are not its subclasses on the JVM. */
export abstract class PlainCollection<E> extends JavaObject {
  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsAll(other: Collection<unknown>): boolean {
    return shared().containsAll.call(this, other);
  }

  toArray(): unknown[] {
    return shared().toArray.call(this);
  }

  toArray_ObjectArray<T>(array: T[]): T[] {
    return storeInArray(this.toArray(), array);
  }

  override toString(): string {
    return shared().toString.call(this);
  }
}
defineClass(PlainCollection, "java.util.concurrent.PlainCollection", { implements: [Collection] });
