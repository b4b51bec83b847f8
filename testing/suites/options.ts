/** What a test file says about its suites and tests. */
import type { Target } from "./conversion.ts";
import type { Environment } from "./environment.ts";
import type { Source } from "./sources.ts";

/** `Self` holds the instance of the test class, or nothing for a suite without one. */
export type Body<Self extends unknown[]> = (...args: [...Self, ...never[]]) => unknown;

export interface Settings<Self extends unknown[]> {
  /** `true`, or the reason. */
  readonly disabled?: boolean | string;
  /** All must hold. */
  readonly enabledIf?: readonly Body<Self>[];
  /** None may hold. */
  readonly disabledIf?: readonly Body<Self>[];
  readonly tags?: readonly string[];
  /** In milliseconds. A test that takes longer fails once it has returned. */
  readonly timeout?: number;
  readonly environment?: readonly Environment[];
  /** Why it could not be translated. It fails with this message. */
  readonly unsupported?: string;
}

export interface Parameterization<Self extends unknown[]> {
  readonly sources?: readonly Source<Self>[];
  /** The type that each argument is converted to. */
  readonly parameters?: readonly Target[];
  /** The pattern for the title of each invocation. */
  readonly name?: string;
}

export interface TestOptions<Self extends unknown[]> extends Settings<Self>, Parameterization<Self> {
  /** The Java method, where the title does not give it. */
  readonly method?: string;
  readonly inheritedFrom?: string;
  /** The class of the exception that the test must throw. */
  readonly expected?: abstract new (...args: never[]) => unknown;
  readonly times?: number;
  readonly failureThreshold?: number;
  readonly allowZeroInvocations?: boolean;
}

export interface SuiteOptions<Self extends unknown[]> extends Settings<Self>, Parameterization<[]> {
  /** The binary name of the Java class. */
  readonly className: string;
  /** Whose rules apply; JUnit 5's by default. */
  readonly version?: 3 | 4;
  /** One instance serves all the tests. */
  readonly perClass?: boolean;
  /** By default the tests run in JUnit's order, which follows from the hashes of their methods' names. */
  readonly order?: "written" | "random";
  /** Gives a new instance the arguments of a parameterized class. */
  readonly assign?: Body<Self>;
}

/** How the code that runs suites sees any body. */
export type AnyBody = (...args: unknown[]) => unknown;
