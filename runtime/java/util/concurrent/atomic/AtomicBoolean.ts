import { defineClass } from "../../../../core/define.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { Cell } from "./cells.ts";

export interface AtomicBoolean extends Cell<boolean> {}
export class AtomicBoolean extends JavaObject {
  private $value: boolean;

  constructor(initialValue: boolean = false) {
    super();
    this.$value = initialValue;
  }

  get(): boolean {
    return this.$value;
  }

  set(value: boolean): void {
    this.$value = value;
  }

  override toString(): string {
    return String(this.$value);
  }
}
defineClass(AtomicBoolean, "java.util.concurrent.atomic.AtomicBoolean", { implements: [Cell, Serializable] });
