import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";

export class FormatStyle extends Enum<FormatStyle> {
  static readonly FULL: FormatStyle = new FormatStyle("FULL", 0);
  static readonly LONG: FormatStyle = new FormatStyle("LONG", 1);
  static readonly MEDIUM: FormatStyle = new FormatStyle("MEDIUM", 2);
  static readonly SHORT: FormatStyle = new FormatStyle("SHORT", 3);

  static values(): FormatStyle[] {
    return arrayOf(FormatStyle, [FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM, FormatStyle.SHORT]);
  }

  static override valueOf(name: string): FormatStyle {
    return enumValueOf(FormatStyle, name);
  }
}
defineClass(FormatStyle, "java.time.format.FormatStyle");
