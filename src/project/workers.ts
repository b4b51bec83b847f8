/** The compiler and the translated program each run in a worker, the only place where Node can enlarge the stack. */
import { type ResourceLimits, Worker } from "node:worker_threads";
import type { Options } from "prettier";
import type { JavaScriptJob } from "../build/javascript.ts";
import type { OutputFile } from "../build/output-file.ts";
import type { Inputs } from "../incremental/inputs.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { TestCompilation, TestJob } from "../test-run/compile-tests.ts";
import type { Compilation, CompileOptions, Goal } from "./compilation.ts";
import { STDERR, STDOUT, writeAll } from "./descriptors.ts";
import { errorCodeOf } from "./errors.ts";
import { packageFile } from "./package.ts";
import { collectFeedbackAtOnce } from "./v8-flags.ts";

/** Generated Java nests thousands deep, and each stage spends several frames on each level. */
const COMPILER_STACK_MB = 256;
/** Most trees live for a pass or two. In V8's usual 48 MB they would be copied and promoted before they die. */
const COMPILER_YOUNG_GENERATION_MB = 192;
const COMPILER_LIMITS: ResourceLimits = {
  stackSizeMb: COMPILER_STACK_MB,
  maxYoungGenerationSizeMb: COMPILER_YOUNG_GENERATION_MB,
};
/** About 170,000 small frames, where the JVM manages 18,000 to 39,000. */
export const PROGRAM_STACK_MB = 16;

export interface CompilerJob {
  readonly paths: readonly string[];
  readonly goal: Goal;
  readonly options: CompileOptions;
}

export interface NotingJob extends CompilerJob {
  readonly notesInputs: true;
}

export interface NotedCompilation {
  readonly compilation: Compilation;
  readonly inputs: Inputs;
}

/** Sources in memory, from the API. */
export interface TextJob extends Omit<CompilerJob, "paths"> {
  readonly sources: readonly SourceFile[];
  readonly prettier?: Options;
}

export interface ProgramJob {
  /** Filled by `stageProgram`. */
  readonly folder: string;
  readonly args: readonly string[];
  readonly enableAssertions: boolean;
}

export const compileInWorker = (job: CompilerJob | TextJob): Promise<Compilation> => askCompiler(job);

export const compileNotingInWorker = (job: NotingJob): Promise<NotedCompilation> => askCompiler(job);

export const compileTestsInWorker = (job: TestJob): Promise<TestCompilation> => askCompiler(job);

export const asJavaScriptInWorker = (job: JavaScriptJob): Promise<OutputFile[]> => askCompiler(job);

/** Its streams are Node's own, since reading them here would keep the process alive while the worker is idle. */
export function startSessionWorker(job: CompilerJob): Worker {
  const script = packageFile("dist/lib/session-worker.cjs");
  return new Worker(script, { workerData: job, resourceLimits: COMPILER_LIMITS, execArgv: [] });
}

export function startFormatWorker(): Worker {
  return new Worker(packageFile("dist/lib/format-worker.cjs"), { resourceLimits: COMPILER_LIMITS, execArgv: [] });
}

function askCompiler<Result>(job: CompilerJob | TextJob | TestJob | JavaScriptJob): Promise<Result> {
  return new Promise((resolve, reject) => {
    forwardStreams(startWorker("compiler-worker", job, COMPILER_LIMITS))
      .on("message", resolve)
      .on("error", reject)
      .on("exit", () => reject(new Error("The compiler stopped without a result.")));
  });
}

/** Resolves to the program's exit status. After `onLoaded`, the folder is no longer needed. */
export type RunProgram = (job: ProgramJob, onLoaded?: () => void) => Promise<number>;

export const runInWorker: RunProgram = (job, onLoaded) => prepareProgramWorker()(job, onLoaded);

/** The thread starts while the caller finds the program. Until it gets one, it does not keep the process alive. */
export function prepareProgramWorker(): RunProgram {
  const worker = startWorker("program-worker", undefined, { stackSizeMb: PROGRAM_STACK_MB });
  const status = new Promise<number>((resolve, reject) => {
    worker.on("exit", resolve).on("error", (error) => {
      if (!isOutOfMemory(error)) return reject(error);
      writeAll(STDERR, 'Exception in thread "main" java.lang.OutOfMemoryError: Java heap space\n');
      resolve(1);
    });
  }).finally(() => collectFeedbackAtOnce(false));
  status.catch(() => {});
  worker.unref();
  return (job, onLoaded = () => {}) => {
    forwardStreams(worker).on("message", onLoaded).postMessage(job);
    worker.ref();
    return status;
  };
}

export function isOutOfMemory(error: unknown): boolean {
  return errorCodeOf(error) === "ERR_WORKER_OUT_OF_MEMORY";
}

function startWorker(
  name: string,
  workerData: CompilerJob | TextJob | TestJob | JavaScriptJob | undefined,
  resourceLimits: ResourceLimits,
): Worker {
  // Left to itself, Node would pipe the worker's streams to `process.stdout`; see descriptors.ts.
  return new Worker(packageFile(`dist/lib/${name}.cjs`), {
    workerData,
    resourceLimits,
    // The flags of a program that calls the API, such as --input-type, are not for our script.
    execArgv: workerData && "sources" in workerData ? [] : undefined,
    stdout: true,
    stderr: true,
  });
}

/** Reading them keeps the process alive. */
function forwardStreams(worker: Worker): Worker {
  worker.stdout.on("data", (chunk: Buffer) => writeAll(STDOUT, chunk));
  worker.stderr.on("data", (chunk: Buffer) => writeAll(STDERR, chunk));
  return worker;
}
