import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { AbstractList } from "./AbstractList.ts";
import type { Collection } from "./Collection.ts";
import type { JavaIterator } from "./Iterator.ts";
import type { ListIterator } from "./ListIterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";

export abstract class AbstractSequentialList<E> extends AbstractList<E> {
  abstract override listIterator_int(index: int): ListIterator<E>;

  override iterator(): JavaIterator<E> {
    return this.listIterator();
  }

  get(index: int): E {
    return atIndex(index, () => this.listIterator_int(index).next());
  }

  override set(index: int, element: E): E {
    return atIndex(index, () => {
      const iterator = this.listIterator_int(index);
      const previous = iterator.next();
      iterator.set(element);
      return previous;
    });
  }

  override add_int_Object(index: int, element: E): void {
    atIndex(index, () => this.listIterator_int(index).add(element));
  }

  override remove_int(index: int): E {
    return atIndex(index, () => {
      const iterator = this.listIterator_int(index);
      const removed = iterator.next();
      iterator.remove();
      return removed;
    });
  }

  override addAll_int_Collection(index: int, other: Collection<E>): boolean {
    return atIndex(index, () => {
      const target = this.listIterator_int(index);
      const source = other.iterator();
      const changed = source.hasNext();
      while (source.hasNext()) target.add(source.next());
      return changed;
    });
  }
}
defineClass(AbstractSequentialList, "java.util.AbstractSequentialList");

function atIndex<T>(index: int, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof NoSuchElementException ? new IndexOutOfBoundsException(`Index: ${index}`) : thrown;
  }
}
