/** The targets, and those of the modules under `entry` that load one, directly or not. */
export function dependentsOf(
  targets: readonly string[],
  entry: string,
  importsOf: (module: string) => readonly string[],
): Set<string> {
  const importers = new Map<string, string[]>([[entry, []]]);
  for (const module of importers.keys()) {
    for (const imported of importsOf(module)) {
      if (!importers.has(imported)) importers.set(imported, []);
      importers.get(imported)!.push(module);
    }
  }
  const found = new Set(targets.filter((target) => importers.has(target)));
  for (const module of found) for (const importer of importers.get(module)!) found.add(importer);
  return found;
}
