import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { JavaIterator } from "./Iterator.ts";

export interface ListIterator<E> extends JavaIterator<E> {
  hasPrevious(): boolean;
  previous(): E;
  nextIndex(): int;
  previousIndex(): int;
  set(element: E): void;
  add(element: E): void;
}
export abstract class ListIterator<E> extends JavaInterface {}
defineInterface(ListIterator, "java.util.ListIterator", { extends: [JavaIterator] });
