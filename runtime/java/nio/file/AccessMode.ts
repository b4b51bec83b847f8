import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";
import { constantsOf } from "../../time/enum-constants.ts";

export class AccessMode extends Enum<AccessMode> {
  static readonly READ: AccessMode = new AccessMode("READ", 0);
  static readonly WRITE: AccessMode = new AccessMode("WRITE", 1);
  static readonly EXECUTE: AccessMode = new AccessMode("EXECUTE", 2);

  static values(): AccessMode[] {
    return constantsOf(AccessMode);
  }

  static override valueOf(name: string): AccessMode {
    return enumValueOf(AccessMode, name);
  }
}
defineClass(AccessMode, "java.nio.file.AccessMode");
