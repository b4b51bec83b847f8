import { defineClass } from "../../core/define.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { EventObject } from "../util/EventObject.ts";

export class PropertyChangeEvent extends EventObject {
  private readonly $name: string | null;
  private readonly $oldValue: unknown;
  private readonly $newValue: unknown;
  private $propagationId: unknown = null;

  constructor(source: unknown, name: string | null, oldValue: unknown, newValue: unknown) {
    super(source);
    this.$name = name;
    this.$oldValue = oldValue;
    this.$newValue = newValue;
  }

  getPropertyName(): string | null {
    return this.$name;
  }

  getOldValue(): unknown {
    return this.$oldValue;
  }

  getNewValue(): unknown {
    return this.$newValue;
  }

  getPropagationId(): unknown {
    return this.$propagationId;
  }

  setPropagationId(id: unknown): void {
    this.$propagationId = id;
  }

  override toString(): string {
    const parts = {
      propertyName: this.getPropertyName(),
      ...this.$details(),
      oldValue: this.getOldValue(),
      newValue: this.getNewValue(),
      propagationId: this.getPropagationId(),
      source: this.getSource(),
    };
    const listed = Object.entries(parts).map(([name, value]) => `${name}=${stringOf(value)}`);
    return `${this.getClass().getName()}[${listed.join("; ")}]`;
  }

  $details(): Record<string, string> {
    return {};
  }
}
defineClass(PropertyChangeEvent, "java.beans.PropertyChangeEvent");
