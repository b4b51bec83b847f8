import { defineClass } from "../../core/define.ts";
import { EventListenerProxy } from "../util/EventListenerProxy.ts";
import type { PropertyChangeEvent } from "./PropertyChangeEvent.ts";
import { PropertyChangeListener } from "./PropertyChangeListener.ts";

export class PropertyChangeListenerProxy
  extends EventListenerProxy<PropertyChangeListener>
  implements PropertyChangeListener
{
  private readonly $name: string;

  constructor(name: string, listener: PropertyChangeListener) {
    super(listener);
    this.$name = name;
  }

  getPropertyName(): string {
    return this.$name;
  }

  propertyChange(event: PropertyChangeEvent): void {
    this.getListener().propertyChange(event);
  }
}
defineClass(PropertyChangeListenerProxy, "java.beans.PropertyChangeListenerProxy", {
  implements: [PropertyChangeListener],
});
