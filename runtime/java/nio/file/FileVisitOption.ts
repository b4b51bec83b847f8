import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";
import { constantsOf } from "../../time/enum-constants.ts";

export class FileVisitOption extends Enum<FileVisitOption> {
  static readonly FOLLOW_LINKS: FileVisitOption = new FileVisitOption("FOLLOW_LINKS", 0);

  static values(): FileVisitOption[] {
    return constantsOf(FileVisitOption);
  }

  static override valueOf(name: string): FileVisitOption {
    return enumValueOf(FileVisitOption, name);
  }
}
defineClass(FileVisitOption, "java.nio.file.FileVisitOption");
