import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import type { Class } from "../Class.ts";
import type { JavaObject } from "../Object.ts";

export interface Member extends JavaObject {
  getDeclaringClass(): Class<unknown>;
  getName(): string;
  getModifiers(): int;
  isSynthetic(): boolean;
}
export abstract class Member extends JavaInterface {
  static readonly PUBLIC: int = 0;
  static readonly DECLARED: int = 1;
}
defineInterface(Member, "java.lang.reflect.Member");
