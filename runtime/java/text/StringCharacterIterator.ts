import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import type { char, int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { CharacterIterator } from "./CharacterIterator.ts";

export class StringCharacterIterator extends JavaObject implements CharacterIterator {
  private text: string;
  private begin: int;
  private end: int;
  private index: int;

  constructor(text: string, index?: int);
  constructor(text: string, begin: int, end: int, index: int);
  constructor(text: string, first: int = 0, end?: int, index: int = first) {
    super();
    this.text = text;
    this.begin = end === undefined ? 0 : first;
    this.end = end ?? text.length;
    this.index = index;
    if (this.end > text.length || this.begin < 0 || this.begin > this.end)
      throw new IllegalArgumentException("Invalid substring range");
    if (index < this.begin || index > this.end) throw new IllegalArgumentException("Invalid position");
  }

  setText(text: string): void {
    this.end = text.length;
    this.text = text;
    this.begin = this.index = 0;
  }

  first(): char {
    return this.setIndex(this.begin);
  }

  last(): char {
    return this.setIndex(Math.max(this.end - 1, this.begin));
  }

  current(): char {
    return this.index < this.end ? this.text.charCodeAt(this.index) : CharacterIterator.DONE;
  }

  next(): char {
    return this.setIndex(Math.min(this.index + 1, this.end));
  }

  previous(): char {
    return this.index > this.begin ? this.setIndex(this.index - 1) : CharacterIterator.DONE;
  }

  setIndex(index: int): char {
    if (index < this.begin || index > this.end) throw new IllegalArgumentException("Invalid index");
    this.index = index;
    return this.current();
  }

  getBeginIndex(): int {
    return this.begin;
  }

  getEndIndex(): int {
    return this.end;
  }

  getIndex(): int {
    return this.index;
  }

  clone(): unknown {
    return cloneObject(this);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof StringCharacterIterator &&
      this.text === other.text &&
      this.index === other.index &&
      this.begin === other.begin &&
      this.end === other.end
    );
  }

  override hashCode(): int {
    return stringHashCode(this.text) ^ this.index ^ this.begin ^ this.end;
  }
}
defineClass(StringCharacterIterator, "java.text.StringCharacterIterator", { implements: [CharacterIterator] });
