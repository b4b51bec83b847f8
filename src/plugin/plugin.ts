/** The plugin, for the entry of each bundler. See docs/plugin.md. */
import { createUnplugin, type UnpluginContextMeta, type UnpluginOptions } from "unplugin";
import { setUpEsbuild } from "./esbuild-hooks.ts";
import { JavaModules } from "./java-modules.ts";
import { checkedOptions } from "./check-options.ts";
import type { PluginOptions } from "./options.ts";
import { rollupHooks } from "./rollup-hooks.ts";
import { viteHooks } from "./vite-hooks.ts";
import { webpackHooks } from "./webpack-hooks.ts";

function hooksFor(options: PluginOptions, meta: UnpluginContextMeta): Partial<UnpluginOptions> {
  switch (meta.framework) {
    case "vite":
      return { vite: viteHooks(options) };
    case "rollup":
      return { rollup: rollupHooks(new JavaModules(options, ".")) };
    case "esbuild":
      return { esbuild: { setup: (build) => setUpEsbuild(build, options) } };
    case "webpack":
      return webpackHooks(meta.webpack.compiler, options);
    default:
      throw new Error(`javats has no plugin for ${meta.framework}.`);
  }
}

export const plugin = createUnplugin<PluginOptions | undefined, false>((options = {}, meta) => ({
  name: "javats",
  enforce: "pre",
  ...hooksFor(checkedOptions(options), meta),
}));
