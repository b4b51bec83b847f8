import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";

export class ResolverStyle extends Enum<ResolverStyle> {
  static readonly STRICT: ResolverStyle = new ResolverStyle("STRICT", 0);
  static readonly SMART: ResolverStyle = new ResolverStyle("SMART", 1);
  static readonly LENIENT: ResolverStyle = new ResolverStyle("LENIENT", 2);

  static values(): ResolverStyle[] {
    return arrayOf(ResolverStyle, [ResolverStyle.STRICT, ResolverStyle.SMART, ResolverStyle.LENIENT]);
  }

  static override valueOf(name: string): ResolverStyle {
    return enumValueOf(ResolverStyle, name);
  }
}
defineClass(ResolverStyle, "java.time.format.ResolverStyle");
