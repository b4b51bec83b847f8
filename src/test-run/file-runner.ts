import { pathToFileURL } from "node:url";
import type { File, Suite, Task, Test, VitestRunner, VitestRunnerConfig } from "@vitest/runner";
import type { TestFilter } from "./filter.ts";
import type { FileJob } from "./protocol.ts";
import type { Failure, Outcome, TestIdentity } from "./results.ts";
import { sendEvent } from "./send-event.ts";

export type VitestApi = typeof import("@vitest/runner");

const testsIn = (task: Task): Test[] => (task.type === "test" ? [task] : task.tasks.flatMap(testsIn));
const isRunnable = ({ mode }: Task): boolean => mode === "run" || mode === "queued";

let hasReachedUntranslated = false;

/**
 * No Java `catch` takes an `UntranslatedError`, so it can leave static state as the JVM never would. A later failure
 * counts only if it also happens in a new process.
 */
function leaveIfSpoiled(failure: Failure): void {
  if (failure.type === "UntranslatedError") hasReachedUntranslated = true;
  else if (hasReachedUntranslated) {
    sendEvent({ kind: "spoiled" });
    process.exit();
  }
}

/** Tells Vitest how to load one test file, and the command what becomes of each test. */
export class FileRunner implements VitestRunner {
  readonly config: VitestRunnerConfig;
  private readonly vitest: VitestApi;
  private readonly job: FileJob;
  private readonly filter: TestFilter;
  private readonly describe: (thrown: unknown) => Failure;
  /** The wanted tests that have no result yet, with their places among all that are wanted. */
  private readonly pending = new Map<Test, number>();

  constructor(
    vitest: VitestApi,
    root: string,
    job: FileJob,
    filter: TestFilter,
    describe: (thrown: unknown) => Failure,
  ) {
    this.vitest = vitest;
    this.job = job;
    this.filter = filter;
    this.describe = describe;
    this.config = {
      root,
      name: undefined,
      setupFiles: [],
      passWithNoTests: true,
      testNamePattern: undefined,
      allowOnly: true,
      sequence: { seed: 0, hooks: "stack", setupFiles: "list" },
      chaiConfig: undefined,
      maxConcurrency: 1,
      // Vitest cannot stop code that never yields, so the command keeps the time.
      testTimeout: 0,
      hookTimeout: 0,
      retry: 0,
      includeTaskLocation: false,
      tags: [],
      tagsFilter: undefined,
      strictTags: false,
    };
  }

  importFile(path: string): Promise<unknown> {
    return this.guard(() => import(pathToFileURL(path).href));
  }

  onCollected([file]: File[]): void {
    const wanted = testsIn(file).filter((test) => {
      const { className, methodName } = this.identityOf(test);
      return this.filter.wants(className, methodName);
    });
    // The places must hold in another process, where the order may be a random one.
    const keys = new Map(wanted.map((test) => [test, JSON.stringify(this.identityOf(test))]));
    wanted.sort((a, b) => Number(keys.get(a)! > keys.get(b)!) - Number(keys.get(a)! < keys.get(b)!));
    const settled = new Set(this.job.settled);
    for (const [place, test] of wanted.entries()) if (!settled.has(place)) this.pending.set(test, place);
    sendEvent({ kind: "collected", tests: wanted.map((test) => this.identityOf(test)) });
    this.prepare(file);
    if (file.result?.state === "fail") this.onAfterRunSuite(file);
  }

  onBeforeRunSuite(suite: Suite): void {
    this.announce(testsIn(suite));
  }

  onBeforeRunTask(test: Test): void {
    if (isRunnable(test)) this.announce([test]);
    else this.settle(test, { status: "skipped" });
  }

  async runTask(test: Test): Promise<void> {
    await this.guard(this.vitest.getFn(test));
  }

  /** The last that is heard of a test that skips itself. */
  onAfterRetryTask(test: Test): void {
    const result: { state?: string; pending?: boolean; note?: string } = test.result ?? {};
    if (result.state === "skip") this.settle(test, { status: "skipped", reason: result.note });
    else if (result.pending) this.onAfterRunTask(test);
  }

  onAfterRunTask(test: Test): void {
    const failure = this.failureOf(test);
    this.settle(test, failure ? { status: "failed", failure } : { status: "passed" });
  }

  /** As in JUnit's reports, the tests that a failed `@BeforeAll` kept from running have failed. */
  onAfterRunSuite(suite: Suite): void {
    const failure = this.failureOf(suite);
    const left = testsIn(suite).filter((test) => this.pending.has(test));
    for (const test of left) this.settle(test, failure ? { status: "failed", failure } : { status: "skipped" });
    if (failure && left.length === 0) {
      const [first] = testsIn(suite);
      sendEvent({
        kind: "classFailed",
        className: first ? this.identityOf(first).className : this.job.className,
        failure,
      });
    }
  }

  onAfterRunFiles(): void {
    for (const test of this.pending.keys()) this.settle(test, { status: "skipped" });
  }

  /** Leaves out what is not wanted, so that its class is not set up either. */
  private prepare(suite: Suite): void {
    suite.tasks = suite.tasks.filter((task) => testsIn(task).some((test) => this.pending.has(test)));
    for (const hooks of Object.values(this.vitest.getHooks(suite) ?? {}) as ((...args: unknown[]) => unknown)[][]) {
      for (const [index, hook] of hooks.entries())
        hooks[index] = Object.assign((...args: unknown[]) => this.guard(() => hook(...args)), hook);
    }
    for (const task of suite.tasks) if (task.type === "suite") this.prepare(task);
  }

  /** Vitest would copy a thrown object with all that it refers to, and fix its frames under JavaScript's names. */
  private async guard(action: () => unknown): Promise<unknown> {
    try {
      return await action();
    } catch (thrown) {
      if (thrown instanceof Error && "code" in thrown && thrown.code === "VITEST_PENDING") throw thrown;
      throw Object.assign(new Error(), { failure: this.describe(thrown) });
    }
  }

  private failureOf({ result }: Task): Failure | undefined {
    const [error] = result?.errors ?? [];
    if (error === undefined) return undefined;
    const { name = "Error", message, failure } = error;
    return (failure as Failure | undefined) ?? { type: name, message, trace: `${name}: ${message}` };
  }

  private identityOf({ meta, name }: Test): TestIdentity {
    return (meta as { junit?: TestIdentity }).junit ?? { className: this.job.className, methodName: name };
  }

  private announce(tests: readonly Test[]): void {
    sendEvent({ kind: "running", tests: tests.flatMap((test) => this.pending.get(test) ?? []) });
  }

  private settle(test: Test, outcome: Outcome): void {
    const place = this.pending.get(test);
    if (place === undefined) return;
    if (outcome.status === "failed") leaveIfSpoiled(outcome.failure);
    this.pending.delete(test);
    sendEvent({ kind: "result", test: place, outcome, seconds: (test.result?.duration ?? 0) / 1000 });
  }
}
