/**
 * A module is known to the bundler by its Java file. One that has no file of its own, such as that of the resources,
 * borrows another's: `Basket.java?javats=java-resources`. Every bundler can resolve that with no virtual file.
 */
import { realPath } from "./paths.ts";

export interface ModuleId {
  /** Absolute, without links. */
  readonly file: string;
  /** The module's path without its extension, if the file is borrowed. */
  readonly extra?: string;
}

/** Other queries, such as Vite's `?raw`, are not ours. */
export const JAVA_ID = /\.java(?:\?javats=[^&]*)?$/;

export function parseId(id: string): ModuleId {
  const [file, extra] = id.split("?javats=");
  return { file: realPath(file), extra: extra && decodeURIComponent(extra) };
}

export function queryOf({ extra }: ModuleId): string {
  return extra === undefined ? "" : `?javats=${encodeURIComponent(extra)}`;
}

/** A package or an alias. It is resolved from the application, since the Java may be far from any node_modules. */
export const isBare = (specifier: string): boolean => !/^(?:[./\0]|[a-z]:[/\\])/i.test(specifier);
