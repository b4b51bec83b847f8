import { defineClass } from "../../core/define.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import type { Collection } from "./Collection.ts";
import { present } from "./elements.ts";
import { Queue } from "./Queue.ts";

export interface AbstractQueue<E> extends Queue<E> {}
export abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
  override add(element: E): boolean {
    if (!this.offer(element)) throw new IllegalStateException("Queue full");
    return true;
  }

  remove_void(): E {
    return present(this.poll());
  }

  element(): E {
    return present(this.peek());
  }

  override clear(): void {
    while (this.poll() !== null);
  }

  override addAll(other: Collection<E>): boolean {
    if (other === this) throw new IllegalArgumentException();
    return super.addAll(other);
  }
}
defineClass(AbstractQueue, "java.util.AbstractQueue", { implements: [Queue] });
