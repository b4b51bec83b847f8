import type { ProjectSettings } from "../config/settings.ts";
import type { LocatedDiagnostic } from "../diagnostics/locate.ts";
import { realPath } from "./paths.ts";
import { TypesFolder } from "./types-folder.ts";
import { Unit } from "./unit.ts";

/** Writes the plugin's declarations without a bundler, for a `tsc` that runs first. */
export async function writeTypes(settings: ProjectSettings, root: string): Promise<LocatedDiagnostic[]> {
  const [unit, types] = [new Unit(settings), new TypesFolder(realPath(root))];
  try {
    const translation = await unit.translation();
    types.update(translation);
    const failures = (await types.finish()).map((each): LocatedDiagnostic => ({ ...each, severity: "error" }));
    return [...translation.compilation.diagnostics, ...failures];
  } finally {
    await Promise.all([unit.close(), types.close()]);
  }
}
