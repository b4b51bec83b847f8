export { AssertJAssertions } from "./core/api/Assertions.ts";
export { ThrowingExtractor, type ThrowingExtractorLike } from "./core/api/iterable/ThrowingExtractor.ts";
export {
  ThrowableAssertThrowingCallable,
  type ThrowableAssertThrowingCallableLike,
} from "./core/api/throwing-callable.ts";
export { AssertJThrowingConsumer, type AssertJThrowingConsumerLike } from "./core/api/ThrowingConsumer.ts";
export { AssertJMapEntry } from "./core/data/MapEntry.ts";
export { Offset } from "./core/data/Offset.ts";
export { Percentage } from "./core/data/Percentage.ts";
export { Tuple } from "./core/groups/Tuple.ts";
export type { AbstractAssert, ObjectAssert } from "./core/api/abstract-assert.ts";
export type { BooleanAssert } from "./core/api/boolean-assert.ts";
export type { IterableAssert } from "./core/api/iterable-assert.ts";
export type { MapAssert } from "./core/api/map-assert.ts";
export type { NumberAssert } from "./core/api/number-assert.ts";
export type { OptionalAssert } from "./core/api/optional-assert.ts";
export type { TextAssert } from "./core/api/text-assert.ts";
export type { ThrowableAssert } from "./core/api/throwable-assert.ts";
