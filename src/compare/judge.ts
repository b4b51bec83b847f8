/** Decides whether two runs agree. */
import type { Comparison, Difference, JavaLine, Side } from "./comparison.ts";
import type { Finished } from "./run-limited.ts";

export interface Run extends Finished {
  /** The Java behind a line of a stack trace. */
  lineOfFrame(className: string, file: string, line: number): JavaLine | undefined;
  /** The Java that wrote this byte of standard output. */
  printerOf?(offset: number): JavaLine | undefined;
}

const UNCAUGHT = 'Exception in thread "main" ';
const FRAME = /^\tat (?:[^\s(]*\/)?([^\s(/]+)\.[^\s.(]+\(([^:\n]+):(\d+)\)/gm;
/** The JVM words these from its bytecode and class loaders, and a translation does not; see docs/semantics.md. */
const OWN_WORDING =
  /^[^]*?java\.lang\.(?:NullPointerException(?=: Cannot [a-z]+ )|ClassCastException(?=: class \S+ cannot be cast to ))/;

export function judge(
  onJvm: Run,
  translated: Run,
): Required<Pick<Comparison, "verdict" | "differences" | "jvm" | "typescript">> {
  const [jvm, typescript] = [onJvm, translated].map(sideOf);
  const differences = outputDifference(onJvm, translated);
  const bothEnded = !jvm.stopped && !typescript.stopped;
  if (bothEnded && !isSameException(jvm.exception, typescript.exception))
    differences.push({ kind: "exception", java: throwerIn(onJvm) ?? throwerIn(translated) });
  if (bothEnded && jvm.status !== typescript.status) differences.push({ kind: "status" });
  const verdict = differences.length > 0 ? "different" : bothEnded ? "same" : "inconclusive";
  return { verdict, differences, jvm, typescript };
}

function traceOf({ stderr, status }: Finished): string | undefined {
  const start = stderr.lastIndexOf(UNCAUGHT);
  return status && start >= 0 ? stderr.toString("utf8", start + UNCAUGHT.length) : undefined;
}

function sideOf(run: Finished): Side {
  const { stdout, stderr, status, stopped } = run;
  const exception = traceOf(run)?.split(/\r?\n(?:\tat |\tSuppressed: |Caused by: |$)/)[0];
  return { stdout: stdout.toString(), stderr: stderr.toString(), status, stopped, exception };
}

function isSameException(jvm: string | undefined, typescript: string | undefined): boolean {
  const comparable = OWN_WORDING.exec(jvm ?? "")?.[0];
  if (comparable === undefined || typescript === undefined) return jvm === typescript;
  return typescript === comparable || typescript.startsWith(`${comparable}: `);
}

function throwerIn(run: Run): JavaLine | undefined {
  for (const [, className, file, line] of (traceOf(run) ?? "").matchAll(FRAME)) {
    const found = run.lineOfFrame(className, file, Number(line));
    if (found) return found;
  }
  return undefined;
}

/** Bytes are compared, since decoding would make all invalid ones alike. */
function outputDifference(jvm: Run, typescript: Run): Difference[] {
  const shorter = jvm.stdout.length <= typescript.stdout.length ? jvm : typescript;
  let offset = 0;
  while (offset < shorter.stdout.length && jvm.stdout[offset] === typescript.stdout[offset]) offset++;
  const isPrefix = offset === shorter.stdout.length;
  if (isPrefix && (shorter.stopped || jvm.stdout.length === typescript.stdout.length)) return [];
  // As a stream, so that half a character is left out.
  const lines = new TextDecoder("utf-8", { ignoreBOM: true })
    .decode(jvm.stdout.subarray(0, offset), { stream: true })
    .split("\n");
  const java = offset < jvm.stdout.length ? jvm.printerOf?.(offset) : undefined;
  return [{ kind: "output", line: lines.length, column: lines[lines.length - 1].length + 1, java }];
}
