import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Collection, removeMatching } from "./Collection.ts";
import { isMatch, storeInArray } from "./elements.ts";
import type { JavaIterator } from "./Iterator.ts";

export interface AbstractCollection<E> extends Collection<E> {}
export abstract class AbstractCollection<E> extends JavaObject implements Collection<E> {
  abstract iterator(): JavaIterator<E>;

  abstract size(): int;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(element: unknown): boolean {
    for (const iterator = this.iterator(); iterator.hasNext();) if (isMatch(element, iterator.next())) return true;
    return false;
  }

  toArray(): unknown[] {
    return drain(this.iterator());
  }

  toArray_ObjectArray<T>(array: T[]): T[] {
    return storeInArray(drain(this.iterator()), array);
  }

  add(_element: E): boolean {
    throw new UnsupportedOperationException();
  }

  remove(element: unknown): boolean {
    return removeFirstMatch(this.iterator(), element);
  }

  containsAll(other: Collection<unknown>): boolean {
    for (const iterator = other.iterator(); iterator.hasNext();) if (!this.contains(iterator.next())) return false;
    return true;
  }

  addAll(other: Collection<E>): boolean {
    let changed = false;
    for (const iterator = other.iterator(); iterator.hasNext();) if (this.add(iterator.next())) changed = true;
    return changed;
  }

  removeAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return removeMatching(this.iterator(), (element) => other.contains(element));
  }

  retainAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return removeMatching(this.iterator(), (element) => !other.contains(element));
  }

  clear(): void {
    removeMatching(this.iterator(), () => true);
  }

  override toString(): string {
    const parts: string[] = [];
    for (const iterator = this.iterator(); iterator.hasNext();) {
      const element: unknown = iterator.next();
      parts.push(element === this ? "(this Collection)" : stringOf(element));
    }
    return `[${parts.join(", ")}]`;
  }
}
defineClass(AbstractCollection, "java.util.AbstractCollection", { implements: [later(() => Collection)] });

export function removeFirstMatch(iterator: JavaIterator<unknown>, element: unknown): boolean {
  while (iterator.hasNext()) {
    if (isMatch(element, iterator.next())) {
      iterator.remove();
      return true;
    }
  }
  return false;
}

function drain<E>(iterator: JavaIterator<E>): E[] {
  const elements: E[] = [];
  while (iterator.hasNext()) elements.push(iterator.next());
  return elements;
}
