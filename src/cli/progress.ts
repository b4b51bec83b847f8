/** One line on a terminal that says how far a long build is. A pipe gets nothing. */
import { isatty } from "node:tty";
import { STDERR, writeAll } from "../project/descriptors.ts";
import type { Progress } from "../project/shortcuts.ts";

const SHOWN_AFTER_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001b[K";

export class ProgressLine {
  private readonly write?: (text: string) => void;
  private progress?: Progress;

  constructor(
    isTerminal: boolean = isatty(STDERR) && process.env.TERM !== "dumb",
    write: (text: string) => void = (text) => writeAll(STDERR, text),
  ) {
    this.write = isTerminal ? write : undefined;
  }

  readonly note = (progress: Progress): void => void (this.progress = progress);

  /** The line is gone again when this settles. */
  async during<T>(work: Promise<T>): Promise<T> {
    const { write } = this;
    if (!write) return work;
    const start = Date.now();
    let isShown = false;
    this.progress = undefined;
    const timer = setInterval(() => {
      const elapsed = Date.now() - start;
      if (elapsed < SHOWN_AFTER_MS) return;
      const { stage = "Reading", done, total } = this.progress ?? {};
      write(`${CLEAR_LINE}${stage}${total ? ` ${done}/${total}` : ""} (${Math.floor(elapsed / 1000)} s)`);
      isShown = true;
    }, REDRAW_MS);
    try {
      return await work;
    } finally {
      clearInterval(timer);
      if (isShown) write(CLEAR_LINE);
    }
  }
}
