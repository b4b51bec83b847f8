import { defineInterface, JavaInterface, lambda, type JavaObject } from "../../../../../../runtime/index.ts";

export type ExecutableLike = Executable | (() => void);

export interface Executable extends JavaObject {
  execute(): void;
}
export abstract class Executable extends JavaInterface {
  static lambda(execute: ExecutableLike): Executable {
    return typeof execute === "function" ? lambda(Executable, "execute", execute) : execute;
  }
}
defineInterface(Executable, "org.junit.jupiter.api.function.Executable");
