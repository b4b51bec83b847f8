import { defineClass } from "../../core/define.ts";
import { Exception } from "../lang/Exception.ts";
import type { PropertyChangeEvent } from "./PropertyChangeEvent.ts";

export class PropertyVetoException extends Exception {
  private readonly $event: PropertyChangeEvent;

  constructor(message: string | null, event: PropertyChangeEvent) {
    super(message);
    this.$event = event;
  }

  getPropertyChangeEvent(): PropertyChangeEvent {
    return this.$event;
  }
}
defineClass(PropertyVetoException, "java.beans.PropertyVetoException");
