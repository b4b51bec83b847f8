import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { clearConfigCache } from "prettier";
import { expect, onTestFinished, test } from "vitest";
import { Builder } from "../../src/incremental/builder.ts";
import { openSession, type SessionJob } from "../../src/incremental/session.ts";
import type { Compilation } from "../../src/project/compilation.ts";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { RandomProject } from "../incremental/random-project.ts";
import { folderWith } from "../support/folders.ts";

const SEED = Number(process.env.JAVATS_SEED ?? 1);

/** Gives the paths that changed. */
function update(folder: string, before: Record<string, string>, after: Record<string, string>): string[] {
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  for (const path of changed) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (path in after) writeFileSync(join(folder, path), after[path]);
    else rmSync(join(folder, path));
  }
  return changed.map((path) => join(folder, path));
}

/** As a new process would. */
async function throughCache(job: SessionJob, folder: string): Promise<Compilation> {
  const builder = new Builder(job, folder);
  const compilation = await builder.compile();
  builder.save();
  return compilation;
}

const asData = (compilation: Compilation): unknown => JSON.parse(JSON.stringify(compilation));

test.for([
  { edits: 200, keepsGoing: false },
  { edits: 60, keepsGoing: true },
])(
  "each of $edits random edits builds as it would cold (keeping going: $keepsGoing)",
  async ({ edits, keepsGoing }) => {
    const project = new RandomProject(SEED + Number(keepsGoing));
    let files = project.files();
    const [folder, cache] = [folderWith(files), folderWith()];
    const [sources, library, outputFolder] = ["src", "library", "out"].map((name) => join(folder, name));
    const job: SessionJob = keepsGoing
      ? {
          paths: [sources],
          goal: "formatted",
          options: { outputFolder, sourcePath: [library], keepGoing: true, sourceMaps: true },
        }
      : { paths: [sources, library], goal: "formatted", options: { outputFolder } };
    const session = openSession({ ...job, cache: false, expectsEdits: true });
    onTestFinished(() => session.close());
    let last = await session.compile();
    const kinds = new Set<string>();
    const counts = { failed: 0, reachedOtherFiles: 0 };

    for (let count = 1; count <= edits; count++) {
      const kind = project.edit();
      const changed = update(folder, files, (files = project.files()));
      await clearConfigCache();
      const live = session.compile(changed);
      const cold = await compilePaths(job.paths, job.goal, job.options);
      const where = `edit ${count} (${kind}) of seed ${SEED}`;
      expect(asData(await live), `live, ${where}`).toEqual(asData(cold));
      expect(asData(await throughCache(job, cache)), `from the cache, ${where}`).toEqual(asData(cold));

      kinds.add(kind);
      const differs = ({ path, text }: Compilation["modules"][number]): boolean =>
        last.modules.some((earlier) => earlier.path === path && earlier.text !== text);
      if (cold.diagnostics.some(({ severity }) => severity === "error")) counts.failed++;
      if (cold.modules.some((module) => !changed.includes(module.sourcePath) && differs(module)))
        counts.reachedOtherFiles++;
      last = cold;
    }

    // Otherwise the comparisons above would prove little.
    if (!keepsGoing) expect([...kinds].sort()).toEqual(Object.keys(project.edits).sort());
    expect(counts.failed).toBeGreaterThan(0);
    expect(counts.failed).toBeLessThan(edits / 2);
    expect(counts.reachedOtherFiles).toBeGreaterThan(edits / 8);
  },
);
