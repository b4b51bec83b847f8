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
