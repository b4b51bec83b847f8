import { defineClass } from "../../core/define.ts";
import { JavaObject } from "../lang/Object.ts";
import { Enumeration } from "./Enumeration.ts";
import type { JavaIterator } from "./Iterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";

export interface IteratorEnumeration<E> extends Enumeration<E> {}
export class IteratorEnumeration<E> extends JavaObject {
  private readonly source: Pick<JavaIterator<E>, "hasNext" | "next">;
  private readonly endMessage: string | null;

  constructor(source: Pick<JavaIterator<E>, "hasNext" | "next">, endMessage: string | null = null) {
    super();
    this.source = source;
    this.endMessage = endMessage;
  }

  hasMoreElements(): boolean {
    return this.source.hasNext();
  }

  nextElement(): E {
    if (!this.source.hasNext()) throw new NoSuchElementException(this.endMessage);
    return this.source.next();
  }
}
defineClass(IteratorEnumeration, "java.util.Collections$IteratorEnumeration", { implements: [Enumeration] });
