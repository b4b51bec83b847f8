import { dirname, join } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { Compiler } from "webpack";
import { formatDiagnostic } from "../diagnostics/render.ts";
import { JavaModules } from "./java-modules.ts";
import { errorWithoutStack, formatErrors } from "./messages.ts";
import { isBare, JAVA_ID, parseId } from "./module-ids.ts";
import type { PluginOptions } from "./options.ts";
import { toJavaScript } from "./translation.ts";

const NAME = "javats";

export function webpackHooks(compiler: Compiler, options: PluginOptions): Partial<UnpluginOptions> {
  const java = new JavaModules(options, compiler.options.context ?? ".");
  compiler.hooks.watchRun.tap(NAME, () => void (java.expectsEdits = true));
  // Whatever the nearest package.json says: the resources are imported for their effect alone.
  compiler.options.module.rules.push({ test: /\.java$/, sideEffects: true });
  compiler.hooks.thisCompilation.tap(NAME, () => void java.expire());
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) =>
    factory.hooks.beforeResolve.tap(NAME, (request) => {
      if (JAVA_ID.test(request.contextInfo.issuer ?? "") && isBare(request.request)) request.context = java.root;
    }),
  );
  compiler.hooks.afterCompile.tapPromise(NAME, async (compilation) => {
    for (const warning of await java.finishTypes()) {
      compilation.warnings.push(new compiler.webpack.WebpackError(formatDiagnostic(warning)));
    }
  });
  compiler.hooks.done.tapPromise(NAME, async () => (compiler.watchMode ? undefined : java.close()));
  compiler.hooks.watchClose.tap(NAME, () => void java.close());

  return {
    load: {
      filter: { id: JAVA_ID },
      async handler(id) {
        const native = this.getNativeBuildContext?.();
        const loader = native?.framework === "webpack" ? native.loaderContext : undefined;
        if (loader === undefined || !JAVA_ID.test(id)) return null;
        // Only the compiler knows what a module depends on, and it has a cache of its own.
        loader.cacheable(false);
        const { typeScript, errors, warnings, watched } = await java.load(id);
        for (const file of watched.files) loader.addDependency(file);
        for (const folder of watched.folders) loader.addContextDependency(folder);
        for (const warning of warnings) loader.emitWarning(errorWithoutStack({ message: formatDiagnostic(warning) }));
        if (typeScript === undefined) {
          // Thrown, it would be an unhandled rejection in unplugin's loader.
          const message = formatErrors(errors);
          loader.emitError(errorWithoutStack({ message }));
          return `throw new Error(${JSON.stringify(message)});`;
        }
        const { code, map } = await toJavaScript(typeScript);
        return { code, map: map && { ...map, sources: [join(dirname(parseId(id).file), map.sources[0])] } };
      },
    },
  };
}
