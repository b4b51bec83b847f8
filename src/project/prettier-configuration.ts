import { resolve } from "node:path";
import type { FormatOptionsOf } from "./compilation.ts";

/** What prettier itself would use for each module if it lay under `folder`, overrides and .editorconfig included. */
export function configuredOptions(folder: string): FormatOptionsOf {
  return async (modulePath) => {
    const { resolveConfig } = await import("prettier");
    return (await resolveConfig(resolve(folder, modulePath), { editorconfig: true })) ?? undefined;
  };
}
