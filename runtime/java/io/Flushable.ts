import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { JavaObject } from "../lang/Object.ts";

export type FlushableLike = Flushable | (() => void);

export interface Flushable extends JavaObject {
  flush(): void;
}
export abstract class Flushable extends JavaInterface {
  static lambda(flush: FlushableLike): Flushable {
    return typeof flush === "function" ? lambda(Flushable, "flush", flush) : flush;
  }
}
defineInterface(Flushable, "java.io.Flushable");
