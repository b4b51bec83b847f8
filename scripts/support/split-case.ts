/** Builds a case as a chain of libraries, each from the manifests of those before it. */
import { posix } from "node:path";
import type { Manifest } from "../../src/libraries/manifest.ts";
import { parseManifest } from "../../src/libraries/parse-manifest.ts";
import type { Compilation, CompiledModule } from "../../src/project/compilation.ts";
import { compile } from "../../src/project/compile.ts";
import { readSources } from "../../src/project/read-sources.ts";
import type { ClassDeclaration } from "../../src/syntax/ast.ts";
import { parse } from "../../src/syntax/parse.ts";
import type { SourceFile } from "../../src/syntax/source.ts";

/** A file, or a top-level class of a case's only file. */
interface Part {
  readonly file: SourceFile;
  readonly classes: readonly ClassDeclaration[];
  readonly words: ReadonlySet<string>;
}

/** A case that reflects gets libraries that describe themselves. */
const REFLECTS =
  /java\.lang\.(reflect|annotation)|ObjectOutputStream|\.(getDeclared\w+|getRecordComponents|isSealed)\(/;

const textOf = ({ span }: ClassDeclaration): string => span.file.text.slice(span.start, span.end);

function partsOf(files: readonly SourceFile[]): Part[] {
  const wordsIn = (text: string): Set<string> => new Set(text.match(/[\p{ID_Continue}$]+/gu));
  return files.flatMap((file): Part[] => {
    const classes = parse(file, () => {})?.classes ?? [];
    if (files.length > 1) return [{ file, classes, words: wordsIn(file.text) }];
    return classes.map((each) => ({ file, classes: [each], words: wordsIn(textOf(each)) }));
  });
}

const names = (user: Part, used: Part): boolean => used.classes.some(({ name }) => user.words.has(name.text));

const isSealed = ({ classes }: Part): boolean =>
  classes.some(({ modifiers }) => modifiers.some(({ keyword }) => keyword === "sealed"));

const isSubtype = ({ classes }: Part, of: Part): boolean =>
  classes
    .flatMap(({ superclass, interfaces }) => [superclass, ...interfaces])
    .some((type) => of.classes.some(({ name }) => name.text === type?.name.text));

/** Each part goes as low as it can while it stays above, or in a cycle with, all that it names. */
function layersOf(parts: readonly Part[]): Part[][] {
  const reach = new Map(
    parts.map((part) => {
      const reached = new Set([part]);
      for (const user of reached)
        for (const used of parts) if (names(user, used) || (isSealed(user) && isSubtype(used, user))) reached.add(used);
      return [part, reached];
    }),
  );
  const layers: Part[][] = [];
  for (let rest = parts; rest.length > 0; rest = rest.filter((part) => !layers.at(-1)!.includes(part))) {
    const isLowest = (part: Part): boolean =>
      rest.every((used) => !reach.get(part)!.has(used) || reach.get(used)!.has(part));
    layers.push(rest.filter(isLowest));
  }
  return layers;
}

/** The other layers' classes become blank lines, so that stack traces keep their numbers. */
function sourcesOf(layer: readonly Part[], all: readonly Part[]): SourceFile[] {
  return [...new Set(layer.map(({ file }) => file))].map((file) => {
    const absent = all.filter((part) => part.file === file && !layer.includes(part)).flatMap(({ classes }) => classes);
    const blank = (text: string, each: ClassDeclaration): string =>
      text.slice(0, each.span.start) + textOf(each).replace(/[^\r\n]/g, " ") + text.slice(each.span.end);
    return { path: file.path, text: absent.reduce(blank, file.text) };
  });
}

/** Puts a library in a folder of its name, and makes the imports of libraries relative. */
function placed(module: CompiledModule, library: string): CompiledModule {
  const path = `${library}/${module.path}`;
  const relative = (target: string): string => posix.relative(posix.dirname(path), target);
  return { ...module, path, text: module.text.replace(/(?<=from ")layer\d+\/[^"]+/g, relative) };
}

/** Undefined if the case has nothing to split off. Stops at a layer with an error. */
export async function compileInLayers(path: string): Promise<Compilation | undefined> {
  const files = readSources([path], () => {});
  const reflection = files.some(({ text }) => REFLECTS.test(text));
  const parts = partsOf(files);
  const layers = layersOf(parts);
  if (layers.length < 2) return undefined;
  const manifests: Manifest[] = [];
  const layered: Compilation[] = [];
  for (const [index, layer] of layers.entries()) {
    const name = `layer${index}`;
    const library = index < layers.length - 1 ? { name, reflection } : undefined;
    const compilation = await compile(sourcesOf(layer, parts), "unformatted", { linkage: { library, manifests } });
    if (compilation.diagnostics.some(({ severity }) => severity === "error")) return compilation;
    const manifest = compilation.manifest && parseManifest({ path: name, text: compilation.manifest }, () => {});
    if (manifest) manifests.push(manifest);
    layered.push({
      ...compilation,
      modules: compilation.modules.map((module) => placed(module, name)),
      mainMethods: compilation.mainMethods.map((main) => ({ ...main, modulePath: `${name}/${main.modulePath}` })),
    });
  }
  return {
    ...layered.at(-1)!,
    modules: layered.flatMap(({ modules }) => modules),
    mainMethods: layered.toReversed().flatMap(({ mainMethods }) => mainMethods),
  };
}
