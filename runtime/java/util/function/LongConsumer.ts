import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type LongConsumerLike = LongConsumer | ((value: long) => void);

export interface LongConsumer extends JavaObject {
  accept(value: long): void;
}
export abstract class LongConsumer extends JavaInterface {
  static lambda(accept: LongConsumerLike): LongConsumer {
    return typeof accept === "function" ? lambda(LongConsumer, "accept", accept) : accept;
  }

  andThen(after: LongConsumerLike): LongConsumer {
    const next = LongConsumer.lambda(nonNull(after));
    return LongConsumer.lambda((value) => {
      this.accept(value);
      next.accept(value);
    });
  }
}
defineInterface(LongConsumer, "java.util.function.LongConsumer");
