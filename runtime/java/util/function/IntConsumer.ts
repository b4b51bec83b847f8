import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type IntConsumerLike = IntConsumer | ((value: int) => void);

export interface IntConsumer extends JavaObject {
  accept(value: int): void;
}
export abstract class IntConsumer extends JavaInterface {
  static lambda(accept: IntConsumerLike): IntConsumer {
    return typeof accept === "function" ? lambda(IntConsumer, "accept", accept) : accept;
  }

  andThen(after: IntConsumerLike): IntConsumer {
    const next = IntConsumer.lambda(nonNull(after));
    return IntConsumer.lambda((value) => {
      this.accept(value);
      next.accept(value);
    });
  }
}
defineInterface(IntConsumer, "java.util.function.IntConsumer");
