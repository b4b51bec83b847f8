import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ObjIntConsumerLike<T> = ObjIntConsumer<T> | ((t: T, value: int) => void);

export interface ObjIntConsumer<T> extends JavaObject {
  accept(t: T, value: int): void;
}
export abstract class ObjIntConsumer<T> extends JavaInterface {
  static lambda<T>(accept: ObjIntConsumerLike<T>): ObjIntConsumer<T> {
    return typeof accept === "function" ? lambda(ObjIntConsumer, "accept", accept) : accept;
  }
}
defineInterface(ObjIntConsumer, "java.util.function.ObjIntConsumer");
