// The host for a page, a web worker, and any other place that is not Node.
import { exitByThrowing } from "./exit.ts";
import type { Host, StandardStream } from "./host.ts";
import { textSink, type Sink } from "./text-sink.ts";

interface BrowserGlobals {
  readonly navigator?: { readonly language?: string; readonly hardwareConcurrency?: number };
  readonly performance?: { readonly memory?: Record<"usedJSHeapSize" | "totalJSHeapSize" | "jsHeapSizeLimit", number> };
}

const browser = globalThis as BrowserGlobals;

/** Only Chromium tells the size of its heap. */
const ASSUMED_HEAP = 2 ** 31;

/** A console takes whole lines. An unfinished one waits until the Java code has returned. */
function lineSink(log: (line: string) => void): Sink {
  let unfinished = "";
  let isWaiting = false;
  const finish = (): void => {
    if (unfinished !== "") log(unfinished);
    unfinished = "";
    isWaiting = false;
  };
  return textSink((text) => {
    const lines = text.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    for (const line of lines) log(line.endsWith("\r") ? line.slice(0, -1) : line);
    if (unfinished === "" || isWaiting) return;
    isWaiting = true;
    void Promise.resolve().then(finish);
  });
}

const sinks = { out: lineSink((line) => console.log(line)), err: lineSink((line) => console.error(line)) };

function sleep(millis: number): void {
  const end = performance.now() + millis;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);
  } catch {
    // Only a worker of a cross-origin isolated page may block.
  }
  while (performance.now() < end);
}

function localeProperties(): Record<string, string> {
  const match = /^([a-z]{2,3})\b(?:.*?-([A-Z]{2})\b)?/.exec(browser.navigator?.language ?? "");
  const [, language, country] = match ?? ["", "en", "US"];
  return { "user.language": language, ...(country && { "user.country": country }) };
}

export function writeToConsole(stream: StandardStream, data: string | Uint8Array): void {
  sinks[stream](data);
}

export const browserHost: Host = {
  isInteractive: () => true,
  read: () => 0,
  available: () => 0,
  nanoTime: () => BigInt(Math.round(performance.now() * 1e6)),
  sleep,
  exit: exitByThrowing,
  environmentVariable: () => undefined,
  environment: () => ({}),
  processorCount: () => browser.navigator?.hardwareConcurrency ?? 1,
  memory() {
    const heap = browser.performance?.memory;
    if (heap === undefined) return { used: 0, total: ASSUMED_HEAP, limit: ASSUMED_HEAP };
    return { used: heap.usedJSHeapSize, total: heap.totalJSHeapSize, limit: heap.jsHeapSizeLimit };
  },
};

export function browserProperties(): Record<string, string> {
  return {
    "file.separator": "/",
    "path.separator": ":",
    "java.io.tmpdir": "/tmp",
    "os.name": "Browser",
    "os.arch": "unknown",
    "os.version": "unknown",
    "user.dir": "/",
    "user.home": "/",
    "user.name": "?",
    ...localeProperties(),
  };
}
