import { defineClass, javaInterface } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaObject } from "../lang/Object.ts";
import type { JavaMap } from "../util/Map.ts";
import type { JavaSet } from "../util/Set.ts";
import { CharacterIterator } from "./CharacterIterator.ts";

export interface AttributedCharacterIterator extends CharacterIterator {
  getRunStart(): int;
  getRunStart_Attribute(attribute: AttributedCharacterIteratorAttribute): int;
  getRunStart_Set(attributes: JavaSet<AttributedCharacterIteratorAttribute>): int;
  getRunLimit(): int;
  getRunLimit_Attribute(attribute: AttributedCharacterIteratorAttribute): int;
  getRunLimit_Set(attributes: JavaSet<AttributedCharacterIteratorAttribute>): int;
  getAttributes(): JavaMap<AttributedCharacterIteratorAttribute, unknown>;
  getAttribute(attribute: AttributedCharacterIteratorAttribute): unknown;
  getAllAttributeKeys(): JavaSet<AttributedCharacterIteratorAttribute>;
}
export const AttributedCharacterIterator = javaInterface<AttributedCharacterIterator>(
  "java.text.AttributedCharacterIterator",
  { extends: [CharacterIterator] },
);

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
