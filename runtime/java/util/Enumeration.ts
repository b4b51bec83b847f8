import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import { JavaObject } from "../lang/Object.ts";
import { JavaIterator } from "./Iterator.ts";

export interface Enumeration<E> extends JavaObject {
  hasMoreElements(): boolean;
  nextElement(): E;
}
export abstract class Enumeration<E> extends JavaInterface {
  asIterator(): JavaIterator<E> {
    return new EnumerationIterator(this);
  }
}
defineInterface(Enumeration, "java.util.Enumeration");

interface EnumerationIterator<E> extends JavaIterator<E> {}
class EnumerationIterator<E> extends JavaObject {
  private readonly source: Enumeration<E>;

  constructor(source: Enumeration<E>) {
    super();
    this.source = source;
  }

  hasNext(): boolean {
    return this.source.hasMoreElements();
  }

  next(): E {
    return this.source.nextElement();
  }
}
defineClass(EnumerationIterator, "java.util.Enumeration$1", { implements: [JavaIterator] });
