import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";

export class TextStyle extends Enum<TextStyle> {
  static readonly FULL: TextStyle = new TextStyle("FULL", 0);
  static readonly FULL_STANDALONE: TextStyle = new TextStyle("FULL_STANDALONE", 1);
  static readonly SHORT: TextStyle = new TextStyle("SHORT", 2);
  static readonly SHORT_STANDALONE: TextStyle = new TextStyle("SHORT_STANDALONE", 3);
  static readonly NARROW: TextStyle = new TextStyle("NARROW", 4);
  static readonly NARROW_STANDALONE: TextStyle = new TextStyle("NARROW_STANDALONE", 5);

  static values(): TextStyle[] {
    return arrayOf(TextStyle, [
      TextStyle.FULL,
      TextStyle.FULL_STANDALONE,
      TextStyle.SHORT,
      TextStyle.SHORT_STANDALONE,
      TextStyle.NARROW,
      TextStyle.NARROW_STANDALONE,
    ]);
  }

  static override valueOf(name: string): TextStyle {
    return enumValueOf(TextStyle, name);
  }

  isStandalone(): boolean {
    return this.ordinal() % 2 === 1;
  }

  asStandalone(): TextStyle {
    return TextStyle.values()[this.ordinal() | 1];
  }

  asNormal(): TextStyle {
    return TextStyle.values()[this.ordinal() & ~1];
  }
}
defineClass(TextStyle, "java.time.format.TextStyle");
