/** What Rollup needs, and Vite with it. */
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "rollup";
import { packageFile } from "../project/package.ts";
import type { JavaModule, JavaModules } from "./java-modules.ts";
import { errorWithoutStack, rollupMessage } from "./messages.ts";
import { isBare, JAVA_ID } from "./module-ids.ts";
import { isWithin } from "./paths.ts";
import { type JavaScript, toJavaScript } from "./translation.ts";

interface Context {
  addWatchFile(path: string): void;
  warn(message: ReturnType<typeof rollupMessage>): void;
}

const isOurs = (id: string): boolean => isWithin(id, fileURLToPath(packageFile("dist")));

export function rollupHooks(java: JavaModules): Partial<Plugin> {
  return {
    // The runtime's modules can load in any order, so its cycles are no news.
    onLog: (_level, { code, ids }) => code !== "CIRCULAR_DEPENDENCY" || !ids?.every(isOurs),
    buildStart() {
      java.expectsEdits = this.meta.watchMode;
      java.expire();
    },
    resolveId(specifier, importer) {
      if (importer === undefined || !JAVA_ID.test(importer)) return null;
      if (isBare(specifier)) return this.resolve(specifier, importerAt(java.root));
      // Rollup itself takes a query for part of the file's name.
      return JAVA_ID.test(specifier) ? resolve(dirname(importer.split("?javats=")[0]), specifier) : null;
    },
    async load(id) {
      return JAVA_ID.test(id) ? describe(watching(await java.load(id), this), this) : null;
    },
    buildEnd() {
      return endBuild(java, this, this.meta.watchMode);
    },
    closeWatcher: () => java.close(),
  };
}

/** A file of the application, from which packages are resolved. */
export const importerAt = (root: string): string => join(root, "package.json");

export function watching(module: JavaModule, context: Context): JavaModule {
  for (const path of [...module.watched.files, ...module.watched.folders]) context.addWatchFile(path);
  return module;
}

export async function describe(
  { typeScript, errors, warnings }: JavaModule,
  context: Context,
): Promise<JavaScript & { moduleSideEffects: true }> {
  if (typeScript === undefined) throw errorWithoutStack(rollupMessage(errors));
  for (const warning of warnings) context.warn(rollupMessage([warning]));
  // Whatever the nearest package.json says: the resources are imported for their effect alone.
  return { ...(await toJavaScript(typeScript)), moduleSideEffects: true };
}

export async function endBuild(java: JavaModules, context: Context, isWatching: boolean): Promise<void> {
  for (const warning of await java.finishTypes()) context.warn(rollupMessage([warning]));
  if (!isWatching) await java.close();
}
