import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type BiConsumerLike<T, U> = BiConsumer<T, U> | ((t: T, u: U) => void);

export interface BiConsumer<T, U> extends JavaObject {
  accept(t: T, u: U): void;
}
export abstract class BiConsumer<T, U> extends JavaInterface {
  static lambda<T, U>(accept: BiConsumerLike<T, U>): BiConsumer<T, U> {
    return typeof accept === "function" ? lambda(BiConsumer, "accept", accept) : accept;
  }

  andThen(after: BiConsumerLike<T, U>): BiConsumer<T, U> {
    const next = BiConsumer.lambda(nonNull(after));
    return BiConsumer.lambda<T, U>((t, u) => {
      this.accept(t, u);
      next.accept(t, u);
    });
  }
}
defineInterface(BiConsumer, "java.util.function.BiConsumer");
