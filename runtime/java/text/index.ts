export { AttributedCharacterIteratorAttribute } from "./AttributedCharacterIterator.ts";
export { DecimalFormat } from "./DecimalFormat.ts";
export { DecimalFormatSymbols } from "./DecimalFormatSymbols.ts";
export { FieldPosition } from "./FieldPosition.ts";
export { Format, FormatField } from "./Format.ts";
export { NumberFormatField, NumberFormatStyle } from "./number-fields.ts";
export { NumberFormat } from "./NumberFormat.ts";
export { ParseException } from "./ParseException.ts";
export { ParsePosition } from "./ParsePosition.ts";
