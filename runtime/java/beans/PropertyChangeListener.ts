import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import { EventListener } from "../util/EventListener.ts";
import type { PropertyChangeEvent } from "./PropertyChangeEvent.ts";

export type PropertyChangeListenerLike = PropertyChangeListener | ((event: PropertyChangeEvent) => void);

export interface PropertyChangeListener extends EventListener {
  propertyChange(event: PropertyChangeEvent): void;
}
export abstract class PropertyChangeListener extends JavaInterface {
  static lambda(listener: PropertyChangeListenerLike): PropertyChangeListener {
    return typeof listener === "function" ? lambda(PropertyChangeListener, "propertyChange", listener) : listener;
  }
}
defineInterface(PropertyChangeListener, "java.beans.PropertyChangeListener", { extends: [EventListener] });
