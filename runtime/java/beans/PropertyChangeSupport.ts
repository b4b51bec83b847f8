import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaBoolean } from "../lang/Boolean.ts";
import { Integer } from "../lang/Integer.ts";
import { equals, JavaObject } from "../lang/Object.ts";
import { HashMap } from "../util/HashMap.ts";
import { IndexedPropertyChangeEvent } from "./IndexedPropertyChangeEvent.ts";
import { PropertyChangeEvent } from "./PropertyChangeEvent.ts";
import { PropertyChangeListener, type PropertyChangeListenerLike } from "./PropertyChangeListener.ts";
import { PropertyChangeListenerProxy } from "./PropertyChangeListenerProxy.ts";

export class PropertyChangeSupport extends JavaObject {
  private readonly $source: unknown;
  /** By property, and under null those of all properties. An event that is on its way keeps the list that it found. */
  private readonly $listeners = new HashMap<string | null, readonly PropertyChangeListener[]>();

  constructor(source: unknown) {
    super();
    this.$source = nonNull(source);
  }

  addPropertyChangeListener(listener: PropertyChangeListenerLike | null): void {
    if (listener instanceof PropertyChangeListenerProxy) {
      this.addPropertyChangeListener_String_PropertyChangeListener(listener.getPropertyName(), listener.getListener());
    } else if (listener !== null) this.$add(null, PropertyChangeListener.lambda(listener));
  }

  addPropertyChangeListener_String_PropertyChangeListener(
    name: string | null,
    listener: PropertyChangeListenerLike | null,
  ): void {
    if (name !== null && listener !== null) this.$add(name, unwrapped(PropertyChangeListener.lambda(listener)));
  }

  removePropertyChangeListener(listener: PropertyChangeListener | null): void {
    if (listener instanceof PropertyChangeListenerProxy) {
      this.removePropertyChangeListener_String_PropertyChangeListener(
        listener.getPropertyName(),
        listener.getListener(),
      );
    } else if (listener !== null) this.$remove(null, listener);
  }

  removePropertyChangeListener_String_PropertyChangeListener(
    name: string | null,
    listener: PropertyChangeListener | null,
  ): void {
    if (name !== null && listener !== null) this.$remove(name, unwrapped(listener));
  }

  getPropertyChangeListeners(): PropertyChangeListener[] {
    const named = [...this.$listeners.keySet()].filter((name) => name !== null);
    const proxies = named.flatMap((name) =>
      this.$of(name).map((listener) => new PropertyChangeListenerProxy(name, listener)),
    );
    return arrayOf<PropertyChangeListener>(PropertyChangeListener, [...this.$of(null), ...proxies]);
  }

  getPropertyChangeListeners_String(name: string | null): PropertyChangeListener[] {
    return arrayOf<PropertyChangeListener>(PropertyChangeListener, name === null ? [] : this.$of(name));
  }

  hasListeners(name: string | null): boolean {
    return this.$of(null).length + this.$of(name).length > 0;
  }

  firePropertyChange(event: PropertyChangeEvent): void {
    if (isUnchanged(event.getOldValue(), event.getNewValue())) return;
    const name = event.getPropertyName();
    for (const listener of [...this.$of(null), ...(name === null ? [] : this.$of(name))])
      listener.propertyChange(event);
  }

  firePropertyChange_String_Object_Object(name: string | null, oldValue: unknown, newValue: unknown): void {
    if (!isUnchanged(oldValue, newValue))
      this.firePropertyChange(new PropertyChangeEvent(this.$source, name, oldValue, newValue));
  }

  firePropertyChange_String_int_int(name: string | null, oldValue: int, newValue: int): void {
    if (oldValue !== newValue)
      this.firePropertyChange_String_Object_Object(name, Integer.valueOf(oldValue), Integer.valueOf(newValue));
  }

  firePropertyChange_String_boolean_boolean(name: string | null, oldValue: boolean, newValue: boolean): void {
    if (oldValue !== newValue)
      this.firePropertyChange_String_Object_Object(name, JavaBoolean.valueOf(oldValue), JavaBoolean.valueOf(newValue));
  }

  fireIndexedPropertyChange_String_int_Object_Object(
    name: string | null,
    index: int,
    oldValue: unknown,
    newValue: unknown,
  ): void {
    if (isUnchanged(oldValue, newValue)) return;
    this.firePropertyChange(new IndexedPropertyChangeEvent(this.$source, name, oldValue, newValue, index));
  }

  fireIndexedPropertyChange_String_int_int_int(name: string | null, index: int, oldValue: int, newValue: int): void {
    if (oldValue !== newValue)
      this.fireIndexedPropertyChange_String_int_Object_Object(
        name,
        index,
        Integer.valueOf(oldValue),
        Integer.valueOf(newValue),
      );
  }

  fireIndexedPropertyChange_String_int_boolean_boolean(
    name: string | null,
    index: int,
    oldValue: boolean,
    newValue: boolean,
  ): void {
    if (oldValue !== newValue)
      this.fireIndexedPropertyChange_String_int_Object_Object(
        name,
        index,
        JavaBoolean.valueOf(oldValue),
        JavaBoolean.valueOf(newValue),
      );
  }

  private $of(name: string | null): readonly PropertyChangeListener[] {
    return this.$listeners.get(name) ?? [];
  }

  private $add(name: string | null, listener: PropertyChangeListener): void {
    this.$listeners.put(name, [...this.$of(name), listener]);
  }

  private $remove(name: string | null, listener: PropertyChangeListener): void {
    const index = this.$of(name).findIndex((each) => equals(listener, each));
    const rest = this.$of(name).filter((_, i) => i !== index);
    if (rest.length > 0) this.$listeners.put(name, rest);
    else this.$listeners.remove(name);
  }
}
defineClass(PropertyChangeSupport, "java.beans.PropertyChangeSupport", { implements: [Serializable] });

const isUnchanged = (oldValue: unknown, newValue: unknown): boolean =>
  oldValue !== null && newValue !== null && equals(oldValue, newValue);

function unwrapped(listener: PropertyChangeListener): PropertyChangeListener {
  return listener instanceof PropertyChangeListenerProxy ? unwrapped(listener.getListener()) : listener;
}
