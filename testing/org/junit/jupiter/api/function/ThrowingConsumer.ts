import { defineInterface, JavaInterface, lambda, type JavaObject } from "../../../../../../runtime/index.ts";

export type ThrowingConsumerLike<T> = ThrowingConsumer<T> | ((value: T) => void);

export interface ThrowingConsumer<T> extends JavaObject {
  accept(value: T): void;
}
export abstract class ThrowingConsumer<T> extends JavaInterface {
  static lambda<T>(accept: ThrowingConsumerLike<T>): ThrowingConsumer<T> {
    return typeof accept === "function" ? lambda(ThrowingConsumer, "accept", accept) : accept;
  }
}
defineInterface(ThrowingConsumer, "org.junit.jupiter.api.function.ThrowingConsumer");
