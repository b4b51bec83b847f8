/** One compilation, as the modules that a bundler loads. */
import { existsSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { transform } from "esbuild";
import { hasErrors, type LocatedDiagnostic } from "../diagnostics/locate.ts";
import { sourceMapOf, type SourceMapJson } from "../emit/source-map.ts";
import type { Compilation, CompiledModule } from "../project/compilation.ts";
import { isBare, type ModuleId, queryOf } from "./module-ids.ts";
import { realPath, specifierOf } from "./paths.ts";

export interface JavaScript {
  readonly code: string;
  /** To the Java file, which it names without a folder. */
  readonly map?: SourceMapJson;
}

const IMPORT = /^(import (?:[^";]*? from )?)("[^"\n]*");$/gm;
/** A module's imports stand together, and a text block below may look like one. */
const IMPORTS = new RegExp(`(?:${IMPORT.source}\\s*)+`, "m");
const withoutExtension = (path: string): string => path.replace(/\.[jt]s$/, "");

export class Translation {
  readonly compilation: Compilation;
  /** There are errors, and so no modules. */
  readonly hasFailed: boolean;
  readonly ids = new Map<CompiledModule, ModuleId>();
  readonly outputFolder: string;
  private readonly byPath = new Map<string, CompiledModule>();
  private readonly byFile = new Map<string, CompiledModule>();

  /** Imports of hand-written modules are relative to `outputFolder`, though nothing is written there. */
  constructor(compilation: Compilation, outputFolder: string) {
    this.compilation = compilation;
    this.outputFolder = outputFolder;
    this.hasFailed = hasErrors(compilation.diagnostics) && !compilation.untranslated;
    const modules = this.hasFailed ? [] : compilation.modules;
    const borrowers: CompiledModule[] = [];
    for (const module of modules) {
      this.byPath.set(withoutExtension(module.path), module);
      const file = realPath(module.sourcePath);
      if (this.byFile.has(file) || !existsSync(file)) borrowers.push(module);
      else this.byFile.set(file, module);
    }
    for (const [file, module] of this.byFile) this.ids.set(module, { file });
    const [lender] = this.byFile.keys();
    if (lender === undefined) return;
    for (const module of borrowers) this.ids.set(module, { file: lender, extra: withoutExtension(module.path) });
  }

  moduleOf({ file, extra }: ModuleId): CompiledModule | undefined {
    return extra === undefined ? this.byFile.get(file) : this.byPath.get(extra);
  }

  /** Points the relative imports of `text`, a form of `module`, at the places that `placeOf` gives. */
  withImports(text: string, module: CompiledModule, placeOf: (id: ModuleId) => string): string {
    const folder = dirname(placeOf(this.ids.get(module)!).split("?javats=")[0]);
    const redirect = (specifier: string): string => {
      if (isBare(specifier)) return specifier;
      const path = posix.join(posix.dirname(module.path), specifier);
      const target = this.byPath.get(withoutExtension(path));
      return specifierOf(target ? placeOf(this.ids.get(target)!) : handWritten(join(this.outputFolder, path)), folder);
    };
    return text.replace(IMPORTS, (imports) =>
      imports.replace(
        IMPORT,
        (_, start: string, from: string) => `${start}${JSON.stringify(redirect(JSON.parse(from) as string))};`,
      ),
    );
  }

  /** The TypeScript with its map inline. While this stays the same, so does the JavaScript. */
  typeScriptOf(module: CompiledModule): string {
    const text = this.withImports(module.text, module, (id) => id.file + queryOf(id));
    const map = sourceMapOf(module, basename(module.sourcePath));
    return map ? `${text}\n${mapComment(map)}` : text;
  }

  /** What to tell of a module that loads. After keeping going, that includes its errors. */
  warningsOf({ file, extra }: ModuleId): LocatedDiagnostic[] {
    if (extra !== undefined) return [];
    const sourcePath = this.byFile.get(file)?.sourcePath;
    return this.compilation.diagnostics.filter(({ location }) => location && location.file === sourcePath);
  }
}

/** Generated code says `.js` for a TypeScript file too, which not every bundler follows. */
function handWritten(path: string): string {
  const typeScript = path.replace(/\.js$/, ".ts");
  return !existsSync(path) && existsSync(typeScript) ? typeScript : path;
}

export function mapComment(map: object): string {
  return `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}

/** Strips the types here, so that the application's own compiler options cannot change what fields mean. */
export async function toJavaScript(typeScript: string): Promise<JavaScript> {
  const { code, map } = await transform(typeScript, {
    loader: "ts",
    target: "es2022",
    sourcemap: "external",
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true, verbatimModuleSyntax: true } },
  });
  const composed = JSON.parse(map) as SourceMapJson;
  return { code, map: composed.sources[0]?.endsWith(".java") ? composed : undefined };
}
