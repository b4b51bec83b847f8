import { type ChildProcess, fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { packageFile } from "../project/package.ts";
import { EVENTS, type FileJob, type ProcessJob, type StampedEvent } from "./protocol.ts";

const MOST_OUTPUT_BYTES = 64 * 1024;

/** Why a process stopped before its file was finished. */
export type Ending =
  | { readonly kind: "timeout" | "outOfMemory" }
  | { readonly kind: "spoiled" }
  | { readonly kind: "exit"; readonly status: number }
  | { readonly kind: "crashed"; readonly message: string };

/** The command's side of a process that runs tests. */
export class Child {
  readonly workingFolder: string;
  private readonly process: ChildProcess;
  private readonly output: number;
  private readonly closed: Promise<Ending>;
  private outputStart = 0;
  private isReady = false;
  private ending: Ending | undefined;
  private listener: (event: StampedEvent) => void = () => {};

  constructor(job: ProcessJob, workingFolder: string) {
    this.workingFolder = workingFolder;
    this.output = openSync(join(job.folder, `${randomUUID()}.log`), "a+");
    this.process = fork(packageFile("dist/lib/test-process.js"), [JSON.stringify(job)], {
      cwd: workingFolder,
      execArgv: [],
      stdio: ["ignore", this.output, this.output, "pipe", "ipc"],
    });
    this.closed = new Promise((resolve) => {
      this.process.on("error", (error) => resolve({ kind: "crashed", message: error.message }));
      this.process.on("close", (status, signal) => resolve(this.ending ?? endingOf(status, signal)));
    });
    createInterface({ input: this.process.stdio[EVENTS] as Readable }).on("line", (line) => {
      // A process that is killed may leave half a line.
      if (this.ending) return;
      const event = JSON.parse(line) as StampedEvent;
      if (event.kind === "outOfMemory" || event.kind === "spoiled" || event.kind === "crashed") this.ending = event;
      this.isReady = true;
      this.listener(event);
    });
  }

  /** Resolves to undefined if the file was finished. Otherwise the process is gone. */
  async run(job: FileJob, timeoutSeconds: number, onEvent: (event: StampedEvent) => void): Promise<Ending | undefined> {
    const watchdog = setTimeout(() => {
      if (!this.isReady) return;
      this.ending ??= { kind: "timeout" };
      this.process.kill("SIGKILL");
    }, timeoutSeconds * 1000);
    const finished = new Promise<undefined>((resolve) => {
      this.listener = (event) => {
        watchdog.refresh();
        onEvent(event);
        if (event.kind === "finished") resolve(undefined);
      };
    });
    // If the process is gone, `closed` says why.
    this.process.send(job, () => {});
    try {
      return await Promise.race([finished, this.closed]);
    } finally {
      clearTimeout(watchdog);
    }
  }

  /** What was printed since the last call, or the end of it. */
  takeOutput(end: number = fstatSync(this.output).size): string {
    const length = Math.max(0, end - this.outputStart);
    const bytes = Buffer.alloc(Math.min(length, MOST_OUTPUT_BYTES));
    if (length > 0) readSync(this.output, bytes, 0, bytes.length, end - bytes.length);
    this.outputStart = end;
    return (length > bytes.length ? `[${length - bytes.length} bytes left out]\n` : "") + bytes.toString();
  }

  /** Lets the process end in order, so that `deleteOnExit` is honoured. */
  async stop(): Promise<void> {
    if (this.process.connected) this.process.send("stop", () => {});
    await this.closed;
    closeSync(this.output);
  }
}

function endingOf(status: number | null, signal: NodeJS.Signals | null): Ending {
  // V8 aborts the whole process when a single allocation is too large. Windows has a status for that.
  const isAbort = signal === "SIGABRT" || signal === "SIGTRAP" || (process.platform === "win32" && status === 134);
  if (isAbort) return { kind: "outOfMemory" };
  return status === null ? { kind: "crashed", message: `It was ended by ${signal}` } : { kind: "exit", status };
}
