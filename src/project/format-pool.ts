/** Formats on the calling thread and on as many others as the cores and the text are worth. */
import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import type { Options } from "prettier";
import type { Format } from "./compilation.ts";
import { formatHere } from "./format-here.ts";
import { startFormatWorker } from "./workers.ts";

export interface FormatRequest {
  readonly text: string;
  readonly options: Options | undefined;
}

/** Requests are answered in order. Null says that prettier failed. */
export type FormatReply = string | null;

interface Task extends FormatRequest {
  readonly resolve: (formatted: string | Promise<string>) => void;
}

/** A thread costs about as much to start and warm up as this many characters do to format. */
const CHARACTERS_PER_HELPER = 150_000;
/** Each takes some 200 MB. */
const MAX_HELPERS = 7;
/** So that a helper has work while this thread is too busy to hand it more. */
const TASKS_IN_HAND = 3;

export class FormatPool {
  private readonly maxHelpers: number;
  private readonly startHelper: () => Worker;
  /** With the tasks that each has not yet answered. */
  private readonly helpers = new Map<Worker, Task[]>();
  private started = 0;
  /** Shortest first, once the work has begun. */
  private readonly waiting: Task[] = [];
  private isWorking = false;

  constructor(cores: number = availableParallelism(), startHelper: () => Worker = startFormatWorker) {
    this.maxHelpers = Math.min(cores - 1, MAX_HELPERS);
    this.startHelper = startHelper;
  }

  /** Starts the helpers for so much text. They warm up until it comes. */
  expect(characters: number): void {
    const wanted = Math.min(this.maxHelpers, Math.floor(characters / CHARACTERS_PER_HELPER));
    for (; this.started < wanted; this.started++) this.addHelper();
  }

  readonly format: Format = (text, options) =>
    new Promise((resolve) => {
      this.waiting.push({ text, options, resolve });
      if (!this.isWorking) void this.work();
    });

  close(): void {
    this.waiting.length = 0;
    for (const worker of this.helpers.keys()) void worker.terminate();
    this.helpers.clear();
  }

  /** The helpers take the longest texts and this thread the shortest, so it soon hears them again. */
  private async work(): Promise<void> {
    this.isWorking = true;
    await nextTurn();
    this.waiting.sort((a, b) => a.text.length - b.text.length);
    this.expect(this.waiting.reduce((sum, { text }) => sum + text.length, 0));
    for (this.handOut(); this.waiting.length > 0; await nextTurn()) await doHere(this.waiting.shift()!);
    this.isWorking = false;
  }

  private handOut(): void {
    for (let held = 0; held < TASKS_IN_HAND; held++) {
      for (const [worker, tasks] of this.helpers) {
        const task = tasks.length === held ? this.waiting.pop() : undefined;
        if (task && send(worker, task)) tasks.push(task);
        else if (task) void doHere(task);
      }
    }
  }

  /** What a helper cannot do is done here, so a failure is the same with any number of threads. */
  private addHelper(): void {
    const tasks: Task[] = [];
    let worker: Worker;
    try {
      worker = this.startHelper();
    } catch {
      return;
    }
    this.helpers.set(worker, tasks);
    worker.on("message", (reply: FormatReply) => {
      const task = tasks.shift()!;
      this.handOut();
      if (reply === null) void doHere(task);
      else task.resolve(reply);
    });
    worker.on("error", () => {});
    worker.on("exit", () => {
      if (this.helpers.delete(worker)) for (const task of tasks) void doHere(task);
    });
  }
}

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** A failure goes to the task alone. */
function doHere({ text, options, resolve }: Task): Promise<unknown> {
  const formatted = formatHere(text, options);
  resolve(formatted);
  return formatted.catch(() => {});
}

/** A configuration that is a script can hold functions, which cannot be sent. Its plugins are ignored in any case. */
function send(worker: Worker, { text, options }: Task): boolean {
  try {
    worker.postMessage({ text, options: options && { ...options, plugins: undefined } } satisfies FormatRequest);
    return true;
  } catch {
    return false;
  }
}
