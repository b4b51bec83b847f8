import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";

export class SignStyle extends Enum<SignStyle> {
  static readonly NORMAL: SignStyle = new SignStyle("NORMAL", 0);
  static readonly ALWAYS: SignStyle = new SignStyle("ALWAYS", 1);
  static readonly NEVER: SignStyle = new SignStyle("NEVER", 2);
  static readonly NOT_NEGATIVE: SignStyle = new SignStyle("NOT_NEGATIVE", 3);
  static readonly EXCEEDS_PAD: SignStyle = new SignStyle("EXCEEDS_PAD", 4);

  static values(): SignStyle[] {
    return arrayOf(SignStyle, [
      SignStyle.NORMAL,
      SignStyle.ALWAYS,
      SignStyle.NEVER,
      SignStyle.NOT_NEGATIVE,
      SignStyle.EXCEEDS_PAD,
    ]);
  }

  static override valueOf(name: string): SignStyle {
    return enumValueOf(SignStyle, name);
  }
}
defineClass(SignStyle, "java.time.format.SignStyle");
