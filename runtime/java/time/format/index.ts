export { DateTimeFormatter } from "./DateTimeFormatter.ts";
export { DateTimeFormatterBuilder } from "./DateTimeFormatterBuilder.ts";
export { DateTimeParseException } from "./DateTimeParseException.ts";
export { DecimalStyle } from "./DecimalStyle.ts";
export { FormatStyle } from "./FormatStyle.ts";
export { ResolverStyle } from "./ResolverStyle.ts";
export { SignStyle } from "./SignStyle.ts";
export { TextStyle } from "./TextStyle.ts";
