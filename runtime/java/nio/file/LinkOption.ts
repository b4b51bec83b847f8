import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";
import { constantsOf } from "../../time/enum-constants.ts";
import { CopyOption } from "./CopyOption.ts";
import { OpenOption } from "./OpenOption.ts";

export class LinkOption extends Enum<LinkOption> implements OpenOption, CopyOption {
  static readonly NOFOLLOW_LINKS: LinkOption = new LinkOption("NOFOLLOW_LINKS", 0);

  static values(): LinkOption[] {
    return constantsOf(LinkOption);
  }

  static override valueOf(name: string): LinkOption {
    return enumValueOf(LinkOption, name);
  }
}
defineClass(LinkOption, "java.nio.file.LinkOption", { implements: [OpenOption, CopyOption] });
