import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";

export class FormattableFlags extends JavaObject {
  static readonly LEFT_JUSTIFY: int = 1;
  static readonly UPPERCASE: int = 2;
  static readonly ALTERNATE: int = 4;

  private constructor() {
    super();
  }
}
defineClass(FormattableFlags, "java.util.FormattableFlags");
