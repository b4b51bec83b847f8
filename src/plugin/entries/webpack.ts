import type { WebpackPluginInstance } from "webpack";
import type { PluginOptions } from "../options.ts";
import { plugin } from "../plugin.ts";

export type { PluginOptions };

/** Lets webpack import `.java` files. */
export default function javats(options?: PluginOptions): WebpackPluginInstance {
  return plugin.webpack(options);
}

// What `require` gives, since webpack is often configured in CommonJS.
export { javats as "module.exports" };
