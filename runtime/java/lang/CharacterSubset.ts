import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { NullPointerException } from "./NullPointerException.ts";
import { JavaObject } from "./Object.ts";

export class CharacterSubset extends JavaObject {
  private readonly $name: string;

  constructor(name: string) {
    super();
    if (name === null) throw new NullPointerException("name");
    this.$name = name;
  }

  override equals(other: unknown): boolean {
    return this === other;
  }

  override hashCode(): int {
    return super.hashCode();
  }

  override toString(): string {
    return this.$name;
  }
}
defineClass(CharacterSubset, "java.lang.Character$Subset");
