/** What JUnit hands to constructors, hooks, tests and fields. */
import { classOf, Files, JavaObject, type JavaFile, type Path } from "../../runtime/index.ts";
import { ParameterContext } from "../org/junit/jupiter/api/extension/ParameterContext.ts";
import { RepetitionInfo } from "../org/junit/jupiter/api/RepetitionInfo.ts";
import { TestInfo } from "../org/junit/jupiter/api/TestInfo.ts";
import { TestReporter } from "../org/junit/jupiter/api/TestReporter.ts";
import { ArgumentsAccessor } from "../org/junit/jupiter/params/aggregator/ArgumentsAccessor.ts";
import type { ArgumentsAggregator } from "../org/junit/jupiter/params/aggregator/ArgumentsAggregator.ts";
import { deleteTree } from "./delete-tree.ts";
import { misconfigured } from "./failures.ts";
import { PrintingReporter, RepetitionState, SubjectInfo } from "./injected.ts";
import { Scope } from "./scope.ts";

/** The running test's `TestInfo`, `TestReporter`, `RepetitionInfo` or `ArgumentsAccessor`. */
export function inject<T>(type: abstract new () => T): T {
  const { subject } = Scope.current;
  const token: unknown = type;
  if (token === TestInfo) return new SubjectInfo(subject) as T;
  if (token === TestReporter) return new PrintingReporter() as T;
  if (token === RepetitionInfo && subject.repetition) return new RepetitionState(subject.repetition) as T;
  if (token === ArgumentsAccessor && subject.accessor) return subject.accessor as T;
  throw misconfigured(`${subject.displayName} has no ${classOf(type).getSimpleName()} to inject.`);
}

export const aggregate = <T>(aggregator: ArgumentsAggregator, index: number): T =>
  aggregator.aggregateArguments(inject(ArgumentsAccessor), ParameterContext.$of(index, classOf(JavaObject))) as T;

/** The name of the running test's method. */
export const testName = (): string => Scope.current.subject.methodName ?? "";

type Cleanup = "ALWAYS" | "ON_SUCCESS" | "NEVER";

/** A new folder, which lasts as long as the running test or class. */
export function tempDir(cleanup: Cleanup = "ALWAYS"): Path {
  const scope = Scope.current;
  const folder = Files.createTempDirectory("junit");
  scope.deferToEnd(() => {
    if (cleanup === "ALWAYS" || (cleanup === "ON_SUCCESS" && scope.failures.isEmpty)) deleteTree(folder);
  });
  return folder;
}

export const tempDirFile = (cleanup?: Cleanup): JavaFile => tempDir(cleanup).toFile();

export function autoClose(value: unknown, method = "close"): void {
  if (value === null) return;
  const close: unknown = (value as Record<string, unknown>)[method];
  if (typeof close !== "function") throw misconfigured(`The value to close has no method ${method}().`);
  close.call(value);
}
