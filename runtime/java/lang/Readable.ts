import { JavaInterface, defineInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { int } from "../../core/primitives.ts";
import type { CharBuffer } from "../nio/CharBuffer.ts";
import type { JavaObject } from "./Object.ts";

export type ReadableLike = Readable | ((target: CharBuffer) => int);

export interface Readable extends JavaObject {
  read(target: CharBuffer): int;
}
export abstract class Readable extends JavaInterface {
  static lambda(read: ReadableLike): Readable {
    return typeof read === "function" ? lambda(Readable, "read", read) : read;
  }
}
defineInterface(Readable, "java.lang.Readable");
