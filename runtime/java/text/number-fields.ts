import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { enumValueOf } from "../../core/enums.ts";
import { Enum } from "../lang/Enum.ts";
import { FormatField } from "./Format.ts";

export class NumberFormatField extends FormatField {
  static readonly INTEGER: NumberFormatField = new NumberFormatField("integer");
  static readonly FRACTION: NumberFormatField = new NumberFormatField("fraction");
  static readonly EXPONENT: NumberFormatField = new NumberFormatField("exponent");
  static readonly DECIMAL_SEPARATOR: NumberFormatField = new NumberFormatField("decimal separator");
  static readonly SIGN: NumberFormatField = new NumberFormatField("sign");
  static readonly GROUPING_SEPARATOR: NumberFormatField = new NumberFormatField("grouping separator");
  static readonly EXPONENT_SYMBOL: NumberFormatField = new NumberFormatField("exponent symbol");
  static readonly PERCENT: NumberFormatField = new NumberFormatField("percent");
  static readonly PERMILLE: NumberFormatField = new NumberFormatField("per mille");
  static readonly CURRENCY: NumberFormatField = new NumberFormatField("currency");
  static readonly EXPONENT_SIGN: NumberFormatField = new NumberFormatField("exponent sign");
  static readonly PREFIX: NumberFormatField = new NumberFormatField("prefix");
  static readonly SUFFIX: NumberFormatField = new NumberFormatField("suffix");
}
defineClass(NumberFormatField, "java.text.NumberFormat$Field");

export class NumberFormatStyle extends Enum<NumberFormatStyle> {
  static readonly SHORT: NumberFormatStyle = new NumberFormatStyle("SHORT", 0);
  static readonly LONG: NumberFormatStyle = new NumberFormatStyle("LONG", 1);

  static values(): NumberFormatStyle[] {
    return arrayOf<NumberFormatStyle>(NumberFormatStyle, [NumberFormatStyle.SHORT, NumberFormatStyle.LONG]);
  }

  static override valueOf(name: string): NumberFormatStyle {
    return enumValueOf(NumberFormatStyle, name);
  }
}
defineClass(NumberFormatStyle, "java.text.NumberFormat$Style");
