import type { Plugin } from "esbuild";
import type { PluginOptions } from "../options.ts";
import { plugin } from "../plugin.ts";

export type { PluginOptions };

/** Lets esbuild import `.java` files. */
export default function javats(options?: PluginOptions): Plugin {
  return plugin.esbuild(options);
}
