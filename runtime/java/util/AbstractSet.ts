import { isInstance } from "../../core/casts.ts";
import { caught } from "../../core/caught.ts";
import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { ClassCastException } from "../lang/ClassCastException.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import type { Collection } from "./Collection.ts";
import { hashOf } from "./elements.ts";
import { JavaSet } from "./Set.ts";

export interface AbstractSet<E> extends JavaSet<E> {}
export abstract class AbstractSet<E> extends AbstractCollection<E> implements JavaSet<E> {
  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isInstance(other, JavaSet)) return false;
    const set = other as JavaSet<unknown>;
    return set.size() === this.size() && falseIfIncomparable(() => this.containsAll(set));
  }

  override hashCode(): int {
    let hash = 0;
    for (const iterator = this.iterator(); iterator.hasNext();) hash = (hash + hashOf(iterator.next())) | 0;
    return hash;
  }

  override removeAll(other: Collection<unknown>): boolean {
    return this.size() <= other.size() ? super.removeAll(other) : removeEach(this, other);
  }
}
defineClass(AbstractSet, "java.util.AbstractSet", { implements: [later(() => JavaSet)] });

export function removeEach(set: Collection<unknown>, other: Collection<unknown>): boolean {
  let changed = false;
  for (const iterator = other.iterator(); iterator.hasNext();) if (set.remove(iterator.next())) changed = true;
  return changed;
}

/** A set or map that refuses to look for a value, for its type or for being null, does not hold it. */
export function falseIfIncomparable(compare: () => boolean): boolean {
  try {
    return compare();
  } catch (thrown) {
    const exception = caught(thrown);
    if (exception instanceof ClassCastException || exception instanceof NullPointerException) return false;
    throw thrown;
  }
}
