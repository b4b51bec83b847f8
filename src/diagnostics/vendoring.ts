import type { Diagnostic } from "./diagnostic.ts";

export function vendoredLibrary(key: "library" | "libraries"): Diagnostic {
  return {
    code: "JT5200",
    severity: "error",
    span: undefined,
    message: `A vendored runtime cannot go with "${key}": a library and its users must share one runtime.`,
    hint: "Turn vendorRuntime off, or translate the library's sources with the project.",
  };
}
