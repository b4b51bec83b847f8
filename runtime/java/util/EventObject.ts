import { defineClass } from "../../core/define.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";

export class EventObject extends JavaObject {
  source: unknown;

  constructor(source: unknown) {
    super();
    if (source === null) throw new IllegalArgumentException("null source");
    this.source = source;
  }

  getSource(): unknown {
    return this.source;
  }

  override toString(): string {
    return `${this.getClass().getName()}[source=${stringOf(this.source)}]`;
  }
}
defineClass(EventObject, "java.util.EventObject", { implements: [Serializable] });
