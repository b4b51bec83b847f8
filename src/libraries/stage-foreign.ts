/**
 * A staged program lies far from its project, and has a runtime of its own. The libraries and hand-written modules
 * that it imports are copied beside it, so that they share that runtime. Other packages are loaded where they are.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, transform, type PluginBuild } from "esbuild";
import type { ProjectSettings } from "../config/settings.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { unloadableModule } from "../diagnostics/libraries.ts";
import type { CompiledModule } from "../project/compilation.ts";
import { fileOf } from "../project/staged-modules.ts";

/** A specifier in an import or export, as esbuild prints one. */
const SPECIFIER = /(?<=^(?:import |(?:import|export|\}).* from )")[^"]+(?=";$)/gm;
const TYPESCRIPT = /\.m?ts$/;

const withoutExtension = (path: string): string => path.replace(/\.[jt]s$/, "");

/** For a folder that `stageModules` has filled. */
export async function stageForeignModules(
  folder: string,
  modules: readonly Pick<CompiledModule, "path">[],
  { linkage, root, output = root }: ProjectSettings,
): Promise<Diagnostic | undefined> {
  if (!linkage) return undefined;
  const libraries = (linkage.manifests ?? []).map(({ name }) => `${name}/`);
  /** From where a module is, or would be once built, to its copy. */
  const copies = new Map(modules.map(({ path }) => [resolve(output, path), join(folder, fileOf(path))]));
  const own = new Map([...copies].map(([home, copy]) => [withoutExtension(home), copy]));
  let failure: Diagnostic | undefined;

  async function redirect(specifier: string, home: string, resolver: PluginBuild): Promise<string> {
    if (/^(javats\/(runtime|testing)|vitest)$/.test(specifier)) return specifier;
    const isRelative = specifier.startsWith(".");
    const path = resolve(dirname(home), specifier);
    const ownCopy = isRelative && own.get(withoutExtension(path));
    if (ownCopy) return pathToFileURL(ownCopy).href;
    // The output folder need not exist.
    const resolveDir = own.has(withoutExtension(home)) ? root : dirname(home);
    const found = await resolver.resolve(isRelative ? path : specifier, { resolveDir, kind: "import-statement" });
    if (found.errors.length > 0) failure ??= unloadableModule(isRelative ? path : specifier, "it was not found");
    if (found.errors.length > 0 || found.external) return specifier;
    const mayUseRuntime = isRelative || libraries.some((prefix) => specifier.startsWith(prefix));
    if (!TYPESCRIPT.test(found.path) && !(mayUseRuntime && /\.m?js$/.test(found.path)))
      return pathToFileURL(found.path).href;
    if (!copies.has(found.path)) await copy(found.path);
    return pathToFileURL(copies.get(found.path)!).href;
  }

  async function copy(home: string): Promise<void> {
    const target = join(folder, "foreign", String(copies.size), basename(home).replace(TYPESCRIPT, ".js"));
    copies.set(home, target);
    const options = { loader: TYPESCRIPT.test(home) ? "ts" : "js", target: "es2022" } as const;
    const { code } = await transform(readFileSync(home, "utf8"), options).catch((error: unknown) => {
      failure ??= unloadableModule(home, String(error).split("\n").at(-1)!);
      return { code: "" };
    });
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, code);
  }

  /** The loop reaches the copies that it adds. */
  async function redirectAll(resolver: PluginBuild): Promise<void> {
    for (const [home, file] of copies) {
      const code = readFileSync(file, "utf8");
      const targets = new Map<string, string>();
      for (const specifier of code.match(SPECIFIER) ?? [])
        targets.set(specifier, await redirect(specifier, home, resolver));
      writeFileSync(
        file,
        code.replace(SPECIFIER, (specifier) => targets.get(specifier)!),
      );
    }
  }

  // Only a plugin can ask esbuild where an import leads.
  const plugin = { name: "stage", setup: (resolver: PluginBuild) => resolver.onStart(() => redirectAll(resolver)) };
  await build({ stdin: { contents: "" }, write: false, bundle: true, platform: "node", plugins: [plugin] });
  return failure;
}
