// Standard output and error. Output is buffered only inside `runMain`, which is sure to flush it. Elsewhere it is
// written at once, so it keeps its order with whatever else the host program prints.
import type { StandardStream } from "./host.ts";
import { host } from "./index.ts";

const BUFFER_LENGTH = 1 << 14;
/** A program that prints slowly shows its progress at once. */
const MAX_DELAY_MILLIS = 20;

let isBuffering = false;
let buffered = "";
let lastFlush = 0;

export function setOutputBuffering(isOn: boolean): void {
  flushOutput();
  isBuffering = isOn && !host.isInteractive();
}

export function flushOutput(): void {
  if (buffered === "") return;
  host.write("out", buffered);
  buffered = "";
  lastFlush = Date.now();
}

export function writeStandard(stream: StandardStream, data: string | Uint8Array): void {
  if (isBuffering && stream === "out" && typeof data === "string") {
    buffered += data;
    if (buffered.length >= BUFFER_LENGTH || Date.now() - lastFlush > MAX_DELAY_MILLIS) flushOutput();
  } else {
    flushOutput();
    host.write(stream, data);
  }
}

/** Where stack traces go. `System.setErr` redirects it; naming `System` here would put it in every bundle. */
export const errorStream = {
  print: (text: string): void => writeStandard("err", text),
};
