export { AttributedCharacterIteratorAttribute } from "./AttributedCharacterIterator.ts";
export { FieldPosition } from "./FieldPosition.ts";
export { Format, FormatField } from "./Format.ts";
export { ParseException } from "./ParseException.ts";
export { ParsePosition } from "./ParsePosition.ts";
