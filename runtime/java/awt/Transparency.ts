import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import type { JavaObject } from "../lang/Object.ts";

export interface Transparency extends JavaObject {
  getTransparency(): int;
}
export abstract class Transparency extends JavaInterface {
  static readonly OPAQUE: int = 1;
  static readonly BITMASK: int = 2;
  static readonly TRANSLUCENT: int = 3;
}
defineInterface(Transparency, "java.awt.Transparency");
