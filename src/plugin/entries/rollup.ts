import type { Plugin } from "rollup";
import type { PluginOptions } from "../options.ts";
import { plugin } from "../plugin.ts";

export type { PluginOptions };

/** Lets Rollup import `.java` files. */
export default function javats(options?: PluginOptions): Plugin {
  return plugin.rollup(options);
}
