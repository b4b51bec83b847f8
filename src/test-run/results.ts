/** JUnit's name for a failure of a whole class. */
export const CLASS_FAILURE = "initializationError";

/** A test as JUnit names it. */
export interface TestIdentity {
  /** The binary name. */
  readonly className: string;
  /** With its parameter types, as in JUnit's reports. */
  readonly methodName: string;
  /** From 1, for a repeated or parameterized test. */
  readonly invocation?: number;
}

export interface Failure {
  /** The exception's class, or the code of a diagnostic. */
  readonly type: string;
  readonly message: string;
  /** As `printStackTrace` gives it, the message included. */
  readonly trace: string;
}

export type Outcome =
  | { readonly status: "passed" }
  | { readonly status: "skipped"; readonly reason?: string }
  | { readonly status: "failed"; readonly failure: Failure };

export type TestResult = TestIdentity & Outcome & { readonly seconds: number; readonly output: string };

export const testName = ({ methodName, invocation }: TestIdentity): string =>
  invocation === undefined ? methodName : `${methodName}[${invocation}]`;

export const countOf = (results: readonly TestResult[], status: Outcome["status"]): number =>
  results.filter((result) => result.status === status).length;
