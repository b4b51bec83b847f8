/** The compiler and the translated program each run in a worker, the only place where Node can enlarge the stack. */
import { type ResourceLimits, Worker } from "node:worker_threads";
import type { Options } from "prettier";
import type { JavaScriptJob } from "../build/javascript.ts";
import type { OutputFile } from "../build/output-file.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { TestCompilation, TestJob } from "../test-run/compile-tests.ts";
import type { Compilation, CompileOptions, Goal } from "./compilation.ts";
import { STDERR, STDOUT, writeAll } from "./descriptors.ts";
import { errorCodeOf } from "./errors.ts";
import { packageFile } from "./package.ts";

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

export const compileTestsInWorker = (job: TestJob): Promise<TestCompilation> => askCompiler(job);

export const asJavaScriptInWorker = (job: JavaScriptJob): Promise<OutputFile[]> => askCompiler(job);

/** Its streams are Node's own, since reading them here would keep the process alive while the worker is idle. */
export function startSessionWorker(job: CompilerJob): Worker {
  const script = packageFile("dist/lib/session-worker.js");
  return new Worker(script, { workerData: job, resourceLimits: COMPILER_LIMITS, execArgv: [] });
}

export function startFormatWorker(): Worker {
  return new Worker(packageFile("dist/lib/format-worker.js"), { resourceLimits: COMPILER_LIMITS, execArgv: [] });
}

function askCompiler<Result>(job: CompilerJob | TextJob | TestJob | JavaScriptJob): Promise<Result> {
  return new Promise((resolve, reject) => {
    startWorker("compiler-worker", job, COMPILER_LIMITS)
      .on("message", resolve)
      .on("error", reject)
      .on("exit", () => reject(new Error("The compiler stopped without a result.")));
  });
}

/** Resolves to the program's exit status. After `onLoaded`, the folder is no longer needed. */
export function runInWorker(job: ProgramJob, onLoaded: () => void = () => {}): Promise<number> {
  return new Promise((resolve, reject) => {
    startWorker("program-worker", job, { stackSizeMb: PROGRAM_STACK_MB })
      .on("message", onLoaded)
      .on("error", (error) => {
        if (!isOutOfMemory(error)) return reject(error);
        writeAll(STDERR, 'Exception in thread "main" java.lang.OutOfMemoryError: Java heap space\n');
        resolve(1);
      })
      .on("exit", resolve);
  });
}

export function isOutOfMemory(error: unknown): boolean {
  return errorCodeOf(error) === "ERR_WORKER_OUT_OF_MEMORY";
}

function startWorker(
  name: string,
  workerData: CompilerJob | TextJob | TestJob | ProgramJob | JavaScriptJob,
  resourceLimits: ResourceLimits,
): Worker {
  // Left to itself, Node would pipe the worker's streams to `process.stdout`; see descriptors.ts.
  const worker = new Worker(packageFile(`dist/lib/${name}.js`), {
    workerData,
    resourceLimits,
    // The flags of a program that calls the API, such as --input-type, are not for our script.
    execArgv: "sources" in workerData ? [] : undefined,
    stdout: true,
    stderr: true,
  });
  worker.stdout.on("data", (chunk: Buffer) => writeAll(STDOUT, chunk));
  worker.stderr.on("data", (chunk: Buffer) => writeAll(STDERR, chunk));
  return worker;
}
