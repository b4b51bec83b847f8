import type { ArgumentsAccessor } from "../org/junit/jupiter/params/aggregator/ArgumentsAccessor.ts";
import type { Environment } from "./environment.ts";
import { Failures, misconfigured } from "./failures.ts";

export interface Repetition {
  readonly current: number;
  readonly total: number;
  readonly failureCount: number;
  readonly failureThreshold: number;
}

export interface Subject {
  readonly className: string;
  readonly displayName: string;
  readonly tags: readonly string[];
  /** Without parameter types. Absent for a class. */
  readonly methodName?: string;
  readonly repetition?: Repetition;
  readonly accessor?: ArgumentsAccessor;
}

let current: Scope | undefined;

/** The life of one test or one class: what can be injected there, and what must be undone at its end. */
export class Scope {
  readonly subject: Subject;
  readonly failures: Failures = new Failures();
  private readonly cleanups: (() => void)[] = [];
  private readonly restorers: (() => void)[] = [];

  constructor(subject: Subject) {
    this.subject = subject;
  }

  static get current(): Scope {
    if (!current) throw misconfigured("No test is running.");
    return current;
  }

  within<T>(work: () => T): T {
    const outer = Scope.replace(this);
    try {
      return work();
    } finally {
      Scope.replace(outer);
    }
  }

  /** Runs the step unless one has failed. */
  proceed(step: () => unknown): void {
    this.failures.proceed(() => this.within(step));
  }

  /** Cleanups run whatever fails, the latest first. */
  defer(cleanup: () => void): void {
    this.cleanups.push(cleanup);
  }

  /** It runs after all the others. */
  deferToEnd(cleanup: () => void): void {
    this.cleanups.unshift(cleanup);
  }

  enterEnvironment(environment: readonly Environment[]): void {
    this.defer(() => this.leaveEnvironment());
    for (const each of environment) this.restorers.push(each.enter());
  }

  leaveEnvironment(): void {
    while (this.restorers.length > 0) this.restorers.pop()!();
  }

  /** Undoes all, and throws the first failure. */
  close(): void {
    while (this.cleanups.length > 0) this.failures.attempt(() => this.within(this.cleanups.pop()!));
    this.failures.throwFirst();
  }

  private static replace(scope: Scope | undefined): Scope | undefined {
    const outer = current;
    current = scope;
    return outer;
  }
}
