import { defineClass } from "../../../core/define.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { present } from "../elements.ts";
import { JavaIterator } from "../Iterator.ts";

export interface WeakIterator<N, E> extends JavaIterator<E> {}

/** A weakly consistent iterator. It holds the node that comes next, so that `hasNext` keeps its word. */
export class WeakIterator<N, E> extends JavaObject {
  private readonly nodes: Iterator<N, undefined>;
  private readonly show: (node: N) => E;
  private readonly discard: (node: N) => unknown;
  private upcoming: N | null;
  protected current: N | null = null;

  constructor(nodes: Iterator<N, undefined>, show: (node: N) => E, discard: (node: N) => unknown) {
    super();
    this.nodes = nodes;
    this.show = show;
    this.discard = discard;
    this.upcoming = nodes.next().value ?? null;
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): E {
    const node = (this.current = present(this.upcoming));
    this.upcoming = this.nodes.next().value ?? null;
    return this.show(node);
  }

  remove(): void {
    if (this.current === null) throw new IllegalStateException();
    this.discard(this.current);
    this.current = null;
  }
}
defineClass(WeakIterator, "java.util.concurrent.WeakIterator", { implements: [JavaIterator] });
