/** What stands between a source set and a full port. */
import type { Compilation } from "../project/compilation.ts";

export interface MissingUse {
  /** A class, field or signature of the JDK. */
  readonly name: string;
  readonly uses: number;
}

/** Most used first. */
export function rankMissing({ diagnostics }: Compilation): MissingUse[] {
  const uses = new Map<string, number>();
  for (const { missing } of diagnostics) if (missing) uses.set(missing, (uses.get(missing) ?? 0) + 1);
  return [...uses]
    .map(([name, count]) => ({ name, uses: count }))
    .sort((a, b) => b.uses - a.uses || (a.name < b.name ? -1 : 1));
}

/** Empty if the runtime lacks nothing. */
export function summarizeMissing(compilation: Compilation): string {
  const ranked = rankMissing(compilation);
  if (ranked.length === 0) return "";
  const counts = Object.values(compilation.jdkCalls);
  const total = counts.reduce((sum, each) => sum + each.total, 0);
  const served = counts.reduce((rest, each) => rest - each.missing, total);
  const width = String(ranked[0].uses).length;
  const rows = ranked.map(({ name, uses }) => `  ${String(uses).padStart(width)}  ${name}\n`);
  return `\nThe runtime serves ${served} of ${total} calls to the JDK. What it lacks, by uses:\n${rows.join("")}`;
}
