import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";
import { constantsOf } from "../../time/enum-constants.ts";
import { OpenOption } from "./OpenOption.ts";

export class StandardOpenOption extends Enum<StandardOpenOption> implements OpenOption {
  static readonly READ: StandardOpenOption = new StandardOpenOption("READ", 0);
  static readonly WRITE: StandardOpenOption = new StandardOpenOption("WRITE", 1);
  static readonly APPEND: StandardOpenOption = new StandardOpenOption("APPEND", 2);
  static readonly TRUNCATE_EXISTING: StandardOpenOption = new StandardOpenOption("TRUNCATE_EXISTING", 3);
  static readonly CREATE: StandardOpenOption = new StandardOpenOption("CREATE", 4);
  static readonly CREATE_NEW: StandardOpenOption = new StandardOpenOption("CREATE_NEW", 5);
  static readonly DELETE_ON_CLOSE: StandardOpenOption = new StandardOpenOption("DELETE_ON_CLOSE", 6);
  static readonly SPARSE: StandardOpenOption = new StandardOpenOption("SPARSE", 7);
  static readonly SYNC: StandardOpenOption = new StandardOpenOption("SYNC", 8);
  static readonly DSYNC: StandardOpenOption = new StandardOpenOption("DSYNC", 9);

  static values(): StandardOpenOption[] {
    return constantsOf(StandardOpenOption);
  }

  static override valueOf(name: string): StandardOpenOption {
    return enumValueOf(StandardOpenOption, name);
  }
}
defineClass(StandardOpenOption, "java.nio.file.StandardOpenOption", { implements: [OpenOption] });
