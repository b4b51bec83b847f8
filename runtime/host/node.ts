// Uses file descriptors rather than `process.stdout`, whose writes are asynchronous in a worker thread.
import type { Host, StandardStream } from "./host.ts";
import { builtin, errorCode, nodeProcess } from "./node-api.ts";
import { availableInput, readInput } from "./node-input.ts";

const systemNames: Readonly<Record<string, string>> = { linux: "Linux", darwin: "Mac OS X", win32: "Windows" };
const architectures: Readonly<Record<string, string>> = { x64: "amd64", arm64: "aarch64" };

function sleep(millis: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);
}

/** Waits out a descriptor that is not ready. Gives undefined once the other end is gone. */
function transfer(operation: () => number): number | undefined {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      const code = errorCode(error);
      if (code === undefined) throw error;
      if (code !== "EAGAIN" && code !== "EINTR") return undefined;
      sleep(1);
    }
  }
}

/** The JVM takes the language of messages from one POSIX category, and that of formats from another. */
function localeProperties(category: string, suffix: string): Record<string, string> {
  const [language, country] = hostLocale(category);
  if (suffix !== "" && hostLocale("LC_MESSAGES").join() === [language, country].join()) return {};
  return { [`user.language${suffix}`]: language, ...(country && { [`user.country${suffix}`]: country }) };
}

function hostLocale(category: string): [language: string, country: string] {
  const { env, platform } = nodeProcess;
  const name =
    platform === "win32" ? new Intl.NumberFormat().resolvedOptions().locale : env.LC_ALL || env[category] || env.LANG;
  const match = /^([a-z]{2,3})(?![a-z])(?:.*?[-_]([A-Z]{2})\b)?/.exec(name ?? "");
  return match === null ? ["en", "US"] : [match[1], match[2] ?? ""];
}

export function writeToDescriptor(stream: StandardStream, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? builtin("buffer").Buffer.from(data) : data;
  for (let offset = 0; offset < bytes.length;) {
    offset += transfer(() => builtin("fs").writeSync(stream === "out" ? 1 : 2, bytes, offset)) ?? bytes.length;
  }
}

/** node:tty loads all of node:net, which is much of a short program's time, so plain cases are told without it. */
function isOutputTerminal(): boolean {
  try {
    const stats = builtin("fs").fstatSync(1);
    if (stats.isFile() || stats.isFIFO() || stats.isSocket()) return false;
  } catch {
    // Windows may refuse to describe a console.
  }
  return builtin("tty").isatty(1);
}

export const nodeHost: Host = {
  isInteractive: isOutputTerminal,
  read: (buffer) =>
    readInput(buffer, () => transfer(() => builtin("fs").readSync(0, buffer, 0, buffer.length, null)) ?? 0),
  available: availableInput,
  nanoTime: () => nodeProcess.hrtime.bigint(),
  sleep,
  onceIdle: (listener) => void nodeProcess.once("beforeExit", listener),
  exit: (status) => nodeProcess.exit(status),
  environmentVariable: (name) => (Object.hasOwn(nodeProcess.env, name) ? nodeProcess.env[name] : undefined),
  environment: () => nodeProcess.env,
  processorCount: () => builtin("os").availableParallelism(),
  memory() {
    const heap = builtin("v8").getHeapStatistics();
    return { used: heap.used_heap_size, total: heap.total_heap_size, limit: heap.heap_size_limit };
  },
};

export function nodeProperties(): Record<string, string> {
  return {
    "file.separator": builtin("path").sep,
    "path.separator": builtin("path").delimiter,
    "java.io.tmpdir": builtin("os").tmpdir(),
    "os.name": systemNames[nodeProcess.platform] ?? nodeProcess.platform,
    "os.arch": architectures[nodeProcess.arch] ?? nodeProcess.arch,
    "os.version": builtin("os").release(),
    "user.dir": nodeProcess.cwd(),
    "user.home": builtin("os").homedir(),
    "user.name": nodeProcess.env.USER ?? nodeProcess.env.USERNAME ?? "?",
    ...localeProperties("LC_MESSAGES", ""),
    ...localeProperties("LC_CTYPE", ".format"),
  };
}
