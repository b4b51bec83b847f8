import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ObjDoubleConsumerLike<T> = ObjDoubleConsumer<T> | ((t: T, value: double) => void);

export interface ObjDoubleConsumer<T> extends JavaObject {
  accept(t: T, value: double): void;
}
export abstract class ObjDoubleConsumer<T> extends JavaInterface {
  static lambda<T>(accept: ObjDoubleConsumerLike<T>): ObjDoubleConsumer<T> {
    return typeof accept === "function" ? lambda(ObjDoubleConsumer, "accept", accept) : accept;
  }
}
defineInterface(ObjDoubleConsumer, "java.util.function.ObjDoubleConsumer");
