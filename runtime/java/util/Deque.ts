import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import type { JavaIterator } from "./Iterator.ts";
import { Queue } from "./Queue.ts";
import { SequencedCollection } from "./SequencedCollection.ts";

export interface Deque<E> extends Queue<E>, SequencedCollection<E> {
  offerFirst(element: E): boolean;
  offerLast(element: E): boolean;
  pollFirst(): E | null;
  pollLast(): E | null;
  peekFirst(): E | null;
  peekLast(): E | null;
  removeFirstOccurrence(element: unknown): boolean;
  removeLastOccurrence(element: unknown): boolean;
  push(element: E): void;
  pop(): E;
  descendingIterator(): JavaIterator<E>;
}
export abstract class Deque<E> extends JavaInterface {
  reversed(): Deque<E> {
    return new ReversedDeque(this);
  }
}
defineInterface(Deque, "java.util.Deque", { extends: [Queue, SequencedCollection] });

export interface ReversedDeque<E> extends Deque<E> {}
export class ReversedDeque<E> extends AbstractCollection<E> {
  private readonly base: Deque<E>;

  constructor(base: Deque<E>) {
    super();
    this.base = base;
  }

  reversed(): Deque<E> {
    return this.base;
  }

  size(): int {
    return this.base.size();
  }

  iterator(): JavaIterator<E> {
    return this.base.descendingIterator();
  }

  descendingIterator(): JavaIterator<E> {
    return this.base.iterator();
  }

  override contains(element: unknown): boolean {
    return this.base.contains(element);
  }

  override clear(): void {
    this.base.clear();
  }

  override add(element: E): boolean {
    this.base.addFirst(element);
    return true;
  }

  addFirst(element: E): void {
    this.base.addLast(element);
  }

  addLast(element: E): void {
    this.base.addFirst(element);
  }

  push(element: E): void {
    this.base.addLast(element);
  }

  offer(element: E): boolean {
    return this.base.offerFirst(element);
  }

  offerFirst(element: E): boolean {
    return this.base.offerLast(element);
  }

  offerLast(element: E): boolean {
    return this.base.offerFirst(element);
  }

  element(): E {
    return this.base.getLast();
  }

  getFirst(): E {
    return this.base.getLast();
  }

  getLast(): E {
    return this.base.getFirst();
  }

  peek(): E | null {
    return this.base.peekLast();
  }

  peekFirst(): E | null {
    return this.base.peekLast();
  }

  peekLast(): E | null {
    return this.base.peekFirst();
  }

  poll(): E | null {
    return this.base.pollLast();
  }

  pollFirst(): E | null {
    return this.base.pollLast();
  }

  pollLast(): E | null {
    return this.base.pollFirst();
  }

  pop(): E {
    return this.base.removeLast();
  }

  remove_void(): E {
    return this.base.removeLast();
  }

  removeFirst(): E {
    return this.base.removeLast();
  }

  removeLast(): E {
    return this.base.removeFirst();
  }

  removeFirstOccurrence(element: unknown): boolean {
    return this.base.removeLastOccurrence(element);
  }

  removeLastOccurrence(element: unknown): boolean {
    return this.base.removeFirstOccurrence(element);
  }
}
defineClass(ReversedDeque, "java.util.ReverseOrderDequeView", { implements: [Deque] });
