/** Resources become modules, which need no loader, copy step or file system. */
import type { Report } from "../diagnostics/diagnostic.ts";
import { resourcesOutOfSight } from "../diagnostics/resources.ts";
import type { Import, Module } from "../emit/tree.ts";
import type { Lowered } from "../lower/lower.ts";
import { relativeImport } from "../lower/translate/bindings.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { CompiledModule, CompileOptions } from "./compilation.ts";

/** The bytes of each file, by its name on the class path. */
export type Resources = Readonly<Record<"main" | "test", ReadonlyMap<string, Uint8Array>>>;

/** No Java class can have these names. */
const MAIN_MODULE = "java-resources";
const TEST_MODULE = "java-test-resources";

/** Gives the modules that hold the resources, and has the others import them. Reads nothing unless code looks for one. */
export function withResources(
  lowered: Lowered,
  { findResources, testSources = [] }: CompileOptions,
  report: Report,
): Lowered & { readonly resourceModules: readonly CompiledModule[] } {
  const uses = lowered.resourceUses;
  if (uses.length === 0) return { ...lowered, resourceModules: [] };
  const resources = findResources?.(report);
  if (resources === undefined) for (const { span } of uses) report(resourcesOutOfSight(span));

  const tests = new Set(testSources);
  const hasTestModule = tests.size > 0 && !!resources?.test.size;
  const withImports = (source: SourceFile, module: Module): Module => {
    const use = uses.find((each) => each.source === source);
    const isTest = tests.has(source.path);
    const bundles = use?.bundleModules.filter((each) => isTest || !tests.has(each.source.path)) ?? [];
    const needed = [...(use ? [MAIN_MODULE] : []), ...(isTest && hasTestModule ? [TEST_MODULE] : [])];
    if (needed.length === 0) return module;
    const load = (path: string): Import => ({ from: relativeImport(module.path, path), names: [] });
    // The resources come first, since loading another module may run code that reads them.
    const imports = [
      ...needed.map(load),
      ...module.imports,
      ...[...new Set(bundles.map(({ path }) => path))].map(load),
    ];
    return { ...module, imports };
  };
  const needsUrls = uses.some((use) => use.needsUrls);
  const common = { sourcePath: uses[0].source.path };
  const resourceModules: CompiledModule[] = [
    { ...common, path: `${MAIN_MODULE}.ts`, text: moduleText(resources?.main ?? new Map(), needsUrls, false) },
  ];
  if (hasTestModule) {
    const text = moduleText(resources.test, needsUrls, true);
    resourceModules.push({ ...common, path: `${TEST_MODULE}.ts`, text, isTestSupport: true });
  }
  const modules = lowered.modules.map((each) => ({ ...each, module: withImports(each.source, each.module) }));
  return { ...lowered, modules, resourceModules };
}

function moduleText(files: ReadonlyMap<string, Uint8Array>, needsUrls: boolean, isTest: boolean): string {
  const options = [...(isTest ? ["isTest: true"] : []), ...(needsUrls ? ["url: resourceUrl"] : [])];
  return [
    `import { defineResources${needsUrls ? ", resourceUrl" : ""} } from "javats/runtime";`,
    "",
    "// prettier-ignore",
    "defineResources([",
    ...[...files]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, bytes]) => `  [${JSON.stringify(name)}, ${contentOf(bytes)}],`),
    options.length === 0 ? "]);" : `], { ${options.join(", ")} });`,
    "",
  ].join("\n");
}

function contentOf(bytes: Uint8Array): string {
  const text = bytes.includes(0) ? undefined : decodedUtf8(bytes);
  if (text !== undefined) return JSON.stringify(text);
  return `{ base64: "${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}" }`;
}

function decodedUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
