import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { EmptyStackException } from "./EmptyStackException.ts";
import { Vector } from "./Vector.ts";

export class Stack<E> extends Vector<E> {
  push(item: E): E {
    this.addElement(item);
    return item;
  }

  pop(): E {
    const top = this.peek();
    this.removeElementAt(this.size() - 1);
    return top;
  }

  peek(): E {
    if (this.size() === 0) throw new EmptyStackException();
    return this.elementAt(this.size() - 1);
  }

  empty(): boolean {
    return this.size() === 0;
  }

  search(item: unknown): int {
    const index = this.lastIndexOf(item);
    return index < 0 ? -1 : this.size() - index;
  }
}
defineClass(Stack, "java.util.Stack");
