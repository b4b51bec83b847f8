import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { isMatch } from "./elements.ts";
import { Observer, type ObserverLike } from "./Observer.ts";

export class Observable extends JavaObject {
  private $observers: Observer[] = [];
  private $isChanged = false;

  addObserver(observer: ObserverLike): void {
    const added = Observer.lambda(nonNull(observer));
    if (!this.$observers.some((other) => isMatch(added, other))) this.$observers.push(added);
  }

  deleteObserver(observer: ObserverLike | null): void {
    this.$observers = this.$observers.filter((other) => !isMatch(observer, other));
  }

  deleteObservers(): void {
    this.$observers = [];
  }

  countObservers(): int {
    return this.$observers.length;
  }

  notifyObservers(): void {
    this.notifyObservers_Object(null);
  }

  /** The latest observer hears first. */
  notifyObservers_Object(argument: unknown): void {
    if (!this.$isChanged) return;
    this.clearChanged();
    for (const observer of this.$observers.toReversed()) observer.update(this, argument);
  }

  hasChanged(): boolean {
    return this.$isChanged;
  }

  setChanged(): void {
    this.$isChanged = true;
  }

  clearChanged(): void {
    this.$isChanged = false;
  }
}
defineClass(Observable, "java.util.Observable");
