/** Shares the test files among processes, and replaces a process that a test has ended. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { testCalledExit, testCrashed, testOutOfMemory, testTimedOut } from "../diagnostics/test-run.ts";
import { Child, type Ending } from "./child.ts";
import type { ProcessJob, TestFile } from "./protocol.ts";
import { CLASS_FAILURE, type Failure, type Outcome, type TestIdentity, type TestResult } from "./results.ts";

type Fault = Exclude<Ending, { kind: "spoiled" }>;

export interface RunSettings extends ProcessJob {
  readonly timeoutSeconds: number;
  readonly processes: number;
  readonly onResult: (result: TestResult) => void;
}

/** The results are in the order of the files. */
export async function runFiles(files: readonly TestFile[], settings: RunSettings): Promise<TestResult[]> {
  const results: TestResult[][] = [];
  const queue = files.entries();
  const work = async (): Promise<void> => {
    let child: Child | undefined;
    for (const [index, file] of queue) {
      const run = new FileRun(file, settings);
      for (let isDone = false; !isDone;) {
        if (child?.workingFolder !== file.workingFolder) {
          await child?.stop();
          child = new Child({ folder: settings.folder, filters: settings.filters }, file.workingFolder);
        }
        const ending = await run.continueIn(child);
        if (ending === undefined) break;
        isDone = ending.kind !== "spoiled" && run.blame(ending, child.takeOutput());
        await child.stop();
        child = undefined;
      }
      results[index] = run.results;
    }
    await child?.stop();
  };
  await Promise.all(Array.from({ length: settings.processes }, work));
  return results.flat();
}

/** One file's progress, which outlasts the processes that run it. */
class FileRun {
  readonly results: TestResult[] = [];
  private readonly file: TestFile;
  private readonly settings: RunSettings;
  private readonly settled = new Set<number>();
  private tests: readonly TestIdentity[] = [];
  /** Undefined while the file loads. */
  private running: readonly number[] | undefined;

  constructor(file: TestFile, settings: RunSettings) {
    this.file = file;
    this.settings = settings;
  }

  continueIn(child: Child): Promise<Ending | undefined> {
    this.running = undefined;
    return child.run({ ...this.file, settled: [...this.settled] }, this.settings.timeoutSeconds, (event) => {
      if (event.kind === "collected") this.tests = event.tests;
      else if (event.kind === "running") this.running = event.tests;
      else if (event.kind === "result")
        this.settle(event.test, event.outcome, event.seconds, child.takeOutput(event.outputEnd));
      else if (event.kind === "classFailed")
        this.failClass(event.className, event.failure, child.takeOutput(event.outputEnd));
      else if (event.kind === "finished") child.takeOutput(event.outputEnd);
    });
  }

  /** Fails what was running. Returns whether that leaves nothing to run. */
  blame(ending: Fault, output: string): boolean {
    const { timeoutSeconds } = this.settings;
    const { code, message, hint } = diagnosticOf(ending, timeoutSeconds);
    const failureAt = (frame: string): Failure => ({
      type: code,
      message,
      trace: `${code}: ${message}${frame}\n\thint: ${hint}`,
    });
    const culprits = (this.running ?? [...this.tests.keys()]).filter((test) => !this.settled.has(test));
    const seconds = ending.kind === "timeout" ? timeoutSeconds / culprits.length : 0;
    for (const test of culprits)
      this.settle(test, { status: "failed", failure: failureAt(this.frameOf(this.tests[test])) }, seconds, output);
    if (culprits.length === 0) this.failClass(this.file.className, failureAt(""), output);
    return this.settled.size >= this.tests.length;
  }

  /** Where the test's method begins, if that is in this file. */
  private frameOf({ className, methodName }: TestIdentity): string {
    const [name] = methodName.split(/[([]/);
    const method = this.file.methods.find((each) => each.className === className && each.name === name);
    return method ? `\n\tat ${className}.${name}(${this.file.sourceFile}:${method.first})` : "";
  }

  private settle(test: number, outcome: Outcome, seconds: number, output: string): void {
    this.settled.add(test);
    this.add({ ...this.tests[test], ...outcome, seconds, output });
  }

  private failClass(className: string, failure: Failure, output: string): void {
    this.add({ className, methodName: CLASS_FAILURE, status: "failed", failure, seconds: 0, output });
  }

  private add(result: TestResult): void {
    this.results.push(result);
    this.settings.onResult(result);
  }
}

function diagnosticOf(ending: Fault, timeoutSeconds: number): Diagnostic {
  switch (ending.kind) {
    case "timeout":
      return testTimedOut(timeoutSeconds);
    case "outOfMemory":
      return testOutOfMemory();
    case "exit":
      return testCalledExit(ending.status);
    case "crashed":
      return testCrashed(ending.message);
  }
}
