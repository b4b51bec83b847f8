/** Records the runtime's declarations for src/jdk. Run as a script, it writes dist/runtime-manifest.json. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ts } from "ts-morph";
import type { ReadData } from "../src/jdk/index-file.ts";
import { CONTAINER_INTERFACES, LIGHT_CONTAINERS } from "../src/jdk/light-containers.ts";
import { formatManifest, MANIFEST_PATH, MANIFEST_VERSION } from "../src/jdk/manifest.ts";
import type { DeclaredClass, DeclaredFunction, Manifest } from "../src/jdk/manifest.ts";
import { readClass } from "./manifest/classes.ts";
import { loadModules, type Binding } from "./manifest/modules.ts";
import { readSignatures, type Context } from "./manifest/types.ts";
import { dependentsOf } from "./support/import-graph.ts";

export const buildRuntimeManifest = (root: string): string => formatManifest(describeRuntime(filesIn(root)));

export const filesIn =
  (root: string): ReadData =>
  (path) =>
    existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;

/** Describes what `runtime/index.ts` and `testing/index.ts` export, and the classes that those build on. */
export function describeRuntime(read: ReadData): Manifest {
  const modules = loadModules(read);
  const aliases = new Set(LIGHT_CONTAINERS.values());
  const exports = [...modules.exportsOf("runtime/index.ts")].filter(([name]) => !aliases.has(name));
  const exportNames = new Map(exports.map(([name, binding]) => [binding, name]));
  for (const [name, binding] of modules.exportsOf("testing/index.ts")) {
    if (!exportNames.has(binding)) exportNames.set(binding, `testing#${name}`);
  }
  const wanted = new Set([...exportNames.keys()].filter(isClass));
  const context: Context = {
    modules,
    keyOf(binding) {
      wanted.add(binding);
      return exportNames.get(binding) ?? `${binding.file}#${binding.name}`;
    },
  };
  const functions = exports.flatMap(([name, binding]) => readFunction(name, binding, context) ?? []);
  const classes: DeclaredClass[] = [];
  // Reading a class adds those that it mentions to the set.
  for (const binding of wanted) classes.push(readClass(binding, exportNames.has(binding), context));
  const interfaces = CONTAINER_INTERFACES.map((module) => `runtime/${module}.ts`);
  const withContainers = dependentsOf(interfaces, "runtime/index.ts", modules.loadedBy);
  const containerFree = exports.filter(([, { file }]) => !withContainers.has(file)).map(([name]) => name);
  return { version: MANIFEST_VERSION, classes, functions, containerFree };
}

const isClass = ({ declarations }: Binding): boolean =>
  declarations.some(
    (each) =>
      ts.isClassDeclaration(each) ||
      ts.isInterfaceDeclaration(each) ||
      (ts.isVariableDeclaration(each) && each.initializer?.getText().startsWith("javaInterface")),
  );

function readFunction(name: string, binding: Binding, context: Context): DeclaredFunction | undefined {
  const declarations = binding.declarations.filter(ts.isFunctionDeclaration);
  if (declarations.at(0)?.parameters.at(0)?.name.getText() !== "self") return undefined;
  const signatures = readSignatures(declarations, context);
  return {
    name,
    self: [...new Set(signatures.flatMap((signature) => signature.parameters[0]))],
    signatures: signatures.map((signature) => ({
      ...signature,
      parameters: signature.parameters.slice(1),
      requiredCount: signature.requiredCount - 1,
    })),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const target = join(root, MANIFEST_PATH);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, buildRuntimeManifest(root));
}
