import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type DoubleConsumerLike = DoubleConsumer | ((value: double) => void);

export interface DoubleConsumer extends JavaObject {
  accept(value: double): void;
}
export abstract class DoubleConsumer extends JavaInterface {
  static lambda(accept: DoubleConsumerLike): DoubleConsumer {
    return typeof accept === "function" ? lambda(DoubleConsumer, "accept", accept) : accept;
  }

  andThen(after: DoubleConsumerLike): DoubleConsumer {
    const next = DoubleConsumer.lambda(nonNull(after));
    return DoubleConsumer.lambda((value) => {
      this.accept(value);
      next.accept(value);
    });
  }
}
defineInterface(DoubleConsumer, "java.util.function.DoubleConsumer");
