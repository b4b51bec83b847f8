import { defineClass } from "../../../../core/define.ts";
import { enumValueOf } from "../../../../core/enums.ts";
import { Enum } from "../../../lang/Enum.ts";
import { constantsOf } from "../../../time/enum-constants.ts";

export class PosixFilePermission extends Enum<PosixFilePermission> {
  static readonly OWNER_READ: PosixFilePermission = new PosixFilePermission("OWNER_READ", 0);
  static readonly OWNER_WRITE: PosixFilePermission = new PosixFilePermission("OWNER_WRITE", 1);
  static readonly OWNER_EXECUTE: PosixFilePermission = new PosixFilePermission("OWNER_EXECUTE", 2);
  static readonly GROUP_READ: PosixFilePermission = new PosixFilePermission("GROUP_READ", 3);
  static readonly GROUP_WRITE: PosixFilePermission = new PosixFilePermission("GROUP_WRITE", 4);
  static readonly GROUP_EXECUTE: PosixFilePermission = new PosixFilePermission("GROUP_EXECUTE", 5);
  static readonly OTHERS_READ: PosixFilePermission = new PosixFilePermission("OTHERS_READ", 6);
  static readonly OTHERS_WRITE: PosixFilePermission = new PosixFilePermission("OTHERS_WRITE", 7);
  static readonly OTHERS_EXECUTE: PosixFilePermission = new PosixFilePermission("OTHERS_EXECUTE", 8);

  static values(): PosixFilePermission[] {
    return constantsOf(PosixFilePermission);
  }

  static override valueOf(name: string): PosixFilePermission {
    return enumValueOf(PosixFilePermission, name);
  }
}
defineClass(PosixFilePermission, "java.nio.file.attribute.PosixFilePermission");
