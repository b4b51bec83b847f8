export { FormatStyle } from "./FormatStyle.ts";
export { ResolverStyle } from "./ResolverStyle.ts";
export { SignStyle } from "./SignStyle.ts";
export { TextStyle } from "./TextStyle.ts";
