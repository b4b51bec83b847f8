// Standard output and error. Output is buffered only inside `runMain`, which is sure to flush it. Elsewhere it is
// written at once, so it keeps its order with whatever else the host program prints.
import { exitState } from "./exit.ts";
import type { StandardStream } from "./host.ts";
import { host, writeToHost } from "./index.ts";
import { textSink, type Sink } from "./text-sink.ts";

const BUFFER_LENGTH = 1 << 14;
/** A program that prints slowly shows its progress at once. */
const MAX_DELAY_MILLIS = 20;

let isBuffering = false;
let buffered = "";
let lastFlush = 0;
let captured: Readonly<Record<StandardStream, Sink>> | undefined;

/** Sends what Java writes to standard output and error to `listener`, as it is written. Returns what undoes it. */
export function captureOutput(listener: (text: string, stream: "out" | "err") => void): () => void {
  const outer = captured;
  flushOutput();
  captured = { out: textSink((text) => listener(text, "out")), err: textSink((text) => listener(text, "err")) };
  return () => {
    captured = outer;
  };
}

export function setOutputBuffering(isOn: boolean): void {
  flushOutput();
  isBuffering = isOn && !host.isInteractive();
}

export function flushOutput(): void {
  if (buffered === "") return;
  writeToHost("out", buffered);
  buffered = "";
  lastFlush = Date.now();
}

export function writeStandard(stream: StandardStream, data: string | Uint8Array): void {
  // On the JVM, the `finally` blocks that an exit unwinds would not have run.
  if (exitState.status !== undefined) return;
  if (captured !== undefined) {
    captured[stream](data);
  } else if (isBuffering && stream === "out" && typeof data === "string") {
    buffered += data;
    if (buffered.length >= BUFFER_LENGTH || Date.now() - lastFlush > MAX_DELAY_MILLIS) flushOutput();
  } else {
    flushOutput();
    writeToHost(stream, data);
  }
}

/** Where stack traces go. `System.setErr` redirects it; naming `System` here would put it in every bundle. */
export const errorStream = {
  print: (text: string): void => writeStandard("err", text),
};
