import { defineInterface, JavaInterface, later } from "../../core/define.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Collection } from "./Collection.ts";
import type { JavaIterator } from "./Iterator.ts";

export interface SequencedCollection<E> extends Collection<E> {
  reversed(): SequencedCollection<E>;
}
export abstract class SequencedCollection<E> extends JavaInterface {
  addFirst(_element: E): void {
    throw new UnsupportedOperationException();
  }

  addLast(_element: E): void {
    throw new UnsupportedOperationException();
  }

  getFirst(): E {
    return this.iterator().next();
  }

  getLast(): E {
    return this.reversed().iterator().next();
  }

  removeFirst(): E {
    return takeNext(this.iterator());
  }

  removeLast(): E {
    return takeNext(this.reversed().iterator());
  }
}
defineInterface(SequencedCollection, "java.util.SequencedCollection", { extends: [later(() => Collection)] });

function takeNext<E>(iterator: JavaIterator<E>): E {
  const element = iterator.next();
  iterator.remove();
  return element;
}
