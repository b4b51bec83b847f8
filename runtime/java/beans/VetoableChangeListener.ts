import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import { EventListener } from "../util/EventListener.ts";
import type { PropertyChangeEvent } from "./PropertyChangeEvent.ts";

export type VetoableChangeListenerLike = VetoableChangeListener | ((event: PropertyChangeEvent) => void);

export interface VetoableChangeListener extends EventListener {
  vetoableChange(event: PropertyChangeEvent): void;
}
export abstract class VetoableChangeListener extends JavaInterface {
  static lambda(listener: VetoableChangeListenerLike): VetoableChangeListener {
    return typeof listener === "function" ? lambda(VetoableChangeListener, "vetoableChange", listener) : listener;
  }
}
defineInterface(VetoableChangeListener, "java.beans.VetoableChangeListener", { extends: [EventListener] });
