import { defineClass } from "../../core/define.ts";
import { JavaObject } from "../lang/Object.ts";
import { EventListener } from "./EventListener.ts";

export abstract class EventListenerProxy<T> extends JavaObject {
  private readonly $listener: T;

  constructor(listener: T) {
    super();
    this.$listener = listener;
  }

  getListener(): T {
    return this.$listener;
  }
}
defineClass(EventListenerProxy, "java.util.EventListenerProxy", { implements: [EventListener] });
