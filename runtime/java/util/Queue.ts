import { defineInterface, JavaInterface } from "../../core/define.ts";
import { Collection } from "./Collection.ts";

export interface Queue<E> extends Collection<E> {
  offer(element: E): boolean;
  remove_void(): E;
  poll(): E | null;
  element(): E;
  peek(): E | null;
}
export abstract class Queue<E> extends JavaInterface {}
defineInterface(Queue, "java.util.Queue", { extends: [Collection] });
