export * from "./Assert.ts";
export * from "./AssertionFailedError.ts";
export * from "./ComparisonFailure.ts";
export * from "./TestCase.ts";
