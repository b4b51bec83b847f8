import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { JavaObject } from "./Object.ts";

export type AutoCloseableLike = AutoCloseable | (() => void);

export interface AutoCloseable extends JavaObject {
  close(): void;
}
export abstract class AutoCloseable extends JavaInterface {
  static lambda(close: AutoCloseableLike): AutoCloseable {
    return typeof close === "function" ? lambda(AutoCloseable, "close", close) : close;
  }
}
defineInterface(AutoCloseable, "java.lang.AutoCloseable");
