import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";
import { constantsOf } from "../../time/enum-constants.ts";
import { CopyOption } from "./CopyOption.ts";

export class StandardCopyOption extends Enum<StandardCopyOption> implements CopyOption {
  static readonly REPLACE_EXISTING: StandardCopyOption = new StandardCopyOption("REPLACE_EXISTING", 0);
  static readonly COPY_ATTRIBUTES: StandardCopyOption = new StandardCopyOption("COPY_ATTRIBUTES", 1);
  static readonly ATOMIC_MOVE: StandardCopyOption = new StandardCopyOption("ATOMIC_MOVE", 2);

  static values(): StandardCopyOption[] {
    return constantsOf(StandardCopyOption);
  }

  static override valueOf(name: string): StandardCopyOption {
    return enumValueOf(StandardCopyOption, name);
  }
}
defineClass(StandardCopyOption, "java.nio.file.StandardCopyOption", { implements: [CopyOption] });
