export {
  both,
  doubleToInt,
  doubleToLong,
  either,
  intDivide,
  intRemainder,
  longAdd,
  longDivide,
  longMultiply,
  longRemainder,
  longSubtract,
  longToFloat,
} from "./arithmetic.ts";
export * from "./array-access.ts";
export { arrayOf, cloneArray, newArray, newArrays, newBooleanArray } from "./arrays.ts";
export { cast, isInstance } from "./casts.ts";
export { catchOnly, caught } from "./caught.ts";
export { arrayType, classOf, primitiveType } from "./class-objects.ts";
export { cloneObject } from "./clone.ts";
export {
  defineClass,
  defineInterface,
  defineSourceFile,
  JavaInterface,
  javaInterface,
  later,
  type InterfaceValue,
} from "./define.ts";
export { early } from "./early.ts";
export { enumValueOf } from "./enums.ts";
export { doubleToString, floatToString } from "./float-text.ts";
export { staticInitializer } from "./initialization.ts";
export { initialize } from "./initialize.ts";
export { lambda } from "./lambda.ts";
export { intToLong, longShiftLeft, longShiftRight, longShiftRightUnsigned, longToInt } from "./long-bits.ts";
export { matchComponent } from "./matching.ts";
export { enterMonitor, exitMonitor } from "./monitors.ts";
export { nonNull, receiver } from "./nulls.ts";
export * from "./primitives.ts";
export { closeAfter, closeAfter$, closeResource, closeResource$ } from "./resources.ts";
export { runMain, runModule } from "./run-main.ts";
export { assertionsEnabled, type RunOptions } from "./settings.ts";
export { stringOf } from "./string-conversion.ts";
export { takeUntranslated, untranslated, withholdFields } from "./untranslated.ts";
