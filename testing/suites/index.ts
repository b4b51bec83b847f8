export { convertWith, fromText, timePattern } from "./conversion.ts";
export { csvFileSource, csvSource } from "./csv.ts";
export {
  defaultLanguageTag,
  defaultLocale,
  defaultTimeZone,
  hasEnvironmentVariable,
  hasSystemProperty,
  onOs,
  systemProperty,
} from "./environment.ts";
export { aggregate, autoClose, inject, tempDir, tempDirFile, testName } from "./injection.ts";
export { junit } from "./junit.ts";
export {
  argumentsSource,
  classSource,
  emptySource,
  enumSource,
  fieldSource,
  methodSource,
  nullSource,
  valueSource,
} from "./sources.ts";
export * from "./api.ts";
