import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { JavaObject } from "../Object.ts";

export interface Type extends JavaObject {}
export abstract class Type extends JavaInterface {
  getTypeName(): string {
    return this.toString();
  }
}
defineInterface(Type, "java.lang.reflect.Type");
