import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import { defineHidden } from "../../core/type-info.ts";
import type { JavaObject } from "./Object.ts";

export type AutoCloseableLike = AutoCloseable | (() => void);

/** `Disposable` where the user's `lib` knows `Symbol.dispose`, and empty elsewhere. */
type Disposal = Record<
  SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never,
  () => void
>;

export interface AutoCloseable extends JavaObject, Disposal {
  close(): void;
}
export abstract class AutoCloseable extends JavaInterface {
  static lambda(close: AutoCloseableLike): AutoCloseable {
    return typeof close === "function" ? lambda(AutoCloseable, "close", close) : close;
  }
}
// In an engine without the symbol, bundlers compile `using` to look for the registered one.
defineHidden(
  AutoCloseable.prototype,
  Symbol.dispose ?? Symbol.for("Symbol.dispose"),
  function (this: AutoCloseable): void {
    this.close();
  },
);
defineInterface(AutoCloseable, "java.lang.AutoCloseable");
