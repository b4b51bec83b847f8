import { setFlagsFromString } from "node:v8";

/** A shorter compilation has little optimized, and loads code caches, which V8 refuses while a flag is changed. */
const DELAY_MS = 400;

/**
 * Stops V8 from inlining while a long compilation runs. A compiler has thousands of warm functions and few hot ones,
 * so V8 would spend about as long optimizing it as running it. The flag holds for the whole process: only the command
 * line may use this, and the translated program finds the flag as it was.
 */
export async function withoutInlining<Result>(compilation: Promise<Result>): Promise<Result> {
  let isChanged = false;
  const timer = setTimeout(() => {
    isChanged = true;
    setFlagsFromString("--no-turbo-inlining");
  }, DELAY_MS);
  try {
    return await compilation;
  } finally {
    clearTimeout(timer);
    if (isChanged) setFlagsFromString("--turbo-inlining");
  }
}
