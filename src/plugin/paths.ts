import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** Bundlers follow links, so paths are compared without them. The file need not exist. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync(absolute);
  } catch {
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

export function isWithin(path: string, folder: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** How a module in `folder` imports `path`. */
export function specifierOf(path: string, folder: string): string {
  const route = relative(folder, path);
  return (isWithin(path, folder) ? `./${route}` : route).replaceAll(sep, "/");
}
