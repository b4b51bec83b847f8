export { BaseStream } from "./BaseStream.ts";
export { Collector, CollectorCharacteristics } from "./Collector.ts";
export { Collectors } from "./Collectors.ts";
export {
  DoubleStream,
  DoubleStreamBuilder,
  DoubleStreamDoubleMapMultiConsumer,
  type DoubleStreamDoubleMapMultiConsumerLike,
} from "./DoubleStream.ts";
export {
  Gatherer,
  GathererDownstream,
  GathererIntegrator,
  GathererIntegratorGreedy,
  type GathererIntegratorGreedyLike,
  type GathererIntegratorLike,
} from "./Gatherer.ts";
export { Gatherers } from "./Gatherers.ts";
export {
  IntStream,
  IntStreamBuilder,
  IntStreamIntMapMultiConsumer,
  type IntStreamIntMapMultiConsumerLike,
} from "./IntStream.ts";
export {
  LongStream,
  LongStreamBuilder,
  LongStreamLongMapMultiConsumer,
  type LongStreamLongMapMultiConsumerLike,
} from "./LongStream.ts";
export { Stream, StreamBuilder } from "./Stream.ts";
export { StreamSupport } from "./StreamSupport.ts";
