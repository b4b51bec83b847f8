import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaObject } from "../lang/Object.ts";

export class AttributedCharacterIteratorAttribute extends JavaObject {
  private readonly $name: string;

  constructor(name: string) {
    super();
    this.$name = name;
  }

  getName(): string {
    return this.$name;
  }

  override equals(other: unknown): boolean {
    return this === other;
  }

  override hashCode(): int {
    return super.hashCode();
  }

  override toString(): string {
    return `${this.getClass().getName()}(${this.$name})`;
  }
}
defineClass(AttributedCharacterIteratorAttribute, "java.text.AttributedCharacterIterator$Attribute", {
  implements: [Serializable],
});
