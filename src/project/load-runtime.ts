/** Lies beside the runtime's scripts once it is built. */
import { loadScript } from "./load-script.ts";

export { loadScript };

/** The global symbol under which the startup snapshot of the conformance cases holds the whole runtime. */
export const PRELOADED = "javats.runtime";

export function loadRuntime(part: string): object {
  const preloaded = Reflect.get(globalThis, Symbol.for(PRELOADED)) as { exports: object } | undefined;
  if (preloaded) return preloaded.exports;
  const { exports, keepCodeCache } = loadScript<object>(new URL(`${part}.js`, import.meta.url));
  keepCodeCache();
  return exports;
}
