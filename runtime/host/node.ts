// Uses file descriptors rather than `process.stdout`, whose writes are asynchronous in a worker thread.
import { readSync, writeSync } from "node:fs";
import { availableParallelism, homedir, release, tmpdir } from "node:os";
import { delimiter, sep } from "node:path";
import { isatty } from "node:tty";
import { getHeapStatistics } from "node:v8";
import type { Host } from "./host.ts";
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
      const { code } = error as NodeJS.ErrnoException;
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
  const { env, platform } = process;
  const name =
    platform === "win32" ? new Intl.NumberFormat().resolvedOptions().locale : env.LC_ALL || env[category] || env.LANG;
  const match = /^([a-z]{2,3})(?![a-z])(?:.*?[-_]([A-Z]{2})\b)?/.exec(name ?? "");
  return match === null ? ["en", "US"] : [match[1], match[2] ?? ""];
}

export const host: Host = {
  write(stream, data) {
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    for (let offset = 0; offset < bytes.length;) {
      offset += transfer(() => writeSync(stream === "out" ? 1 : 2, bytes, offset)) ?? bytes.length;
    }
  },
  isInteractive: () => isatty(1),
  read: (buffer) => readInput(buffer, () => transfer(() => readSync(0, buffer)) ?? 0),
  available: availableInput,
  nanoTime: () => process.hrtime.bigint(),
  sleep,
  exit: (status) => process.exit(status),
  environmentVariable: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
  environment: () => process.env,
  processorCount: availableParallelism,
  memory() {
    const heap = getHeapStatistics();
    return { used: heap.used_heap_size, total: heap.total_heap_size, limit: heap.heap_size_limit };
  },
  properties: () => ({
    "file.separator": sep,
    "path.separator": delimiter,
    "java.io.tmpdir": tmpdir(),
    "os.name": systemNames[process.platform] ?? process.platform,
    "os.arch": architectures[process.arch] ?? process.arch,
    "os.version": release(),
    "user.dir": process.cwd(),
    "user.home": homedir(),
    "user.name": process.env.USER ?? process.env.USERNAME ?? "?",
    ...localeProperties("LC_MESSAGES", ""),
    ...localeProperties("LC_CTYPE", ".format"),
  }),
};
