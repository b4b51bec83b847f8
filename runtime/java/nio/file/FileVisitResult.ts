import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";
import { constantsOf } from "../../time/enum-constants.ts";

export class FileVisitResult extends Enum<FileVisitResult> {
  static readonly CONTINUE: FileVisitResult = new FileVisitResult("CONTINUE", 0);
  static readonly TERMINATE: FileVisitResult = new FileVisitResult("TERMINATE", 1);
  static readonly SKIP_SUBTREE: FileVisitResult = new FileVisitResult("SKIP_SUBTREE", 2);
  static readonly SKIP_SIBLINGS: FileVisitResult = new FileVisitResult("SKIP_SIBLINGS", 3);

  static values(): FileVisitResult[] {
    return constantsOf(FileVisitResult);
  }

  static override valueOf(name: string): FileVisitResult {
    return enumValueOf(FileVisitResult, name);
  }
}
defineClass(FileVisitResult, "java.nio.file.FileVisitResult");
