import { javaInterface, type JavaObject } from "../../../../../../runtime/index.ts";
import type { ParameterContext } from "../../api/extension/ParameterContext.ts";
import type { ArgumentsAccessor } from "./ArgumentsAccessor.ts";

export interface ArgumentsAggregator extends JavaObject {
  aggregateArguments(accessor: ArgumentsAccessor, context: ParameterContext): unknown;
}
export const ArgumentsAggregator = javaInterface<ArgumentsAggregator>(
  "org.junit.jupiter.params.aggregator.ArgumentsAggregator",
);
