import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ConsumerLike<T> = Consumer<T> | ((t: T) => void);

export interface Consumer<T> extends JavaObject {
  accept(t: T): void;
}
export abstract class Consumer<T> extends JavaInterface {
  static lambda<T>(accept: ConsumerLike<T>): Consumer<T> {
    return typeof accept === "function" ? lambda(Consumer, "accept", accept) : accept;
  }

  andThen(after: ConsumerLike<T>): Consumer<T> {
    const next = Consumer.lambda(nonNull(after));
    return Consumer.lambda<T>((t) => {
      this.accept(t);
      next.accept(t);
    });
  }
}
defineInterface(Consumer, "java.util.function.Consumer");
