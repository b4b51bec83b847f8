import type { Format } from "./compilation.ts";

/** On the calling thread. Prettier is slow to load, so it waits until it is needed. */
export const formatHere: Format = async (text, options) =>
  (await import("../emit/format.ts")).formatTypeScript(text, options);
