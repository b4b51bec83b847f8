/** Turns the settings about libraries and mappings into what a compilation needs. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import type { ProjectSettings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import * as faults from "../diagnostics/libraries.ts";
import { reasonOf } from "../project/errors.ts";
import type { Linkage } from "./linkage.ts";
import { MANIFEST_FILE, type Manifest } from "./manifest.ts";
import type { Mapping } from "./mappings.ts";
import { parseManifest } from "./parse-manifest.ts";

/** Undefined for a project that stands alone. */
export function readLinkage(settings: ProjectSettings, report: Report): Linkage | undefined {
  const { root, output = root, library, libraries, importStyle } = settings;
  const mappings = Object.entries(settings.mappings).map(([key, target]): [string, Mapping] => {
    const mapping = typeof target === "string" ? { module: target } : target;
    return [
      key,
      {
        ...mapping,
        module: isAbsolute(mapping.module) ? importOf(mapping.module, output, importStyle) : mapping.module,
      },
    ];
  });
  if (!library && libraries.length === 0 && mappings.length === 0) return undefined;
  const { name = packageNameIn(root), reflection } = typeof library === "object" ? library : {};
  if (library && name === undefined) report(faults.unnamedLibrary());
  return {
    library: library && name !== undefined ? { name, reflection } : undefined,
    manifests: readManifests(libraries, root, report),
    mappings: Object.fromEntries(mappings),
  };
}

/** Of the libraries that the settings name, and that exist. */
export const manifestPathsOf = ({ libraries, root }: ProjectSettings): string[] =>
  libraries.flatMap((library) => locate(library, root) ?? []);

function importOf(file: string, output: string, style: ProjectSettings["importStyle"]): string {
  const path = relative(output, file).replaceAll(sep, "/");
  const specifier = path.startsWith("../") ? path : `./${path}`;
  if (style === "ts") return specifier;
  return specifier.replace(/\.ts$/, style === "js" ? ".js" : "").replace(/\.([cm])ts$/, ".$1js");
}

function packageNameIn(folder: string): string | undefined {
  try {
    const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as { name?: unknown };
    return typeof name === "string" && name !== "" ? name : undefined;
  } catch {
    return undefined;
  }
}

/** Sorted by name, so that the order of the list never shows in the output. */
function readManifests(libraries: readonly string[], root: string, report: Report): Manifest[] {
  const found = new Map<string, { path: string; manifest: Manifest }>();

  function read(path: string): void {
    let text: string;
    try {
      text = readFileSync(path, "utf8");
    } catch (error) {
      return report(faults.damagedManifest(path, `it cannot be read (${reasonOf(error)})`));
    }
    const manifest = parseManifest({ path, text }, report);
    if (!manifest) return;
    const known = found.get(manifest.name);
    if (!known) found.set(manifest.name, { path, manifest });
    else if (JSON.stringify(known.manifest) !== JSON.stringify(manifest))
      report(faults.conflictingVersions(manifest.name, known.path, path));
  }

  for (const library of libraries) {
    const path = locate(library, root);
    if (path === undefined) report(faults.missingLibrary(library));
    else read(path);
  }
  // The loop reaches the libraries that it adds.
  for (const { path, manifest } of found.values()) {
    for (const name of manifest.libraries ?? []) {
      const needed = locate(name, dirname(realpathSync(path))) ?? locate(name, root);
      if (needed !== undefined) read(needed);
      else if (!found.has(name)) report(faults.missingLibrary(name, manifest.name));
    }
  }
  return [...found.keys()].sort().map((name) => found.get(name)!.manifest);
}

function locate(library: string, folder: string): string | undefined {
  if (isAbsolute(library)) {
    const path = library.endsWith(".json") ? library : join(library, MANIFEST_FILE);
    return existsSync(path) ? path : undefined;
  }
  try {
    return createRequire(join(folder, MANIFEST_FILE)).resolve(`${library}/${MANIFEST_FILE}`);
  } catch {
    return undefined;
  }
}
