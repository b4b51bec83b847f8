/** esbuild's own hooks, since unplugin's lose the line of an error and cannot watch a folder. */
import { dirname, resolve } from "node:path";
import type { PluginBuild } from "esbuild";
import type { LocatedDiagnostic } from "../diagnostics/locate.ts";
import { openFolder } from "../project/file-tree.ts";
import { JavaModules } from "./java-modules.ts";
import { esbuildMessage } from "./messages.ts";
import { JAVA_ID, parseId, queryOf } from "./module-ids.ts";
import type { PluginOptions } from "./options.ts";
import { mapComment, toJavaScript } from "./translation.ts";

export function setUpEsbuild(build: PluginBuild, options: PluginOptions): void {
  const java = new JavaModules(options, resolve(build.initialOptions.absWorkingDir ?? "."));
  /** Every module of a unit has the unit's errors and folders, which esbuild needs once. */
  let [reported, listed] = [new Set<LocatedDiagnostic>(), new Set<string>()];
  const fresh = <T>(values: readonly T[], seen: Set<T>): T[] =>
    values.filter((each) => !seen.has(each) && seen.add(each));

  build.onStart(() => {
    java.expire();
    [reported, listed] = [new Set(), new Set()];
  });
  build.onResolve({ filter: /^[^./]/ }, ({ path, importer, kind, pluginData }) =>
    pluginData === java && JAVA_ID.test(importer) ? build.resolve(path, { kind, resolveDir: java.root }) : undefined,
  );
  // Whatever the nearest package.json says: the resources are imported for their effect alone.
  build.onResolve({ filter: JAVA_ID }, ({ path, resolveDir, pluginData }) => {
    if (pluginData !== java) return undefined;
    const id = parseId(resolve(resolveDir, path));
    return { path: id.file, suffix: queryOf(id), sideEffects: true };
  });
  build.onLoad({ filter: /\.java$/, namespace: "file" }, async ({ path, suffix }) => {
    if (!JAVA_ID.test(path + suffix)) return undefined;
    const { typeScript = "", errors, warnings, watched } = await java.load(path + suffix);
    const { code, map } = await toJavaScript(typeScript);
    // esbuild watches neither the files in a folder nor the folders below it.
    const files = fresh(watched.folders, listed)
      .map(openFolder)
      .flatMap((tree) => tree.files.map(tree.pathOf));
    return {
      // A CommonJS module has every export, so a failed one causes no more errors.
      contents: errors.length > 0 ? "module.exports = {};" : map ? code + mapComment(map) : code,
      loader: "js",
      pluginData: java,
      errors: fresh(errors, reported).map(esbuildMessage),
      warnings: warnings.map(esbuildMessage),
      watchFiles: [...watched.files, ...files],
      watchDirs: [...new Set([...watched.folders, ...files.map(dirname)])],
    };
  });
  build.onEnd(async () => ({ warnings: (await java.finishTypes()).map(esbuildMessage) }));
  build.onDispose(() => void java.close());
}
