import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { char, int } from "../../core/primitives.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import type { JavaObject } from "../lang/Object.ts";

export interface CharacterIterator extends JavaObject {
  first(): char;
  last(): char;
  current(): char;
  next(): char;
  previous(): char;
  setIndex(index: int): char;
  getBeginIndex(): int;
  getEndIndex(): int;
  getIndex(): int;
  clone(): unknown;
}
export abstract class CharacterIterator extends JavaInterface {
  static readonly DONE: char = 0xffff;
}
defineInterface(CharacterIterator, "java.text.CharacterIterator", { extends: [Cloneable] });
