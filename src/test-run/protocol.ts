/** What passes between the command and a process that runs tests. */
import type { MethodLines } from "./method-lines.ts";
import type { Failure, Outcome, TestIdentity } from "./results.ts";

/** The descriptor on which the process writes its events, as lines of JSON. A message could be lost in a crash. */
export const EVENTS = 3;

export interface ProcessJob {
  /** Filled by `stageModules`. */
  readonly folder: string;
  readonly filters: readonly string[];
}

export interface TestFile {
  readonly modulePath: string;
  /** The Java file's name, without its folder. */
  readonly sourceFile: string;
  readonly methods: readonly MethodLines[];
  readonly workingFolder: string;
  /** Stands in for the identity of a failure that no test has. */
  readonly className: string;
}

export interface FileJob extends TestFile {
  /** The tests that an earlier process has dealt with, by their places in `collected`. */
  readonly settled: readonly number[];
}

export type TestEvent =
  /** The runtime and Vitest are loaded. */
  | { readonly kind: "ready" }
  | { readonly kind: "collected"; readonly tests: readonly TestIdentity[] }
  /** What runs now is on behalf of these tests: one test, or the hooks of a class. */
  | { readonly kind: "running"; readonly tests: readonly number[] }
  | { readonly kind: "result"; readonly test: number; readonly outcome: Outcome; readonly seconds: number }
  /** Outside any test, as in `@AfterAll`. */
  | { readonly kind: "classFailed"; readonly className: string; readonly failure: Failure }
  | { readonly kind: "finished" }
  /** The process is about to end. */
  | { readonly kind: "outOfMemory" }
  /** A test failed that an earlier one may have spoiled. It has no result yet. */
  | { readonly kind: "spoiled" }
  | { readonly kind: "crashed"; readonly message: string };

/** `outputEnd` is how many bytes the tests have printed so far. */
export type StampedEvent = TestEvent & { readonly outputEnd: number };
