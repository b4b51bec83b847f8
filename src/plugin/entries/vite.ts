import type { Plugin } from "vite";
import type { PluginOptions } from "../options.ts";
import { plugin } from "../plugin.ts";

export type { PluginOptions };

/** Lets Vite and Vitest import `.java` files. */
export default function javats(options?: PluginOptions): Plugin {
  return plugin.vite(options);
}
