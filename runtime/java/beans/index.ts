export * from "./IndexedPropertyChangeEvent.ts";
export * from "./PropertyChangeEvent.ts";
export * from "./PropertyChangeListener.ts";
export * from "./PropertyChangeListenerProxy.ts";
export * from "./PropertyChangeSupport.ts";
export * from "./PropertyVetoException.ts";
export * from "./VetoableChangeListener.ts";
