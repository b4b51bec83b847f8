import type { Diagnostic } from "./diagnostic.ts";

export function cannotListen(port: number, reason: string): Diagnostic {
  return {
    code: "JT5360",
    severity: "error",
    message: `Cannot serve the playground on port ${port}: ${reason}.`,
    hint: "Give another with --port, or --port 0 for any free one.",
  };
}

export function siteFileExists(path: string): Diagnostic {
  return {
    code: "JT5361",
    severity: "error",
    message: `${path} exists with other content, so nothing was written.`,
    hint: "Give an empty folder, or replace such files with --force.",
  };
}
