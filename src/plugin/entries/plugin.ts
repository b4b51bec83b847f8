import esbuild from "./esbuild.ts";
import rollup from "./rollup.ts";
import vite from "./vite.ts";
import webpack from "./webpack.ts";

export type { PluginOptions } from "../options.ts";

/** The plugin for each bundler, as unplugin's users know it. */
export default { vite, rollup, esbuild, webpack };
