import { defineClass, defineInterface, JavaInterface, JavaObject } from "../../../../../runtime/index.ts";
import { notBlank } from "../../platform/commons/preconditions.ts";

export interface Named<T> extends JavaObject {
  getName(): string;
  getPayload(): T;
}
export abstract class Named<T> extends JavaInterface {
  static of<T>(name: string, payload: T): Named<T> {
    return new NamedValue(notBlank(name, "name"), payload);
  }

  static named<T>(name: string, payload: T): Named<T> {
    return Named.of(name, payload);
  }
}
defineInterface(Named, "org.junit.jupiter.api.Named");

class NamedValue<T> extends JavaObject implements Named<T> {
  readonly #name: string;
  readonly #payload: T;

  constructor(name: string, payload: T) {
    super();
    this.#name = name;
    this.#payload = payload;
  }

  getName(): string {
    return this.#name;
  }

  getPayload(): T {
    return this.#payload;
  }

  override toString(): string {
    return this.#name;
  }
}
defineClass(NamedValue, "org.junit.jupiter.api.Named$1", { implements: [Named] });
