import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import { AutoCloseable } from "../lang/AutoCloseable.ts";

export type CloseableLike = Closeable | (() => void);

export interface Closeable extends AutoCloseable {
  close(): void;
}
export abstract class Closeable extends JavaInterface {
  static lambda(close: CloseableLike): Closeable {
    return typeof close === "function" ? lambda(Closeable, "close", close) : close;
  }
}
defineInterface(Closeable, "java.io.Closeable", { extends: [AutoCloseable] });
