/** Vite's builds, its development server, and Vitest. */
import type { EnvironmentModuleNode, Plugin, ViteDevServer } from "vite";
import { formatDiagnostic } from "../diagnostics/render.ts";
import { JavaModules } from "./java-modules.ts";
import { errorWithoutStack, rollupMessage } from "./messages.ts";
import { isBare, JAVA_ID } from "./module-ids.ts";
import type { PluginOptions } from "./options.ts";
import { describe, endBuild, importerAt, watching } from "./rollup-hooks.ts";
import type { Watched } from "./unit.ts";

interface VitestHook {
  configureVitest(context: { vitest: { config: { forceRerunTriggers: string[] } } }): void;
}

export function viteHooks(options: PluginOptions): Partial<Plugin> & VitestHook {
  let java: JavaModules;
  let server: ViteDevServer | undefined;
  /** By environment, the TypeScript behind each module that it was given, or undefined after an error. */
  const served = new Map<string, Map<string, string | undefined>>();
  const servedTo = (environment: string): Map<string, string | undefined> =>
    served.get(environment) ?? served.set(environment, new Map()).get(environment)!;
  const changedFiles = new Set<string>();
  const watchedPaths = new Set<string>();

  function watch({ files, folders }: Watched): void {
    for (const path of [...files, ...folders]) {
      if (!watchedPaths.has(path)) server?.watcher.add(path);
      watchedPaths.add(path);
    }
  }

  async function refreshTypes(): Promise<void> {
    (await java.prepare()).forEach(watch);
    for (const warning of await java.finishTypes()) server?.config.logger.warn(formatDiagnostic(warning));
  }
  const refreshTypesLater = (): void =>
    void refreshTypes().catch((error) => server?.config.logger.error(String(error)));

  return {
    // Vite's scan for packages does not look into Java, and finding the runtime late would reload the page.
    config: () => ({ optimizeDeps: { include: ["javats/runtime"] } }),
    configResolved({ root }) {
      java = new JavaModules(options, root);
    },
    configureServer(devServer) {
      server = devServer;
      java.expectsEdits = true;
      // A server that restarts has a new watcher.
      watchedPaths.clear();
      if (options.types !== false) refreshTypesLater();
    },
    // A change to one Java file can alter any other's module, which Vitest cannot see from the imports.
    configureVitest({ vitest }) {
      vitest.config.forceRerunTriggers.push("**/*.java", "**/src/*/resources/**");
    },
    buildStart() {
      java.expectsEdits ||= this.meta.watchMode;
      if (!server) java.expire();
    },
    resolveId: {
      filter: { id: /^[^./]/ },
      handler(specifier, importer) {
        const isOurs = importer !== undefined && JAVA_ID.test(importer) && isBare(specifier);
        return isOurs ? this.resolve(specifier, importerAt(java.root)) : null;
      },
    },
    load: {
      filter: { id: JAVA_ID },
      async handler(id) {
        if (!JAVA_ID.test(id)) return null;
        const module = await java.load(id);
        if (!server) return describe(watching(module, this), this);
        watch(module.watched);
        servedTo(this.environment.name).set(id, module.typeScript);
        return describe(module, this);
      },
    },
    watchChange(path) {
      if (!server || !java.expire(path)) return;
      changedFiles.add(path);
      for (const { name, moduleGraph } of Object.values(server.environments)) {
        for (const id of servedTo(name).keys()) {
          const node = moduleGraph.getModuleById(id);
          if (node) moduleGraph.invalidateModule(node);
        }
      }
      if (options.types !== false) refreshTypesLater();
    },
    async hotUpdate({ file, modules }) {
      if (!changedFiles.has(file)) return undefined;
      const { name, moduleGraph } = this.environment;
      const stale = new Set<EnvironmentModuleNode>(modules);
      const texts = servedTo(name);
      for (const [id, text] of texts) {
        const node = moduleGraph.getModuleById(id);
        if (!node) continue;
        const { typeScript, errors } = await java.load(id);
        texts.set(id, typeScript);
        // A file that has left the unit is an error only if it is still imported, which loading it again will show.
        if (errors.some(({ location }) => location) && name === "client") {
          throw errorWithoutStack({ ...rollupMessage(errors), plugin: "javats" });
        }
        if (typeScript !== text) stale.add(node);
      }
      return [...stale];
    },
    buildEnd() {
      return endBuild(java, this, !server && this.meta.watchMode);
    },
    closeWatcher: () => java.close(),
  };
}
