import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ObjLongConsumerLike<T> = ObjLongConsumer<T> | ((t: T, value: long) => void);

export interface ObjLongConsumer<T> extends JavaObject {
  accept(t: T, value: long): void;
}
export abstract class ObjLongConsumer<T> extends JavaInterface {
  static lambda<T>(accept: ObjLongConsumerLike<T>): ObjLongConsumer<T> {
    return typeof accept === "function" ? lambda(ObjLongConsumer, "accept", accept) : accept;
  }
}
defineInterface(ObjLongConsumer, "java.util.function.ObjLongConsumer");
