import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { PropertyChangeEvent } from "./PropertyChangeEvent.ts";

export class IndexedPropertyChangeEvent extends PropertyChangeEvent {
  private readonly $index: int;

  constructor(source: unknown, name: string | null, oldValue: unknown, newValue: unknown, index: int) {
    super(source, name, oldValue, newValue);
    this.$index = index;
  }

  getIndex(): int {
    return this.$index;
  }

  override $details(): Record<string, string> {
    return { index: String(this.getIndex()) };
  }
}
defineClass(IndexedPropertyChangeEvent, "java.beans.IndexedPropertyChangeEvent");
