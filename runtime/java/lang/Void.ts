import { primitiveType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import type { Class } from "./Class.ts";
import { JavaObject } from "./Object.ts";

export class Void extends JavaObject {
  static readonly TYPE: Class<Void> = primitiveType("void");

  private constructor() {
    super();
  }
}
defineClass(Void, "java.lang.Void");
