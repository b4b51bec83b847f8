import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import type { SourceFile } from "../syntax/source.ts";

const IS_ALLOWED = "javats.mayChangeFlags";
/** A smaller compilation has little optimized. */
const MIN_CHARACTERS = 50_000;

/** For the workers that this thread starts from now on. A flag holds for the whole process, so it must be ours. */
export const allowChangingFlags = (): void => setEnvironmentData(IS_ALLOWED, true);

export const charactersIn = (sources: readonly SourceFile[]): number =>
  sources.reduce((sum, { text }) => sum + text.length, 0);

/**
 * Stops V8 from inlining while a long compilation runs. A compiler has thousands of warm functions and few hot ones,
 * so V8 would spend about as long optimizing it as running it. Code caches and the translated program find the flag as
 * it was.
 */
export async function withoutInlining<Result>(characters: number, compile: () => Promise<Result>): Promise<Result> {
  if (characters < MIN_CHARACTERS || !getEnvironmentData(IS_ALLOWED)) return compile();
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--no-turbo-inlining");
  try {
    return await compile();
  } finally {
    setFlagsFromString("--turbo-inlining");
  }
}

/**
 * Has V8 note types from a function's first call. It otherwise starts in the middle of a long first call, so the
 * optimized function fails in the lines before its loop, and the loop stays in slower code. A code cache holds the
 * flags, so none may be read or made while this is on.
 */
export function collectFeedbackAtOnce(isOn: boolean): void {
  if (!getEnvironmentData(IS_ALLOWED)) return;
  process.getBuiltinModule("node:v8").setFlagsFromString(`--${isOn ? "no-" : ""}lazy-feedback-allocation`);
}
