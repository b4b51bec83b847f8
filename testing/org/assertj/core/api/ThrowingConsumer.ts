import { Consumer, defineInterface, JavaInterface, lambda } from "../../../../../runtime/index.ts";
import { unchecked } from "./throwing-callable.ts";

export type AssertJThrowingConsumerLike<T> = AssertJThrowingConsumer<T> | ((input: T) => void);

export interface AssertJThrowingConsumer<T> extends Consumer<T> {
  acceptThrows(input: T): void;
}
export abstract class AssertJThrowingConsumer<T> extends JavaInterface {
  static lambda<T>(accept: AssertJThrowingConsumerLike<T>): AssertJThrowingConsumer<T> {
    return typeof accept === "function" ? lambda(AssertJThrowingConsumer, "acceptThrows", accept) : accept;
  }

  accept(input: T): void {
    unchecked(() => this.acceptThrows(input));
  }
}
defineInterface(AssertJThrowingConsumer, "org.assertj.core.api.ThrowingConsumer", { extends: [Consumer] });
