// JUnit's classes that only suites give meaning to.
export * from "../org/junit/jupiter/api/TestReporter.ts";
export * from "../org/junit/jupiter/api/extension/ExtensionContext.ts";
export * from "../org/junit/jupiter/api/extension/ParameterContext.ts";
export * from "../org/junit/jupiter/params/aggregator/ArgumentsAccessor.ts";
export * from "../org/junit/jupiter/params/aggregator/ArgumentsAggregator.ts";
export * from "../org/junit/jupiter/params/converter/ArgumentConverter.ts";
export * from "../org/junit/jupiter/params/converter/SimpleArgumentConverter.ts";
export * from "../org/junit/jupiter/params/converter/TypedArgumentConverter.ts";
export * from "../org/junit/jupiter/params/provider/ArgumentsProvider.ts";
export * from "../org/junit/rules/ExternalResource.ts";
export * from "../org/junit/rules/RuleChain.ts";
export * from "../org/junit/rules/TemporaryFolder.ts";
export * from "../org/junit/rules/TestRule.ts";
export * from "../org/junit/rules/Timeout.ts";
export * from "../org/junit/rules/Verifier.ts";
export * from "../org/junit/runner/Description.ts";
export * from "../org/junit/runners/model/Statement.ts";
